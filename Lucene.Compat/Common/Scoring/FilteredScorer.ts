import { AllOfBatches } from '../../../Lucene/Search/Bulk/AllOfBatches';
import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import type { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { intersectIterators } from '../../../Lucene/Search/Bulk/Conjunction';
import { ConstantScoreScorer } from '../../../Lucene/Search/ConstantScoreScorer';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { Scorer } from '../../../Lucene/Search/Scorer';
import { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from './NoWeight';

/** The matches of a scorer that a filter lets pass, with the scorer's scores. */
export class FilteredScorer extends Scorer {
  private docs: DocIdSetIterator | null = null;

  constructor(
    readonly scorer: Scorer,
    private readonly filter: DocIdSetIterator,
    private readonly maxDoc: number,
  ) {
    super(NO_WEIGHT);
  }

  iterator(): DocIdSetIterator {
    return (this.docs ??= intersectIterators([this.filter, this.scorer.iterator()]));
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return TwoPhaseIterator.unwrap(this.iterator());
  }

  docID(): number {
    return this.iterator().docID();
  }

  score(): number {
    return this.scorer.score();
  }

  getMaxScore(): number {
    return Infinity;
  }

  batches(needsScores: boolean): BatchScorer {
    const docs = TwoPhaseIterator.unwrap(this.filter) ?? this.filter;
    const filter = batchesOf(new ConstantScoreScorer(NO_WEIGHT, 0, ScoreMode.COMPLETE, docs), false);
    return new AllOfBatches([filter, batchesOf(this.scorer, needsScores)], null, null, this.maxDoc);
  }
}
