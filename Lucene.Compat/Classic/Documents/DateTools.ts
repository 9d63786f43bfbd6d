import { ParseException } from '../../../Lucene/QueryParsers/ParseException';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../Lucene/Util/JavaEnum';

/** The digits of the year, month, day, hour, minute, second and millisecond. */
const WIDTHS = [4, 2, 2, 2, 2, 2, 3];
const DATE_TEXT = /^(\d{4})(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(\d{3})?)?)?)?)?)?$/;

/** The year, month and so on of a time in UTC, down to `resolution`. */
function partsOf(time: number | bigint, resolution: DateTools.Resolution): number[] {
  const date = new Date(Number(time));
  if (Number.isNaN(date.getTime()))
    throw new IllegalArgumentException(`${time} is not a time in milliseconds since 1970`);
  if (!(resolution instanceof DateTools.Resolution))
    throw new IllegalArgumentException(`unknown resolution ${String(resolution)}`);
  const parts = [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  ];
  return parts.slice(0, resolution.ordinal() + 1);
}

function timeOf([year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0]: number[]): number {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second, millisecond);
}

/** Spells times as `yyyyMMddHHmmssSSS` in UTC, cut to a resolution. Modern replacement: `LongField` with `Date.getTime()`. */
export class DateTools {
  private constructor() {}

  /** The string of a date. */
  static dateToString(date: Date, resolution: DateTools.Resolution): string {
    return DateTools.timeToString(date.getTime(), resolution);
  }

  /** The string of a time in milliseconds since 1970. */
  static timeToString(time: number | bigint, resolution: DateTools.Resolution): string {
    const parts = partsOf(time, resolution);
    if (parts[0] < 1) parts[0] = 1 - parts[0];
    return parts.map((part, i) => String(part).padStart(WIDTHS[i], '0')).join('');
  }

  /** The time of a string of any resolution, in milliseconds since 1970. A part that is too large carries over. */
  static stringToTime(text: string): number {
    const match = DATE_TEXT.exec(text);
    if (match === null) throw new ParseException(`Input is not a valid date string: ${text}`);
    return timeOf(
      match
        .slice(1)
        .filter((part) => part !== undefined)
        .map(Number),
    );
  }

  /** The date of a string of any resolution. */
  static stringToDate(text: string): Date {
    return new Date(DateTools.stringToTime(text));
  }

  /** The start, in UTC, of the year, month or other period that holds a date. */
  static round(date: Date, resolution: DateTools.Resolution): Date;
  /** The same for a time in milliseconds since 1970. */
  static round(time: number | bigint, resolution: DateTools.Resolution): number;
  static round(when: Date | number | bigint, resolution: DateTools.Resolution): Date | number {
    return typeof when === 'object'
      ? new Date(timeOf(partsOf(when.getTime(), resolution)))
      : timeOf(partsOf(when, resolution));
  }
}

/** The classes nested in `DateTools`. */
export namespace DateTools {
  /** The finest unit that a string keeps. Modern replacement: round the time before indexing it. */
  export class Resolution extends JavaEnum {
    /** `yyyy` */
    static readonly YEAR: Resolution = new Resolution('YEAR');
    /** `yyyyMM` */
    static readonly MONTH: Resolution = new Resolution('MONTH');
    /** `yyyyMMdd` */
    static readonly DAY: Resolution = new Resolution('DAY');
    /** `yyyyMMddHH` */
    static readonly HOUR: Resolution = new Resolution('HOUR');
    /** `yyyyMMddHHmm` */
    static readonly MINUTE: Resolution = new Resolution('MINUTE');
    /** `yyyyMMddHHmmss` */
    static readonly SECOND: Resolution = new Resolution('SECOND');
    /** `yyyyMMddHHmmssSSS` */
    static readonly MILLISECOND: Resolution = new Resolution('MILLISECOND');

    /** The name in lower case. */
    override toString(): string {
      return this.name().toLowerCase();
    }
  }
}
