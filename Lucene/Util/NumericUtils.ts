import { IllegalArgumentException } from './Exceptions';
import { doubleToLongBits, floatToIntBits, intBitsToFloat, longBitsToDouble, toLong } from './JavaNumbers';

/** An array that bytes are written to. */
export type ByteArray = Uint8Array | Int8Array | number[];

const scratch = new DataView(new ArrayBuffer(8));

/** Adds `sign` times `b` to `a` within one dimension, and returns what is carried out of it. */
function combine(
  width: number,
  dim: number,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  sign: number,
  result: ByteArray,
): number {
  let carry = 0;
  for (let i = width - 1; i >= 0; i--) {
    const total = (a[dim * width + i] & 0xff) + sign * (b[dim * width + i] & 0xff) + carry;
    result[i] = total & 0xff;
    carry = total >> 8;
  }
  return carry;
}

function step(bytes: ByteArray, by: number, limit: number): boolean {
  let at = bytes.length - 1;
  while (at >= 0 && (bytes[at] & 0xff) === limit) at--;
  if (at < 0) return false;
  bytes[at] = (bytes[at] + by) & 0xff;
  bytes.fill(limit ^ 0xff, at + 1);
  return true;
}

/** Converts numbers to integers and bytes that sort as the numbers do. */
export class NumericUtils {
  private constructor() {}

  /** A long that sorts as `value` does, with NaN last. */
  static doubleToSortableLong(value: number): bigint {
    return NumericUtils.sortableDoubleBits(doubleToLongBits(value));
  }

  /** The reverse of `doubleToSortableLong`. */
  static sortableLongToDouble(encoded: number | bigint): number {
    return longBitsToDouble(NumericUtils.sortableDoubleBits(encoded));
  }

  /** An int that sorts as the float `value` does, with NaN last. */
  static floatToSortableInt(value: number): number {
    return NumericUtils.sortableFloatBits(floatToIntBits(value));
  }

  /** The reverse of `floatToSortableInt`. */
  static sortableIntToFloat(encoded: number): number {
    return intBitsToFloat(NumericUtils.sortableFloatBits(encoded));
  }

  /** Turns the IEEE bits of a double into sortable ones, or back. */
  static sortableDoubleBits(bits: number | bigint): bigint {
    const long = toLong(bits);
    return long < 0n ? long ^ 0x7fffffffffffffffn : long;
  }

  /** Turns the IEEE bits of a float into sortable ones, or back. */
  static sortableFloatBits(bits: number): number {
    return bits < 0 ? bits ^ 0x7fffffff : bits;
  }

  /** Writes dimension `dim` of `a` minus that of `b` to `result`. */
  static subtract(
    bytesPerDim: number,
    dim: number,
    a: ArrayLike<number>,
    b: ArrayLike<number>,
    result: ByteArray,
  ): void {
    if (combine(bytesPerDim, dim, a, b, -1, result) !== 0) throw new IllegalArgumentException('a < b');
  }

  /** Writes dimension `dim` of `a` plus that of `b` to `result`. */
  static add(bytesPerDim: number, dim: number, a: ArrayLike<number>, b: ArrayLike<number>, result: ByteArray): void {
    if (combine(bytesPerDim, dim, a, b, 1, result) !== 0) {
      throw new IllegalArgumentException(`a + b overflows bytesPerDim=${bytesPerDim}`);
    }
  }

  /** Adds one to an unsigned big-endian number. Returns false, and leaves it, if it is the largest. */
  static nextUp(bytes: ByteArray): boolean {
    return step(bytes, 1, 0xff);
  }

  /** Takes one from an unsigned big-endian number. Returns false, and leaves it, if it is zero. */
  static nextDown(bytes: ByteArray): boolean {
    return step(bytes, -1, 0);
  }

  /** Writes an int as four bytes that sort as it does. */
  static intToSortableBytes(value: number, result: ByteArray, offset: number): void {
    result[offset] = (value >>> 24) ^ 0x80;
    result[offset + 1] = (value >> 16) & 0xff;
    result[offset + 2] = (value >> 8) & 0xff;
    result[offset + 3] = value & 0xff;
  }

  /** The reverse of `intToSortableBytes`. */
  static sortableBytesToInt(encoded: ArrayLike<number>, offset: number): number {
    const high = ((encoded[offset] ^ 0x80) << 24) | ((encoded[offset + 1] & 0xff) << 16);
    return high | ((encoded[offset + 2] & 0xff) << 8) | (encoded[offset + 3] & 0xff);
  }

  /** Writes a long as eight bytes that sort as it does. */
  static longToSortableBytes(value: number | bigint, result: ByteArray, offset: number): void {
    scratch.setBigInt64(0, toLong(value));
    result[offset] = scratch.getUint8(0) ^ 0x80;
    for (let i = 1; i < 8; i++) result[offset + i] = scratch.getUint8(i);
  }

  /** The reverse of `longToSortableBytes`. */
  static sortableBytesToLong(encoded: ArrayLike<number>, offset: number): bigint {
    scratch.setUint8(0, encoded[offset] ^ 0x80);
    for (let i = 1; i < 8; i++) scratch.setUint8(i, encoded[offset + i]);
    return scratch.getBigInt64(0);
  }

  /** Writes an integer as `size` bytes that sort as it does. */
  static bigIntToSortableBytes(value: bigint, size: number, result: ByteArray, offset: number): void {
    if (BigInt.asIntN(8 * size, value) !== value) {
      throw new IllegalArgumentException(`BigInteger: ${value} requires more than ${size} bytes storage`);
    }
    for (let i = size - 1; i >= 0; i--, value >>= 8n) result[offset + i] = Number(value & 0xffn);
    result[offset] ^= 0x80;
  }

  /** The reverse of `bigIntToSortableBytes`. */
  static sortableBytesToBigInt(encoded: ArrayLike<number>, offset: number, length: number): bigint {
    let value = BigInt((encoded[offset] & 0xff) - 0x80);
    for (let i = 1; i < length; i++) value = (value << 8n) | BigInt(encoded[offset + i] & 0xff);
    return value;
  }
}
