import type { ByteArrayLike } from '../Util/Arrays';
import { IllegalArgumentException } from '../Util/Exceptions';
import { toLong } from '../Util/JavaNumbers';
import { encodeUtf8 } from '../Util/Utf8';
import type { DataInput } from './DataInput';

const COPY_BYTES = 1 << 18;

/** Writes numbers and strings as bytes. Fixed-width numbers are little-endian, as in Lucene 9. */
export abstract class DataOutput {
  /** Writes the low eight bits of `value`. */
  abstract writeByte(value: number): void;

  /** Writes `length` bytes from `offset` on. As in Java, a lone number is the length, from the start. */
  abstract writeBytes(bytes: ByteArrayLike, offset?: number, length?: number): void;

  /** Writes two bytes. */
  writeShort(value: number): void {
    this.writeByte(value);
    this.writeByte(value >> 8);
  }

  /** Writes four bytes. */
  writeInt(value: number): void {
    for (let shift = 0; shift < 32; shift += 8) this.writeByte(value >> shift);
  }

  /** Writes eight bytes. */
  writeLong(value: number | bigint): void {
    const long = toLong(value);
    this.writeInt(Number(BigInt.asIntN(32, long)));
    this.writeInt(Number(long >> 32n));
  }

  /** Writes an int in one to five bytes, seven bits to each. */
  writeVInt(value: number): void {
    for (; (value & ~0x7f) !== 0; value >>>= 7) this.writeByte(value | 0x80);
    this.writeByte(value);
  }

  /** Writes an int in few bytes if it is near zero, on either side. */
  writeZInt(value: number): void {
    this.writeVInt((value << 1) ^ (value >> 31));
  }

  /** Writes a long that is not negative in one to nine bytes. */
  writeVLong(value: number | bigint): void {
    if (value < 0) throw new IllegalArgumentException(`cannot write negative vLong (got: ${value})`);
    this.#writeGroups(toLong(value));
  }

  /** Writes a long in few bytes if it is near zero, on either side. */
  writeZLong(value: number | bigint): void {
    const long = toLong(value);
    this.#writeGroups((long << 1n) ^ (long >> 63n));
  }

  #writeGroups(value: bigint): void {
    for (; value > 0x7fn; value >>= 7n) this.writeByte(Number(value & 0x7fn) | 0x80);
    this.writeByte(Number(value));
  }

  /** Writes the number of UTF-8 bytes of `text`, and those bytes. */
  writeString(text: string): void {
    const bytes = encodeUtf8(text);
    this.writeVInt(bytes.length);
    this.writeBytes(bytes, 0, bytes.length);
  }

  /** Writes the size of `map`, and each key and value. */
  writeMapOfStrings(map: ReadonlyMap<string, string>): void {
    this.writeVInt(map.size);
    for (const [key, value] of map) {
      this.writeString(key);
      this.writeString(value);
    }
  }

  /** Writes the size of `set`, and each string. */
  writeSetOfStrings(set: ReadonlySet<string>): void {
    this.writeVInt(set.size);
    for (const text of set) this.writeString(text);
  }

  /** Writes the next `count` bytes of `input`. */
  copyBytes(input: DataInput, count: number): void {
    const buffer = new Uint8Array(Math.min(count, COPY_BYTES));
    for (let left = count; left > 0; left -= buffer.length) {
      const length = Math.min(left, buffer.length);
      input.readBytes(buffer, 0, length);
      this.writeBytes(buffer, 0, length);
    }
  }
}
