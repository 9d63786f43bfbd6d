import type { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import { grow } from '../../../Lucene/Util/Arrays';

/** Orders NaN, which a user's scorer may yield, below all scores. */
function rankOf(score: number): number {
  return score === score ? score : -Infinity;
}

/** The best hits so far, in a heap of typed arrays with the worst on top. Of equal scores the lower document wins. */
export class BestHits {
  /** How many hits were seen, kept or not. The caller counts them. */
  total = 0;
  /** Once the heap is full, the score that a later document must beat. Until then NaN, which nothing is at most. */
  floor = NaN;
  private size = 0;
  private docs: Int32Array;
  private scores: Float32Array;

  /** Keeps `capacity` hits, of those that rank after the given one. */
  constructor(
    private readonly capacity: number,
    private readonly afterScore = Infinity,
    private readonly afterDoc = -1,
  ) {
    this.docs = new Int32Array(Math.min(capacity, 16));
    this.scores = new Float32Array(this.docs.length);
  }

  count(): number {
    return this.size;
  }

  /** Offers a batch of documents that come after all offered before. */
  offerAll(docBase: number, { docs, scores, size: count }: ScoreBatch): void {
    let { floor } = this;
    for (let i = 0; i < count; i++) {
      if (scores[i] <= floor) continue;
      this.offer(docBase + docs[i], scores[i]);
      floor = this.floor;
    }
  }

  offer(doc: number, score: number): void {
    if (score > this.afterScore || (score === this.afterScore && doc <= this.afterDoc)) return;
    if (this.size < this.capacity) this.rise(doc, score);
    else if (this.beats(doc, score, 0)) this.sink(doc, score);
    if (this.size === this.capacity) this.floor = rankOf(this.scores[0]);
  }

  /** Empties the heap, and returns its hits best first. */
  drain<T>(newHit: (doc: number, score: number) => T): T[] {
    const hits: T[] = [];
    while (this.size > 0) {
      hits.push(newHit(this.docs[0], this.scores[0]));
      this.size--;
      this.sink(this.docs[this.size], this.scores[this.size]);
    }
    this.floor = NaN;
    return hits.reverse();
  }

  private beats(doc: number, score: number, slot: number): boolean {
    const own = rankOf(score);
    const other = rankOf(this.scores[slot]);
    return own > other || (own === other && doc < this.docs[slot]);
  }

  private rise(doc: number, score: number): void {
    let slot = this.size++;
    if (slot === this.docs.length) {
      this.docs = grow(this.docs, 4 * slot);
      this.scores = grow(this.scores, 4 * slot);
    }
    const { docs, scores } = this;
    for (let parent = (slot - 1) >> 1; slot > 0 && !this.beats(doc, score, parent); parent = (slot - 1) >> 1) {
      docs[slot] = docs[parent];
      scores[slot] = scores[parent];
      slot = parent;
    }
    docs[slot] = doc;
    scores[slot] = score;
  }

  private sink(doc: number, score: number): void {
    const { docs, scores, size } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && this.beats(docs[child], scores[child], child + 1)) child++;
      if (!this.beats(doc, score, child)) break;
      docs[slot] = docs[child];
      scores[slot] = scores[child];
      slot = child;
    }
    docs[slot] = doc;
    scores[slot] = score;
  }
}
