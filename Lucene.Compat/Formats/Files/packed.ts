// Lucene 4's arrays of integers of one bit width. The plain layout is one big-endian stream of bits. The other fills
// each big-endian long from its low end, and splits no value between two.
import { intBitsToFloat } from '../../../Lucene/Util/JavaNumbers';
import { readHeader } from './headers';
import { Input } from './Input';

const fround = Math.fround;

/** The version of packed integers that Lucene 4.1 to 4.8 wrote. 4.0 padded streams to whole longs. */
const BYTE_ALIGNED = 1;
const NEWEST_PACKED_VERSION = 2;
const MAX_BLOCK_SIZE = 1 << 27;

export type Numbers = (index: number) => number;
export type Longs = (index: number) => bigint;

export function bitsRequired(greatest: number): number {
  return Math.max(1, 32 - Math.clz32(greatest));
}

export function unzigzag(value: number): number {
  return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
}

export function readPackedVersion(input: Input): number {
  return input.file.check('the version of packed integers', input.readVInt(), 0, NEWEST_PACKED_VERSION);
}

export function packedLength(count: number, bits: number, inLongs: boolean): number {
  return inLongs ? 8 * Math.ceil(count / Math.floor(64 / bits)) : Math.ceil((count * bits) / 8);
}

/** An array that is read where it lies. */
export class PackedArray {
  private readonly input: Input;
  private readonly start: number;

  /** Moves `source` past the array. */
  constructor(
    source: Input,
    readonly count: number,
    private readonly bits: number,
    private readonly inLongs = false,
    version = BYTE_ALIGNED,
  ) {
    source.file.check('a bit width', bits, inLongs ? 1 : 0, 64);
    const length = packedLength(count, bits, inLongs);
    this.input = new Input(source.file);
    this.start = source.skip(version < BYTE_ALIGNED ? 8 * Math.ceil(length / 8) : length);
  }

  /** An array that states its own shape. */
  static withHeader(input: Input): PackedArray {
    const version = readHeader(input, 'PackedInts', NEWEST_PACKED_VERSION);
    const bits = input.readVInt();
    return new PackedArray(input, input.readVInt(), bits, input.readVInt() === 1, version);
  }

  /** Exact below 2^53. */
  get(index: number): number {
    return this.bits === 0 ? 0 : this.read(this.firstBit(index), this.bits);
  }

  /** Unsigned. */
  long(index: number): bigint {
    const { bits } = this;
    if (bits <= 52) return BigInt(this.get(index));
    const first = this.firstBit(index);
    return (BigInt(this.read(first, bits - 32)) << 32n) | BigInt(this.read(first + bits - 32, 32));
  }

  private firstBit(index: number): number {
    const { bits } = this;
    this.input.file.check('an index', index, 0, this.count - 1);
    if (!this.inLongs) return index * bits;
    const perLong = Math.floor(64 / bits);
    return 64 * (Math.floor(index / perLong) + 1) - ((index % perLong) + 1) * bits;
  }

  private read(firstBit: number, bits: number): number {
    const input = this.input.seek(this.start + Math.floor(firstBit / 8));
    const available = 8 - (firstBit & 7);
    let value = input.readByte() & ((1 << available) - 1);
    if (available >= bits) return value >> (available - bits);
    for (let left = bits - available; left > 0; left -= 8) {
      value = left >= 8 ? value * 256 + input.readByte() : value * (1 << left) + (input.readByte() >> (8 - left));
    }
    return value;
  }
}

/** Reads `count` values of the plain layout into `target` from `offset` on, and adds `least` to each. */
export function unpack(input: Input, bits: number, count: number, target: Int32Array, offset = 0, least = 0): void {
  const end = offset + count;
  if (bits > 24) {
    const array = new PackedArray(input, count, bits);
    for (let i = offset; i < end; i++) target[i] = least + array.get(i - offset);
    return;
  }
  const mask = (1 << bits) - 1;
  for (let i = offset, window = 0, held = 0; i < end; i++) {
    for (; held < bits; held += 8) window = (window << 8) | input.readByte();
    held -= bits;
    target[i] = least + ((window >>> held) & mask);
  }
}

