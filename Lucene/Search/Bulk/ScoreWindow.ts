import { lowestBit } from '../../Util/BitMath';
import type { ScoreBatch } from './ScoreBatch';

/** The most documents that a window spans. */
export const MAX_WINDOW = 1 << 16;

const idle: ScoreWindow[] = [];

/** Sums the scores of several clauses over a range of documents. Two levels of bits keep a sparse range cheap. */
export class ScoreWindow {
  private readonly sums = new Float64Array(MAX_WINDOW);
  private readonly counts = new Int32Array(MAX_WINDOW);
  private readonly words = new Int32Array(MAX_WINDOW >> 5);
  private readonly usedWords = new Int32Array(MAX_WINDOW >> 10);
  private added = 0;

  /** An empty window, which `drain` gives back. */
  static acquire(): ScoreWindow {
    return idle.pop() ?? new ScoreWindow();
  }

  /** Adds the scores of a batch whose documents are from `base` on. */
  add({ docs, scores, size }: ScoreBatch, base: number): void {
    const { sums, words, usedWords } = this;
    for (let i = 0; i < size; i++) {
      const slot = docs[i] - base;
      sums[slot] += scores[i];
      words[slot >> 5] |= 1 << slot;
      usedWords[slot >> 10] |= 1 << (slot >> 5);
    }
    this.added += size;
  }

  /** Counts a match for each document of a batch, for `drain` with a minimum above 1. */
  countMatches({ docs, size }: ScoreBatch, base: number): void {
    for (let i = 0; i < size; i++) this.counts[docs[i] - base]++;
  }

  /** Replaces `batch` by the documents of the first `span` with enough matches and no sum below `minSum`. */
  drain(batch: ScoreBatch, base: number, span: number, minSum: number, minMatches: number): void {
    const { sums, counts, words, usedWords } = this;
    batch.reserve(Math.min(this.added, span) + 1);
    const { docs, scores } = batch;
    let size = 0;
    for (let group = 0; group << 10 < span; group++) {
      for (let used = usedWords[group]; used !== 0; used &= used - 1) {
        const word = (group << 5) + lowestBit(used);
        for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
          const slot = (word << 5) + lowestBit(bits);
          const sum = (scores[size] = sums[slot]);
          docs[size] = base + slot;
          sums[slot] = 0;
          if (minMatches > 1) {
            size += +(counts[slot] >= minMatches);
            counts[slot] = 0;
          } else {
            size += +!(sum < minSum);
          }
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
