import { PointValues } from '../../Codecs/Api/PointValues';
import type { TreePoints } from '../../Codecs/Points/TreePoints';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { type ByteArrayLike, compareBytes, toBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { adoptValuePrinter } from './adoptValuePrinter';
import { type PointRegion, PointWeight } from './PointWeight';

const { CELL_CROSSES_QUERY, CELL_INSIDE_QUERY, CELL_OUTSIDE_QUERY } = PointValues.Relation;

export class Box implements PointRegion {
  constructor(
    readonly field: string,
    readonly lower: Uint8Array,
    readonly upper: Uint8Array,
    readonly width: number,
  ) {}

  pointsOf(context: LeafReaderContext): PointValues | null {
    const points = context.reader().getPointValues(this.field);
    if (points == null) return null;
    const dimensions = this.lower.length / this.width;
    if (points.getNumIndexDimensions() !== dimensions) {
      throw new IllegalArgumentException(
        `field="${this.field}" was indexed with numIndexDimensions=${points.getNumIndexDimensions()} but this query has numDims=${dimensions}`,
      );
    }
    return checkWidth(points, this.field, this.width);
  }

  /** Whether in each dimension `high` reaches the lower bound and `low` does not pass the upper. */
  private meets(low: Uint8Array, high: Uint8Array): boolean {
    const { lower, upper, width } = this;
    for (let at = 0; at < lower.length; at += width) {
      if (compareBytes(high, at, width, lower, at, width) < 0 || compareBytes(low, at, width, upper, at, width) > 0)
        return false;
    }
    return true;
  }

  contains(point: Uint8Array): boolean {
    return this.meets(point, point);
  }

  relate(min: Uint8Array, max: Uint8Array): PointValues.Relation {
    if (!this.meets(min, max)) return CELL_OUTSIDE_QUERY;
    return this.meets(max, min) ? CELL_INSIDE_QUERY : CELL_CROSSES_QUERY;
  }

  ranks(points: TreePoints): number[] {
    const from = points.rankOf(this.lower, false);
    return [from, Math.max(from, points.rankOf(this.upper, true))];
  }
}

/** @internal */
export function checkWidth(points: PointValues, field: string, width: number): PointValues {
  if (points.getBytesPerDimension() === width) return points;
  throw new IllegalArgumentException(
    `field="${field}" was indexed with bytesPerDim=${points.getBytesPerDimension()} but this query has bytesPerDim=${width}`,
  );
}

/**
 * Matches documents with a point in a box, bounds included. `IntPoint.newRangeQuery` and its kin make these.
 * A subclass defines `toString(dimension, value)` to print one bound.
 */
export abstract class PointRangeQuery extends Query {
  private readonly $box: Box;
  private readonly $printer: ((dimension: number, value: Uint8Array) => string) | null;

  /** A query for the box between two packed points. */
  constructor(field: string, lowerPoint: ByteArrayLike, upperPoint: ByteArrayLike, numDims: number) {
    super();
    PointRangeQuery.checkArgs(field, lowerPoint, upperPoint);
    if (!(numDims > 0)) throw new IllegalArgumentException(`numDims must be positive, got ${numDims}`);
    if (lowerPoint.length === 0) throw new IllegalArgumentException('lowerPoint has length of zero');
    if (lowerPoint.length % numDims !== 0)
      throw new IllegalArgumentException('lowerPoint is not a fixed multiple of numDims');
    if (lowerPoint.length !== upperPoint.length) {
      throw new IllegalArgumentException(
        `lowerPoint has length=${lowerPoint.length} but upperPoint has different length=${upperPoint.length}`,
      );
    }
    this.$box = new Box(field, toBytes(lowerPoint), toBytes(upperPoint), (lowerPoint.length / numDims) | 0);
    this.$printer = adoptValuePrinter(this, PointRangeQuery);
  }

  /** Throws if one of the arguments of a range query is missing. */
  static checkArgs(field: string, lowerPoint: unknown, upperPoint: unknown): void {
    if (field == null) throw new IllegalArgumentException('field must not be null');
    if (lowerPoint == null) throw new IllegalArgumentException('lowerPoint must not be null');
    if (upperPoint == null) throw new IllegalArgumentException('upperPoint must not be null');
  }

  /** The field that is searched. */
  getField(): string {
    return this.$box.field;
  }

  /** The number of dimensions. */
  getNumDims(): number {
    return this.$box.lower.length / this.$box.width;
  }

  /** The number of bytes in each dimension. */
  getBytesPerDim(): number {
    return this.$box.width;
  }

  /** A copy of the lower corner. */
  getLowerPoint(): Uint8Array {
    return this.$box.lower.slice();
  }

  /** A copy of the upper corner. */
  getUpperPoint(): Uint8Array {
    return this.$box.upper.slice();
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new PointWeight(this, scoreMode, boost, this.$box);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$box.field)) visitor.visitLeaf(this);
  }

  /** @internal */
  protected printBound(dimension: number, value: Uint8Array): string {
    return this.$printer?.(dimension, value) ?? new BytesRef(value).toString();
  }

  /** Prints the query without its field if that is `field`; or, given a dimension and its bytes, one bound. */
  toString(field?: string | number | null, value?: Uint8Array): string {
    if (typeof field === 'number') return this.printBound(field, value as Uint8Array);
    const { lower, upper, width } = this.$box;
    const ranges = Array.from({ length: this.getNumDims() }, (_, dim) => {
      const [from, to] = [lower, upper].map((corner) =>
        this.printBound(dim, corner.slice(dim * width, (dim + 1) * width)),
      );
      return `[${from} TO ${to}]`;
    });
    return (field === this.$box.field ? '' : `${this.$box.field}:`) + ranges.join(',');
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(Object.values(this.$box), Object.values(other.$box));
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$box.field, this.$box.lower, this.$box.upper);
  }
}
