import { IllegalArgumentException, NumberFormatException } from './Exceptions';
import { describe } from './Arguments';

const fround = Math.fround;
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);
const double = new Float64Array(1);
const doubleBits = new BigInt64Array(double.buffer);

/** Java's `Integer.MAX_VALUE`. */
export const MAX_INT = 0x7fffffff;
/** Java's `Integer.MIN_VALUE`. */
export const MIN_INT = -0x80000000;
/** Java's `Long.MAX_VALUE`. */
export const MAX_LONG = 2n ** 63n - 1n;
/** Java's `Long.MIN_VALUE`. */
export const MIN_LONG = -(2n ** 63n);
/** Java's `Float.MAX_VALUE`. */
export const MAX_FLOAT = 3.4028234663852886e38;

/** The IEEE bits of `value` as a float. */
export function floatToIntBits(value: number): number {
  float[0] = value;
  return value === value ? floatBits[0] : 0x7fc00000;
}

/** The float with the given IEEE bits. */
export function intBitsToFloat(bits: number): number {
  floatBits[0] = bits;
  return float[0];
}

/** The IEEE bits of `value`. */
export function doubleToLongBits(value: number): bigint {
  double[0] = value;
  return value === value ? doubleBits[0] : 0x7ff8000000000000n;
}

/** The double with the given IEEE bits. */
export function longBitsToDouble(bits: bigint): number {
  doubleBits[0] = bits;
  return double[0];
}

/** The least float above the float `value`. */
export function nextFloatUp(value: number): number {
  if (!(value < Infinity)) return value;
  float[0] = value + 0;
  floatBits[0] += value >= 0 ? 1 : -1;
  return float[0];
}

/** The greatest float below the float `value`. */
export function nextFloatDown(value: number): number {
  return -nextFloatUp(-value);
}

/** Java's total order of floating-point numbers: -0 before 0, and NaN last. */
export function compareFloats(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === b) return a !== 0 || 1 / a === 1 / b ? 0 : 1 / a < 0 ? -1 : 1;
  return (a !== a ? 1 : 0) - (b !== b ? 1 : 0);
}

/** Java's `(int)` cast: toward zero, saturating, and 0 for NaN. */
export function castToInt(value: number): number {
  return value >= MAX_INT ? MAX_INT : value <= MIN_INT ? MIN_INT : value | 0;
}

function refuseNonNumber(value: unknown, what: string): void {
  if (typeof value !== 'string' && typeof value !== 'object') return;
  throw new IllegalArgumentException(`${what} must be a number, got ${describe(value)}`);
}

/** Checks that a user's value is a Java `int`. `what` names it in the error. */
export function toInt(value: number, what = 'value'): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  refuseNonNumber(value, what);
  throw new IllegalArgumentException(
    `${what} must be a 32-bit integer, got ${String(value)}; use a long or double type for it`,
  );
}

/** Checks that a user's value is a Java `long`. A `number` beyond 2^53 is refused, as it has already lost digits. */
export function toLong(value: number | bigint, what = 'value'): bigint {
  if (typeof value === 'bigint') {
    if (value >= MIN_LONG && value <= MAX_LONG) return value;
    throw new IllegalArgumentException(`${what} must fit in 64 bits, got ${value}`);
  }
  if (Number.isSafeInteger(value)) return BigInt(value);
  refuseNonNumber(value, what);
  throw new IllegalArgumentException(
    `${what} must be a bigint or an integer within 2^53, got ${String(value)}; pass larger values as bigint`,
  );
}

/** Lays out a finite, non-zero number from JavaScript's exponential notation as Java does. */
function javaNotation(exponential: string): string {
  const [mantissa, power] = exponential.split('e');
  const exponent = Number(power);
  const sign = mantissa.startsWith('-') ? '-' : '';
  const digits = mantissa.replace(/[-.]/g, '').replace(/0+$/, '');
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}

/** Prints a double as Java does: `2.0`, `1.0E-4`. */
export function doubleToString(value: number): string {
  if (value === 0) return 1 / value < 0 ? '-0.0' : '0.0';
  if (!Number.isFinite(value)) return String(value);
  const shortest = value.toExponential();
  return javaNotation(shortest.includes('.') ? shortest : value.toExponential(1));
}

/** Prints a float as Java does: the fewest digits, at least two, that read back as the same float. */
export function floatToString(value: number): string {
  const rounded = fround(value);
  if (rounded === 0 || !Number.isFinite(rounded)) return doubleToString(rounded);
  let decimals = 1;
  while (fround(Number(rounded.toExponential(decimals))) !== rounded) decimals++;
  return javaNotation(rounded.toExponential(decimals));
}

function badNumber(text: string): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"`);
}

/** Java's `Long.parseLong`. */
export function parseLong(text: string): bigint {
  const value = /^[+-]?\d+$/.test(text) ? BigInt(text) : null;
  if (value === null || value < MIN_LONG || value > MAX_LONG) throw badNumber(text);
  return value;
}

/** Java's `Integer.parseInt`. */
export function parseInt32(text: string): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if ((value | 0) !== value) throw badNumber(text);
  return value | 0;
}

/** Java's `Double.parseDouble` for decimal text. Round the result with `fround` for `Float.parseFloat`. */
export function parseDouble(text: string): number {
  const match = /^(?:([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?|([+-]?(?:NaN|Infinity)))$/.exec(
    text.trim(),
  );
  if (match === null) throw text.trim() === '' ? new NumberFormatException('empty String') : badNumber(text);
  return Number(match[1] ?? match[2]);
}
