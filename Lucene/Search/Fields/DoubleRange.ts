import { Field } from '../../Documents/Field';
import type { ByteArray } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { DOUBLES } from './NumberKinds';
import { RangeFieldQuery } from './RangeFieldQuery';
import { boundOf, describeRange, packRange, rangeType, relationQuery, repackRange } from './rangeHelpers';

/** A range of doubles in one to four dimensions, indexed to be found by other ranges. */
export class DoubleRange extends Field {
  /** The size of one bound. */
  static readonly BYTES: number = 8;

  /** A range with the bounds, included, of each dimension. */
  constructor(name: string, min: ArrayLike<number>, max: ArrayLike<number>) {
    super(name, rangeType(DOUBLES, min));
    this.setRangeValues(min, max);
  }

  /** Matches ranges that share a point with the given one. */
  static newIntersectsQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(DOUBLES, RangeFieldQuery.QueryType.INTERSECTS, field, min, max);
  }

  /** Matches ranges that enclose the given one. */
  static newContainsQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(DOUBLES, RangeFieldQuery.QueryType.CONTAINS, field, min, max);
  }

  /** Matches ranges that lie inside the given one. */
  static newWithinQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(DOUBLES, RangeFieldQuery.QueryType.WITHIN, field, min, max);
  }

  /** Matches ranges that share a point with the given one but do not lie inside it. */
  static newCrossesQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(DOUBLES, RangeFieldQuery.QueryType.CROSSES, field, min, max);
  }

  /** Checks a range and writes its bytes. */
  static verifyAndEncode(min: ArrayLike<number>, max: ArrayLike<number>, bytes: ByteArray): void {
    packRange(DOUBLES, min, max).forEach((byte, i) => (bytes[i] = byte));
  }

  /** Replaces the bounds. */
  setRangeValues(min: ArrayLike<number>, max: ArrayLike<number>): void {
    this.fieldsData = repackRange(DOUBLES, this, min, max);
  }

  /** The lower bound of a dimension. */
  getMin(dimension: number): number {
    return boundOf(DOUBLES, this, 0, dimension);
  }

  /** The upper bound of a dimension. */
  getMax(dimension: number): number {
    return boundOf(DOUBLES, this, 1, dimension);
  }

  override toString(): string {
    return describeRange(DOUBLES, this);
  }
}
