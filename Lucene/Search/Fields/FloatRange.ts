import { Field } from '../../Documents/Field';
import type { Query } from '../Query';
import { FLOATS } from './NumberKinds';
import { RangeFieldQuery } from './RangeFieldQuery';
import { boundOf, describeRange, rangeType, relationQuery, repackRange } from './rangeHelpers';

/** A range of floats in one to four dimensions, indexed to be found by other ranges. */
export class FloatRange extends Field {
  /** The size of one bound. */
  static readonly BYTES: number = 4;

  /** A range with the bounds, included, of each dimension. */
  constructor(name: string, min: ArrayLike<number>, max: ArrayLike<number>) {
    super(name, rangeType(FLOATS, min));
    this.setRangeValues(min, max);
  }

  /** Matches ranges that share a point with the given one. */
  static newIntersectsQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(FLOATS, RangeFieldQuery.QueryType.INTERSECTS, field, min, max);
  }

  /** Matches ranges that enclose the given one. */
  static newContainsQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(FLOATS, RangeFieldQuery.QueryType.CONTAINS, field, min, max);
  }

  /** Matches ranges that lie inside the given one. */
  static newWithinQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(FLOATS, RangeFieldQuery.QueryType.WITHIN, field, min, max);
  }

  /** Matches ranges that share a point with the given one but do not lie inside it. */
  static newCrossesQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return relationQuery(FLOATS, RangeFieldQuery.QueryType.CROSSES, field, min, max);
  }

  /** Replaces the bounds. */
  setRangeValues(min: ArrayLike<number>, max: ArrayLike<number>): void {
    this.fieldsData = repackRange(FLOATS, this, min, max);
  }

  /** The lower bound of a dimension. */
  getMin(dimension: number): number {
    return boundOf(FLOATS, this, 0, dimension);
  }

  /** The upper bound of a dimension. */
  getMax(dimension: number): number {
    return boundOf(FLOATS, this, 1, dimension);
  }

  override toString(): string {
    return describeRange(FLOATS, this);
  }
}
