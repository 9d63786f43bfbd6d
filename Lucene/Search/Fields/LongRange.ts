import { Field } from '../../Documents/Field';
import type { ByteArray } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { LONGS } from './NumberKinds';
import { RangeFieldQuery } from './RangeFieldQuery';
import { boundOf, describeRange, packRange, rangeType, relationQuery, repackRange } from './rangeHelpers';

/** A range of longs in one to four dimensions, indexed to be found by other ranges. */
export class LongRange extends Field {
  /** The size of one bound. */
  static readonly BYTES: number = 8;

  /** A range with the bounds, included, of each dimension. */
  constructor(name: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>) {
    super(name, rangeType(LONGS, min));
    this.setRangeValues(min, max);
  }

  /** Matches ranges that share a point with the given one. */
  static newIntersectsQuery(field: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>): Query {
    return relationQuery(LONGS, RangeFieldQuery.QueryType.INTERSECTS, field, min, max);
  }

  /** Matches ranges that enclose the given one. */
  static newContainsQuery(field: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>): Query {
    return relationQuery(LONGS, RangeFieldQuery.QueryType.CONTAINS, field, min, max);
  }

  /** Matches ranges that lie inside the given one. */
  static newWithinQuery(field: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>): Query {
    return relationQuery(LONGS, RangeFieldQuery.QueryType.WITHIN, field, min, max);
  }

  /** Matches ranges that share a point with the given one but do not lie inside it. */
  static newCrossesQuery(field: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>): Query {
    return relationQuery(LONGS, RangeFieldQuery.QueryType.CROSSES, field, min, max);
  }

  /** Checks a range and writes its bytes. */
  static verifyAndEncode(min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>, bytes: ByteArray): void {
    packRange(LONGS, min, max).forEach((byte, i) => (bytes[i] = byte));
  }

  /** Replaces the bounds. */
  setRangeValues(min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>): void {
    this.fieldsData = repackRange(LONGS, this, min, max);
  }

  /** The lower bound of a dimension. */
  getMin(dimension: number): bigint {
    return boundOf(LONGS, this, 0, dimension);
  }

  /** The upper bound of a dimension. */
  getMax(dimension: number): bigint {
    return boundOf(LONGS, this, 1, dimension);
  }

  override toString(): string {
    return describeRange(LONGS, this);
  }
}
