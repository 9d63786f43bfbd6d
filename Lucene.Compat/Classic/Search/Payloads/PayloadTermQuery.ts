import { hashOf } from '../../../../Lucene/Util/Objects';
import { productOf } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation } from '../../../Common/Results/Explanation';
import type { Scorer } from '../Scorer';
import type { Searcher } from '../Searcher';
import { SpanTermQuery } from '../Spans/SpanTermQuery';
import { SpanWeight } from '../Spans/SpanWeight';
import { payloadsOf } from '../../../Common/Spans/Spans';
import type { Weight } from '../Weight';
import { AveragePayloadFunction, type PayloadFunction } from './PayloadFunction';
import { PayloadSpanScorer } from './PayloadSpanScorer';

/**
 * Scores a term by its payloads, which `Similarity.scorePayload` turns into numbers.
 * Modern replacement: the core's `PayloadScoreQuery` around a `SpanTermQuery`.
 */
export class PayloadTermQuery extends SpanTermQuery {
  /** Folds the payloads of a document. */
  protected function: PayloadFunction;
  private readonly $includeSpanScore: boolean;

  /** With `includeSpanScore`, the payloads' score is multiplied by the term's own. */
  constructor(term: Term, payloadFunction: PayloadFunction, includeSpanScore = true) {
    super(term);
    this.function = payloadFunction;
    this.$includeSpanScore = includeSpanScore;
  }

  override createWeight(searcher: Searcher): Weight {
    return new PayloadTermWeight(this, searcher, this.function, this.$includeSpanScore);
  }

  override equals(other: unknown): boolean {
    const that = other as this;
    return (
      super.equals(other) && this.function.equals(that.function) && that.$includeSpanScore === this.$includeSpanScore
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.function, this.$includeSpanScore);
  }
}

/**
 * Lucene 2.x's query that multiplies a term's score by the mean of its payloads.
 * Modern replacement: the core's `PayloadScoreQuery` with `AveragePayloadFunction`.
 */
export class BoostingTermQuery extends PayloadTermQuery {
  /** Matches `term`. */
  constructor(term: Term, includeSpanScore = true) {
    super(term, new AveragePayloadFunction(), includeSpanScore);
  }
}

class PayloadTermWeight extends SpanWeight {
  constructor(
    query: PayloadTermQuery,
    searcher: Searcher,
    private readonly fold: PayloadFunction,
    readonly includeSpanScore: boolean,
  ) {
    super(query, searcher);
  }

  override scorer(reader: IndexReader): Scorer {
    const { query } = this;
    return new PayloadTermScorer(
      query.getSpans(reader),
      this,
      this.similarity,
      this.normsIn(reader),
      query.getField(),
      this.fold,
    );
  }

  override explain(reader: IndexReader, doc: number): Explanation {
    return this.includeSpanScore ? super.explain(reader, doc) : this.scorer(reader).explain(doc);
  }
}

class PayloadTermScorer extends PayloadSpanScorer {
  private get includeSpanScore(): boolean {
    return (this.weight as PayloadTermWeight).includeSpanScore;
  }

  protected override onMatch(): void {
    this.processPayloads(payloadsOf(this.spans), this.spans.start(), this.spans.end());
  }

  protected override currentScore(): number {
    return this.includeSpanScore ? super.currentScore() : this.getPayloadScore();
  }

  override explain(doc: number): Explanation {
    const tf = super.explain(doc);
    const payloads = new Explanation(this.getPayloadScore(), 'scorePayload(...)');
    const whole = productOf(new ComplexExplanation(), 'btq', this.includeSpanScore ? [tf, payloads] : [payloads]);
    if (!this.includeSpanScore) whole.setDescription('btq(includeSpanScore=false), result of:');
    whole.setMatch(tf.getValue() !== 0);
    return whole;
  }
}
