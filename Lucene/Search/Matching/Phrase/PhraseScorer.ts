import type { Bits } from '../../../Util/Bits';
import type { DocIdSetIterator } from '../../../Util/DocIdSetIterator';
import { MAX_FLOAT } from '../../../Util/JavaNumbers';
import type { BatchScorer } from '../../Bulk/BatchScorer';
import { intersectIterators } from '../../Bulk/Conjunction';
import { IteratorBatches } from '../../Bulk/IteratorBatches';
import type { LeafSimScorer } from '../../Bulk/LeafSimScorer';
import type { ScoreBatch } from '../../Bulk/ScoreBatch';
import { Scorer } from '../../Scorer';
import { TwoPhaseIterator } from '../../TwoPhaseIterator';
import type { Weight } from '../../Weight';
import { ExactMatcher } from './ExactMatcher';
import type { PhraseMatcher, PhraseSlot } from './PhraseSlot';
import { type SlopWeight, SloppyMatcher } from './SloppyMatcher';

const COST_PER_SLOT = 128;

/** Without slop, `slots` are in the order of the phrase. */
export function phraseMatcher(slots: readonly PhraseSlot[], slop: number, slopWeight?: SlopWeight): PhraseMatcher {
  return slop === 0 ? new ExactMatcher(slots) : new SloppyMatcher(slots, slop, slopWeight);
}

class PhraseCheck extends TwoPhaseIterator {
  frequency = 0.5;
  minScore = -0.5;
  private readonly candidates: DocIdSetIterator;

  constructor(
    private readonly slots: readonly PhraseSlot[],
    private readonly matcher: PhraseMatcher,
    private readonly scorer: LeafSimScorer | null,
  ) {
    const candidates = intersectIterators(slots.map((slot) => slot.postings));
    super(candidates);
    this.candidates = candidates;
  }

  matches(): boolean {
    const { matcher, scorer } = this;
    if (
      this.minScore > 0 &&
      scorer !== null &&
      scorer.score(this.candidates.docID(), matcher.maxFrequency()) < this.minScore
    )
      return false;
    this.frequency = matcher.frequency(scorer === null, null);
    return this.frequency !== 0;
  }

  matchCost(): number {
    return COST_PER_SLOT * this.slots.length;
  }
}

/** Passes the minimum score of each batch on, so that hopeless documents are rejected before their positions are read. */
class PhraseBatches extends IteratorBatches {
  constructor(
    scorer: Scorer,
    needsScores: boolean,
    private readonly phrase: PhraseCheck,
  ) {
    super(scorer, needsScores);
  }

  override fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    this.phrase.minScore = minScore;
    const next = super.fill(batch, from, upTo, minScore, live);
    this.phrase.minScore = 0;
    return next;
  }
}

/** Scores the documents that have a phrase. */
export class PhraseScorer extends Scorer {
  private readonly check: PhraseCheck;
  private readonly docs: DocIdSetIterator;

  /** Without `scorer`, matches are not counted and every score is 0. */
  constructor(
    weight: Weight,
    slots: readonly PhraseSlot[],
    slop: number,
    private readonly scorer: LeafSimScorer | null,
    slopWeight?: SlopWeight,
  ) {
    super(weight);
    this.check = new PhraseCheck(slots, phraseMatcher(slots, slop, slopWeight), scorer);
    this.docs = TwoPhaseIterator.asDocIdSetIterator(this.check);
  }

  /** The weighted number of matches in the current document. */
  freq(): number {
    return this.check.frequency;
  }

  docID(): number {
    return this.docs.docID();
  }

  iterator(): DocIdSetIterator {
    return this.docs;
  }

  override twoPhaseIterator(): TwoPhaseIterator {
    return this.check;
  }

  score(): number {
    return this.scorer === null ? 0 : this.scorer.score(this.docID(), this.check.frequency);
  }

  getMaxScore(): number {
    return this.scorer === null ? 0 : this.scorer.bound(MAX_FLOAT);
  }

  override setMinCompetitiveScore(minScore: number): void {
    this.check.minScore = minScore;
  }

  batches(needsScores: boolean): BatchScorer {
    return new PhraseBatches(this, needsScores, this.check);
  }
}
