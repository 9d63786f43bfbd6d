import { NumberFormatException, requireNonNull } from '../../../Lucene/Util/Exceptions';
import { MAX_LONG, MIN_LONG, toLong } from '../../../Lucene/Util/JavaNumbers';

/** Java's `Long.parseLong(text, 36)`. */
export function parseBase36(text: string): bigint {
  const match = /^([+-]?)0*([0-9a-z]{1,13})$/i.exec(text);
  if (match !== null) {
    const magnitude = [...match[2]].reduce((sum, digit) => sum * 36n + BigInt(parseInt(digit, 36)), 0n);
    const value = match[1] === '-' ? -magnitude : magnitude;
    if (value >= MIN_LONG && value <= MAX_LONG) return value;
  }
  throw new NumberFormatException(`For input string: "${text}" under radix 36`);
}

/** Spells 64-bit integers as strings that sort as the numbers do. Modern replacement: `LongField`. */
export class NumberTools {
  /** The string of the least long. */
  static readonly MIN_STRING_VALUE: string = '-0000000000000';
  /** The string of the greatest long. */
  static readonly MAX_STRING_VALUE: string = '01y2p0ij32e8e7';
  /** The length of every string. */
  static readonly STR_SIZE: number = 14;

  /** The string of a number: a sign character, then 13 digits in base 36. */
  static longToString(value: number | bigint): string {
    const long = toLong(value);
    return (long < 0n ? '-' : '0') + (long < 0n ? long - MIN_LONG : long).toString(36).padStart(13, '0');
  }

  /** The number of a string from `longToString`. */
  static stringToLong(text: string): bigint {
    if (requireNonNull(text, 'string cannot be null').length !== NumberTools.STR_SIZE) {
      throw new NumberFormatException('string is the wrong size');
    }
    const digits = parseBase36(text.slice(1));
    if (text[0] === '0') return digits;
    if (text[0] === '-') return BigInt.asIntN(64, digits + MIN_LONG);
    throw new NumberFormatException('string does not begin with the correct prefix');
  }
}
