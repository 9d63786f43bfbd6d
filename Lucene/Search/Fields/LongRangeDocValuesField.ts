import { BytesRef } from '../../Util/BytesRef';
import type { Query } from '../Query';
import { BinaryRangeDocValuesField } from './BinaryRangeDocValuesField';
import { LONGS } from './NumberKinds';
import { boundOf, packRange, SlowIntersectsQuery } from './rangeHelpers';

/** One range of longs per document, kept in a column. */
export class LongRangeDocValuesField extends BinaryRangeDocValuesField {
  /** A range with the bounds, included, of each dimension. */
  constructor(field: string, min: ArrayLike<number | bigint>, max: ArrayLike<number | bigint>) {
    super(field, new BytesRef(packRange(LONGS, min, max)));
  }

  /** Matches ranges that share a point with the given one, by checking each document. */
  static newSlowIntersectsQuery(
    field: string,
    min: ArrayLike<number | bigint>,
    max: ArrayLike<number | bigint>,
  ): Query {
    return new SlowIntersectsQuery(LONGS, field, packRange(LONGS, min, max));
  }

  /** The lower bound of a dimension. */
  getMin(dimension: number): bigint {
    return boundOf(LONGS, this, 0, dimension);
  }

  /** The upper bound of a dimension. */
  getMax(dimension: number): bigint {
    return boundOf(LONGS, this, 1, dimension);
  }
}
