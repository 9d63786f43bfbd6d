import { copyBytes, grow } from './Arrays';
import { encodeUtf8 } from './Utf8';

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);

/** Appends little-endian and variable-length values to a growing array. `ByteReader` reads them back. */
export class ByteWriter {
  bytes: Uint8Array;
  /** The number of bytes in use. */
  length = 0;

  constructor(capacity = 64) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes `bytes[length, length + count)` writable. Read `bytes` and `length` only after calling it. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.makeRoom(count);
  }

  protected makeRoom(count: number): void {
    this.bytes = grow(this.bytes, this.length + count);
  }

  writeByte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  writeBytes(source: Uint8Array, offset = 0, count = source.length - offset): void {
    this.reserve(count);
    copyBytes(source, offset, this.bytes, this.length, count);
    this.length += count;
  }

  writeInt(value: number): void {
    this.reserve(4);
    for (let shift = 0; shift < 32; shift += 8) this.bytes[this.length++] = value >> shift;
  }

  /** Six bytes: a file position of fixed width. */
  writeUint48(value: number): void {
    const high = (value / 0x100000000) | 0;
    this.writeInt(value | 0);
    this.writeByte(high);
    this.writeByte(high >> 8);
  }

  writeLong(value: bigint): void {
    scratch.setBigInt64(0, value, true);
    this.writeBytes(scratchBytes, 0, 8);
  }

  writeDouble(value: number): void {
    scratch.setFloat64(0, value, true);
    this.writeBytes(scratchBytes, 0, 8);
  }

  /** Seven bits to a byte, lowest first. A negative value takes five bytes. */
  writeVInt(value: number): void {
    this.reserve(5);
    const bytes = this.bytes;
    let at = this.length;
    for (; (value & ~0x7f) !== 0; value >>>= 7) bytes[at++] = value | 0x80;
    bytes[at] = value;
    this.length = at + 1;
  }

  /** Like `writeVInt`, for values from 0 to 2^53. */
  writeVLong(value: number): void {
    for (; value > 0x7fffffff; value = Math.floor(value / 128)) this.writeByte((value % 128) | 0x80);
    this.writeVInt(value | 0);
  }

  /** A signed int, short when it is near zero. */
  writeZInt(value: number): void {
    this.writeVInt((value << 1) ^ (value >> 31));
  }

  /** Bytes, preceded by their number. */
  writeSized(source: Uint8Array, offset = 0, count = source.length - offset): void {
    this.writeVInt(count);
    this.writeBytes(source, offset, count);
  }

  writeString(text: string): void {
    this.writeSized(encodeUtf8(text));
  }

  /** A view of what has been written. */
  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
