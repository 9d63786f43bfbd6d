import { BytesRef } from '../../Util/BytesRef';
import type { Query } from '../Query';
import { BinaryRangeDocValuesField } from './BinaryRangeDocValuesField';
import { DOUBLES } from './NumberKinds';
import { boundOf, packRange, SlowIntersectsQuery } from './rangeHelpers';

/** One range of doubles per document, kept in a column. */
export class DoubleRangeDocValuesField extends BinaryRangeDocValuesField {
  /** A range with the bounds, included, of each dimension. */
  constructor(field: string, min: ArrayLike<number>, max: ArrayLike<number>) {
    super(field, new BytesRef(packRange(DOUBLES, min, max)));
  }

  /** Matches ranges that share a point with the given one, by checking each document. */
  static newSlowIntersectsQuery(field: string, min: ArrayLike<number>, max: ArrayLike<number>): Query {
    return new SlowIntersectsQuery(DOUBLES, field, packRange(DOUBLES, min, max));
  }

  /** The lower bound of a dimension. */
  getMin(dimension: number): number {
    return boundOf(DOUBLES, this, 0, dimension);
  }

  /** The upper bound of a dimension. */
  getMax(dimension: number): number {
    return boundOf(DOUBLES, this, 1, dimension);
  }
}
