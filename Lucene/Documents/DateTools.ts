import { IllegalArgumentException } from '../Util/Exceptions';
import { JavaEnum } from '../Util/JavaEnum';
import { ParseException } from '../Util/ParseException';
import { expecting } from '../Util/Arguments';

const { floor } = Math;
const DAY = 86_400_000;
/** 15 October 1582. Java's calendar is the Julian one before that. */
const GREGORIAN_START = -12_219_292_800_000;
/** 1 March of the Julian year 0, in days since 1970. */
const JULIAN_EPOCH = -719_470;
/** The digits of the year, month, day, hour, minute, second and millisecond. */
const WIDTHS = [4, 2, 2, 2, 2, 2, 3];
const DATE_TEXT = /^(\d{4})(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(\d{3})?)?)?)?)?)?$/;

// Julian dates are counted from March, which puts the leap day last and gives every five months 153 days.
function julianDate(time: number): number[] {
  const days = floor(time / DAY) - JULIAN_EPOCH;
  const year = floor((4 * days + 3) / 1461);
  const dayOfYear = days - floor(year * 365.25);
  const month = floor((5 * dayOfYear + 2) / 153);
  return [month < 10 ? year : year + 1, ((month + 2) % 12) + 1, dayOfYear - floor((153 * month + 2) / 5) + 1];
}

function julianMidnight(year: number, month: number, day: number): number {
  const years = floor((month - 3) / 12);
  const days = floor((year + years) * 365.25) + floor((153 * (month - 3 - 12 * years) + 2) / 5) + day - 1;
  return (JULIAN_EPOCH + days) * DAY;
}

/** The year, month and so on of a time in UTC, down to `resolution`. */
function partsOf(when: Date | number | bigint, resolution: DateTools.Resolution): number[] {
  const date = new Date(Number(when));
  const time = date.getTime();
  if (when == null || Number.isNaN(time))
    throw new IllegalArgumentException(`${when} is not a time in milliseconds since 1970`);
  if (!(resolution instanceof DateTools.Resolution))
    throw new IllegalArgumentException(`unknown resolution ${String(resolution)}`);
  const day =
    time < GREGORIAN_START ? julianDate(time) : [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const clock = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds()];
  return [...day, ...clock].slice(0, resolution.ordinal() + 1);
}

function timeOf([year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0]: number[]): number {
  const gregorian = new Date(0).setUTCFullYear(year, month - 1, day);
  const midnight = gregorian >= GREGORIAN_START ? gregorian : julianMidnight(year, month, day);
  return midnight + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

/** Spells times as `yyyyMMddHHmmssSSS` in UTC, cut to a resolution. For ranges, a `LongField` of the time is faster. */
export class DateTools {
  private constructor() {}

  /** The string of a date. */
  static dateToString(date: Date, resolution: DateTools.Resolution): string {
    return DateTools.timeToString(
      expecting(date, 'getTime', 'a Date', 'for milliseconds, use timeToString').getTime(),
      resolution,
    );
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
    return timeOf(match.slice(1).flatMap((part) => (part === undefined ? [] : Number(part))));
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
    const time = timeOf(partsOf(when, resolution));
    return typeof when === 'object' ? new Date(time) : time;
  }
}

/** The resolutions of dates. */
export namespace DateTools {
  /** The finest unit that a string keeps. */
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
