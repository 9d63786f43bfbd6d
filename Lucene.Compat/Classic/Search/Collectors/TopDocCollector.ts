import { OrderedQueue, type PriorityQueue } from '../../../../Lucene/Util/PriorityQueue';
import { HitCollector } from '../HitCollector';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { TopDocs } from '../TopDocs';

function ranksLower(a: ScoreDoc, b: ScoreDoc): boolean {
  return a.score === b.score ? a.doc > b.doc : a.score < b.score;
}

/**
 * Keeps the hits with the highest scores, as Lucene 2.0 to 2.9 offered. It ignores scores that are not positive.
 *
 * Modern replacement: `TopScoreDocCollector` of `lucene-ts`.
 */
export class TopDocCollector extends HitCollector {
  /** How many documents were collected. */
  protected totalHits = 0;
  /** The best hits so far, with the worst on top. */
  protected readonly hq: PriorityQueue<ScoreDoc>;

  /** Keeps the best `numHits`, or as many as fit in a queue of one's own. */
  constructor(numHits: number | PriorityQueue<ScoreDoc>) {
    super();
    this.hq = typeof numHits === 'number' ? new OrderedQueue(numHits, ranksLower) : numHits;
  }

  collect(doc: number, score: number): void {
    if (!(score > 0)) return;
    const { hq } = this;
    const isFull = hq.size() < this.totalHits++;
    if (isFull && hq instanceof OrderedQueue && score < ((hq.top() as ScoreDoc | null)?.score ?? Infinity)) return;
    hq.insertWithOverflow(new ScoreDoc(doc, score));
  }

  /** How many documents were collected. */
  getTotalHits(): number {
    return this.totalHits;
  }

  /** The best hits. This empties the queue, so call it once. */
  topDocs(): TopDocs {
    const hits = Array.from({ length: this.hq.size() }, () => this.hq.pop() as ScoreDoc).reverse();
    return new TopDocs(this.totalHits, hits, hits.length === 0 ? -Infinity : hits[0].score);
  }
}
