import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { toInt, toLong } from '../../../Lucene/Util/JavaNumbers';
import { NumericUtils as CoreNumericUtils } from '../../../Lucene/Util/NumericUtils';
import * as Coding from '../../Common/PrefixCoding';

function deliver(term: string, buffer: Uint16Array | undefined): string | number {
  if (buffer === undefined) return term;
  for (let i = 0; i < term.length; i++) buffer[i] = term.charCodeAt(i);
  return term.length;
}

/** Converts between numbers and the terms of a `NumericField`. Modern replacement: `IntPoint` and its kin need no terms. */
export class NumericUtils {
  /** The default number of bits between two precisions. */
  static readonly PRECISION_STEP_DEFAULT: number = 4;
  /** The code of the first character of a full-precision 64-bit term. */
  static readonly SHIFT_START_LONG: number = Coding.SHIFT_START_LONG;
  /** The greatest length of a 64-bit term. */
  static readonly BUF_SIZE_LONG: number = Coding.LONG_TERM_LENGTH;
  /** The code of the first character of a full-precision 32-bit term. */
  static readonly SHIFT_START_INT: number = Coding.SHIFT_START_INT;
  /** The greatest length of a 32-bit term. */
  static readonly BUF_SIZE_INT: number = Coding.INT_TERM_LENGTH;

  private constructor() {}

  /** The term of a long, without its lowest `shift` bits. */
  static longToPrefixCoded(value: number | bigint, shift?: number): string;
  /** Writes that term to `buffer` and returns its length. */
  static longToPrefixCoded(value: number | bigint, shift: number, buffer: Uint16Array): number;
  static longToPrefixCoded(value: number | bigint, shift = 0, buffer?: Uint16Array): string | number {
    return deliver(Coding.longToPrefixCoded(toLong(value), shift), buffer);
  }

  /** The term of an int, without its lowest `shift` bits. */
  static intToPrefixCoded(value: number, shift?: number): string;
  /** Writes that term to `buffer` and returns its length. */
  static intToPrefixCoded(value: number, shift: number, buffer: Uint16Array): number;
  static intToPrefixCoded(value: number, shift = 0, buffer?: Uint16Array): string | number {
    return deliver(Coding.intToPrefixCoded(toInt(value), shift), buffer);
  }

  /** The long of a term. */
  static prefixCodedToLong(term: string): bigint {
    return Coding.prefixCodedToLong(term);
  }

  /** The int of a term. */
  static prefixCodedToInt(term: string): number {
    return Coding.prefixCodedToInt(term);
  }

  /** A long that sorts as the double does. */
  static doubleToSortableLong(value: number): bigint {
    return CoreNumericUtils.doubleToSortableLong(value);
  }

  /** Undoes `doubleToSortableLong`. */
  static sortableLongToDouble(value: number | bigint): number {
    return CoreNumericUtils.sortableLongToDouble(toLong(value));
  }

  /** An int that sorts as the float does. */
  static floatToSortableInt(value: number): number {
    return CoreNumericUtils.floatToSortableInt(value);
  }

  /** Undoes `floatToSortableInt`. */
  static sortableIntToFloat(value: number): number {
    return CoreNumericUtils.sortableIntToFloat(value);
  }

  /** The full-precision term of a double. */
  static doubleToPrefixCoded(value: number): string {
    return Coding.longToPrefixCoded(NumericUtils.doubleToSortableLong(value));
  }

  /** The double of a term. */
  static prefixCodedToDouble(term: string): number {
    return NumericUtils.sortableLongToDouble(Coding.prefixCodedToLong(term));
  }

  /** The full-precision term of a float. */
  static floatToPrefixCoded(value: number): string {
    return Coding.intToPrefixCoded(NumericUtils.floatToSortableInt(value));
  }

  /** The float of a term. */
  static prefixCodedToFloat(term: string): number {
    return NumericUtils.sortableIntToFloat(Coding.prefixCodedToInt(term));
  }

  /** Hands `builder` the ranges of terms that together cover the longs from `min` to `max`. */
  static splitLongRange(
    builder: NumericUtils.LongRangeBuilder,
    precisionStep: number,
    min: number | bigint,
    max: number | bigint,
  ): void {
    for (const range of Coding.splitRange(toLong(min), toLong(max), 64, precisionStep)) {
      const { shift } = range;
      if (builder.addRange.length >= 3) builder.addRange(range.min, range.max, shift);
      else builder.addRange(Coding.longToPrefixCoded(range.min, shift), Coding.longToPrefixCoded(range.max, shift));
    }
  }

  /** Hands `builder` the ranges of terms that together cover the ints from `min` to `max`. */
  static splitIntRange(builder: NumericUtils.IntRangeBuilder, precisionStep: number, min: number, max: number): void {
    for (const range of Coding.splitRange(BigInt(toInt(min)), BigInt(toInt(max)), 32, precisionStep)) {
      const [low, high, shift] = [Number(range.min), Number(range.max), range.shift];
      if (builder.addRange.length >= 3) builder.addRange(low, high, shift);
      else builder.addRange(Coding.intToPrefixCoded(low, shift), Coding.intToPrefixCoded(high, shift));
    }
  }
}

/** The receivers of split ranges. */
export namespace NumericUtils {
  /** Receives the parts of a range of longs. Modern replacement: `LongPoint.newRangeQuery`. */
  export abstract class LongRangeBuilder {
    /** Override this with two parameters to get terms, or with three to get numbers and their shift. */
    addRange(_min: string | bigint, _max: string | bigint, _shift?: number): void {
      throw new UnsupportedOperationException(`${this.constructor.name} must override addRange`);
    }
  }

  /** Receives the parts of a range of ints. Modern replacement: `IntPoint.newRangeQuery`. */
  export abstract class IntRangeBuilder {
    /** Override this with two parameters to get terms, or with three to get numbers and their shift. */
    addRange(_min: string | number, _max: string | number, _shift?: number): void {
      throw new UnsupportedOperationException(`${this.constructor.name} must override addRange`);
    }
  }
}
