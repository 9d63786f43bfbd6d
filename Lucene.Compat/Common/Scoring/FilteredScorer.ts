import { AllOfBatches } from '../../../Lucene/Search/Bulk/AllOfBatches';
import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import type { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { intersectIterators } from '../../../Lucene/Search/Bulk/Conjunction';
import { ConstantScoreScorer } from '../../../Lucene/Search/ConstantScoreScorer';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { Scorer } from '../../../Lucene/Search/Scorer';
import { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import { bitCount } from '../../../Lucene/Util/BitMath';
import { BitSetIterator } from '../../../Lucene/Util/BitSetIterator';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from './NoWeight';

const SAMPLED_WORDS = 256;
/** Leading costs a bit set about this many times as much per document as being probed does. */
const LEAD_PENALTY = 2;

/** A filter's bit set tells no count, but a sparse one should lead. */
function withSampledCost(docs: BitSetIterator): BitSetIterator {
  const bits = docs.getBitSet();
  const step = Math.ceil(bits.words.length / SAMPLED_WORDS);
  let count = 0;
  for (let i = 0; i < bits.words.length; i += step) count += bitCount(bits.words[i]);
  return new BitSetIterator(bits, Math.min(docs.cost(), LEAD_PENALTY * step * count));
}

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
    const matches = batchesOf(this.scorer, needsScores);
    const isWorthSampling = this.filter instanceof BitSetIterator && matches.cost() > 4 * SAMPLED_WORDS;
    const docs = isWorthSampling
      ? withSampledCost(this.filter as BitSetIterator)
      : (TwoPhaseIterator.unwrap(this.filter) ?? this.filter);
    const filter = batchesOf(new ConstantScoreScorer(NO_WEIGHT, 0, ScoreMode.COMPLETE, docs), false);
    return new AllOfBatches([filter, matches], null, null, this.maxDoc);
  }
}
