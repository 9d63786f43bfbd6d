import { ConstantScoreScorer } from '../../../../Lucene/Search/ConstantScoreScorer';
import { ScoreMode } from '../../../../Lucene/Search/ScoreMode';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import { LoweredWeight } from './LoweredWeight';
import type { Query } from '../Query';

const fround = Math.fround;

/** The weight of a query whose matches all score its boost times the query norm. */
export abstract class ConstantWeight extends LoweredWeight {
  protected queryNorm = 0;
  private value: number;

  constructor(private readonly query: Query) {
    super();
    this.value = query.getBoost();
  }

  getQuery(): Query {
    return this.query;
  }

  getValue(): number {
    return this.value;
  }

  sumOfSquaredWeights(): number {
    this.value = this.query.getBoost();
    return fround(this.value * this.value);
  }

  normalize(norm: number): void {
    this.queryNorm = fround(norm);
    this.value = fround(this.value * this.queryNorm);
  }

  protected scorerOver(docs: CoreIterator | TwoPhaseIterator | null): CoreScorer | null {
    return docs === null ? null : new ConstantScoreScorer(NO_WEIGHT, this.value, ScoreMode.COMPLETE, docs);
  }
}
