import { IndexOutOfBoundsException } from '../Util/Exceptions';

const fromCharCode = String.fromCharCode;
const SHORT_TEXT = 10;
/** The most units that go to one `fromCharCode` call, whose arguments live on the stack. */
const CHUNK = 4096;

/** What callers may pass for a Java `char[]`: UTF-16 units, or one-character strings. */
export type CharArrayLike = Uint16Array | readonly number[] | readonly string[];

/** What callers may pass for a Java `CharSequence`: a string, or an object that prints as the text. */
export type CharSequence = string | { toString(): string };

/** The string of `chars[start, end)`. Lone surrogates are kept. */
export function charsToString(chars: Uint16Array, start: number, end: number): string {
  let text = '';
  if (end - start <= SHORT_TEXT) {
    for (let i = start; i < end; i++) text += fromCharCode(chars[i]);
    return text;
  }
  for (let i = start; i < end; i += CHUNK) {
    // eslint-disable-next-line prefer-spread -- spreading a typed array goes through its iterator
    text += fromCharCode.apply(null, chars.subarray(i, Math.min(end, i + CHUNK)) as unknown as number[]);
  }
  return text;
}

/** The UTF-16 units of a text or `char[]`. A `Uint16Array` is returned as it is. */
export function toChars(source: string | CharArrayLike): Uint16Array {
  if (ArrayBuffer.isView(source)) return source;
  const chars = new Uint16Array(source.length);
  for (let i = 0; i < chars.length; i++) {
    const unit = source[i];
    chars[i] = typeof unit === 'string' ? unit.charCodeAt(0) : unit;
  }
  return chars;
}

/** Whether `value` can stand for a Java `char[]`. */
export function isCharArray(value: unknown): value is CharArrayLike {
  return ArrayBuffer.isView(value) || Array.isArray(value);
}

/** Throws unless `[offset, offset + length)` lies within `size` elements. */
export function checkSlice(offset: number, length: number, size: number): void {
  if (offset >= 0 && length >= 0 && offset + length <= size) return;
  throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
}

/** The code point at `chars[index]`, pairing surrogates only below `end`. */
export function codePointIn(chars: Uint16Array, index: number, end: number): number {
  const unit = chars[index];
  if ((unit & 0xfc00) !== 0xd800 || index + 1 >= end || (chars[index + 1] & 0xfc00) !== 0xdc00) return unit;
  return 0x10000 + ((unit & 0x3ff) << 10) + (chars[index + 1] & 0x3ff);
}

/** Writes one code point as UTF-16 and returns the index after it. */
export function putCodePoint(codePoint: number, chars: Uint16Array, index: number): number {
  if (codePoint > 0xffff) {
    chars[index++] = 0xd7c0 + (codePoint >> 10);
    codePoint = 0xdc00 | (codePoint & 0x3ff);
  }
  chars[index] = codePoint;
  return index + 1;
}
