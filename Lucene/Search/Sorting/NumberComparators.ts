import { DOUBLES, FLOATS, INTS, LONGS } from './NumberTypes';
import { NumericComparator } from './NumericComparator';
import type { Pruning } from './Pruning';

/** Sorts by a numeric doc values field of 32-bit integers. */
export class IntComparator extends NumericComparator<number> {
  /** Compares the 32-bit integers of one segment. Its constructor takes the comparator first. */
  static readonly IntLeafComparator: typeof NumericComparator.NumericLeafComparator =
    NumericComparator.NumericLeafComparator;

  /** A comparator for `numHits` slots. Documents without a value sort as `missingValue`, or as 0. */
  constructor(_numHits: number, field: string, missingValue: number | null, reverse: boolean, pruning: Pruning) {
    super(INTS, field, missingValue, reverse, pruning);
  }
}

/** Sorts by a numeric doc values field of 64-bit integers. */
export class LongComparator extends NumericComparator<bigint> {
  /** Compares the 64-bit integers of one segment. Its constructor takes the comparator first. */
  static readonly LongLeafComparator: typeof NumericComparator.NumericLeafComparator =
    NumericComparator.NumericLeafComparator;

  /** A comparator for `numHits` slots. Documents without a value sort as `missingValue`, or as 0. */
  constructor(
    _numHits: number,
    field: string,
    missingValue: number | bigint | null,
    reverse: boolean,
    pruning: Pruning,
  ) {
    super(LONGS, field, missingValue, reverse, pruning);
  }
}

/** Sorts by a numeric doc values field of floats. */
export class FloatComparator extends NumericComparator<number> {
  /** Compares the floats of one segment. Its constructor takes the comparator first. */
  static readonly FloatLeafComparator: typeof NumericComparator.NumericLeafComparator =
    NumericComparator.NumericLeafComparator;

  /** A comparator for `numHits` slots. Documents without a value sort as `missingValue`, or as 0. */
  constructor(_numHits: number, field: string, missingValue: number | null, reverse: boolean, pruning: Pruning) {
    super(FLOATS, field, missingValue, reverse, pruning);
  }
}

/** Sorts by a numeric doc values field of doubles. */
export class DoubleComparator extends NumericComparator<number> {
  /** Compares the doubles of one segment. Its constructor takes the comparator first. */
  static readonly DoubleLeafComparator: typeof NumericComparator.NumericLeafComparator =
    NumericComparator.NumericLeafComparator;

  /** A comparator for `numHits` slots. Documents without a value sort as `missingValue`, or as 0. */
  constructor(_numHits: number, field: string, missingValue: number | null, reverse: boolean, pruning: Pruning) {
    super(DOUBLES, field, missingValue, reverse, pruning);
  }
}
