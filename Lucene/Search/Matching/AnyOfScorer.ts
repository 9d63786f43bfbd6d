import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { AnyOfBatches } from '../Bulk/AnyOfBatches';
import { batchesOf } from '../Bulk/batchesOf';
import type { BatchScorer } from '../Bulk/BatchScorer';
import { roundBound } from '../Bulk/cutoff';
import { Disjunction } from '../Bulk/Disjunction';
import { Scorable } from '../Scorable';
import { Scorer } from '../Scorer';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { advanceAllShallow, sumOfMaxScores } from './scoreSums';

const fround = Math.fround;

/** Optional clauses, of which at least `minMatches` match. Its iterators are built only if it is not run by `batches`. */
export class AnyOfScorer extends Scorer {
  private built: Disjunction | null = null;

  constructor(
    weight: Weight,
    private readonly scorers: Scorer[],
    private readonly minMatches: number,
    private readonly maxDoc: number,
  ) {
    super(weight);
  }

  batches(needsScores: boolean): BatchScorer {
    return new AnyOfBatches(
      this.scorers.map((scorer) => batchesOf(scorer, needsScores)),
      this.minMatches,
      needsScores,
      this.maxDoc,
    );
  }

  private disjunction(): Disjunction {
    return (this.built ??= new Disjunction(this.scorers, this.minMatches));
  }

  iterator(): DocIdSetIterator {
    return this.disjunction().iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.disjunction().twoPhase();
  }

  docID(): number {
    return this.disjunction().docID();
  }

  score(): number {
    let sum = 0;
    for (const scorer of this.disjunction().matching()) sum += fround(scorer.score());
    return fround(sum);
  }

  override advanceShallow(target: number): number {
    return advanceAllShallow(this.scorers, target);
  }

  getMaxScore(upTo: number): number {
    return roundBound(sumOfMaxScores(this.scorers, upTo));
  }

  override getChildren(): Scorable.ChildScorable[] {
    return this.disjunction()
      .matching()
      .map((scorer) => new Scorable.ChildScorable(scorer, 'SHOULD'));
  }
}
