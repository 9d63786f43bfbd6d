// What the growing bit sets share. Each keeps a core FixedBitSet whose length is a multiple of 64.
import { lowestBit } from '../../../Lucene/Util/BitMath';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { IndexOutOfBoundsException } from '../../../Lucene/Util/Exceptions';
import { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';

/** Clear bits in whole 64-bit words, at least `count` of them. */
export function allocateBits(count: number): FixedBitSet {
  if (!(count >= 0 && count <= 2 ** 31))
    throw new IndexOutOfBoundsException(`a bit set holds 0 to 2^31 bits, not ${count}`);
  return new FixedBitSet(Math.ceil(count / 64) * 64);
}

/** `bits` if it has `count` bits, else a longer copy with room to spare. */
export function withRoomFor(bits: FixedBitSet, count: number): FixedBitSet {
  if (count <= bits.length()) return bits;
  const longer = allocateBits(Math.max(count, Math.min(2 ** 31, bits.length() * 2)));
  longer.words.set(bits.words);
  return longer;
}

/** The first set bit at or after `index`, or -1. */
export function nextSetBit(bits: FixedBitSet, index: number): number {
  const next = bits.nextSetBit(index);
  return next === NO_MORE_DOCS ? -1 : next;
}

/** The first clear bit at or after `index`, which may lie past the end. */
export function nextClearBit({ words }: FixedBitSet, index: number): number {
  for (let i = index >>> 5, mask = -1 << index; i < words.length; i++, mask = -1) {
    if ((~words[i] & mask) !== 0) return i * 32 + lowestBit(~words[i] & mask);
  }
  return Math.max(index, words.length * 32);
}

/** The last set bit at or before `index`, or -1. */
export function prevSetBit(bits: FixedBitSet, index: number): number {
  return bits.prevSetBit(Math.min(index, bits.length() - 1));
}

/** Whether the same bits are set, whatever the lengths. */
export function sameBits(a: FixedBitSet, b: FixedBitSet): boolean {
  return FixedBitSet.andNotCount(a, b) === 0 && a.cardinality() === b.cardinality();
}

/** A hash that agrees with `sameBits`. */
export function hashBits({ words }: FixedBitSet): number {
  return words.reduce((hash, word, i) => hash ^ Math.imul(word, 2 * i + 1), 1234);
}

/** The bits as Java's `long[]`: a view if they fill whole 64-bit words, else a copy. */
export function asLongs({ words }: FixedBitSet): BigInt64Array {
  const even = words.length % 2 === 0 ? words : Int32Array.from([...words, 0]);
  return new BigInt64Array(even.buffer, even.byteOffset, even.length / 2);
}

/** A copy of the first `count` words of a Java `long[]`. */
export function fromLongs(longs: ArrayLike<bigint>, count: number): FixedBitSet {
  const bits = allocateBits(count * 64);
  const target = asLongs(bits);
  for (let i = 0; i < count; i++) target[i] = longs[i];
  return bits;
}
