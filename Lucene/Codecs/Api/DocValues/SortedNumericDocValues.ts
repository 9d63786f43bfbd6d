import { highHalf, lowHalf } from '../../../Util/LongHalves';
import { DocValuesIterator } from './DocValuesIterator';
import type { NumericDocValues } from './NumericDocValues';

/** A column with any number of longs per document, in increasing order. */
export abstract class SortedNumericDocValues extends DocValuesIterator {
  #high = 0;

  /** The next value of the current document. Call it at most `docValueCount()` times. */
  abstract nextValue(): bigint;

  /** How many values the current document has; at least 1. */
  abstract docValueCount(): number;

  /**
   * `nextValue()`, rounded to the nearest double.
   * @internal
   */
  nextNumber(): number {
    return Number(this.nextValue());
  }

  /**
   * The low half of `nextValue()`, signed. `highBits()` then gives the other half.
   * @internal
   */
  nextLowBits(): number {
    const value = BigInt(this.nextValue());
    this.#high = highHalf(value);
    return lowHalf(value);
  }

  /** @internal */
  highBits(): number {
    return this.#high;
  }

  /**
   * The column that this one wraps if no document has several values, else null.
   * @internal
   */
  singleton(): NumericDocValues | null {
    return null;
  }
}
