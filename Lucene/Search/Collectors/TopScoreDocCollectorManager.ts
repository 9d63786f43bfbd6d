import { IllegalArgumentException } from '../../Util/Exceptions';
import type { CollectorManager } from '../Collector';
import type { ScoreDoc } from '../ScoreDoc';
import { TopDocs } from '../TopDocs';
import { TopScoreDocCollector } from '../TopScoreDocCollector';

/** Finds the best hits through `IndexSearcher.search(query, manager)`, with a chosen bound on exact counting. */
export class TopScoreDocCollectorManager implements CollectorManager<TopScoreDocCollector, TopDocs> {
  readonly #numHits: number;
  readonly #after: ScoreDoc | null;
  readonly #threshold: number;

  /** Finds `numHits` hits, and counts matches exactly up to `totalHitsThreshold`. */
  constructor(numHits: number, totalHitsThreshold: number);
  /** The same for the hits that rank below `after`. `supportsConcurrency` has no effect. */
  constructor(numHits: number, after: ScoreDoc | null, totalHitsThreshold: number, supportsConcurrency?: boolean);
  constructor(numHits: number, after: ScoreDoc | number | null, threshold?: number) {
    this.#numHits = numHits;
    this.#after = typeof after === 'number' ? null : (after ?? null);
    this.#threshold = typeof after === 'number' ? after : (threshold as number);
    if (!(this.#threshold >= 0))
      throw new IllegalArgumentException(`totalHitsThreshold must be >= 0, got ${this.#threshold}`);
    if (!(numHits > 0)) {
      throw new IllegalArgumentException(
        'numHits must be > 0; please use TotalHitCountCollectorManager if you just need the total hit count',
      );
    }
  }

  newCollector(): TopScoreDocCollector {
    return TopScoreDocCollector.create(this.#numHits, this.#after, this.#threshold);
  }

  reduce(collectors: TopScoreDocCollector[]): TopDocs {
    const results = collectors.map((collector) => collector.topDocs());
    return results.length === 1 ? results[0] : TopDocs.merge(this.#numHits, results);
  }
}
