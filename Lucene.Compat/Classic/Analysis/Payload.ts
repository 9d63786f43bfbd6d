import { type ByteArrayLike, copyBytes, toBytes } from '../../../Lucene/Util/Arrays';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { ArrayIndexOutOfBoundsException } from '../../../Lucene/Util/Exceptions';

/** Bytes that the index keeps with one position of a term. Modern replacement: `BytesRef`. */
export class Payload {
  /** @internal The same slice as the core sees it. */
  bytesRef: BytesRef;

  /** A slice of `data`, or an empty payload. A typed array is shared, not copied. */
  constructor(data?: ByteArrayLike, offset?: number, length?: number) {
    this.bytesRef = data === undefined ? new BytesRef() : new BytesRef(data, offset, length);
  }

  /** @internal */
  static over(bytesRef: BytesRef): Payload {
    const payload = new Payload();
    payload.bytesRef = bytesRef;
    return payload;
  }

  /** Points this payload at a slice of `data`. */
  setData(data: ByteArrayLike, offset = 0, length = data.length - offset): void {
    this.bytesRef.bytes = toBytes(data);
    this.bytesRef.offset = offset;
    this.bytesRef.length = length;
  }

  /** The array that holds the payload, from `getOffset()`. */
  getData(): Uint8Array {
    return this.bytesRef.bytes;
  }

  /** Where the payload starts in `getData()`. */
  getOffset(): number {
    return this.bytesRef.offset;
  }

  /** The number of bytes. */
  length(): number {
    return this.bytesRef.length;
  }

  /** The byte at `index`, from 0 to 255. */
  byteAt(index: number): number {
    if (index >= 0 && index < this.bytesRef.length) return this.bytesRef.bytes[this.bytesRef.offset + index];
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }

  /** The bytes in an array of their own. */
  toByteArray(): Uint8Array {
    return BytesRef.deepCopyOf(this.bytesRef).bytes;
  }

  /** Copies the bytes into `target`. */
  copyTo(target: Uint8Array, targetOffset: number): void {
    const { bytes, offset, length } = this.bytesRef;
    if (targetOffset < 0 || targetOffset + length > target.length) {
      throw new ArrayIndexOutOfBoundsException(`${length} bytes do not fit at ${targetOffset} of ${target.length}`);
    }
    copyBytes(bytes, offset, target, targetOffset, length);
  }

  /** A payload with a copy of the bytes. */
  clone(): Payload {
    return Payload.over(BytesRef.deepCopyOf(this.bytesRef));
  }

  /** Whether `other` has the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof Payload && this.bytesRef.bytesEquals(other.bytesRef);
  }

  /** A hash of the bytes. */
  hashCode(): number {
    return this.bytesRef.hashCode();
  }
}
