import { AnyOfBatches } from '../../../Lucene/Search/Bulk/AnyOfBatches';
import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import type { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { Disjunction } from '../../../Lucene/Search/Bulk/Disjunction';
import { Scorer } from '../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { MaxUnion, tieBroken } from './MaxUnion';
import { NO_WEIGHT } from './NoWeight';

const fround = Math.fround;

/** Scores a `DisjunctionMaxQuery` in float arithmetic, as Lucene did up to version 4. */
export class MaxScorer extends Scorer {
  private walker: Disjunction | null = null;

  constructor(
    private readonly scorers: Scorer[],
    private readonly tieBreaker: number,
    private readonly maxDoc: number,
  ) {
    super(NO_WEIGHT);
  }

  private get union(): Disjunction {
    return (this.walker ??= new Disjunction(this.scorers));
  }

  batches(needsScores: boolean): BatchScorer {
    const clauses = this.scorers.map((scorer) => batchesOf(scorer, needsScores));
    return needsScores
      ? new MaxUnion(clauses, this.tieBreaker, this.maxDoc)
      : new AnyOfBatches(clauses, 1, false, this.maxDoc);
  }

  iterator(): DocIdSetIterator {
    return this.union.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.union.twoPhase();
  }

  docID(): number {
    return this.union.docID();
  }

  /** The clauses that match the current document. */
  matching(): readonly Scorer[] {
    return this.union.matching();
  }

  score(): number {
    let max = -Infinity;
    let sum = 0;
    for (const scorer of this.union.matching()) {
      const score = scorer.score();
      sum += score;
      if (score > max) max = score;
    }
    return tieBroken(max, fround(sum), this.tieBreaker);
  }

  getMaxScore(): number {
    return Infinity;
  }
}
