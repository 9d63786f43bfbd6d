import type { Bits } from '../../../Lucene/Util/Bits';
import { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';
import type { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { coreIterator } from '../Search/Lowering/Iterators';
import { BitDocIdSet } from './BitDocIdSet';
import { allocateBits, asLongs, fromLongs, hashBits, nextSetBit, prevSetBit, sameBits, withRoomFor } from './Words';

/** A growing set of bits that serves as a set of documents. Modern replacement: `FixedBitSet`. */
export class OpenBitSet extends BitDocIdSet implements Bits {
  /** An empty set with room for `numBits` bits. */
  constructor(numBits?: number);
  /** A set with the bits of the first `numWords` 64-bit words, which are copied. */
  constructor(bits: ArrayLike<bigint>, numWords: number);
  constructor(source: number | ArrayLike<bigint> = 64, numWords = 0) {
    super(typeof source === 'number' ? allocateBits(source) : fromLongs(source, numWords));
  }

  /** The number of 64-bit words that hold `numBits` bits. */
  static bits2words(numBits: number): number {
    return Math.ceil(numBits / 64);
  }

  /** The number of bits set in both. */
  static intersectionCount(a: OpenBitSet, b: OpenBitSet): number {
    return FixedBitSet.intersectionCount(a.core, b.core);
  }

  /** The number of bits set in either. */
  static unionCount(a: OpenBitSet, b: OpenBitSet): number {
    return FixedBitSet.unionCount(a.core, b.core);
  }

  /** The number of bits set in `a` and not in `b`. */
  static andNotCount(a: OpenBitSet, b: OpenBitSet): number {
    return FixedBitSet.andNotCount(a.core, b.core);
  }

  /** The number of bits set in exactly one. */
  static xorCount(a: OpenBitSet, b: OpenBitSet): number {
    return OpenBitSet.unionCount(a, b) - OpenBitSet.intersectionCount(a, b);
  }

  /** The number of bits there is room for. */
  capacity(): number {
    return this.core.length();
  }

  /** The same as `capacity`. */
  size(): number {
    return this.core.length();
  }

  /** The same as `capacity`. */
  length(): number {
    return this.core.length();
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.core.scanIsEmpty();
  }

  /** The number of set bits. */
  cardinality(): number {
    return this.core.cardinality();
  }

  /** A view of the bits as 64-bit words, valid until the set grows. */
  getBits(): BigInt64Array {
    return asLongs(this.core);
  }

  /** Replaces the bits with a copy of these words. */
  setBits(bits: ArrayLike<bigint>): void {
    this.core = fromLongs(bits, bits.length);
  }

  /** The number of 64-bit words. */
  getNumWords(): number {
    return this.core.length() / 64;
  }

  /** Cuts or pads the set to `numWords` 64-bit words. */
  setNumWords(numWords: number): void {
    const { words } = this.core;
    this.core = allocateBits(numWords * 64);
    this.core.words.set(words.subarray(0, numWords * 2));
  }

  /** Makes room for `numBits` bits. */
  ensureCapacity(numBits: number): void {
    this.core = withRoomFor(this.core, numBits);
  }

  /** Makes room for `numWords` 64-bit words. */
  ensureCapacityWords(numWords: number): void {
    this.ensureCapacity(numWords * 64);
  }

  /** Gives up the room after the last set bit. */
  trimTrailingZeros(): void {
    this.setNumWords(OpenBitSet.bits2words(this.prevSetBit(Infinity) + 1));
  }

  /** The bit at `index`; false past the end. */
  get(index: number): boolean {
    return this.core.get(index);
  }

  /** The same as `get`. */
  fastGet(index: number): boolean {
    return this.core.get(index);
  }

  /** The bit at `index`, as 0 or 1. */
  getBit(index: number): number {
    return this.core.get(index) ? 1 : 0;
  }

  /** Sets the bit at `from`, or those from `from` up to, but without, `to`. */
  set(from: number, to?: number): void {
    this.ensureCapacity(to ?? from + 1);
    this.core.set(from, to);
  }

  /** Sets a bit for which there is room. */
  fastSet(index: number): void {
    this.core.set(index);
  }

  /** Clears the bit at `from`, or those from `from` up to, but without, `to`. */
  clear(from: number, to: number = from + 1): void {
    this.core.clear(from, Math.min(to, this.core.length()));
  }

  /** Clears a bit for which there is room. */
  fastClear(index: number): void {
    this.core.clear(index);
  }

  /** Inverts the bit at `from`, or those from `from` up to, but without, `to`. */
  flip(from: number, to: number = from + 1): void {
    this.ensureCapacity(to);
    this.core.flip(from, to);
  }

  /** Inverts a bit for which there is room. */
  fastFlip(index: number): void {
    this.core.flip(index);
  }

  /** Inverts a bit for which there is room, and returns what it is now. */
  flipAndGet(index: number): boolean {
    this.core.flip(index);
    return this.core.get(index);
  }

  /** Sets a bit for which there is room, and returns what it was. */
  getAndSet(index: number): boolean {
    return this.core.getAndSet(index);
  }

  /** The first set bit at or after `index`, or -1. */
  nextSetBit(index: number): number {
    return nextSetBit(this.core, index);
  }

  /** The last set bit at or before `index`, or -1. */
  prevSetBit(index: number): number {
    return prevSetBit(this.core, index);
  }

  /** Keeps only the bits that `other` has. */
  and(other: OpenBitSet): void {
    this.core.and(other.core);
  }

  /** Sets the bits that `other` has. */
  or(other: OpenBitSet): void {
    this.ensureCapacity(other.capacity());
    this.core.or(other.core);
  }

  /** Clears the bits that `other` has. */
  andNot(other: OpenBitSet): void {
    this.core.andNot(other.core);
  }

  /** Inverts the bits that `other` has. */
  xor(other: OpenBitSet): void {
    this.ensureCapacity(other.capacity());
    this.core.xor(other.core);
  }

  /** The same as `and`. */
  intersect(other: OpenBitSet): void {
    this.and(other);
  }

  /** The same as `or`. */
  union(other: OpenBitSet): void {
    this.or(other);
  }

  /** The same as `andNot`. */
  remove(other: OpenBitSet): void {
    this.andNot(other);
  }

  /** Whether some bit is set in both. */
  intersects(other: OpenBitSet): boolean {
    return this.core.intersects(other.core);
  }

  /** An independent copy. */
  clone(): OpenBitSet {
    const copy = new OpenBitSet(0);
    copy.core = this.core.clone();
    return copy;
  }

  /** Whether `other` has the same bits set. */
  equals(other: unknown): boolean {
    return other instanceof OpenBitSet && sameBits(this.core, other.core);
  }

  /** A hash of the set bits. */
  hashCode(): number {
    return hashBits(this.core);
  }
}

/** The documents of an unused iterator that lie below `length`. */
export function bitsOf(iterator: DocIdSetIterator, length: number): FixedBitSet {
  const bits = new FixedBitSet(length);
  const docs = coreIterator(iterator);
  if (docs.nextDoc() < length) docs.intoBitSet(length, bits, 0);
  return bits;
}

/** An `OpenBitSet` that combines with iterators. Modern replacement: `FixedBitSet`. */
export class OpenBitSetDISI extends OpenBitSet {
  /** An empty set for documents below `maxSize`. */
  constructor(maxSize: number);
  /** The documents of `iterator` below `maxSize`. */
  constructor(iterator: DocIdSetIterator, maxSize: number);
  constructor(first: number | DocIdSetIterator, maxSize?: number) {
    super(maxSize ?? (first as number));
    if (typeof first !== 'number') this.inPlaceOr(first);
  }

  /** Adds the documents of `iterator`. */
  inPlaceOr(iterator: DocIdSetIterator): void {
    this.core.or(bitsOf(iterator, this.size()));
  }

  /** Keeps only the documents of `iterator`. */
  inPlaceAnd(iterator: DocIdSetIterator): void {
    this.core.and(bitsOf(iterator, this.size()));
  }

  /** Removes the documents of `iterator`. */
  inPlaceNot(iterator: DocIdSetIterator): void {
    this.core.andNot(bitsOf(iterator, this.size()));
  }

  /** Inverts the documents of `iterator`. */
  inPlaceXor(iterator: DocIdSetIterator): void {
    this.core.xor(bitsOf(iterator, this.size()));
  }
}
