// The terms of numbers in Lucene 2.9 to 6. The first character holds the number of low bits dropped; the rest hold
// the remaining bits, sign flipped, seven to a character and most significant first. All are ASCII, so the text and
// the bytes of a term are the same, and terms of one shift sort as their numbers do.
import { IllegalArgumentException, NumberFormatException } from '../../Lucene/Util/Exceptions';

const fromCharCode = String.fromCharCode;

/** The first character of a full-precision 64-bit term. */
export const SHIFT_START_LONG = 0x20;
/** The first character of a full-precision 32-bit term. */
export const SHIFT_START_INT = 0x60;
/** The length of a full-precision 64-bit term. */
export const LONG_TERM_LENGTH = 11;
/** The length of a full-precision 32-bit term. */
export const INT_TERM_LENGTH = 6;

/** The width of a number in bits. */
export type Width = 32 | 64;

function checkShift(shift: number, width: Width): void {
  if (!(shift >= 0 && shift < width))
    throw new IllegalArgumentException(`Illegal shift value, must be 0..${width - 1}`);
}

/** The full-precision term of the 64-bit number with these halves. */
export function halvesToPrefixCoded(high: number, low: number): string {
  const top = high ^ 0x80000000;
  // prettier-ignore
  return fromCharCode(
    SHIFT_START_LONG, top >>> 31, (top >>> 24) & 127, (top >>> 17) & 127, (top >>> 10) & 127, (top >>> 3) & 127,
    ((top << 4) | (low >>> 28)) & 127, (low >>> 21) & 127, (low >>> 14) & 127, (low >>> 7) & 127, low & 127,
  );
}

/** The term of a 32-bit number without its lowest `shift` bits. */
export function intToPrefixCoded(value: number, shift = 0): string {
  const bits = (value ^ 0x80000000) >>> shift;
  if (shift === 0) {
    const high = (bits >>> 21) & 127;
    return fromCharCode(SHIFT_START_INT, bits >>> 28, high, (bits >>> 14) & 127, (bits >>> 7) & 127, bits & 127);
  }
  checkShift(shift, 32);
  let term = fromCharCode(SHIFT_START_INT + shift);
  for (let at = 31 - shift - ((31 - shift) % 7); at >= 0; at -= 7) term += fromCharCode((bits >>> at) & 127);
  return term;
}

/** The term of a 64-bit number without its lowest `shift` bits. */
export function longToPrefixCoded(value: bigint, shift = 0): string {
  checkShift(shift, 64);
  const bits = BigInt.asUintN(64, value ^ (1n << 63n)) >> BigInt(shift);
  let term = fromCharCode(SHIFT_START_LONG + shift);
  for (let at = 63 - shift - ((63 - shift) % 7); at >= 0; at -= 7) {
    term += fromCharCode(Number((bits >> BigInt(at)) & 127n));
  }
  return term;
}

/** The number of low bits that a term leaves out, given its first character. */
export function shiftOf(first: number, width: Width): number {
  const shift = first - (width === 32 ? SHIFT_START_INT : SHIFT_START_LONG);
  if (shift >= 0 && shift < width) return shift;
  const type = width === 32 ? 'an INT' : 'a LONG';
  throw new NumberFormatException(`Invalid shift value in prefixCoded string (is encoded value really ${type}?)`);
}

function digitOf(term: string, index: number): number {
  const digit = term.charCodeAt(index);
  if (digit < 128) return digit;
  throw new NumberFormatException(
    `Invalid prefixCoded numerical value representation (char ${digit.toString(16)} at position ${index} is invalid)`,
  );
}

/** The 32-bit number of a term; dropped bits are zero. */
export function prefixCodedToInt(term: string): number {
  const shift = shiftOf(term.charCodeAt(0), 32);
  let bits = 0;
  for (let i = 1; i < term.length; i++) bits = (bits << 7) | digitOf(term, i);
  return (bits << shift) ^ 0x80000000;
}

/** The 64-bit number of a term; dropped bits are zero. */
export function prefixCodedToLong(term: string): bigint {
  const shift = shiftOf(term.charCodeAt(0), 64);
  let bits = 0n;
  for (let i = 1; i < term.length; i++) bits = (bits << 7n) | BigInt(digitOf(term, i));
  return BigInt.asIntN(64, (bits << BigInt(shift)) ^ (1n << 63n));
}

/** The term of a number of either width. */
export function toPrefixCoded(value: bigint, width: Width, shift = 0): string {
  return width === 32 ? intToPrefixCoded(Number(value), shift) : longToPrefixCoded(value, shift);
}

/** The numbers from `min` to `max`, which are whole blocks of 2^`shift` numbers. */
export interface TrieRange {
  readonly min: bigint;
  readonly max: bigint;
  readonly shift: number;
}

/** Throws unless `precisionStep` is positive. */
export function checkPrecisionStep(precisionStep: number): number {
  if (!(precisionStep >= 1)) throw new IllegalArgumentException('precisionStep must be >=1');
  return precisionStep;
}

/** Covers `[min, max]` with the fewest terms of a field indexed at `precisionStep`. The ranges come in term order. */
export function splitRange(min: bigint, max: bigint, width: Width, precisionStep: number): TrieRange[] {
  const step = BigInt(Math.min(checkPrecisionStep(precisionStep), width));
  const ranges: TrieRange[] = [];
  // What is left to cover, in blocks of the current level: from `first` up to, but without, `end`.
  let first = min;
  let end = max + 1n;
  for (let shift = 0; first < end; shift += precisionStep) {
    const cover = (from: bigint, to: bigint): void => {
      if (from < to) ranges.push({ min: from << BigInt(shift), max: (to << BigInt(shift)) - 1n, shift });
    };
    const coarseFirst = -(-first >> step);
    const coarseEnd = end >> step;
    if (shift + precisionStep >= width || coarseFirst >= coarseEnd) {
      cover(first, end);
      break;
    }
    cover(first, coarseFirst << step);
    cover(coarseEnd << step, end);
    [first, end] = [coarseFirst, coarseEnd];
  }
  return ranges;
}
