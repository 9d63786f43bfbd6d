import type { Cell } from '../Input/Row';
import { type DateOrder, readDate } from './dates';
import { type DecimalMark, fitsBits, isWhole, readNumber } from './numbers';

export interface Sighting {
  line: number;
  text: string;
}

/** How spreadsheets and exports write "no value" in a column of numbers or dates. */
export function isPlaceholder(text: string): boolean {
  return /^(#?n\/?a|#(div\/0!|value!|ref!|num!|null!|name\?)|nan|null|none|nil|\\N|[-–—?.]|--)$/i.test(text);
}

/** Which of two ways to read a column's values fit all of them, and whether the choice matters. */
export class Readings<Way extends string> {
  ways: Way[];
  /** The first value that the ways read differently. */
  contested: Sighting | undefined;
  /** The value that ruled out the last way. */
  misfit: Sighting | undefined;

  constructor(
    ways: Way[],
    readonly read: (text: string, way: Way) => string | number | null,
  ) {
    this.ways = ways;
  }

  see(text: string, line: number): void {
    if (this.misfit) return;
    const values = this.ways.map((way) => this.read(text, way));
    if (values.includes(null)) this.ways = this.ways.filter((_, i) => values[i] !== null);
    else if (values.length > 1 && values[0] !== values[1]) this.contested ??= { line, text };
    if (this.ways.length === 0) this.misfit = { line, text };
  }
}

/** Values that are nearly numbers or dates: with a currency or percent sign, in brackets, or with a short year. */
const NEARLY_TYPED =
  /^[-(]?\p{Sc}? ?-?(?!0\d)\d[\d.,' \u00a0]*(?: ?[%\p{Sc}-])?\)?$|^\d\d?[-/.](\d\d?|[a-z]{3})[-/.]\d\d(\d\d)?$|^\d{4}-\d\d-\d\d/iu;

/** What one column of one file holds. */
export class ColumnProfile {
  readonly numbers: Readings<DecimalMark>;
  readonly dates: Readings<DateOrder>;
  /** A number that is not a JSON string. */
  hasNumber = false;
  hasFraction = false;
  /** A whole number that a double cannot hold, and one that not even a long can. */
  needsLong = false;
  exceedsLong = false;
  /** Values other than placeholders, and those of them that look like a number or a date. */
  values = 0;
  nearlyTyped = 0;

  constructor(marks: DecimalMark[], orders: DateOrder[]) {
    this.numbers = new Readings(marks, readNumber);
    this.dates = new Readings(orders, readDate);
  }

  see({ text, isString }: Cell, line: number): void {
    if (isPlaceholder(text)) return;
    this.values++;
    if (!isString && text.length < 40 && NEARLY_TYPED.test(text)) this.nearlyTyped++;
    this.dates.see(text, line);
    this.numbers.see(text, line);
    if (this.numbers.misfit) return;
    const number = readNumber(text, this.numbers.ways[0])!;
    this.hasNumber ||= !isString;
    this.hasFraction ||= !isWhole(number);
    if (isWhole(number) && !Number.isSafeInteger(Number(number))) {
      this.needsLong = true;
      this.exceedsLong ||= !fitsBits(number, 64);
    }
  }
}
