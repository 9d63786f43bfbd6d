import { grow } from '../../Util/Arrays';
import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';

const fround = Math.fround;
const idle: ScoreBatch[] = [];

/** Documents in increasing order, with their scores. Scores are doubles, so that sums round only once. */
export class ScoreBatch {
  size = 0;
  docs: Int32Array = new Int32Array(256);
  scores: Float64Array = new Float64Array(256);

  /** An empty batch from the pool. One that is never released, as after an error, is simply collected. */
  static acquire(): ScoreBatch {
    const batch = idle.pop() ?? new ScoreBatch();
    batch.size = 0;
    return batch;
  }

  release(): void {
    idle.push(this);
  }

  /** Makes room for `capacity` entries. Read `docs` and `scores` only after calling it. */
  reserve(capacity: number): void {
    if (capacity <= this.docs.length) return;
    this.docs = grow(this.docs, capacity);
    this.scores = grow(this.scores, this.docs.length);
  }

  /** Drops the documents that score below `minScore`. */
  keepAtLeast(minScore: number): void {
    if (!(minScore > 0)) return;
    const { docs, scores, size } = this;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const score = scores[i];
      docs[kept] = docs[i];
      scores[kept] = score;
      kept += +(score >= minScore);
    }
    this.size = kept;
  }

  keepLive(live: Bits | null): void {
    if (live === null) return;
    const { docs, scores, size } = this;
    const words = live instanceof FixedBitSet ? live.words : null;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const doc = (docs[kept] = docs[i]);
      scores[kept] = scores[i];
      kept += words === null ? +live.get(doc) : (words[doc >> 5] >> doc) & 1;
    }
    this.size = kept;
  }

  /** Keeps the documents that a probe found, and adds their scores if `scored`. */
  keepHits(hits: ScoreBatch, scored: boolean): void {
    const { docs, scores } = this;
    const { docs: indexes, scores: hitScores, size } = hits;
    for (let i = 0; i < size; i++) {
      docs[i] = docs[indexes[i]];
      scores[i] = scored ? scores[indexes[i]] + hitScores[i] : scores[indexes[i]];
    }
    this.size = size;
  }

  /** Drops the documents that a probe found. */
  dropHits(hits: ScoreBatch): void {
    if (hits.size === 0) return;
    const { docs, scores, size } = this;
    let kept = 0;
    for (let i = 0, hit = 0; i < size; i++) {
      if (hit < hits.size && hits.docs[hit] === i) {
        hit++;
      } else {
        docs[kept] = docs[i];
        scores[kept++] = scores[i];
      }
    }
    this.size = kept;
  }

  /** Adds the scores of a probe to the documents that it found. */
  addHits(hits: ScoreBatch): void {
    const { scores } = this;
    const { docs: indexes, scores: hitScores, size } = hits;
    for (let i = 0; i < size; i++) scores[indexes[i]] += hitScores[i];
  }

  /** Appends a batch whose documents follow these. */
  append(other: ScoreBatch): void {
    this.reserve(this.size + other.size);
    const { docs, scores, size } = this;
    for (let i = 0; i < other.size; i++) {
      docs[size + i] = other.docs[i];
      scores[size + i] = other.scores[i];
    }
    this.size += other.size;
  }

  /** Becomes the union of two other batches, with the sum of the scores where both have a document. */
  merge(a: ScoreBatch, b: ScoreBatch): void {
    this.reserve(a.size + b.size);
    a.reserve(a.size + 1);
    b.reserve(b.size + 1);
    const { docs, scores } = this;
    const { docs: aDocs, scores: aScores } = a;
    const { docs: bDocs, scores: bScores } = b;
    const total = a.size + b.size;
    aDocs[a.size] = bDocs[b.size] = NO_MORE_DOCS;
    aScores[a.size] = bScores[b.size] = 0;
    let size = 0;
    // Which side comes next is a coin toss, so it is decided by arithmetic and not by a branch.
    for (let i = 0, j = 0; i + j < total; size++) {
      const lead = (aDocs[i] - bDocs[j]) | 0;
      const takesA = (lead - 1) >>> 31;
      const takesB = ~lead >>> 31;
      docs[size] = bDocs[j] + (lead & (lead >> 31));
      // Infinity times 0 is the one product that would spoil the sum.
      const sum = aScores[i] * takesA + bScores[j] * takesB;
      scores[size] = sum === sum ? sum : (takesA === 1 ? aScores[i] : 0) + (takesB === 1 ? bScores[j] : 0);
      i += takesA;
      j += takesB;
    }
    this.size = size;
  }

  /** Exchanges contents with another batch. */
  swap(other: ScoreBatch): void {
    const { docs, scores, size } = this;
    this.docs = other.docs;
    this.scores = other.scores;
    this.size = other.size;
    other.docs = docs;
    other.scores = scores;
    other.size = size;
  }

  roundScores(): void {
    const { scores, size } = this;
    for (let i = 0; i < size; i++) scores[i] = fround(scores[i]);
  }
}
