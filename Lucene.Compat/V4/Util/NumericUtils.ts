import { type BytesRef } from '../../../Lucene/Util/BytesRef';
import type { BytesRefBuilder } from '../../../Lucene/Util/BytesRefBuilder';
import { toInt, toLong } from '../../../Lucene/Util/JavaNumbers';
import { NumericUtils as CoreNumericUtils } from '../../../Lucene/Util/NumericUtils';
import {
  INT_TERM_LENGTH,
  intToPrefixCoded,
  LONG_TERM_LENGTH,
  longToPrefixCoded,
  prefixCodedToInt,
  prefixCodedToLong,
  SHIFT_START_INT,
  SHIFT_START_LONG,
  shiftOf,
  type Width,
} from '../../Common/PrefixCoding';
import { FilteredTermsEnum } from '../Index/FilteredTermsEnum';
import type { TermsEnum } from '../Index/TermsEnum';

function deliver(term: string, target: BytesRef | BytesRefBuilder): void {
  target.copyChars(term);
}

/** Converts between numbers and the terms of numeric fields. Modern replacement: queries of points, such as `IntPoint.newExactQuery`. */
export class NumericUtils {
  /** The precision step of 64-bit fields. */
  static readonly PRECISION_STEP_DEFAULT: number = 16;
  /** The precision step of 32-bit fields. */
  static readonly PRECISION_STEP_DEFAULT_32: number = 8;
  /** The first byte of an exact 64-bit term. */
  static readonly SHIFT_START_LONG: number = SHIFT_START_LONG;
  /** The first byte of an exact 32-bit term. */
  static readonly SHIFT_START_INT: number = SHIFT_START_INT;
  /** The greatest length of a 64-bit term. */
  static readonly BUF_SIZE_LONG: number = LONG_TERM_LENGTH;
  /** The greatest length of a 32-bit term. */
  static readonly BUF_SIZE_INT: number = INT_TERM_LENGTH;

  private constructor() {}

  /** Writes the term of a long without its lowest `shift` bits. */
  static longToPrefixCoded(value: number | bigint, shift: number, bytes: BytesRef | BytesRefBuilder): void {
    deliver(longToPrefixCoded(toLong(value), shift), bytes);
  }

  /** Writes the term of an int without its lowest `shift` bits. */
  static intToPrefixCoded(value: number, shift: number, bytes: BytesRef | BytesRefBuilder): void {
    deliver(intToPrefixCoded(toInt(value), shift), bytes);
  }

  /** The same as `longToPrefixCoded`. */
  static longToPrefixCodedBytes(value: number | bigint, shift: number, bytes: BytesRef | BytesRefBuilder): void {
    NumericUtils.longToPrefixCoded(value, shift, bytes);
  }

  /** The same as `intToPrefixCoded`. */
  static intToPrefixCodedBytes(value: number, shift: number, bytes: BytesRef | BytesRefBuilder): void {
    NumericUtils.intToPrefixCoded(value, shift, bytes);
  }

  /** How many bits a 64-bit term has lost. */
  static getPrefixCodedLongShift(term: BytesRef): number {
    return shiftOf(term.bytes[term.offset], 64);
  }

  /** How many bits a 32-bit term has lost. */
  static getPrefixCodedIntShift(term: BytesRef): number {
    return shiftOf(term.bytes[term.offset], 32);
  }

  /** The long in a term. */
  static prefixCodedToLong(term: BytesRef): bigint {
    return prefixCodedToLong(term.utf8ToString());
  }

  /** The int in a term. */
  static prefixCodedToInt(term: BytesRef): number {
    return prefixCodedToInt(term.utf8ToString());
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

  /** Only the exact terms of a 64-bit field. */
  static filterPrefixCodedLongs(terms: TermsEnum): TermsEnum {
    return new ExactTerms(terms, 64);
  }

  /** Only the exact terms of a 32-bit field. */
  static filterPrefixCodedInts(terms: TermsEnum): TermsEnum {
    return new ExactTerms(terms, 32);
  }
}

class ExactTerms extends FilteredTermsEnum {
  constructor(
    terms: TermsEnum,
    private readonly width: Width,
  ) {
    super(terms, false);
  }

  protected accept(term: BytesRef): FilteredTermsEnum.AcceptStatus {
    return FilteredTermsEnum.AcceptStatus[shiftOf(term.bytes[term.offset], this.width) === 0 ? 'YES' : 'END'];
  }
}
