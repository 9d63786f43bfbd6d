import { type ByteArrayLike, compareBytes, copyBytes, grow, isByteArrayLike, toBytes } from './Arrays';
import { IllegalArgumentException, IllegalStateException } from './Exceptions';
import { decodeUtf8, encodeUtf8 } from './Utf8';
import { expectBytesRef } from './Arguments';

/** A slice of a byte array. Terms are `BytesRef`s; text is held as UTF-8. */
export class BytesRef {
  /** An array without elements. */
  static readonly EMPTY_BYTES: Uint8Array = new Uint8Array(0);

  /** The array that holds the slice. */
  bytes: Uint8Array;
  /** Where the slice starts in `bytes`. */
  offset = 0;
  /** The number of bytes in the slice. */
  length = 0;

  /** An empty slice, over a new array of `capacity` bytes. */
  constructor(capacity?: number);
  /** The UTF-8 bytes of `text`. */
  constructor(text: string);
  /** A slice of `bytes`. A typed array is shared, not copied. */
  constructor(bytes: ByteArrayLike, offset?: number, length?: number);
  constructor(source?: number | string | ByteArrayLike, offset = 0, length?: number) {
    if (typeof source === 'string') {
      this.bytes = encodeUtf8(source);
      this.length = this.bytes.length;
    } else if (source === undefined || typeof source === 'number') {
      this.bytes = source === undefined ? BytesRef.EMPTY_BYTES : new Uint8Array(source);
    } else if (isByteArrayLike(source)) {
      this.bytes = toBytes(source);
      this.offset = offset;
      this.length = length ?? source.length - offset;
      if (offset < 0 || this.length < 0 || offset + this.length > source.length) {
        throw new IllegalArgumentException(`offset ${offset} and length ${length} do not fit ${source.length} bytes`);
      }
    } else {
      throw new IllegalArgumentException(`a BytesRef is made from a string or a byte array, not ${String(source)}`);
    }
  }

  /** A slice with the same bytes in an array of its own. */
  static deepCopyOf(other: BytesRef): BytesRef {
    const bytes = new Uint8Array(expectBytesRef(other).length);
    copyBytes(other.bytes, other.offset, bytes, 0, other.length);
    return new BytesRef(bytes);
  }

  /** Another slice over the same array. */
  clone(): BytesRef {
    return new BytesRef(this.bytes, this.offset, this.length);
  }

  /**
   * Replaces the content with a text as UTF-8.
   * @deprecated For code of Lucene 4.8; make a new `BytesRef` instead.
   */
  copyChars(text: string): void {
    this.copyBytes(new BytesRef(text));
  }

  /**
   * Replaces the content with a copy of other bytes.
   * @deprecated For code of Lucene 4.8; use `deepCopyOf` instead.
   */
  copyBytes(other: BytesRef): void {
    Object.assign(this, BytesRef.deepCopyOf(other));
  }

  /**
   * Adds other bytes after the content.
   * @deprecated For code of Lucene 4.8; join the arrays instead.
   */
  append(other: BytesRef): void {
    this.grow(this.length + other.length);
    copyBytes(other.bytes, other.offset, this.bytes, this.offset + this.length, other.length);
    this.length += other.length;
  }

  /**
   * Makes room for this many bytes from the offset on.
   * @deprecated For code of Lucene 4.8; make a `BytesRef` of that capacity instead.
   */
  grow(newLength: number): void {
    this.bytes = grow(this.bytes, this.offset + newLength);
  }

  /** Whether both slices hold the same bytes. */
  bytesEquals(other: BytesRef): boolean {
    return this.length === other.length && this.compareTo(other) === 0;
  }

  /** Whether `other` is a `BytesRef` with the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof BytesRef && this.bytesEquals(other);
  }

  /** A hash of the bytes. */
  hashCode(): number {
    let hash = 0;
    for (let i = 0; i < this.length; i++) hash = (hash * 31 + this.bytes[this.offset + i]) | 0;
    return hash;
  }

  /** Orders slices as unsigned bytes, which for UTF-8 is code point order. */
  compareTo(other: BytesRef): number {
    return compareBytes(this.bytes, this.offset, this.length, other.bytes, other.offset, other.length);
  }

  /** The bytes read as UTF-8. */
  utf8ToString(): string {
    return decodeUtf8(this.bytes, this.offset, this.offset + this.length);
  }

  /** Returns true, or throws if the slice does not lie inside its array. */
  isValid(): boolean {
    if (this.offset >= 0 && this.length >= 0 && this.offset + this.length <= this.bytes.length) return true;
    throw new IllegalStateException(
      `offset+length out of bounds: offset=${this.offset},length=${this.length},bytes.length=${this.bytes.length}`,
    );
  }

  /** The bytes in hexadecimal, such as `[6c 75]`. */
  toString(): string {
    const slice = this.bytes.subarray(this.offset, this.offset + this.length);
    return `[${Array.from(slice, (byte) => byte.toString(16)).join(' ')}]`;
  }
}
