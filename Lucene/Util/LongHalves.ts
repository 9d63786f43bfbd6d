// A Java long as two signed 32-bit halves, which hot loops pass around without allocating a bigint.
const long = new BigInt64Array(1);
const halves = new Int32Array(long.buffer);
const double = new Float64Array(long.buffer);

export const TWO_TO_32 = 0x100000000;

export function lowHalf(value: bigint): number {
  long[0] = value;
  return halves[0];
}

export function highHalf(value: bigint): number {
  long[0] = value;
  return halves[1];
}

export function halvesToLong(high: number, low: number): bigint {
  halves[0] = low;
  halves[1] = high;
  return long[0];
}

/** The long, rounded to the nearest double. */
export function halvesToNumber(high: number, low: number): number {
  return high * TWO_TO_32 + (low >>> 0);
}

/** The double with these IEEE bits. */
export function halvesToDouble(high: number, low: number): number {
  halves[0] = low;
  halves[1] = high;
  return double[0];
}

/** The double that `NumericUtils.doubleToSortableLong` turns into these bits. */
export function sortableHalvesToDouble(high: number, low: number): number {
  return halvesToDouble(high ^ ((high >> 31) & 0x7fffffff), low ^ (high >> 31));
}

/** Whether the first long is less than the second. */
export function isLess(aHigh: number, aLow: number, bHigh: number, bLow: number): boolean {
  return aHigh < bHigh || (aHigh === bHigh && aLow >>> 0 < bLow >>> 0);
}
