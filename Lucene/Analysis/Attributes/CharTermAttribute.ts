import { grow } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IndexOutOfBoundsException } from '../../Util/Exceptions';
import { encodeCharsInto, MAX_UTF8_BYTES_PER_CHAR } from '../../Util/Utf8';
import { type CharArrayLike, type CharSequence, charsToString, checkSlice, toChars } from '../Chars';
import { type AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';
import { TermToBytesRefAttribute } from './TermToBytesRefAttribute';

const imul = Math.imul;

/** The text of a token, as UTF-16 units in a buffer that filters change in place. */
export class CharTermAttribute extends TermToBytesRefAttribute {
  // 32 units are the most that V8 allocates inside the heap, which keeps captured states cheap.
  #chars: Uint16Array = new Uint16Array(32);
  #length = 0;
  #utf8: BytesRef | null = null;

  /** The units of the term; only the first `length()` count. Ask again after the term has grown. */
  buffer(): Uint16Array {
    return this.#chars;
  }

  /** Makes the buffer hold at least `newSize` units, keeping its contents, and returns it. */
  resizeBuffer(newSize: number): Uint16Array {
    if (newSize > this.#chars.length) this.#chars = grow(this.#chars, newSize);
    return this.#chars;
  }

  /** Replaces the term by `length` units of `buffer`, from `offset`. */
  copyBuffer(buffer: CharArrayLike | string, offset: number, length: number): void {
    checkSlice(offset, length, buffer.length);
    const chars = this.resizeBuffer(length);
    if (typeof buffer === 'string') {
      for (let i = 0; i < length; i++) chars[i] = buffer.charCodeAt(offset + i);
    } else {
      const source = toChars(buffer);
      for (let i = 0; i < length; i++) chars[i] = source[offset + i];
    }
    this.#length = length;
  }

  /** The number of UTF-16 units in the term. */
  length(): number {
    return this.#length;
  }

  /** Whether the term has no text. */
  isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Sets how many units of the buffer count. To go beyond the buffer, call `resizeBuffer` first. */
  setLength(length: number): this {
    if (!(length >= 0 && length <= this.#chars.length)) checkSlice(0, length, this.#chars.length);
    this.#length = length;
    return this;
  }

  /** Empties the term. */
  setEmpty(): this {
    this.#length = 0;
    return this;
  }

  /** The unit at `index`, as a string. `buffer()[index]` is the same as a number. */
  charAt(index: number): string {
    if (index >= 0 && index < this.#length) return String.fromCharCode(this.#chars[index]);
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.#length}`);
  }

  /** The text from `start` up to `end`. */
  subSequence(start: number, end: number): string {
    if (start >= 0 && start <= end && end <= this.#length) return charsToString(this.#chars, start, end);
    throw new IndexOutOfBoundsException(`Range [${start}, ${end}) out of bounds for length ${this.#length}`);
  }

  /** Adds text, or its part from `start` up to `end`. A number is one UTF-16 unit. */
  append(text: CharSequence | number | null, start = 0, end?: number): this {
    const added = typeof text === 'number' ? String.fromCharCode(text) : String(text);
    end ??= added.length;
    if (start < 0 || start > end || end > added.length) {
      throw new IndexOutOfBoundsException(`Range [${start}, ${end}) out of bounds for length ${added.length}`);
    }
    let length = this.#length;
    const chars = this.resizeBuffer(length + end - start);
    for (let i = start; i < end; i++) chars[length++] = added.charCodeAt(i);
    this.#length = length;
    return this;
  }

  override getBytesRef(): BytesRef {
    const utf8 = (this.#utf8 ??= new BytesRef(64));
    const room = this.#length * MAX_UTF8_BYTES_PER_CHAR;
    if (utf8.bytes.length < room) utf8.bytes = new Uint8Array(room + (room >>> 2));
    utf8.offset = 0;
    utf8.length = encodeCharsInto(this.#chars, 0, this.#length, utf8.bytes, 0);
    return utf8;
  }

  override clear(): void {
    this.#length = 0;
  }

  override copyTo(target: AttributeImpl): void {
    (target as CharTermAttribute).copyBuffer(this.#chars, 0, this.#length);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, CharTermAttribute, 'term', charsToString(this.#chars, 0, this.#length));
    reflect(reflector, TermToBytesRefAttribute, 'bytes', this.getBytesRef());
  }

  /** Whether `other` holds the same text. */
  equals(other: unknown): boolean {
    if (!(other instanceof CharTermAttribute) || other.#length !== this.#length) return false;
    for (let i = 0; i < this.#length; i++) if (this.#chars[i] !== other.#chars[i]) return false;
    return true;
  }

  /** A hash of the text. */
  hashCode(): number {
    let hash = 0;
    for (let i = 0; i < this.#length; i++) hash = (imul(hash, 31) + this.#chars[i]) | 0;
    return hash;
  }

  /** The text of the term. */
  override toString(): string {
    return charsToString(this.#chars, 0, this.#length);
  }
}

// A stream that is asked for its term before it has one gets text.
Object.assign(TermToBytesRefAttribute, { implementation: CharTermAttribute });
