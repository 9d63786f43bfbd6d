import { copyBytes } from '../../../Lucene/Util/Arrays';
import type { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { crc32 } from '../../../Lucene/Util/Platform';
import { halvesToLong, halvesToNumber } from '../../../Lucene/Util/LongHalves';
import { decodeUtf8 } from '../../../Lucene/Util/Utf8';
import type { OldFile } from './OldFile';

const NO_BYTES = new Uint8Array(0);

/** Reads Lucene's big-endian and variable-length values. No length is trusted beyond the end of the file. */
export class Input {
  private bytes: Uint8Array = NO_BYTES;
  private at = 0;
  private limit = 0;
  /** The position in the file of `bytes[0]`. */
  private base: number;

  constructor(
    readonly file: OldFile,
    position = 0,
  ) {
    this.base = position;
  }

  position(): number {
    return this.base + this.at;
  }

  remaining(): number {
    return this.file.length - this.position();
  }

  seek(position: number): this {
    const at = position - this.base;
    if (at >= 0 && at <= this.limit && position >= 0) {
      this.at = at | 0;
    } else {
      this.base = position;
      this.at = this.limit = 0;
    }
    return this;
  }

  private load(): void {
    const { blocks, start, length } = this.file;
    const position = this.position();
    if (!(position >= 0 && position < length)) throw this.pastEnd(1);
    const index = Math.floor((start + position) / blocks.blockSize);
    this.bytes = blocks.block(index);
    this.at = (start + position - index * blocks.blockSize) | 0;
    this.base = position - this.at;
    this.limit = Math.min(this.bytes.length, length - this.base) | 0;
  }

  private pastEnd(count: number): Error {
    const { file } = this;
    return file.damage(
      `the file is truncated or damaged: cannot read ${count} bytes at ${this.position()} of ${file.length}`,
    );
  }

  /** Returns `count` if that many bytes are left. */
  fits(count: number): number {
    if (count >= 0 && count <= this.remaining()) return count;
    throw this.pastEnd(count);
  }

  /** Moves over `count` bytes and returns where they start. */
  skip(count: number): number {
    const start = this.position();
    this.seek(start + this.fits(count));
    return start;
  }

  readByte(): number {
    if (this.at >= this.limit) this.load();
    return this.bytes[this.at++];
  }

  readShort(): number {
    return (this.readByte() << 8) | this.readByte();
  }

  readInt(): number {
    return (this.readShort() << 16) | this.readShort();
  }

  /** A long that is a position or a count. */
  readLong(): number {
    return halvesToNumber(this.readInt(), this.readInt());
  }

  readBigLong(): bigint {
    return halvesToLong(this.readInt(), this.readInt());
  }

  readVInt(): number {
    let byte = this.readByte();
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; shift < 35; shift += 7) {
      byte = this.readByte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw this.file.damage(`the number before position ${this.position()} is too long`);
  }

  readVLong(): number {
    let byte = this.readByte();
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let scale = 128; scale < 2 ** 63; scale *= 128) {
      byte = this.readByte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value <= 0x7fffffff ? value | 0 : value;
    }
    throw this.file.damage(`the number before position ${this.position()} is too long`);
  }

  readInto(target: Uint8Array, offset: number, count: number): void {
    for (const end = offset + count; offset < end;) {
      if (this.at >= this.limit) this.load();
      const part = Math.min(end - offset, this.limit - this.at);
      copyBytes(this.bytes, this.at, target, offset, part);
      this.at += part;
      offset += part;
    }
  }

  readBytes(count: number): Uint8Array {
    const bytes = new Uint8Array(this.fits(count));
    this.readInto(bytes, 0, count);
    return bytes;
  }

  appendTo(target: ByteWriter, count: number): void {
    target.reserve(this.fits(count));
    this.readInto(target.bytes, target.length, count);
    target.length += count;
  }

  readString(): string {
    const count = this.fits(this.readVInt());
    if (this.at + count > this.limit) return decodeUtf8(this.readBytes(count), 0, count);
    return decodeUtf8(this.bytes, this.at, (this.at += count));
  }

  /** One UTF-16 unit in Java's modified UTF-8, in which strings were written and counted before Lucene 2.4. */
  readUnit(): number {
    const first = this.readByte();
    if (first < 0x80) return first;
    if (first < 0xe0) return ((first & 0x1f) << 6) | (this.readByte() & 0x3f);
    return ((first & 0x0f) << 12) | ((this.readByte() & 0x3f) << 6) | (this.readByte() & 0x3f);
  }

  readModifiedString(): string {
    let text = '';
    for (let left = this.fits(this.readVInt()); left > 0; left -= 4096) {
      const units: number[] = [];
      for (let i = Math.min(left, 4096); i > 0; i--) units.push(this.readUnit());
      text += String.fromCharCode(...units);
    }
    return text;
  }

  /** Reads `count` elements of at least a byte each. */
  readList<T>(count: number, read: (index: number) => T): T[] {
    const list: T[] = [];
    for (let i = 0, end = this.fits(count); i < end; i++) list.push(read(i));
    return list;
  }

  readStringSet(): string[] {
    return this.readList(this.readInt(), () => this.readString());
  }

  readStringMap(): Map<string, string> {
    return new Map(this.readList(this.readInt(), () => [this.readString(), this.readString()]));
  }

  /** The CRC-32 of the next `count` bytes. */
  checksum(count: number): number {
    let crc = 0;
    for (let left = this.fits(count); left > 0;) {
      if (this.at >= this.limit) this.load();
      const part = Math.min(left, this.limit - this.at);
      crc = crc32(this.bytes.subarray(this.at, (this.at += part)), crc);
      left -= part;
    }
    return crc;
  }
}