/** Reads `count` values of the layout in longs. */
export function unpackFromLongs(input: Input, bits: number, count: number, target: Int32Array): void {
  if (bits > 16 || 32 % bits !== 0) {
    const array = new PackedArray(input, count, bits, true);
    for (let i = 0; i < count; i++) target[i] = array.get(i);
    return;
  }
  const mask = (1 << bits) - 1;
  for (let i = 0; i < count;) {
    const high = input.readInt();
    const low = input.readInt();
    for (let shift = 0; shift < 32; shift += bits) target[i++] = (low >>> shift) & mask;
    for (let shift = 0; shift < 32; shift += bits) target[i++] = (high >>> shift) & mask;
  }
}

/** Reads `count` values of the plain layout into an array of their own. */
export function readPacked(input: Input, count: number, bits: number): Int32Array {
  input.fits(packedLength(count, input.file.check('a bit width', bits, 1, 32), false));
  const values = new Int32Array(count);
  unpack(input, bits, count, values);
  return values;
}

/** The least value of a block, unless its first byte says that it is 0: zig-zag less one, the ninth byte whole. */
function readLeast(input: Input): bigint {
  let value = 0n;
  for (let shift = 0n, more = true; more; shift += 7n) {
    const byte = input.readByte();
    more = byte >= 0x80 && shift < 56n;
    value |= BigInt(more ? byte & 0x7f : byte) << shift;
  }
  return ((value + 1n) >> 1n) ^ -((value + 1n) & 1n);
}

/** Reads `count` ints in blocks of 64, each with its own width and least value. `end` bounds the data. */
export function readBlockPacked(input: Input, count: number, end: number): Int32Array {
  const values = new Int32Array(input.file.check('a number of values', count, 0, 64 * (end - input.position())));
  for (let start = 0; start < count; start += 64) {
    const token = input.readByte();
    const least = token & 1 ? 0 : unzigzag(input.readVLong() + 1);
    unpack(input, token >> 1, Math.min(64, count - start), values, start, least);
  }
  return values;
}

/** Reads the heads of the blocks that hold `count` values, and returns a function that reads any value. */
function inBlocks<T>(
  input: Input,
  count: number,
  blockSize: number,
  readBlock: (size: number) => (index: number) => T,
): (index: number) => T {
  const { file } = input;
  file.check('a block size', blockSize, 64, MAX_BLOCK_SIZE);
  const blocks = input.readList(Math.ceil(count / blockSize), (i) =>
    readBlock(Math.min(blockSize, count - i * blockSize)),
  );
  return (index) => blocks[Math.floor(file.check('an index', index, 0, count - 1) / blockSize)](index % blockSize);
}

/** Longs in blocks, each with its own width and least value. */
export function blockPackedLongs(input: Input, count: number, blockSize: number): Longs {
  return inBlocks(input, count, blockSize, (size) => {
    const token = input.readByte();
    const least = token & 1 ? 0n : readLeast(input);
    const array = new PackedArray(input, size, token >> 1);
    return (index) => BigInt.asIntN(64, least + array.long(index));
  });
}

/** Ascending numbers in blocks, each a straight line in float arithmetic and the deviations from it. */
export function ascendingNumbers(input: Input, count: number, blockSize: number, version: number): Numbers {
  // Lucene 4.9 moved the sign from the deviations to the origin.
  const signedDeviations = version < 2;
  return inBlocks(input, count, blockSize, (size) => {
    const origin = signedDeviations ? input.readVLong() : unzigzag(input.readVLong());
    const slope = intBitsToFloat(input.readInt());
    const array = new PackedArray(input, size, input.readVInt());
    return (index) =>
      origin + Math.trunc(fround(slope * index)) + (signedDeviations ? unzigzag(array.get(index)) : array.get(index));
  });
}
