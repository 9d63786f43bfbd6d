import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { AnyOfBatches } from '../Bulk/AnyOfBatches';
import { batchesOf } from '../Bulk/batchesOf';
import type { BatchScorer } from '../Bulk/BatchScorer';
import { roundBound } from '../Bulk/cutoff';
import { Disjunction } from '../Bulk/Disjunction';
import { Scorable } from '../Scorable';
import { Scorer } from '../Scorer';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { BestOfBatches } from './BestOfBatches';
import { maxPlusShare } from './maxPlusShare';

const fround = Math.fround;

/** Batches are merged one clause after another, which is quadratic in their number; beyond this a heap is better. */
const MAX_MERGED_CLAUSES = 16;

const scoreOf = (scorer: Scorer): number => fround(scorer.score());

export class DisjunctionMaxScorer extends Scorer {
  private readonly union: Disjunction;

  constructor(
    weight: Weight,
    private readonly scorers: readonly Scorer[],
    private readonly tieBreaker: number,
    private readonly maxDoc: number,
  ) {
    super(weight);
    this.union = new Disjunction(scorers);
  }

  batches(needsScores: boolean): BatchScorer | null {
    if (needsScores && this.scorers.length > MAX_MERGED_CLAUSES) return null;
    const clauses = this.scorers.map((scorer) => batchesOf(scorer, needsScores));
    return needsScores
      ? new BestOfBatches(clauses, this.tieBreaker, this.maxDoc)
      : new AnyOfBatches(clauses, 1, false, this.maxDoc);
  }

  docID(): number {
    return this.union.docID();
  }

  iterator(): DocIdSetIterator {
    return this.union.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.union.twoPhase();
  }

  score(): number {
    return fround(maxPlusShare(this.union.matching(), scoreOf, this.tieBreaker));
  }

  override advanceShallow(target: number): number {
    let end = NO_MORE_DOCS;
    for (const scorer of this.scorers) if (scorer.docID() <= target) end = Math.min(end, scorer.advanceShallow(target));
    return end;
  }

  getMaxScore(upTo: number): number {
    return roundBound(
      maxPlusShare(this.scorers, (scorer) => (scorer.docID() <= upTo ? scorer.getMaxScore(upTo) : 0), this.tieBreaker),
    );
  }

  override getChildren(): Scorable.ChildScorable[] {
    return this.union.matching().map((scorer) => new Scorable.ChildScorable(scorer, 'SHOULD'));
  }
}
