import { type ByteArrayLike, grow } from './Arrays';
import { BytesRef } from './BytesRef';

function sliceOf(source: BytesRef | BytesRefBuilder | ByteArrayLike, offset?: number, length?: number): BytesRef {
  if (source instanceof BytesRefBuilder) return source.get();
  return source instanceof BytesRef ? source : new BytesRef(source, offset, length);
}

/** A growing buffer of bytes. */
export class BytesRefBuilder {
  readonly #value = new BytesRef();

  /** The content, which changes with this builder. */
  get(): BytesRef {
    return this.#value;
  }

  /** A copy of the content. */
  toBytesRef(): BytesRef {
    return BytesRef.deepCopyOf(this.#value);
  }

  /** The array that holds the content, from its start. */
  bytes(): Uint8Array {
    return this.#value.bytes;
  }

  /** The number of bytes. */
  length(): number {
    return this.#value.length;
  }

  /** Sets the number of bytes. */
  setLength(length: number): void {
    this.grow(length);
    this.#value.length = length;
  }

  /** The byte at `offset`, signed as in Java. */
  byteAt(offset: number): number {
    return (this.#value.bytes[offset] << 24) >> 24;
  }

  /** Replaces the byte at `offset`. */
  setByteAt(offset: number, byte: number): void {
    this.#value.bytes[offset] = byte;
  }

  /** Makes room for `capacity` bytes. */
  grow(capacity: number): void {
    this.#value.bytes = grow(this.#value.bytes, capacity);
  }

  /** Empties the buffer. */
  clear(): void {
    this.#value.length = 0;
  }

  /** Adds one byte, or several. `offset` and `length` select from an array. */
  append(more: number | BytesRef | BytesRefBuilder | ByteArrayLike, offset?: number, length?: number): void {
    this.#put(this.length(), sliceOf(typeof more === 'number' ? [more] : more, offset, length));
  }

  /** Replaces the content with these bytes. `offset` and `length` select from an array. */
  copyBytes(bytes: BytesRef | BytesRefBuilder | ByteArrayLike, offset?: number, length?: number): void {
    this.#put(0, sliceOf(bytes, offset, length));
  }

  /** Replaces the content with text as UTF-8. */
  copyChars(text: string, offset = 0, length: number = text.length - offset): void {
    this.#put(0, new BytesRef(text.slice(offset, offset + length)));
  }

  #put(at: number, { bytes, offset, length }: BytesRef): void {
    this.setLength(at + length);
    this.#value.bytes.set(bytes.subarray(offset, offset + length), at);
  }
}
