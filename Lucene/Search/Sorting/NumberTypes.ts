import { IllegalArgumentException } from '../../Util/Exceptions';
import { doubleToString, floatToString, MAX_INT, MIN_INT, toInt, toLong } from '../../Util/JavaNumbers';
import { halvesToLong, highHalf, lowHalf, sortableHalvesToDouble } from '../../Util/LongHalves';
import { NumericUtils } from '../../Util/NumericUtils';

/** A long as its signed high and low halves. */
export type Halves = readonly [high: number, low: number];

/** One of Java's four number types. Each is sorted as a "sortable" long, whose order is that of the numbers. */
export interface NumberType<T extends number | bigint> {
  readonly bytes: 4 | 8;
  readonly floating: boolean;
  /** Column values in this range are sortable as they stand. */
  readonly plainRange: readonly [number, number];
  /** Checks a user's value. `what` names it in the error. */
  check(value: unknown, what: string): T;
  toSortable(value: T): Halves;
  fromSortable(high: number, low: number): T;
  print(value: T): string;
}

const widen = (value: number): Halves => [value >> 31, value];
const split = (value: bigint): Halves => [highHalf(value), lowHalf(value)];

function checkNumber(value: unknown, what: string): number {
  if (typeof value === 'number') return value;
  throw new IllegalArgumentException(`${what} must be a number, got ${typeof value} ${String(value)}`);
}

export const INTS: NumberType<number> = {
  bytes: 4,
  floating: false,
  plainRange: [MIN_INT, MAX_INT],
  check: (value, what) => toInt(value as number, what),
  toSortable: widen,
  fromSortable: (_high, low) => low,
  print: String,
};

export const LONGS: NumberType<bigint> = {
  bytes: 8,
  floating: false,
  plainRange: [-Infinity, Infinity],
  check: (value, what) => toLong(value as bigint, what),
  toSortable: split,
  fromSortable: halvesToLong,
  print: String,
};

export const FLOATS: NumberType<number> = {
  bytes: 4,
  floating: true,
  plainRange: [0, MAX_INT],
  check: (value, what) => Math.fround(checkNumber(value, what)),
  toSortable: (value) => widen(NumericUtils.floatToSortableInt(value)),
  fromSortable: (_high, low) => NumericUtils.sortableIntToFloat(low),
  print: floatToString,
};

export const DOUBLES: NumberType<number> = {
  bytes: 8,
  floating: true,
  plainRange: [0, Infinity],
  check: checkNumber,
  toSortable: (value) => split(NumericUtils.doubleToSortableLong(value)),
  fromSortable: sortableHalvesToDouble,
  print: doubleToString,
};
