import type { Term } from '../../../../Lucene/Index/Term';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { productOf } from '../../../Common/Scoring/explanations';
import { payloadsOf } from '../../../Common/Spans/Spans';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import type { Similarity } from '../Similarities/Similarity';
import { SpanNearQuery, type SpanQuery, SpanTermQuery } from '../Spans/SpanQuery';
import { NearSpans, type Spans } from '../Spans/Spans';
import { SpanScorer, SpanWeight } from '../Spans/SpanWeight';
import type { Weight } from '../Weight';
import { AveragePayloadFunction, type PayloadFunction } from './PayloadFunction';

const fround = Math.fround;

/** Multiplies the score of spans by a function of their payloads. Modern replacement: `PayloadScoreQuery`, which hides its scorer. */
export class PayloadSpanScorer extends SpanScorer {
  /** The function's running value. */
  protected payloadScore = 0;
  /** How many payloads of the document have been read. */
  protected payloadsSeen = 0;
  readonly #field: string;
  readonly #function: PayloadFunction;
  readonly #includesSpanScore: boolean;

  /** @internal */
  constructor(
    spans: Spans,
    weight: SpanWeight,
    model: Similarity.SimScorer,
    fold: PayloadFunction,
    includeSpanScore: boolean,
  ) {
    super(spans, weight, model);
    this.#field = (weight.getQuery() as SpanQuery).getField();
    this.#function = fold;
    this.#includesSpanScore = includeSpanScore;
  }

  override score(): number {
    return fround(
      (this.#includesSpanScore ? super.score() : 1) *
        fround(this.#function.docScore(this.doc, this.#field, this.payloadsSeen, this.payloadScore)),
    );
  }

  /** Reads the payloads of near matches, and of those within them. */
  getPayloads(subSpans: readonly Spans[]): void {
    for (const spans of subSpans)
      if (spans instanceof NearSpans) {
        this.#read(spans);
        this.getPayloads(spans.getSubSpans());
      }
  }

  /** @internal */
  $explainPayloads(): Explanation {
    return this.#function.explain(this.doc, this.#field, this.payloadsSeen, this.payloadScore);
  }

  /** @internal */
  protected override $onMatch(): void {
    if (this.numMatches === 0) this.payloadScore = this.payloadsSeen = 0;
    if (this.weight.getQuery() instanceof SpanTermQuery) this.#read(this.spans);
    else this.getPayloads([this.spans]);
  }

  #read(spans: Spans): void {
    for (const payload of payloadsOf(spans)) {
      const factor = fround(
        this.docScorer.computePayloadFactor(this.doc, this.spans.start(), this.spans.end(), new BytesRef(payload)),
      );
      this.payloadScore = fround(
        this.#function.currentScore(
          this.doc,
          this.#field,
          spans.start(),
          spans.end(),
          this.payloadsSeen++,
          this.payloadScore,
          factor,
        ),
      );
    }
  }
}

/** The weight of a payload query. Modern replacement: `PayloadScoreQuery`, which hides its own. */
export class PayloadSpanWeight extends SpanWeight {
  readonly #function: PayloadFunction;
  readonly #includesSpanScore: boolean;

  /** Prepares a rewritten query. */
  constructor(query: PayloadTermQuery | PayloadNearQuery, searcher: IndexSearcher) {
    super(query, searcher);
    [this.#function, this.#includesSpanScore] = query.$scoring();
  }

  override explain(context: AtomicReaderContext, doc: number): Explanation {
    const spans = super.explain(context, doc);
    const scorer = this.$scorerAt(context, doc) as PayloadSpanScorer | null;
    if (scorer === null) return spans;
    const plain = withDetails(new Explanation(spans.getValue(), spans.getDescription()), ...(spans.getDetails() ?? []));
    if (!(this.query instanceof SpanTermQuery))
      return productOf(new ComplexExplanation(), 'PayloadNearQuery', [plain, scorer.$explainPayloads()]);
    if (this.#includesSpanScore)
      return productOf(new ComplexExplanation(true), 'btq', [plain, scorer.$explainPayloads()]);
    return withDetails(
      new ComplexExplanation(true, scorer.score(), 'btq(includeSpanScore=false), result of:'),
      scorer.$explainPayloads(),
    );
  }

  /** @internal */
  protected override $spanScorer(spans: Spans, model: Similarity.SimScorer): SpanScorer {
    return new PayloadSpanScorer(spans, this, model, this.#function, this.#includesSpanScore);
  }
}

/** A term scored by its payloads, through `scorePayload` of the similarity. Modern replacement: `PayloadScoreQuery`. */
export class PayloadTermQuery extends SpanTermQuery {
  /** What folds the payloads' factors. */
  protected function: PayloadFunction;
  private readonly $includeSpanScore: boolean;

  /** Creates the query. Without `includeSpanScore`, the payloads alone give the score. */
  constructor(term: Term, payloadFunction: PayloadFunction, includeSpanScore = true) {
    super(term);
    this.function = payloadFunction;
    this.$includeSpanScore = includeSpanScore;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new PayloadSpanWeight(this, searcher);
  }

  /** @internal */
  $scoring(): [PayloadFunction, boolean] {
    return [this.function, this.$includeSpanScore];
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.term, this.$scoring()];
  }
}

/** Near matches scored by their payloads too. Modern replacement: `PayloadScoreQuery`. */
export class PayloadNearQuery extends SpanNearQuery {
  /** What folds the payloads' factors. */
  protected function: PayloadFunction;

  /** Creates the query, which takes the mean factor unless given another function. */
  constructor(
    clauses: readonly SpanQuery[],
    slop: number,
    inOrder: boolean,
    payloadFunction: PayloadFunction = new AveragePayloadFunction(),
  ) {
    super(clauses, slop, inOrder);
    this.function = payloadFunction;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new PayloadSpanWeight(this, searcher);
  }

  override toString(field?: string | null): string {
    return super.toString(field).replace('span', 'payload');
  }

  /** @internal */
  $scoring(): [PayloadFunction, boolean] {
    return [this.function, true];
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.function];
  }
}

export namespace PayloadNearQuery {
  /** The weight of the query. */
  export const PayloadNearSpanWeight = PayloadSpanWeight;

  /** The weight of the query. */
  export type PayloadNearSpanWeight = PayloadSpanWeight;

  /** The scorer of the query. */
  export const PayloadNearSpanScorer = PayloadSpanScorer;

  /** The scorer of the query. */
  export type PayloadNearSpanScorer = PayloadSpanScorer;
}
