import type { PriorityQueue } from '../../../Lucene/Util/PriorityQueue';
import { Collector } from './Collector';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import { TopDocs } from './TopDocs';

/**
 * A collector that keeps the best hits in a queue, with the worst on top.
 *
 * Modern replacement: `TopDocsCollector` of `lucene-ts`.
 */
export abstract class TopDocsCollector<T extends ScoreDoc = ScoreDoc> extends Collector {
  /** Results without hits. */
  protected static readonly EMPTY_TOPDOCS: TopDocs = new TopDocs(0, []);

  /** The best hits so far. */
  protected pq: PriorityQueue<T>;
  /** How many documents were collected. */
  protected totalHits = 0;

  /** A subclass that passes no queue must override `topDocsSize` and `topDocs`. */
  constructor(pq: PriorityQueue<T> | null) {
    super();
    this.pq = pq as PriorityQueue<T>;
  }

  /** Moves the worst `howMany` hits from the queue to `results`, best first. */
  protected populateResults(results: ScoreDoc[], howMany: number): void {
    for (let i = howMany - 1; i >= 0; i--) results[i] = this.pq.pop() as T;
  }

  /** Wraps the hits from rank `start` on, which are null if there are none. */
  protected newTopDocs(results: ScoreDoc[] | null, _start: number): TopDocs {
    return results === null ? new TopDocs(0, []) : new TopDocs(this.totalHits, results);
  }

  /** How many documents matched. */
  getTotalHits(): number {
    return this.totalHits;
  }

  /** How many hits are kept. */
  protected topDocsSize(): number {
    return Math.min(this.totalHits, this.pq.size());
  }

  /** Up to `howMany` hits from rank `start` on, by default all. This empties the queue, so call it once. */
  topDocs(start = 0, howMany: number = this.topDocsSize()): TopDocs {
    const count = Math.min(this.topDocsSize() - start, howMany);
    if (start < 0 || count <= 0) return this.newTopDocs(null, start);
    while (this.pq.size() > start + count) this.pq.pop();
    const results = new Array<ScoreDoc>(count);
    this.populateResults(results, count);
    return this.newTopDocs(results, start);
  }
}
