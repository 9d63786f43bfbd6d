import { IndexOutOfBoundsException } from '../../../Lucene/Util/Exceptions';
import type { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';
import { allocateBits, hashBits, nextClearBit, nextSetBit, prevSetBit, sameBits, withRoomFor } from './Words';

function checkRange(from: number, to: number): void {
  if (!(from >= 0)) throw new IndexOutOfBoundsException(`bitIndex < 0: ${from}`);
  if (from > to) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
}

/** Java's `java.util.BitSet`, which old filters return. It grows as needed. Modern replacement: `FixedBitSet`. */
export class BitSet {
  /** @internal */
  core: FixedBitSet;

  /** An empty set with room for `numBits` bits. */
  constructor(numBits = 64) {
    this.core = allocateBits(numBits);
  }

  /** The bit at `index`. */
  get(index: number): boolean;
  /** A new set of the bits from `from` up to, but without, `to`. */
  get(from: number, to: number): BitSet;
  get(from: number, to?: number): boolean | BitSet {
    checkRange(from, to ?? from);
    if (to === undefined) return this.core.get(from);
    const part = new BitSet();
    for (let i = this.nextSetBit(from); i >= 0 && i < to; i = this.nextSetBit(i + 1)) part.set(i - from);
    return part;
  }

  /** Sets the bit at `index`, or gives it `value`. */
  set(index: number, value?: boolean): void;
  /** Sets the bits from `from` up to, but without, `to`, or gives them `value`. */
  set(from: number, to: number, value?: boolean): void;
  set(from: number, toOrValue?: number | boolean, value = true): void {
    const to = typeof toOrValue === 'number' ? toOrValue : undefined;
    if (toOrValue === false || !value) return this.clear(from, to);
    checkRange(from, to ?? from);
    this.core = withRoomFor(this.core, to ?? from + 1);
    this.core.set(from, to);
  }

  /** Clears all bits, the bit at `from`, or those from `from` up to, but without, `to`. */
  clear(from?: number, to?: number): void {
    if (from === undefined) return this.core.clear();
    checkRange(from, to ?? from);
    this.core.clear(from, Math.min(to ?? from + 1, this.core.length()));
  }

  /** Inverts the bit at `from`, or those from `from` up to, but without, `to`. */
  flip(from: number, to: number = from + 1): void {
    checkRange(from, to);
    this.core = withRoomFor(this.core, to);
    this.core.flip(from, to);
  }

  /** Keeps only the bits that `other` has. */
  and(other: BitSet): void {
    this.core.and(other.core);
  }

  /** Clears the bits that `other` has. */
  andNot(other: BitSet): void {
    this.core.andNot(other.core);
  }

  /** Sets the bits that `other` has. */
  or(other: BitSet): void {
    this.core = withRoomFor(this.core, other.length());
    this.core.or(other.core);
  }

  /** Inverts the bits that `other` has. */
  xor(other: BitSet): void {
    this.core = withRoomFor(this.core, other.length());
    this.core.xor(other.core);
  }

  /** Whether some bit is set in both. */
  intersects(other: BitSet): boolean {
    return this.core.intersects(other.core);
  }

  /** The number of set bits. */
  cardinality(): number {
    return this.core.cardinality();
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.core.scanIsEmpty();
  }

  /** One more than the last set bit. */
  length(): number {
    return prevSetBit(this.core, Infinity) + 1;
  }

  /** The number of bits there is room for. */
  size(): number {
    return this.core.length();
  }

  /** The first set bit at or after `from`, or -1. */
  nextSetBit(from: number): number {
    checkRange(from, from);
    return nextSetBit(this.core, from);
  }

  /** The first clear bit at or after `from`. */
  nextClearBit(from: number): number {
    checkRange(from, from);
    return nextClearBit(this.core, from);
  }

  /** The last set bit at or before `from`, or -1. */
  previousSetBit(from: number): number {
    return prevSetBit(this.core, from);
  }

  /** An independent copy. */
  clone(): BitSet {
    const copy = new BitSet(0);
    copy.core = this.core.clone();
    return copy;
  }

  /** Whether `other` has the same bits set. */
  equals(other: unknown): boolean {
    return other instanceof BitSet && sameBits(this.core, other.core);
  }

  /** A hash of the set bits. */
  hashCode(): number {
    return hashBits(this.core);
  }

  /** The set bits, such as `{2, 4}`. */
  toString(): string {
    const set: number[] = [];
    for (let i = this.nextSetBit(0); i >= 0; i = this.nextSetBit(i + 1)) set.push(i);
    return `{${set.join(', ')}}`;
  }
}
