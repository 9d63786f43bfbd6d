import { compareStrings, stringHashCode } from '../../Util/Objects';
import { type CharArrayLike, type CharSequence, charsToString, checkSlice, toChars } from '../Chars';

/** A slice of UTF-16 units. Wherever one is asked for, a string will do. */
export class CharsRef {
  /** The array that holds the slice. */
  chars: Uint16Array;
  /** Where the slice starts in `chars`. */
  offset: number;
  /** The number of units in the slice. */
  length: number;

  /** The units of a string, a slice of an array, or an empty slice with room for a number of units. */
  constructor(source: string | CharArrayLike | number = '', offset = 0, length?: number) {
    if (typeof source === 'number') [source, length] = [new Uint16Array(source), 0];
    length ??= source.length - offset;
    checkSlice(offset, length, source.length);
    this.chars = toChars(source);
    this.offset = offset;
    this.length = length;
  }

  /** A slice with the same text in an array of its own. */
  static deepCopyOf(other: CharsRef): CharsRef {
    return new CharsRef(other.toString());
  }

  /** Orders slices by UTF-16 unit. */
  compareTo(other: CharsRef): number {
    return compareStrings(this.toString(), other.toString());
  }

  /** Whether `other` has the same text. */
  equals(other: unknown): boolean {
    return other instanceof CharsRef && this.compareTo(other) === 0;
  }

  /** A hash of the text. */
  hashCode(): number {
    return stringHashCode(this.toString());
  }

  /** The text. */
  toString(): string {
    return charsToString(this.chars, this.offset, this.offset + this.length);
  }
}

/** Builds a `CharsRef`. */
export class CharsRefBuilder {
  #text = '';

  /** Adds a text, or its part from `start` up to `end`. */
  append(text: CharSequence, start?: number, end?: number): this;
  /** Adds `length` units of an array, from `offset`. */
  append(chars: CharArrayLike, offset: number, length: number): this;
  append(text: CharSequence | CharArrayLike, start = 0, third?: number): this {
    const isArray = Array.isArray(text) || ArrayBuffer.isView(text);
    this.#text += isArray
      ? new CharsRef(text as CharArrayLike, start, third).toString()
      : String(text).slice(start, third);
    return this;
  }

  /** Starts afresh. */
  clear(): void {
    this.#text = '';
  }

  /** The number of units so far. */
  length(): number {
    return this.#text.length;
  }

  /** The text so far. */
  get(): CharsRef {
    return new CharsRef(this.#text);
  }

  /** The text so far, in an array of its own. */
  toCharsRef(): CharsRef {
    return this.get();
  }

  /** The text so far. */
  toString(): string {
    return this.#text;
  }
}
