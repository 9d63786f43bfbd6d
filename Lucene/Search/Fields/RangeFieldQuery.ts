import { PointValues } from '../../Codecs/Api/PointValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { type ByteArrayLike, compareBytes, toBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { adoptValuePrinter } from './adoptValuePrinter';
import { checkWidth } from './PointRangeQuery';
import { type PointRegion, PointWeight } from './PointWeight';

const { CELL_CROSSES_QUERY, CELL_INSIDE_QUERY, CELL_OUTSIDE_QUERY } = PointValues.Relation;

/** A range is kept as a point: the minimum of each dimension, then the maximum of each. */
export class RelatedRanges implements PointRegion {
  constructor(
    readonly field: string,
    readonly query: Uint8Array,
    readonly width: number,
    readonly type: RangeFieldQuery.QueryType,
  ) {}

  pointsOf(context: LeafReaderContext): PointValues | null {
    const points = context.reader().getPointValues(this.field);
    if (points == null) return null;
    const dimensions = this.query.length / this.width / 2;
    const indexed = points.getNumDimensions() >>> 1;
    if (indexed !== dimensions) {
      throw new IllegalArgumentException(
        `field="${this.field}" was indexed with numDims=${indexed} but this query has numDims=${dimensions}`,
      );
    }
    return checkWidth(points, this.field, this.width);
  }

  contains(range: Uint8Array): boolean {
    return holds(this.type, this.query, range, range, this.width);
  }

  relate(min: Uint8Array, max: Uint8Array): PointValues.Relation {
    if (!holds(this.type, this.query, min, max, this.width)) return CELL_OUTSIDE_QUERY;
    return holds(this.type, this.query, max, min, this.width) ? CELL_INSIDE_QUERY : CELL_CROSSES_QUERY;
  }
}

/**
 * Whether the relation holds when every bound that must be small is taken from `low`, and every one that must be large
 * from `high`. With a box's corners in order that says some range in it may match; swapped, that all do.
 */
function holds(
  type: RangeFieldQuery.QueryType,
  query: Uint8Array,
  low: Uint8Array,
  high: Uint8Array,
  width: number,
): boolean {
  const { INTERSECTS, WITHIN, CONTAINS, CROSSES } = RangeFieldQuery.QueryType;
  if (type === CROSSES) return holds(INTERSECTS, query, low, high, width) && !holds(WITHIN, query, high, low, width);
  const half = query.length >>> 1;
  const [small, large] = type === WITHIN ? [half, 0] : [0, half];
  const [ceiling, floor] = type === CONTAINS ? [0, half] : [half, 0];
  for (let at = 0; at < half; at += width) {
    if (compareBytes(low, small + at, width, query, ceiling + at, width) > 0) return false;
    if (compareBytes(high, large + at, width, query, floor + at, width) < 0) return false;
  }
  return true;
}

/**
 * Matches documents whose range stands in some relation to a given one. `IntRange.newIntersectsQuery` and its kin make
 * these. A subclass defines `toString(ranges, dimension)` to print one dimension.
 */
export abstract class RangeFieldQuery extends Query {
  private readonly $region: RelatedRanges;
  private readonly $printer: ((ranges: Uint8Array, dimension: number) => string) | null;

  /** `ranges` holds the minimum of each dimension, then the maximum of each. */
  constructor(field: string, ranges: ByteArrayLike, numDims: number, queryType: RangeFieldQuery.QueryType) {
    super();
    if (field == null) throw new IllegalArgumentException('field must not be null');
    if (numDims > 4) throw new IllegalArgumentException('dimension size cannot be greater than 4');
    if (ranges == null || ranges.length === 0)
      throw new IllegalArgumentException('encoded ranges cannot be null or empty');
    if (queryType == null) throw new IllegalArgumentException('Query type cannot be null');
    this.$region = new RelatedRanges(field, toBytes(ranges), (ranges.length / (2 * numDims)) | 0, queryType);
    this.$printer = adoptValuePrinter(this, RangeFieldQuery);
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new PointWeight(this, scoreMode, boost, this.$region);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$region.field)) visitor.visitLeaf(this);
  }

  /** @internal */
  protected printDimension(ranges: Uint8Array, dimension: number): string {
    return this.$printer?.(ranges, dimension) ?? new BytesRef(ranges).toString();
  }

  /** Prints the query without its field if that is `field`; or, given the bytes and a dimension, that dimension. */
  toString(field?: string | Uint8Array | null, dimension = 0): string {
    if (ArrayBuffer.isView(field)) return this.printDimension(field, dimension);
    const { query, width } = this.$region;
    const ranges = Array.from({ length: query.length / width / 2 }, (_, dim) => this.printDimension(query, dim));
    return `${field === this.$region.field ? '' : `${this.$region.field}:`}<ranges:${ranges.join(' ')}>`;
  }

  /** Compares with a query of the same class. */
  protected equalsTo(other: RangeFieldQuery): boolean {
    return valuesEqual(Object.values(this.$region), Object.values(other.$region));
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.equalsTo(other);
  }

  hashCode(): number {
    return hashOf(this.classHash(), Object.values(this.$region));
  }
}

/** The relations between ranges. */
export namespace RangeFieldQuery {
  /** How a document's range must lie to the query's. */
  export class QueryType extends JavaEnum {
    /** They share a point. */
    static readonly INTERSECTS: QueryType = new QueryType('INTERSECTS');
    /** The document's lies inside the query's. */
    static readonly WITHIN: QueryType = new QueryType('WITHIN');
    /** The query's lies inside the document's. */
    static readonly CONTAINS: QueryType = new QueryType('CONTAINS');
    /** They share a point, and the document's does not lie inside the query's. */
    static readonly CROSSES: QueryType = new QueryType('CROSSES');

    /** Whether the relation holds between two packed ranges. */
    matches(queryPackedValue: Uint8Array, packedValue: Uint8Array, _numDims: number, bytesPerDim: number): boolean {
      return holds(this, queryPackedValue, packedValue, packedValue, bytesPerDim);
    }
  }
}
