import { bitCount, bitsRequired, lowestBit } from './BitMath';
import type { Bits } from './Bits';
import { DocIdSetIterator, NO_MORE_DOCS } from './DocIdSetIterator';
import { IllegalArgumentException, IndexOutOfBoundsException } from './Exceptions';
import { hashOf, valuesEqual } from './Objects';

/** A set of bits of fixed length. */
export class FixedBitSet implements Bits {
  /**
   * Bit `i` is bit `i & 31` of word `i >>> 5`. Bits past the length are clear.
   * @internal
   */
  readonly words: Int32Array;
  private readonly numBits: number;

  /** A set of `numBits` clear bits. */
  constructor(numBits: number) {
    if (!(numBits >= 0)) throw new IllegalArgumentException(`numBits must be >= 0, got ${numBits}`);
    this.words = new Int32Array((numBits + 31) >>> 5);
    this.numBits = numBits;
  }

  /** A set with the same bits as `bits`. */
  static copyOf(bits: Bits): FixedBitSet {
    const copy = new FixedBitSet(bits.length());
    if (bits instanceof FixedBitSet) copy.words.set(bits.words);
    else for (let i = 0; i < copy.numBits; i++) if (bits.get(i)) copy.set(i);
    return copy;
  }

  /** Returns `bits` if it has a bit `numBits`, else a longer copy. */
  static ensureCapacity(bits: FixedBitSet, numBits: number): FixedBitSet {
    if (numBits < bits.numBits) return bits;
    const longer = new FixedBitSet(Math.min(NO_MORE_DOCS, (numBits + (numBits >>> 1) + 64) & ~63));
    longer.words.set(bits.words);
    return longer;
  }

  /** The number of bits set in both. */
  static intersectionCount(a: FixedBitSet, b: FixedBitSet): number {
    let count = 0;
    for (let i = Math.min(a.words.length, b.words.length) - 1; i >= 0; i--) count += bitCount(a.words[i] & b.words[i]);
    return count;
  }

  /** The number of bits set in either. */
  static unionCount(a: FixedBitSet, b: FixedBitSet): number {
    return a.cardinality() + FixedBitSet.andNotCount(b, a);
  }

  /** The number of bits set in `a` and not in `b`. */
  static andNotCount(a: FixedBitSet, b: FixedBitSet): number {
    return a.cardinality() - FixedBitSet.intersectionCount(a, b);
  }

  /** The number of bits. */
  length(): number {
    return this.numBits;
  }

  /** The bit at `index`. */
  get(index: number): boolean {
    return (this.words[index >>> 5] & (1 << index)) !== 0;
  }

  /** Sets the bit at `index`, or all from `index` up to, but without, `end`. */
  set(index: number, end?: number): void {
    if (end !== undefined) this.changeRange(index, end, (word, mask) => word | mask);
    else this.words[this.wordOf(index)] |= 1 << index;
  }

  /** Clears all bits, the bit at `index`, or all from `index` up to, but without, `end`. */
  clear(index?: number, end?: number): void {
    if (index === undefined) this.words.fill(0);
    else if (end !== undefined) this.changeRange(index, end, (word, mask) => word & ~mask);
    else this.words[this.wordOf(index)] &= ~(1 << index);
  }

  /** Inverts the bit at `index`, or all from `index` up to, but without, `end`. */
  flip(index: number, end: number = index + 1): void {
    this.changeRange(index, end, (word, mask) => word ^ mask);
  }

  /** Sets a bit and returns what it was. */
  getAndSet(index: number): boolean {
    const was = this.get(index);
    this.set(index);
    return was;
  }

  /** Clears a bit and returns what it was. */
  getAndClear(index: number): boolean {
    const was = this.get(index);
    this.clear(index);
    return was;
  }

  private wordOf(index: number): number {
    if (index >= 0 && index < this.numBits) return index >>> 5;
    throw new IndexOutOfBoundsException(`index=${index}, numBits=${this.numBits}`);
  }

  private changeRange(start: number, end: number, change: (word: number, mask: number) => number): void {
    if (end <= start) return;
    const first = this.wordOf(start);
    const last = this.wordOf(end - 1);
    for (let i = first; i <= last; i++) {
      this.words[i] = change(this.words[i], (i === first ? -1 << start : -1) & (i === last ? -1 >>> -end : -1));
    }
  }

