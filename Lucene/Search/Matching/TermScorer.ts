import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { MAX_INT } from '../../Util/JavaNumbers';
import type { BatchScorer } from '../Bulk/BatchScorer';
import type { LeafSimScorer } from '../Bulk/LeafSimScorer';
import { ScoreBounds } from '../Bulk/ScoreBounds';
import { TermBatches } from '../Bulk/TermBatches';
import { Scorer } from '../Scorer';
import type { Weight } from '../Weight';

/** Scores the documents of one term. */
export class TermScorer extends Scorer {
  readonly #postings: PostingsEnum;
  readonly #scorer: LeafSimScorer;
  #bounds: ScoreBounds | null = null;
  #shallowTarget = 0;

  /** Scores `postings` by `scorer`. */
  constructor(weight: Weight, postings: PostingsEnum, scorer: LeafSimScorer) {
    super(weight);
    this.#postings = postings;
    this.#scorer = scorer;
  }

  docID(): number {
    return this.#postings.docID();
  }

  /** How often the term occurs in the current document. */
  freq(): number {
    return this.#postings.freq();
  }

  iterator(): DocIdSetIterator {
    return this.#postings;
  }

  score(): number {
    return this.#scorer.score(this.#postings.docID(), this.#postings.freq());
  }

  override smoothingScore(doc: number): number {
    return this.#scorer.score(doc, 0);
  }

  #blockBounds(): ScoreBounds | null {
    if (!(this.#postings instanceof BlockPostings)) return null;
    return (this.#bounds ??= new ScoreBounds(this.#postings, this.#scorer, this.#scorer.kernel()));
  }

  override advanceShallow(target: number): number {
    this.#shallowTarget = Math.max(this.#shallowTarget, target);
    const end = this.#blockBounds()?.blockEnd(this.#shallowTarget) ?? NO_MORE_DOCS;
    return end === NO_MORE_DOCS ? end : end - 1;
  }

  getMaxScore(upTo: number): number {
    return (
      this.#blockBounds()?.maxScore(this.#shallowTarget, Math.min(NO_MORE_DOCS, upTo + 1)) ??
      this.#scorer.bound(MAX_INT)
    );
  }

  /** @internal */
  batches(needsScores: boolean): BatchScorer | null {
    if (this.constructor !== TermScorer || !(this.#postings instanceof BlockPostings)) return null;
    return new TermBatches(this.#postings, needsScores ? this.#scorer : null);
  }

  /** Names the weight. */
  override toString(): string {
    return `scorer(${String(this.weight)})`;
  }
}
