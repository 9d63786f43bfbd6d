import type { Collector } from '../Collector';
import type { HitCollector } from '../HitCollector';
import { collectMatches, Scorer } from '../Scorer';

/**
 * Remembers the score of the current document, so that several collectors can ask for it.
 *
 * Modern replacement: `ScoreCachingWrappingScorer.wrap` of `lucene-ts`.
 */
export class ScoreCachingWrappingScorer extends Scorer {
  readonly #scorer: Scorer;
  #doc = -1;
  #score = 0;

  /** Caches the scores of `scorer`. */
  constructor(scorer: Scorer) {
    super(scorer.getSimilarity());
    this.#scorer = scorer;
  }

  /** The score of the current document. */
  score(): number;
  /** Passes the remaining matches, or those from `firstDocID` up to `max`, to `collector`. */
  score(collector: Collector | HitCollector, max?: number, firstDocID?: number): boolean;
  score(collector?: Collector | HitCollector, max?: number, firstDocID?: number): number | boolean {
    if (collector !== undefined) return collectMatches(this.#scorer, collector, max, firstDocID);
    const doc = this.#scorer.docID();
    if (doc !== this.#doc) {
      this.#score = this.#scorer.score();
      this.#doc = doc;
    }
    return this.#score;
  }

  override docID(): number {
    return this.#scorer.docID();
  }

  override nextDoc(): number {
    return this.#scorer.nextDoc();
  }

  override advance(target: number): number {
    return this.#scorer.advance(target);
  }
}
