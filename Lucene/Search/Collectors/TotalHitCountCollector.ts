import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { collectionTerminated } from '../CollectionTerminatedException';
import type { Collector, CollectorManager } from '../Collector';
import type { LeafCollector } from '../LeafCollector';
import { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';

class Tally implements LeafCollector {
  hits = 0;

  setScorer(): void {}

  collect(): void {
    this.hits++;
  }

  collectBatch(_docs: Int32Array, count: number): void {
    this.hits += count;
  }

  collectCount(count: number): void {
    this.hits += count;
  }
}

/** Counts matches, without visiting them where the query knows their number. */
export class TotalHitCountCollector implements Collector {
  readonly #tally = new Tally();
  #weight: Weight | null = null;
  /** The segment whose count the weight has just said it does not know. */
  #unknown: LeafReaderContext | null = null;

  /** The number of matches so far. */
  getTotalHits(): number {
    return this.#tally.hits;
  }

  scoreMode(): ScoreMode {
    return ScoreMode.COMPLETE_NO_SCORES;
  }

  setWeight(weight: Weight): void {
    this.#weight = weight;
    this.#unknown = null;
  }

  /** @internal */
  settleLeaf(context: LeafReaderContext): boolean {
    return this.getLeafCollector === TotalHitCountCollector.prototype.getLeafCollector && this.#addKnownCount(context);
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    if (context !== this.#unknown && this.#addKnownCount(context)) throw collectionTerminated();
    return this.#tally;
  }

  #addKnownCount(context: LeafReaderContext): boolean {
    const count = this.#weight === null ? -1 : this.#weight.count(context);
    if (count < 0) this.#unknown = context;
    else this.#tally.hits += count;
    return count >= 0;
  }
}

/** Counts matches through `IndexSearcher.search(query, manager)`. */
export class TotalHitCountCollectorManager implements CollectorManager<TotalHitCountCollector, number> {
  newCollector(): TotalHitCountCollector {
    return new TotalHitCountCollector();
  }

  reduce(collectors: TotalHitCountCollector[]): number {
    return collectors.reduce((sum, collector) => sum + collector.getTotalHits(), 0);
  }
}
