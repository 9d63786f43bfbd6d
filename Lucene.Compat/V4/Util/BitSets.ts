import type { Bits } from '../../../Lucene/Util/Bits';
import { BitSetIterator } from '../../../Lucene/Util/BitSetIterator';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet as CoreFixedBitSet } from '../../../Lucene/Util/FixedBitSet';
import { DocIdSet } from '../Search/Filters/DocIdSet';

/** What `FixedBitSet` and `OpenBitSet` share: bits that serve as a filter's documents. Modern replacement: `FixedBitSet`. */
export abstract class DocIdBits extends DocIdSet implements Bits {
  /** @internal */
  $bits: CoreFixedBitSet;

  /** Creates a set with this many clear bits. */
  constructor(numBits: number) {
    super();
    this.$bits = new CoreFixedBitSet(numBits);
  }

  iterator(): DocIdSetIterator {
    return new BitSetIterator(this.$bits, this.$bits.length());
  }

  override bits(): Bits {
    return this;
  }

  override isCacheable(): boolean {
    return true;
  }

  override ramBytesUsed(): number {
    return this.$bits.ramBytesUsed();
  }

  /** The number of bits, set or not. */
  length(): number {
    return this.$bits.length();
  }

  /** The number of set bits. */
  cardinality(): number {
    return this.$bits.cardinality();
  }

  /** Whether a bit is set. */
  get(index: number): boolean {
    return this.$bits.get(index);
  }

  /** Sets a bit, or those from `from` up to, but without, `to`. */
  set(from: number, to?: number): void {
    this.reach(to ?? from + 1).set(from, to);
  }

  /** Clears a bit, or a range. */
  clear(from: number, to?: number): void {
    this.reach(to ?? from + 1).clear(from, to);
  }

  /** Inverts a bit, or a range. */
  flip(from: number, to?: number): void {
    this.reach(to ?? from + 1).flip(from, to);
  }

  /** Sets a bit, and tells whether it was set. */
  getAndSet(index: number): boolean {
    return this.reach(index + 1).getAndSet(index);
  }

  /** Clears a bit, and tells whether it was set. */
  getAndClear(index: number): boolean {
    return this.reach(index + 1).getAndClear(index);
  }

  /** The first set bit from this one on, or -1. */
  nextSetBit(index: number): number {
    const next = this.$bits.nextSetBit(index);
    return next === NO_MORE_DOCS ? -1 : next;
  }

  /** The last set bit up to this one, or -1. */
  prevSetBit(index: number): number {
    return this.$bits.prevSetBit(Math.min(index, this.length() - 1));
  }

  /** Adds the other's bits. */
  or(other: DocIdBits | DocIdSetIterator): void {
    const bits = this.#bitsOf(other);
    this.reach(bits.length()).or(bits);
  }

  /** Keeps the bits that the other has too. */
  and(other: DocIdBits | DocIdSetIterator): void {
    this.$bits.and(this.#bitsOf(other));
  }

  /** Clears the other's bits. */
  andNot(other: DocIdBits | DocIdSetIterator): void {
    this.$bits.andNot(this.#bitsOf(other));
  }

  /** Inverts the other's bits. */
  xor(other: DocIdBits | DocIdSetIterator): void {
    const bits = this.#bitsOf(other);
    this.reach(bits.length()).xor(bits);
  }

  /** Whether a bit is set in both. */
  intersects(other: DocIdBits): boolean {
    return this.$bits.intersects(other.$bits);
  }

  /** An independent copy. */
  clone(): this {
    return Object.assign(new (this.constructor as new (numBits: number) => this)(0), { $bits: this.$bits.clone() });
  }

  /** Whether length and bits are the same. */
  equals(other: unknown): boolean {
    return other instanceof DocIdBits && this.$bits.equals(other.$bits);
  }

  /** A hash of the bits. */
  hashCode(): number {
    return this.$bits.hashCode();
  }

  /** @internal */
  protected reach(_numBits: number): CoreFixedBitSet {
    return this.$bits;
  }

  #bitsOf(other: DocIdBits | DocIdSetIterator): CoreFixedBitSet {
    if (other instanceof DocIdBits) return other.$bits;
    const bits = new CoreFixedBitSet(this.length());
    bits.or(other);
    return bits;
  }
}

/** A bit set of fixed length. Modern replacement: `FixedBitSet`, which is iterated by a `BitSetIterator`. */
export class FixedBitSet extends DocIdBits {}

/** A bit set that grows as needed. Modern replacement: `FixedBitSet.ensureCapacity`. */
export class OpenBitSet extends DocIdBits {
  /** Creates a set with room for this many bits. */
  constructor(numBits = 64) {
    super(Math.ceil(Number(numBits) / 64) * 64);
  }

  /** The number of bits that there is room for. */
  capacity(): number {
    return this.length();
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.$bits.scanIsEmpty();
  }

  /** The same as `get`. */
  fastGet(index: number): boolean {
    return this.get(index);
  }

  /** The same as `set`. */
  fastSet(index: number): void {
    this.set(index);
  }

  /** The same as `clear`. */
  fastClear(index: number): void {
    this.clear(index);
  }

  /** The same as `or`. */
  union(other: OpenBitSet): void {
    this.or(other);
  }

  /** The same as `and`. */
  intersect(other: OpenBitSet): void {
    this.and(other);
  }

  /** The same as `andNot`. */
  remove(other: OpenBitSet): void {
    this.andNot(other);
  }

  /** @internal */
  protected override reach(numBits: number): CoreFixedBitSet {
    return (this.$bits = CoreFixedBitSet.ensureCapacity(this.$bits, numBits - 1));
  }
}
