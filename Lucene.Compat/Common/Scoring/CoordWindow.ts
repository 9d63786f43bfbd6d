import type { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import { lowestBit } from '../../../Lucene/Util/BitMath';
import type { Tallies } from './Tallies';

const fround = Math.fround;

/** The most documents that a window spans. */
const MAX_SPAN = 1 << 14;

/** A window spans enough documents for about this many matches, plus some for each clause. */
const MATCHES_PER_WINDOW = 256;
const MATCHES_PER_CLAUSE = 64;

/** Where a window from `from` ends, for clauses that have `cost` matches among `maxDoc` documents. */
export function windowEnd(from: number, upTo: number, clauseCount: number, cost: number, maxDoc: number): number {
  const span = ((MATCHES_PER_WINDOW + MATCHES_PER_CLAUSE * clauseCount) * maxDoc) / (cost + 1);
  return Math.min(upTo, from + Math.min(MAX_SPAN, Math.ceil(span))) | 0;
}

let noLeastSums = new Float64Array(0);

/** The argument of `drain` that lets every sum pass. */
export function anySum(clauseCount: number): Float64Array {
  if (noLeastSums.length <= clauseCount) noLeastSums = new Float64Array(2 * clauseCount + 1).fill(-Infinity);
  return noLeastSums;
}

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

  /** Replaces `found` by the documents whose sum is not below the entry of `leastSums` for their number of matches. */
  drain(found: Tallies, leastSums: Float64Array): void {
    const { sums, counts, words, usedWords, base } = this;
    found.reserve(Math.min(this.added, MAX_SPAN) + 1);
    const { docs, scores } = found.batch;
    const foundCounts = found.counts;
    let size = 0;
    for (let group = 0; group < usedWords.length; group++) {
      for (let used = usedWords[group]; used !== 0; used &= used - 1) {
        const word = (group << 5) + lowestBit(used);
        for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
          const slot = (word << 5) + lowestBit(bits);
          const matches = (foundCounts[size] = counts[slot]);
          const sum = (scores[size] = sums[slot]);
          docs[size] = base + slot;
          size += +!(sum < leastSums[matches]);
          counts[slot] = sums[slot] = 0;
        }
        words[word] = 0;
      }
      usedWords[group] = 0;
    }
    found.batch.size = size;
    this.added = 0;
    idle.push(this);
  }
}
