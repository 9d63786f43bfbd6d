import { copyBytes } from '../../Util/Arrays';
import type { PointValues } from '../Api/PointValues';
import { LEAF_SIZE, splitOf } from './LeafWriter';
import type { TreePoints } from './TreePoints';

/** A node of the tree: the leaves `[first, end)`. */
export class TreeCursor implements PointValues.PointTree {
  /** `first` and `end` of each ancestor. */
  private readonly path: number[] = [];
  private readonly min: Uint8Array;
  private readonly max: Uint8Array;
  private docs: Int32Array | null = null;
  private values: Uint8Array | null = null;

  constructor(
    private readonly points: TreePoints,
    private first: number,
    private end: number,
  ) {
    this.min = new Uint8Array(points.shape.indexed * points.shape.width);
    this.max = new Uint8Array(this.min.length);
  }

  clone(): PointValues.PointTree {
    return new TreeCursor(this.points, this.first, this.end);
  }

  moveToChild(): boolean {
    if (this.end - this.first === 1) return false;
    this.path.push(this.first, this.end);
    this.end = splitOf(this.first, this.end);
    return true;
  }

  moveToSibling(): boolean {
    const { path } = this;
    if (path.length === 0 || path[path.length - 1] === this.end) return false;
    this.first = this.end;
    this.end = path[path.length - 1];
    return true;
  }

  moveToParent(): boolean {
    if (this.path.length === 0) return false;
    this.end = this.path.pop() as number;
    this.first = this.path.pop() as number;
    return true;
  }

  private corner(offset: number, target: Uint8Array): Uint8Array {
    copyBytes(this.points.boxes, this.points.boxOf(this.first, this.end) + offset, target, 0, target.length);
    return target;
  }

  getMinPackedValue(): Uint8Array {
    return this.corner(0, this.min);
  }

  getMaxPackedValue(): Uint8Array {
    return this.corner(this.points.pointBytes, this.max);
  }

  size(): number {
    return this.points.sizeOf(this.first, this.end);
  }

  visitDocIDs(visitor: PointValues.IntersectVisitor): void {
    this.visitLeaves(visitor, null);
  }

  visitDocValues(visitor: PointValues.IntersectVisitor): void {
    this.visitLeaves(visitor, (this.values ??= new Uint8Array(LEAF_SIZE * this.points.pointBytes)));
  }

  private visitLeaves(visitor: PointValues.IntersectVisitor, values: Uint8Array | null): void {
    const { points } = this;
    const docs = (this.docs ??= new Int32Array(LEAF_SIZE));
    for (let leaf = this.first; leaf < this.end; leaf++) {
      const count = points.sizeOf(leaf, leaf + 1);
      points.readDocs(leaf, 0, count, docs, 0);
      visitor.grow?.(count);
      if (values === null) {
        for (let i = 0; i < count; i++) visitor.visit(docs[i]);
        continue;
      }
      const point = new Uint8Array(points.pointBytes);
      points.readValues(leaf, values);
      for (let i = 0; i < count; i++) {
        copyBytes(values, i * point.length, point, 0, point.length);
        visitor.visit(docs[i], point);
      }
    }
  }
}
