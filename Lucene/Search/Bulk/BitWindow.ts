import { bitCount, lowestBit } from '../../Util/BitMath';
import type { Bits } from '../../Util/Bits';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { BatchScorer } from './BatchScorer';
import type { ScoreBatch } from './ScoreBatch';

/** The most documents that a bit window spans. */
export const BIT_WINDOW = 1 << 14;

const idle: BitWindow[] = [];

/** The matches of a range of documents as bits, for clauses without scores: dense blocks combine a word at a time. */
export class BitWindow {
  private readonly bits = new FixedBitSet(BIT_WINDOW + 32);
  private readonly other = new FixedBitSet(BIT_WINDOW + 32);
  /** The document of bit 0: a multiple of 32, so that words line up with those of the live documents. */
  private base = 0;
  private wordCount = 0;
  private from = 0;
  private upTo = 0;

  /** An empty window over the range, which `takeCount` or `takeDocs` gives back. */
  static over(from: number, upTo: number): BitWindow {
    const window = idle.pop() ?? new BitWindow();
    window.base = from & ~31;
    window.wordCount = (upTo - window.base + 31) >>> 5;
    window.from = from;
    window.upTo = upTo;
    return window;
  }

  or(clause: BatchScorer): void {
    clause.setBits(this.bits, this.base, this.from, this.upTo);
  }

  /** Keeps the matches of `clause`, or, if `inverted`, the others. */
  and(clause: BatchScorer, inverted: boolean): void {
    clause.setBits(this.other, this.base, this.from, this.upTo);
    const { words } = this.bits;
    const otherWords = this.other.words;
    const flip = inverted ? -1 : 0;
    for (let i = 0; i < this.wordCount; i++) {
      words[i] &= otherWords[i] ^ flip;
      otherWords[i] = 0;
    }
  }

  private keepLive(live: Bits | null): void {
    if (live === null) return;
    const { words } = this.bits;
    if (live instanceof FixedBitSet) {
      for (let i = 0; i < this.wordCount; i++) words[i] &= live.words[(this.base >> 5) + i];
      return;
    }
    for (let i = 0; i < this.wordCount; i++) {
      for (let word = words[i]; word !== 0; word &= word - 1) {
        if (!live.get(this.base + (i << 5) + lowestBit(word))) words[i] &= ~(word & -word);
      }
    }
  }

  takeCount(live: Bits | null): number {
    this.keepLive(live);
    const { words } = this.bits;
    let count = 0;
    for (let i = 0; i < this.wordCount; i++) {
      count += bitCount(words[i]);
      words[i] = 0;
    }
    idle.push(this);
    return count;
  }

  takeDocs(batch: ScoreBatch, live: Bits | null): void {
    this.keepLive(live);
    batch.reserve(32 * this.wordCount);
    const { words } = this.bits;
    const { docs } = batch;
    let size = 0;
    for (let i = 0; i < this.wordCount; i++) {
      for (let word = words[i]; word !== 0; word &= word - 1) docs[size++] = this.base + (i << 5) + lowestBit(word);
      words[i] = 0;
    }
    batch.scores.fill(0, 0, (batch.size = size));
    idle.push(this);
  }
}
