import { IllegalArgumentException, RuntimeException } from '../../../Lucene/Util/Exceptions';
import { parseBase36 } from './NumberTools';

const DIGITS = 9;

/** Spells times from 1970 on as nine digits in base 36. Modern replacement: `LongField` with `Date.getTime()`. */
export class DateField {
  private constructor() {}

  /** The least string. */
  static MIN_DATE_STRING(): string {
    return '0'.repeat(DIGITS);
  }

  /** The greatest string. */
  static MAX_DATE_STRING(): string {
    return 'z'.repeat(DIGITS);
  }

  /** The string of a date. */
  static dateToString(date: Date): string {
    return DateField.timeToString(date.getTime());
  }

  /** The string of a time in milliseconds since 1970. */
  static timeToString(time: number | bigint): string {
    if (typeof time !== 'bigint' && !Number.isInteger(time)) {
      throw new IllegalArgumentException(`time must be a whole number of milliseconds, got ${String(time)}`);
    }
    if (time < 0) throw new RuntimeException(`time '${time}' is too early, must be >= 0`);
    const digits = time.toString(36);
    if (digits.length > DIGITS) {
      throw new RuntimeException(`time '${time}' is too late, length of string representation must be <= ${DIGITS}`);
    }
    return digits.padStart(DIGITS, '0');
  }

  /** The time of a string, in milliseconds since 1970. */
  static stringToTime(text: string): number {
    return Number(parseBase36(text));
  }

  /** The date of a string. */
  static stringToDate(text: string): Date {
    return new Date(DateField.stringToTime(text));
  }
}
