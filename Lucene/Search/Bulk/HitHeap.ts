import { ScoreDoc } from '../ScoreDoc';

/** The best hits of a search, as a binary heap with the worst on top. It grows with the hits, not with the bound. */
export class HitHeap {
  /** The score of the worst hit once the heap is full, and until then NaN, than which no score is lower. */
  floor = NaN;
  private readonly docs: number[] = [];
  private readonly scores: number[] = [];

  constructor(private readonly capacity: number) {}

  size(): number {
    return this.docs.length;
  }

  /** Adds a hit that beats `floor`, and whose document follows all before it. */
  add(doc: number, score: number): void {
    const { docs, scores } = this;
    if (docs.length === this.capacity) {
      this.sink(doc, score);
    } else {
      let index = docs.length;
      docs.push(doc);
      scores.push(score);
      for (let parent = (index - 1) >> 1; index > 0 && score <= scores[parent]; parent = (index - 1) >> 1) {
        docs[index] = docs[parent];
        scores[index] = scores[parent];
        index = parent;
      }
      docs[index] = doc;
      scores[index] = score;
    }
    if (docs.length === this.capacity) this.floor = scores[0];
  }

  /** Puts a hit in place of the worst. */
  private sink(doc: number, score: number): void {
    const { docs, scores } = this;
    let index = 0;
    for (let child = 1; child < docs.length; child = 2 * index + 1) {
      const right = child + 1;
      if (right < docs.length && isWorse(docs[right], scores[right], docs[child], scores[child])) child = right;
      if (!isWorse(docs[child], scores[child], doc, score)) break;
      docs[index] = docs[child];
      scores[index] = scores[child];
      index = child;
    }
    docs[index] = doc;
    scores[index] = score;
  }

  /** Removes the hits from rank `start` on, and returns the first `count` of them, best first. */
  takeRanks(start: number, count: number): ScoreDoc[] {
    const { docs, scores } = this;
    const hits: ScoreDoc[] = [];
    while (docs.length > start) {
      if (docs.length <= start + count) hits.push(new ScoreDoc(docs[0], scores[0]));
      const doc = docs.pop() as number;
      const score = scores.pop() as number;
      if (docs.length > 0) this.sink(doc, score);
    }
    this.floor = NaN;
    return hits.reverse();
  }
}

function isWorse(doc: number, score: number, otherDoc: number, otherScore: number): boolean {
  return score < otherScore || (score === otherScore && doc > otherDoc);
}
