import { MAX_POINT_BYTES, MAX_POINT_DIMENSIONS, MAX_POINT_INDEX_DIMENSIONS } from '../../Documents/PointLimits';
import type { IndexReader } from '../../Index/IndexReader';
import { compareBytes } from '../../Util/Arrays';
import { JavaEnum } from '../../Util/JavaEnum';

function pointsOf(reader: IndexReader, field: string): PointValues[] {
  return reader.leaves().flatMap((leaf) => leaf.reader().getPointValues(field) ?? []);
}

/** The corner of the box around all segments' points: the lower for `sign` -1, the upper for 1. */
function corner(reader: IndexReader, field: string, sign: number): Uint8Array | null {
  let result: Uint8Array | null = null;
  for (const points of pointsOf(reader, field)) {
    const packed = sign < 0 ? points.getMinPackedValue() : points.getMaxPackedValue();
    const width = points.getBytesPerDimension();
    result ??= packed.slice();
    for (let at = 0; at < packed.length; at += width) {
      if (sign * compareBytes(packed, at, width, result, at, width) > 0)
        result.set(packed.subarray(at, at + width), at);
    }
  }
  return result;
}

/** Calls `reach` on each cell that is inside the shape, or crosses it and has no children, until it returns false. */
function walk(
  tree: PointValues.PointTree,
  visitor: PointValues.IntersectVisitor,
  reach: (inside: boolean) => boolean,
): boolean {
  const relation = visitor.compare(tree.getMinPackedValue(), tree.getMaxPackedValue());
  if (relation === PointValues.Relation.CELL_OUTSIDE_QUERY) return true;
  if (relation === PointValues.Relation.CELL_INSIDE_QUERY) return reach(true);
  if (!tree.moveToChild()) return reach(false);
  let more = walk(tree, visitor, reach);
  while (more && tree.moveToSibling()) more = walk(tree, visitor, reach);
  tree.moveToParent();
  return more;
}

function estimate(visitor: PointValues.IntersectVisitor, tree: PointValues.PointTree, enough: number): number {
  let count = 0;
  walk(tree, visitor, (inside) => (count += inside ? tree.size() : Math.ceil(tree.size() / 2)) < enough);
  return count;
}

/** The points of one field in one segment, as a tree of nested boxes. Values are bytes that sort as the numbers do. */
export abstract class PointValues {
  /** The most bytes in one dimension. */
  static readonly MAX_NUM_BYTES: number = MAX_POINT_BYTES;
  /** The most dimensions. */
  static readonly MAX_DIMENSIONS: number = MAX_POINT_DIMENSIONS;
  /** The most dimensions that the tree splits on. */
  static readonly MAX_INDEX_DIMENSIONS: number = MAX_POINT_INDEX_DIMENSIONS;

  /** The number of points in all segments, those of deleted documents included. */
  static size(reader: IndexReader, field: string): number {
    return pointsOf(reader, field).reduce((sum, points) => sum + points.size(), 0);
  }

  /** The number of documents with a point in all segments, deleted ones included. */
  static getDocCount(reader: IndexReader, field: string): number {
    return pointsOf(reader, field).reduce((sum, points) => sum + points.getDocCount(), 0);
  }

  /** The least value of each indexed dimension in all segments, or null if there are no points. */
  static getMinPackedValue(reader: IndexReader, field: string): Uint8Array | null {
    return corner(reader, field, -1);
  }

  /** The greatest value of each indexed dimension in all segments, or null if there are no points. */
  static getMaxPackedValue(reader: IndexReader, field: string): Uint8Array | null {
    return corner(reader, field, 1);
  }

  /** Whether the estimated number of matching points under `pointTree` reaches `upperBound`. */
  static isEstimatedPointCountGreaterThanOrEqualTo(
    visitor: PointValues.IntersectVisitor,
    pointTree: PointValues.PointTree,
    upperBound: number,
  ): boolean {
    return estimate(visitor, pointTree, upperBound) >= upperBound;
  }

  /** A new cursor on the root of the tree. */
  abstract getPointTree(): PointValues.PointTree;
  /** The least value of each indexed dimension. */
  abstract getMinPackedValue(): Uint8Array;
  /** The greatest value of each indexed dimension. */
  abstract getMaxPackedValue(): Uint8Array;
  /** The number of dimensions. */
  abstract getNumDimensions(): number;
  /** The number of dimensions that the tree splits on. */
  abstract getNumIndexDimensions(): number;
  /** The number of bytes in each dimension. */
  abstract getBytesPerDimension(): number;
  /** The number of points. */
  abstract size(): number;
  /** The number of documents with at least one point. */
  abstract getDocCount(): number;

  /** Shows `visitor` every point that may lie in its shape, those of deleted documents included. */
  intersect(visitor: PointValues.IntersectVisitor): void {
    const tree = this.getPointTree();
    walk(tree, visitor, (inside) => {
      if (inside) tree.visitDocIDs(visitor);
      else tree.visitDocValues(visitor);
      return true;
    });
  }

  /** Estimates from the boxes alone how many points lie in the visitor's shape. */
  estimatePointCount(visitor: PointValues.IntersectVisitor): number {
    return estimate(visitor, this.getPointTree(), Infinity);
  }

  /** Estimates from the boxes alone how many documents have a point in the visitor's shape. */
  estimateDocCount(visitor: PointValues.IntersectVisitor): number {
    const matching = this.estimatePointCount(visitor);
    const points = this.size();
    const docs = this.getDocCount();
    if (matching >= points) return docs;
    if (points === docs || matching === 0) return matching;
    // A document is missed only if each of its points is.
    return Math.max(1, Math.floor(docs * (1 - (1 - matching / points) ** (points / docs))));
  }
}

/** The types with which a tree of points is searched. */
export namespace PointValues {
  /** How a box lies to a shape. */
  export class Relation extends JavaEnum {
    /** All of the box is in the shape. */
    static readonly CELL_INSIDE_QUERY: Relation = new Relation('CELL_INSIDE_QUERY');
    /** None of the box is in the shape. */
    static readonly CELL_OUTSIDE_QUERY: Relation = new Relation('CELL_OUTSIDE_QUERY');
    /** Part of the box may be in the shape. */
    static readonly CELL_CROSSES_QUERY: Relation = new Relation('CELL_CROSSES_QUERY');
  }

  /** A shape, and what to do with the points in it. The arrays that it is shown are overwritten later. */
  export interface IntersectVisitor {
    /** Without `packedValue`, the point is in the shape. With it, the visitor must check. */
    visit(docID: number, packedValue?: Uint8Array): void;
    /** How the box with these corners lies to the shape. */
    compare(minPackedValue: Uint8Array, maxPackedValue: Uint8Array): Relation;
    /** Announces that up to `count` visits follow. */
    grow?(count: number): void;
  }

  /** A cursor on one box of the tree. */
  export interface PointTree {
    /** A new cursor whose root is the current box. */
    clone(): PointTree;
    /** Moves to the first child; false on a leaf. */
    moveToChild(): boolean;
    /** Moves to the next sibling; false if there is none. */
    moveToSibling(): boolean;
    /** Moves to the parent; false on the root. */
    moveToParent(): boolean;
    /** The lower corner of the box. */
    getMinPackedValue(): Uint8Array;
    /** The upper corner of the box. */
    getMaxPackedValue(): Uint8Array;
    /** The number of points in the box. */
    size(): number;
    /** Visits the document of each point in the box. */
    visitDocIDs(visitor: IntersectVisitor): void;
    /** Visits the document and value of each point in the box. */
    visitDocValues(visitor: IntersectVisitor): void;
  }
}
