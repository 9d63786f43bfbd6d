import type { Bits } from '../../../Lucene/Util/Bits';
import { FixedBitSet as CoreBitSet } from '../../../Lucene/Util/FixedBitSet';
import type { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { BitDocIdSet } from './BitDocIdSet';
import { bitsOf } from './OpenBitSet';
import { asLongs, nextSetBit } from './Words';

/** A set of bits of fixed length that serves as a set of documents. Modern replacement: `FixedBitSet` of `lucene-ts`. */
export class FixedBitSet extends BitDocIdSet implements Bits {
  /** A set of so many clear bits, or a copy of another set. */
  constructor(source: number | FixedBitSet) {
    super(typeof source === 'number' ? new CoreBitSet(source) : source.core.clone());
  }

  /** The number of 64-bit words that hold `numBits` bits. */
  static bits2words(numBits: number): number {
    return Math.ceil(numBits / 64);
  }

  /** The number of bits. */
  length(): number {
    return this.core.length();
  }

  /** The bits as 64-bit words, for reading. */
  getBits(): BigInt64Array {
    return asLongs(this.core);
  }

  /** The number of set bits. */
  cardinality(): number {
    return this.core.cardinality();
  }

  /** The bit at `index`. */
  get(index: number): boolean {
    return this.core.get(index);
  }

  /** Sets the bit at `from`, or those from `from` up to, but without, `to`. */
  set(from: number, to?: number): void {
    this.core.set(from, to);
  }

  /** Clears the bit at `from`, or those from `from` up to, but without, `to`. */
  clear(from: number, to?: number): void {
    this.core.clear(from, to);
  }

  /** Inverts the bits from `from` up to, but without, `to`. */
  flip(from: number, to: number): void {
    this.core.flip(from, to);
  }

  /** Sets a bit and returns what it was. */
  getAndSet(index: number): boolean {
    return this.core.getAndSet(index);
  }

  /** Clears a bit and returns what it was. */
  getAndClear(index: number): boolean {
    return this.core.getAndClear(index);
  }

  /** The first set bit at or after `index`, or -1. */
  nextSetBit(index: number): number {
    return nextSetBit(this.core, index);
  }

  /** The last set bit at or before `index`, or -1. */
  prevSetBit(index: number): number {
    return this.core.prevSetBit(index);
  }

  #bitsOf(other: FixedBitSet | DocIdSetIterator): CoreBitSet {
    return other instanceof FixedBitSet ? other.core : bitsOf(other, this.length());
  }

  /** Sets the bits that `other` has. */
  or(other: FixedBitSet | DocIdSetIterator): void {
    this.core.or(this.#bitsOf(other));
  }

  /** Keeps only the bits that `other` has. */
  and(other: FixedBitSet | DocIdSetIterator): void {
    this.core.and(this.#bitsOf(other));
  }

  /** Clears the bits that `other` has. */
  andNot(other: FixedBitSet | DocIdSetIterator): void {
    this.core.andNot(this.#bitsOf(other));
  }

  /** An independent copy. */
  clone(): FixedBitSet {
    return new FixedBitSet(this);
  }

  /** Whether `other` has the same length and bits. */
  equals(other: unknown): boolean {
    return other instanceof FixedBitSet && this.core.equals(other.core);
  }

  /** A hash of the bits. */
  hashCode(): number {
    return this.core.hashCode();
  }
}
