import { IllegalArgumentException } from '../../Util/Exceptions';

const DAY = 86_400_000;
const THREE_NUMBERS = /^[ \t]*(\d{1,4})(\D{1,2})(\d{1,4})\D{1,2}(\d{1,4})(?!\d)/;

/** How a parser reads the bounds of a range as dates. `R` is its type of date resolution. */
export class DateSettings<R> {
  private locale: string | undefined;
  private timeZone: string | undefined;
  private resolution: R | null = null;
  private readonly resolutions = new Map<string, R>();
  private shortDate: Intl.DateTimeFormatPart[] | null = null;
  private clock: Intl.DateTimeFormat | null = null;

  getLocale(): string {
    return this.locale ?? new Intl.DateTimeFormat().resolvedOptions().locale;
  }

  setLocale(locale: string | { toString(): string }): void {
    const tag = String(locale).replaceAll('_', '-') || 'en-US';
    checked(() => Intl.getCanonicalLocales(tag), `"${tag}" is no locale; use a language tag such as en-US`);
    this.locale = tag;
    this.shortDate = null;
  }

  getTimeZone(): string {
    return this.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  }

  setTimeZone(timeZone: string): void {
    checked(
      () => new Intl.DateTimeFormat('en-US', { timeZone }),
      `"${timeZone}" is no time zone; use a name such as Europe/Paris`,
    );
    this.timeZone = timeZone;
    this.clock = null;
  }

  /** Takes the arguments of either form of `setDateResolution`. */
  setResolution(first: string | R | null, second: R | undefined): void {
    if (second === undefined) this.resolution = first as R | null;
    else this.resolutions.set(checkField(first as string), second);
  }

  getResolution(field: string): R | null {
    return this.resolutions.get(checkField(field)) ?? this.resolution;
  }

  /** The first or last millisecond of a date in the locale's short form, or null if `text` does not start with one. */
  parse(text: string, endOfDay: boolean): number | null {
    const match = THREE_NUMBERS.exec(text);
    if (match === null) return null;
    this.shortDate ??= new Intl.DateTimeFormat(this.locale, { dateStyle: 'short', calendar: 'gregory' }).formatToParts(
      0,
    );
    const [first, separator, second, laterSeparator, third] = this.shortDate;
    const numbers = [match[1], match[3], match[4]];
    if (match[0].trimStart() !== numbers[0] + separator.value + numbers[1] + laterSeparator.value + numbers[2])
      return null;
    const field = (type: string): string => numbers[[first, second, third].findIndex((part) => part.type === type)];
    // Out-of-range months and days carry over, as in Java's lenient parsing.
    const midnight = (year: number): number =>
      new Date(0).setUTCFullYear(year, Number(field('month')) - 1, Number(field('day')));
    let year = Number(field('year'));
    if (field('year').length === 2) {
      const earliest = new Date();
      earliest.setUTCFullYear(earliest.getUTCFullYear() - 80);
      year += earliest.getUTCFullYear() - (earliest.getUTCFullYear() % 100);
      if (midnight(year) < earliest.getTime()) year += 100;
    }
    return this.instantOf(midnight(year) + (endOfDay ? DAY - 1 : 0));
  }

  /** When the zone's clocks show `wallTime`. A time they show twice is the later; one they skip moves forward. */
  private instantOf(wallTime: number): number {
    const later = this.offsetAt(wallTime + DAY);
    return wallTime - (this.offsetAt(wallTime - later) === later ? later : this.offsetAt(wallTime - DAY));
  }

  private offsetAt(instant: number): number {
    this.clock ??= new Intl.DateTimeFormat('en-US', { timeZone: this.timeZone, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+\-−])(\d\d):(\d\d)(?::(\d\d))?$/.exec(this.clock.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  }
}

function checkField(field: string): string {
  if (field == null) throw new IllegalArgumentException('Field must not be null.');
  return field;
}

function checked(attempt: () => unknown, problem: string): void {
  try {
    attempt();
  } catch (error) {
    throw new IllegalArgumentException(problem, error);
  }
}
