import { CorruptIndexException } from './Exceptions';
import { decodeUtf8 } from './Utf8';

/** Reads what `ByteWriter` wrote, from an array. Reading past the end is reported as damage to `resource`. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    readonly resource = 'memory',
    public position = 0,
    readonly end = bytes.length,
  ) {}

  /** Moves over `count` bytes and returns where they start. */
  skip(count: number): number {
    const start = this.position;
    if (!(count >= 0 && count <= this.end - start)) {
      throw new CorruptIndexException(`cannot read ${count} bytes at ${start} of ${this.end}`, this.resource);
    }
    this.position += count;
    return start;
  }

  /** An unsigned byte. */
  readByte(): number {
    return this.bytes[this.skip(1)];
  }

  /** A view of the next `count` bytes. */
  readBytes(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.position);
  }

  readInt(): number {
    const { bytes } = this;
    const at = this.skip(4);
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  }

  readUint48(): number {
    return (this.readInt() >>> 0) + (this.readByte() | (this.readByte() << 8)) * 0x100000000;
  }

  readLong(): bigint {
    return this.nextEightBytes().getBigInt64(0, true);
  }

  readDouble(): number {
    return this.nextEightBytes().getFloat64(0, true);
  }

  private nextEightBytes(): DataView {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset + this.skip(8), 8);
  }

  readVInt(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.readByte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  readVLong(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.readByte();
      value += (byte & 0x7f) * scale;
      // An integer that fits stays an integer for V8, which keeps the fields that hold it fast.
      if (byte < 0x80) return value <= 0x7fffffff ? value | 0 : value;
    }
  }

  readZInt(): number {
    const value = this.readVInt();
    return (value >>> 1) ^ -(value & 1);
  }

  /** A view of bytes written by `writeSized`. */
  readSized(): Uint8Array {
    return this.readBytes(this.readVInt());
  }

  readString(): string {
    return decodeUtf8(this.bytes, this.skip(this.readVInt()), this.position);
  }
}
