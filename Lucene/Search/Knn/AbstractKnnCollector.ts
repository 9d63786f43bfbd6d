import type { KnnCollector } from '../../Codecs/Api/Vectors/KnnCollector';
import type { QueryTimeout } from '../../Index/QueryTimeout';
import type { ScoreDoc } from '../ScoreDoc';
import { TopDocs } from '../TopDocs';
import { TotalHits } from '../TotalHits';

/** A collector of nearest vectors that counts comparisons against a limit. */
export abstract class AbstractKnnCollector implements KnnCollector {
  readonly #k: number;
  readonly #limit: number;
  #visited = 0;
  #timeout: QueryTimeout | null = null;

  /** Wants `k` results from at most `visitLimit` comparisons. */
  constructor(k: number, visitLimit: number) {
    this.#k = k;
    this.#limit = Number(visitLimit);
  }

  abstract collect(docId: number, similarity: number): boolean;
  abstract minCompetitiveSimilarity(): number;
  abstract topDocs(): TopDocs;
  /** How many results it holds. */
  abstract numCollected(): number;

  k(): number {
    return this.#k;
  }

  incVisitedCount(count: number): void {
    this.#visited += count;
  }

  visitedCount(): number {
    return this.#visited;
  }

  visitLimit(): number {
    return this.#limit;
  }

  earlyTerminated(): boolean {
    return this.#visited >= this.#limit || this.#timeout?.shouldExit() === true;
  }

  /**
   * Also ends the search when `timeout` says so.
   * @internal
   */
  until(timeout: QueryTimeout | null): this {
    this.#timeout = timeout;
    return this;
  }
}

/**
 * The results of a collector. Their total is the number of comparisons, and a lower bound if the search was cut short.
 * @internal
 */
export function resultsOf(collector: KnnCollector, hits: ScoreDoc[]): TopDocs {
  const { EQUAL_TO, GREATER_THAN_OR_EQUAL_TO } = TotalHits.Relation;
  return new TopDocs(
    new TotalHits(collector.visitedCount(), collector.earlyTerminated() ? GREATER_THAN_OR_EQUAL_TO : EQUAL_TO),
    hits,
  );
}
