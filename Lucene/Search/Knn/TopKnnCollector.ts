import { ScoreHeap } from '../../Codecs/Vectors/ScoreHeap';
import { ScoreDoc } from '../ScoreDoc';
import type { TopDocs } from '../TopDocs';
import { AbstractKnnCollector, resultsOf } from './AbstractKnnCollector';

/** Keeps the `k` most similar documents. Of equal ones, the earlier wins. */
export class TopKnnCollector extends AbstractKnnCollector {
  readonly #heap = new ScoreHeap();

  collect(docId: number, similarity: number): boolean {
    return this.#heap.offer(docId, Math.fround(similarity), this.k());
  }

  minCompetitiveSimilarity(): number {
    return this.#heap.size < this.k() ? -Infinity : this.#heap.scores[0];
  }

  numCollected(): number {
    return this.#heap.size;
  }

  topDocs(): TopDocs {
    return this.bestDocs(this.k());
  }

  /**
   * `topDocs()` with at most `count` hits.
   * @internal
   */
  bestDocs(count: number): TopDocs {
    const heap = this.#heap;
    while (heap.size > count) heap.pop();
    const hits: ScoreDoc[] = [];
    for (; heap.size > 0; heap.pop()) hits.push(new ScoreDoc(heap.ids[0], heap.scores[0]));
    return resultsOf(this, hits.reverse());
  }

  /** The wanted and the present number of results. */
  override toString(): string {
    return `TopKnnCollector[k=${this.k()}, size=${this.#heap.size}]`;
  }
}
