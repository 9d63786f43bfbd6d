import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { IllegalArgumentException } from '../Util/Exceptions';
import type { PriorityQueue } from '../Util/PriorityQueue';
import type { Collector } from './Collector';
import type { LeafCollector } from './LeafCollector';
import type { ScoreDoc } from './ScoreDoc';
import type { ScoreMode } from './ScoreMode';
import { TopDocs } from './TopDocs';
import { TotalHits } from './TotalHits';

/** The base of collectors that keep the best hits. */
export abstract class TopDocsCollector<T extends ScoreDoc> implements Collector {
  /** A result without hits. */
  static readonly EMPTY_TOPDOCS: TopDocs = new TopDocs(new TotalHits(0, TotalHits.Relation.EQUAL_TO), []);

  /** The hits, with the worst on top. */
  protected readonly pq: PriorityQueue<T>;
  /** The number of matches seen. */
  protected totalHits = 0;
  /** Whether `totalHits` is exact. */
  protected totalHitsRelation: TotalHits.Relation = TotalHits.Relation.EQUAL_TO;

  /** A subclass that keeps its hits elsewhere passes null, and overrides `topDocsSize` and `topDocs`. */
  constructor(pq: PriorityQueue<T> | null) {
    this.pq = pq as PriorityQueue<T>;
  }

  abstract getLeafCollector(context: LeafReaderContext): LeafCollector;

  abstract scoreMode(): ScoreMode;

  /** The number of matches seen. */
  getTotalHits(): number {
    return this.totalHits;
  }

  /** Takes the hits out of the collector: all, or `howMany` from rank `start`. Call it once for each search. */
  topDocs(start = 0, howMany: number = this.topDocsSize()): TopDocs {
    if (howMany < 0) {
      throw new IllegalArgumentException(`Number of hits requested must be greater than 0 but value was ${howMany}`);
    }
    const size = this.topDocsSize();
    if (start < 0) {
      throw new IllegalArgumentException(`Expected value of starting position is between 0 and ${size}, got ${start}`);
    }
    const count = Math.min(howMany, size - start);
    return count > 0 ? this.newTopDocs(this.takeRanks(start, count), start) : this.newTopDocs(null, start);
  }

  /**
   * The `count` hits from rank `start`, all of which exist. The built-in collectors override it, as they have no `pq`.
   * @internal
   */
  protected takeRanks(start: number, count: number): ScoreDoc[] {
    while (this.pq.size() > start + count) this.pq.pop();
    const results = new Array<ScoreDoc>(count);
    this.populateResults(results, count);
    return results;
  }

  /** The number of hits held. */
  protected topDocsSize(): number {
    return Math.min(this.totalHits, this.pq.size());
  }

  /** Moves the worst `howMany` hits from the queue to `results`, best first. */
  protected populateResults(results: ScoreDoc[], howMany: number): void {
    while (howMany > 0) results[--howMany] = this.pq.pop() as T;
  }

  /** Wraps the hits, which are null if the requested range is empty. */
  protected newTopDocs(results: ScoreDoc[] | null, _start: number): TopDocs {
    if (results === null) return TopDocsCollector.EMPTY_TOPDOCS;
    return new TopDocs(new TotalHits(this.totalHits, this.totalHitsRelation), results);
  }
}
