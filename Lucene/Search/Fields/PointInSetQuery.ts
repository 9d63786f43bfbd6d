import { PointValues } from '../../Codecs/Api/PointValues';
import type { TreePoints } from '../../Codecs/Points/TreePoints';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { compareBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { ByteWriter } from '../../Util/ByteWriter';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { adoptValuePrinter } from './adoptValuePrinter';
import { checkWidth } from './PointRangeQuery';
import { type PointRegion, PointWeight } from './PointWeight';

export class PointSet implements PointRegion {
  readonly size: number;

  /** `packed` holds distinct points in increasing order. */
  constructor(
    readonly field: string,
    readonly dimensions: number,
    readonly width: number,
    readonly packed: Uint8Array,
  ) {
    this.size = dimensions * width;
  }

  pointsOf(context: LeafReaderContext): PointValues | null {
    const points = context.reader().getPointValues(this.field);
    if (points == null) return null;
    if (points.getNumIndexDimensions() !== this.dimensions) {
      throw new IllegalArgumentException(
        `field="${this.field}" was indexed with numIndexDims=${points.getNumIndexDimensions()} but this query has numIndexDims=${this.dimensions}`,
      );
    }
    return checkWidth(points, this.field, this.width);
  }

  members(): Uint8Array[] {
    const { packed, size } = this;
    return Array.from({ length: packed.length / size }, (_, i) => packed.slice(i * size, (i + 1) * size));
  }

  /** Whether a member lies between two points in sort order. Every point of a box lies between its corners. */
  private hasBetween(min: Uint8Array, max: Uint8Array): boolean {
    const { packed, size } = this;
    let first = 0;
    for (let end = packed.length / size; first < end;) {
      const middle = (first + end) >>> 1;
      if (compareBytes(packed, middle * size, size, min, 0, size) < 0) first = middle + 1;
      else end = middle;
    }
    return first * size < packed.length && compareBytes(packed, first * size, size, max, 0, size) <= 0;
  }

  contains(point: Uint8Array): boolean {
    return this.hasBetween(point, point);
  }

  relate(min: Uint8Array, max: Uint8Array): PointValues.Relation {
    return this.hasBetween(min, max)
      ? PointValues.Relation.CELL_CROSSES_QUERY
      : PointValues.Relation.CELL_OUTSIDE_QUERY;
  }

  ranks(points: TreePoints): number[] {
    const ranks: number[] = [];
    for (const member of this.members()) ranks.push(points.rankOf(member, false), points.rankOf(member, true));
    return ranks;
  }
}

/**
 * Matches documents with one of a set of points. `IntPoint.newSetQuery` and its kin make these.
 * A subclass defines `toString(value)` to print one point.
 */
export abstract class PointInSetQuery extends Query {
  private readonly $set: PointSet;
  private readonly $printer: ((value: Uint8Array) => string) | null;

  /** A query for the packed points of a stream, which yields them in increasing order. */
  constructor(field: string, numDims: number, bytesPerDim: number, packedPoints: PointInSetQuery.Stream) {
    super();
    if (!(bytesPerDim >= 1 && bytesPerDim <= PointValues.MAX_NUM_BYTES)) {
      throw new IllegalArgumentException(
        `bytesPerDim must be > 0 and <= ${PointValues.MAX_NUM_BYTES}; got ${bytesPerDim}`,
      );
    }
    if (!(numDims >= 1 && numDims <= PointValues.MAX_INDEX_DIMENSIONS)) {
      throw new IllegalArgumentException(
        `numDims must be > 0 and <= ${PointValues.MAX_INDEX_DIMENSIONS}; got ${numDims}`,
      );
    }
    const size = numDims * bytesPerDim;
    const packed = new ByteWriter();
    for (let point = packedPoints.next(); point != null; point = packedPoints.next()) {
      if (point.length !== size) {
        throw new IllegalArgumentException(
          `packed point length should be ${size} but got ${point.length}; field="${field}" numDims=${numDims} bytesPerDim=${bytesPerDim}`,
        );
      }
      const previous = packed.length === 0 ? null : new BytesRef(packed.bytes, packed.length - size, size);
      const order = previous === null ? -1 : previous.compareTo(point);
      if (order > 0) throw new IllegalArgumentException(`values are out of order: saw ${previous} before ${point}`);
      if (order < 0) packed.writeBytes(point.bytes, point.offset, size);
    }
    this.$set = new PointSet(field, numDims, bytesPerDim, packed.view());
    this.$printer = adoptValuePrinter(this, PointInSetQuery);
  }

  /** The field that is searched. */
  getField(): string {
    return this.$set.field;
  }

  /** The number of dimensions. */
  getNumDims(): number {
    return this.$set.dimensions;
  }

  /** The number of bytes in each dimension. */
  getBytesPerDim(): number {
    return this.$set.width;
  }

  /** Copies of the distinct points, in increasing order. */
  getPackedPoints(): Uint8Array[] {
    return this.$set.members();
  }

  /** The memory that the points take. */
  ramBytesUsed(): number {
    return this.$set.packed.length;
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new PointWeight(this, scoreMode, boost, this.$set);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$set.field)) visitor.visitLeaf(this);
  }

  /** @internal */
  protected printPoint(value: Uint8Array): string {
    return this.$printer?.(value) ?? new BytesRef(value).toString();
  }

  /** Prints the query without its field if that is `field`; or, given its bytes, one point. */
  toString(field?: string | Uint8Array | null): string {
    if (ArrayBuffer.isView(field)) return this.printPoint(field);
    const points = this.$set.members().map((point) => this.printPoint(point));
    return `${field === this.$set.field ? '' : `${this.$set.field}:`}{${points.join(' ')}}`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(Object.values(this.$set), Object.values(other.$set));
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$set.field, this.$set.packed);
  }
}

/** The source of a query's points. */
export namespace PointInSetQuery {
  /** Yields packed points. */
  export abstract class Stream {
    /** The next point, or null after the last. */
    abstract next(): BytesRef | null;
  }
}
