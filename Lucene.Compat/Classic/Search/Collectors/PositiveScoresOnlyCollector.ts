import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import { ScoreCachingWrappingScorer } from './ScoreCachingWrappingScorer';
import type { Scorer } from '../Scorer';

/**
 * Passes on only the matches that score above zero.
 *
 * Modern replacement: `PositiveScoresOnlyCollector` of `lucene-ts`.
 */
export class PositiveScoresOnlyCollector extends Collector {
  readonly #target: Collector;
  #scorer!: Scorer;

  /** Passes matches on to `collector`. */
  constructor(collector: Collector) {
    super();
    this.#target = collector;
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = new ScoreCachingWrappingScorer(scorer);
    this.#target.setScorer(this.#scorer);
  }

  collect(doc: number): void {
    if (this.#scorer.score() > 0) this.#target.collect(doc);
  }

  setNextReader(reader: IndexReader, docBase: number): void {
    this.#target.setNextReader(reader, docBase);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#target.acceptsDocsOutOfOrder();
  }
}
