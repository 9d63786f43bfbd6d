import type { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import { lowestBit } from '../../../Lucene/Util/BitMath';

const fround = Math.fround;

/** The most documents that a window spans. */
export const MAX_SPAN = 1 << 15;

const idle: CoordWindow[] = [];

/** Sums and counts the matching clauses of a range of documents. Two levels of bits keep a sparse range cheap. */
export class CoordWindow {
  private readonly sums = new Float64Array(MAX_SPAN);
  private readonly counts = new Int32Array(MAX_SPAN);
  private readonly words = new Int32Array(MAX_SPAN >> 5);
  private readonly usedWords = new Int32Array(MAX_SPAN >> 10);
  private base = 0;
  private added = 0;

  /** An empty window from document `base` on, which `drain` gives back. */
  static from(base: number): CoordWindow {
    const window = idle.pop() ?? new CoordWindow();
    window.base = base;
    return window;
  }

  add({ docs, scores, size }: ScoreBatch, inFloat: boolean): void {
    const { sums, counts, words, usedWords, base } = this;
    for (let i = 0; i < size; i++) {
      const slot = docs[i] - base;
      const sum = sums[slot] + scores[i];
      sums[slot] = inFloat ? fround(sum) : sum;
      counts[slot]++;
      words[slot >> 5] |= 1 << slot;
      usedWords[slot >> 10] |= 1 << (slot >> 5);
    }
    this.added += size;
  }

  /** Replaces `batch` by the documents with at least `minMatches` clauses, scored `(sum + extra) * factors[matches]`. */
  drain(batch: ScoreBatch, minMatches: number, extra: number, factors: Float32Array): void {
    const { sums, counts, words, usedWords, base } = this;
    batch.reserve(Math.min(this.added, MAX_SPAN) + 1);
    const { docs, scores } = batch;
    let size = 0;
    for (let group = 0; group < usedWords.length; group++) {
      for (let used = usedWords[group]; used !== 0; used &= used - 1) {
        const word = (group << 5) + lowestBit(used);
        for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
          const slot = (word << 5) + lowestBit(bits);
          const matches = counts[slot];
          docs[size] = base + slot;
          scores[size] = fround(fround(sums[slot] + extra) * factors[matches]);
          size += +(matches >= minMatches);
          counts[slot] = sums[slot] = 0;
        }
        words[word] = 0;
      }
      usedWords[group] = 0;
    }
    batch.size = size;
    this.added = 0;
    idle.push(this);
  }
}