  /** The number of set bits. */
  cardinality(): number {
    const { words } = this;
    let count = 0;
    for (let i = 0; i < words.length; i++) count += bitCount(words[i]);
    return count;
  }

  /** The same as `cardinality`. */
  approximateCardinality(): number {
    return this.cardinality();
  }

  /** Whether no bit is set. */
  scanIsEmpty(): boolean {
    return this.nextSetBit(0) === NO_MORE_DOCS;
  }

  /** The first set bit at or after `index`, and before `upperBound`, or `DocIdSetIterator.NO_MORE_DOCS`. */
  nextSetBit(index: number, upperBound: number = NO_MORE_DOCS): number {
    const { words } = this;
    const end = Math.min(words.length, (upperBound >>> 5) + 1);
    let i = index >>> 5;
    if (i >= end) return NO_MORE_DOCS;
    let word = words[i] & (-1 << index);
    while (word === 0) {
      if (++i === end) return NO_MORE_DOCS;
      word = words[i];
    }
    const found = (i << 5) + lowestBit(word);
    return found < upperBound ? found : NO_MORE_DOCS;
  }

  /** The last set bit at or before `index`, or -1. */
  prevSetBit(index: number): number {
    for (let i = index >> 5, mask = -1 >>> ~index; i >= 0; i--, mask = -1) {
      const word = this.words[i] & mask;
      if (word !== 0) return (i << 5) + bitsRequired(word) - 1;
    }
    return -1;
  }

  /** Sets the bits that `other` has. An iterator must be unused. */
  or(other: FixedBitSet | DocIdSetIterator): void {
    if (other instanceof DocIdSetIterator) {
      if (other.nextDoc() !== NO_MORE_DOCS) other.intoBitSet(NO_MORE_DOCS, this, 0);
    } else {
      for (let i = this.sharedWords(other) - 1; i >= 0; i--) this.words[i] |= other.words[i];
    }
  }

  /** Keeps only the bits that `other` has. */
  and(other: FixedBitSet): void {
    const shared = this.sharedWords(other);
    for (let i = 0; i < shared; i++) this.words[i] &= other.words[i];
    this.words.fill(0, shared);
  }

  /** Clears the bits that `other` has. An iterator must be unused. */
  andNot(other: FixedBitSet | DocIdSetIterator): void {
    const { words } = this.asBitSet(other);
    for (let i = Math.min(words.length, this.words.length) - 1; i >= 0; i--) this.words[i] &= ~words[i];
  }

  /** Inverts the bits that `other` has. An iterator must be unused. */
  xor(other: FixedBitSet | DocIdSetIterator): void {
    const { words } = this.asBitSet(other);
    for (let i = Math.min(words.length, this.words.length) - 1; i >= 0; i--) this.words[i] ^= words[i];
  }

  /** Whether some bit is set in both. */
  intersects(other: FixedBitSet): boolean {
    return FixedBitSet.intersectionCount(this, other) > 0;
  }

  private sharedWords(other: FixedBitSet): number {
    return Math.min(this.words.length, other.words.length);
  }

  private asBitSet(other: FixedBitSet | DocIdSetIterator): FixedBitSet {
    if (other instanceof FixedBitSet) return other;
    const bits = new FixedBitSet(this.numBits);
    bits.or(other);
    return bits;
  }

  /** An independent copy. */
  clone(): FixedBitSet {
    return FixedBitSet.copyOf(this);
  }

  /** A view that cannot change the set. */
  asReadOnlyBits(): Bits {
    return { get: (index) => this.get(index), length: () => this.numBits };
  }

  /** The memory that the bits take. */
  ramBytesUsed(): number {
    return this.words.byteLength;
  }

  /** Whether `other` is a `FixedBitSet` with the same length and bits. */
  equals(other: unknown): boolean {
    return other instanceof FixedBitSet && other.numBits === this.numBits && valuesEqual(this.words, other.words);
  }

  /** A hash of the bits. */
  hashCode(): number {
    return hashOf(this.words);
  }
}
