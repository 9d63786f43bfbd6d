import { PointValues } from '../../../Lucene/Codecs/Api/PointValues';
import { highHalf, lowHalf } from '../../../Lucene/Util/LongHalves';
import type { AddedColumn } from './AddedColumn';

/** A column of numbers as points: a tree of a single box, as wide as the type, which is scanned. */
export class ColumnPoints extends PointValues implements PointValues.PointTree {
  constructor(
    private readonly column: AddedColumn,
    private readonly width: number,
    private readonly maxDoc: number,
  ) {
    super();
  }

  getPointTree(): PointValues.PointTree {
    return this;
  }

  clone(): PointValues.PointTree {
    return this;
  }

  moveToChild(): boolean {
    return false;
  }

  moveToSibling(): boolean {
    return false;
  }

  moveToParent(): boolean {
    return false;
  }

  getMinPackedValue(): Uint8Array {
    return new Uint8Array(this.width);
  }

  getMaxPackedValue(): Uint8Array {
    return new Uint8Array(this.width).fill(0xff);
  }

  getNumDimensions(): number {
    return 1;
  }

  getNumIndexDimensions(): number {
    return 1;
  }

  getBytesPerDimension(): number {
    return this.width;
  }

  size(): number {
    return this.column.size;
  }

  getDocCount(): number {
    return this.column.docCount;
  }

  visitDocIDs(visitor: PointValues.IntersectVisitor): void {
    const { longs } = this.column;
    for (let doc = 0; doc < this.maxDoc; doc++) for (let left = longs.count(doc); left > 0; left--) visitor.visit(doc);
  }

  visitDocValues(visitor: PointValues.IntersectVisitor): void {
    const { longs } = this.column;
    const point = new Uint8Array(this.width);
    const view = new DataView(point.buffer);
    for (let doc = 0; doc < this.maxDoc; doc++) {
      for (let nth = 0, count = longs.count(doc); nth < count; nth++) {
        const value = longs.at(doc, nth);
        view.setInt32(0, highHalf(value));
        view.setInt32(this.width - 4, lowHalf(value));
        point[0] ^= 0x80;
        visitor.visit(doc, point);
      }
    }
  }
}
