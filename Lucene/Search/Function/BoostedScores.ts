import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { floatToString } from '../../Util/JavaNumbers';
import { madeBy } from '../../Util/Origins';
import { ScoreBatch } from '../Bulk/ScoreBatch';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { type BatchValues, DoubleValues } from './DoubleValues';
import { DoubleValuesSource, StockDoubles } from './ValuesSources';

/** The score times the value of another source, or the score alone where that has none. */
export class BoostedScores extends DoubleValuesSource {
  constructor(private readonly factor: DoubleValuesSource) {
    super();
  }

  getValues(context: LeafReaderContext, scores: DoubleValues): DoubleValues {
    const factors = DoubleValues.withDefault(this.factor.getValues(context, scores), 1);
    return {
      advanceExact: (doc) => factors.advanceExact(doc),
      doubleValue: () => scores.doubleValue() * Number(factors.doubleValue()),
    };
  }

  override batchValues(context: LeafReaderContext): BatchValues {
    return new BoostedBatches(this.factor.batchValues(context));
  }

  needsScores(): boolean {
    return true;
  }

  rewrite(searcher: IndexSearcher): DoubleValuesSource {
    const factor = this.factor.rewrite(searcher);
    return factor === this.factor ? this : new BoostedScores(factor);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.factor.isCacheable(context);
  }

  override explain(context: LeafReaderContext, doc: number, score: Explanation): Explanation {
    if (!score.isMatch()) return score;
    const factor = this.factor.explain(context, doc, score);
    return factor.isMatch()
      ? Explanation.matchDouble(score.getValue() * factor.getValue(), 'product of:', score, factor)
      : score;
  }

  equals(other: unknown): boolean {
    return other instanceof BoostedScores && this.factor.equals(other.factor);
  }

  hashCode(): number {
    return ~this.factor.hashCode();
  }

  toString(): string {
    return `boost(${this.factor})`;
  }
}

class BoostedBatches implements BatchValues {
  readonly maximum = Infinity;
  readonly maxTimesScore: number;

  constructor(private readonly factors: BatchValues) {
    this.maxTimesScore = Math.max(1, factors.maximum);
  }

  read(batch: ScoreBatch, values: Float64Array): void {
    const { scores, size } = batch;
    const scratch = ScoreBatch.acquire();
    scratch.reserve(size);
    const factors = scratch.scores;
    this.factors.read(batch, factors, 1);
    for (let i = 0; i < size; i++) values[i] = scores[i] * factors[i];
    scratch.release();
  }
}

/** `boost` for the documents that have a value in `matches`, and 1 for the rest. */
export function boostWhere(matches: DoubleValuesSource, boost: number): DoubleValuesSource {
  const made = new StockDoubles({
    identity: ['queryboost', matches, boost],
    describe: () => `queryboost(${matches})^${floatToString(boost)}`,
    inner: matches,
    values: (context) => {
      const found = matches.getValues(context, null);
      return DoubleValues.withDefault({ advanceExact: (doc) => found.advanceExact(doc), doubleValue: () => boost }, 1);
    },
    rewrite: (searcher) => boostWhere(matches.rewrite(searcher), boost),
    explain: (context, doc, score) => {
      const inner = matches.explain(context, doc, score);
      return inner.isMatch() ? Explanation.match(boost, `Matched boosting query ${matches}`) : inner;
    },
  });
  return madeBy(made, boostWhere, matches, boost);
}
