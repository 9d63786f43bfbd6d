import { CorruptIndexException, IOException } from '../Util/Exceptions';
import { decodeUtf8 } from '../Util/Utf8';

const STRING_STEP = 1 << 20;

/** Reads what a `DataOutput` wrote. Fixed-width numbers are little-endian, as in Lucene 9. */
export abstract class DataInput {
  /** The next byte, signed as in Java. */
  abstract readByte(): number;

  /** Fills `target[offset, offset + length)` with the next bytes. */
  abstract readBytes(target: Uint8Array, offset: number, length: number): void;

  /** Moves over `count` bytes. */
  abstract skipBytes(count: number): void;

  /** A signed number of two bytes. */
  readShort(): number {
    return (((this.readByte() & 0xff) | (this.readByte() << 8)) << 16) >> 16;
  }

  /** A signed number of four bytes. */
  readInt(): number {
    let value = 0;
    for (let shift = 0; shift < 32; shift += 8) value |= (this.readByte() & 0xff) << shift;
    return value;
  }

  /** A signed number of eight bytes. */
  readLong(): bigint {
    return BigInt(this.readInt() >>> 0) | (BigInt(this.readInt()) << 32n);
  }

  /** An int of one to five bytes. */
  readVInt(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.readByte();
      value |= (byte & 0x7f) << shift;
      if ((byte & 0x80) === 0) return value;
    }
    throw new IOException('Invalid vInt detected (too many bits)');
  }

  /** An int written by `writeZInt`. */
  readZInt(): number {
    const value = this.readVInt();
    return (value >>> 1) ^ -(value & 1);
  }

  /** A long of one to nine bytes, never negative. */
  readVLong(): bigint {
    return this.#readGroups(63n);
  }

  /** A long written by `writeZLong`. */
  readZLong(): bigint {
    const value = this.#readGroups(70n);
    return BigInt.asIntN(64, (value >> 1n) ^ -(value & 1n));
  }

  #readGroups(maxBits: bigint): bigint {
    let value = 0n;
    for (let shift = 0n; shift < maxBits; shift += 7n) {
      const byte = this.readByte();
      value |= BigInt(byte & 0x7f) << shift;
      if ((byte & 0x80) === 0) return value;
    }
    throw new IOException('Invalid vLong detected (too many bits)');
  }

  /** A string written by `writeString`. */
  readString(): string {
    const length = this.readVInt();
    if (length < 0) throw new CorruptIndexException(`a string cannot have ${length} bytes`, this);
    // The array grows as bytes arrive, so that a damaged length ends in EOF and not in a huge allocation.
    let bytes = new Uint8Array(0);
    while (bytes.length < length) {
      const longer = new Uint8Array(Math.min(length, 2 * bytes.length + STRING_STEP));
      longer.set(bytes);
      this.readBytes(longer, bytes.length, longer.length - bytes.length);
      bytes = longer;
    }
    return decodeUtf8(bytes, 0, length);
  }

  /** A map written by `writeMapOfStrings`. */
  readMapOfStrings(): Map<string, string> {
    const map = new Map<string, string>();
    for (let count = this.readVInt(); count > 0; count--) map.set(this.readString(), this.readString());
    return map;
  }

  /** A set written by `writeSetOfStrings`. */
  readSetOfStrings(): Set<string> {
    const set = new Set<string>();
    for (let count = this.readVInt(); count > 0; count--) set.add(this.readString());
    return set;
  }
}
