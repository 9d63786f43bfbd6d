import { lowestBit } from './BitMath';
import { DocIdSetIterator, NO_MORE_DOCS } from './DocIdSetIterator';
import type { FixedBitSet } from './FixedBitSet';

/** Walks the set bits of a `FixedBitSet`. */
export class BitSetIterator extends DocIdSetIterator {
  private doc = -1;

  /** `estimate` is what `cost()` returns. */
  constructor(
    private readonly bits: FixedBitSet,
    private readonly estimate: number,
  ) {
    super();
  }

  /** The set that is being walked. */
  getBitSet(): FixedBitSet {
    return this.bits;
  }

  /** Moves to `doc` without looking at its bit. */
  setDocId(doc: number): void {
    this.doc = doc;
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return (this.doc = target < this.bits.length() ? this.bits.nextSetBit(target) : NO_MORE_DOCS);
  }

  cost(): number {
    return this.estimate;
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    const end = Math.min(upTo, this.bits.length());
    if (this.doc >= end) return;
    if ((offset & 31) !== 0 || end - offset > bitSet.length()) return super.intoBitSet(upTo, bitSet, offset);
    const source = this.bits.words;
    const target = bitSet.words;
    const shift = offset >> 5;
    const last = (end - 1) >> 5;
    let mask = -1 << this.doc;
    for (let i = this.doc >> 5; i < last; i++, mask = -1) target[i - shift] |= source[i] & mask;
    target[last - shift] |= source[last] & mask & (-1 >>> -end);
    this.advance(end);
  }

  /** @internal */
  override intoArray(upTo: number, docs: Int32Array): number {
    const end = Math.min(upTo, this.bits.length());
    if (this.doc >= end) return 0;
    const { words } = this.bits;
    const last = (end - 1) >> 5;
    const roomForWord = docs.length - 32;
    let count = 0;
    let i = this.doc >> 5;
    for (let mask = -1 << this.doc; i <= last && count <= roomForWord; i++, mask = -1) {
      let word = words[i] & mask & (i === last ? -1 >>> -end : -1);
      for (; word !== 0; word &= word - 1) docs[count++] = (i << 5) + lowestBit(word);
    }
    this.advance(i > last ? end : i << 5);
    return count;
  }
}
