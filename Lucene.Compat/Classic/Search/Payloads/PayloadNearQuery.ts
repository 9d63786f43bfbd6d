import { hashOf } from '../../../../Lucene/Util/Objects';
import { productOf } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import { Explanation } from '../../../Common/Results/Explanation';
import type { Scorer } from '../Scorer';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import { NearSpansOrdered } from '../Spans/NearSpansOrdered';
import { NearSpansUnordered } from '../Spans/NearSpansUnordered';
import { SpanNearQuery } from '../Spans/SpanNearQuery';
import type { SpanQuery } from '../Spans/SpanQuery';
import { SpanWeight } from '../Spans/SpanWeight';
import type { Spans } from '../../../Common/Spans/Spans';
import type { Weight } from '../Weight';
import { AveragePayloadFunction, type PayloadFunction } from './PayloadFunction';
import { PayloadSpanScorer } from './PayloadSpanScorer';

/**
 * A `SpanNearQuery` whose score is multiplied by that of the payloads in its matches.
 * Modern replacement: the core's `PayloadScoreQuery` around a `SpanNearQuery`.
 */
export class PayloadNearQuery extends SpanNearQuery {
  /** The field that the clauses share. */
  protected fieldName: string;
  /** Folds the payloads of a document. */
  protected function: PayloadFunction;

  /** By default, the mean of the payloads counts. */
  constructor(
    clauses: readonly SpanQuery[],
    slop: number,
    inOrder: boolean,
    payloadFunction: PayloadFunction = new AveragePayloadFunction(),
  ) {
    super(clauses, slop, inOrder);
    this.fieldName = this.field;
    this.function = payloadFunction;
  }

  /** @internal */
  payloadFunction(): PayloadFunction {
    return this.function;
  }

  override createWeight(searcher: Searcher): Weight {
    return new PayloadNearQuery.PayloadNearSpanWeight(this, searcher);
  }

  override toString(field?: string | null): string {
    return `payload${super.toString(field).slice('span'.length)}`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.function.equals((other as this).function);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.function);
  }
}

export namespace PayloadNearQuery {
  /** The query's weight. Modern replacement: the weight of the core's `PayloadScoreQuery`. */
  export class PayloadNearSpanWeight extends SpanWeight {
    /** Weighs `query` by the statistics of `searcher`. */
    constructor(query: PayloadNearQuery, searcher: Searcher) {
      super(query, searcher);
    }

    override scorer(reader: IndexReader, _scoreDocsInOrder?: boolean, _topScorer?: boolean): Scorer {
      return new PayloadNearSpanScorer(this.query.getSpans(reader), this, this.similarity, this.normsIn(reader));
    }
  }

  /** The query's scorer. Modern replacement: the scorer of the core's `PayloadScoreQuery`. */
  export class PayloadNearSpanScorer extends PayloadSpanScorer {
    readonly #function: PayloadFunction;

    /** Scores `spans` for the `PayloadNearQuery` of `weight`. */
    constructor(spans: Spans, weight: Weight, similarity: Similarity, norms: Uint8Array | null) {
      const query = weight.getQuery() as PayloadNearQuery;
      super(spans, weight, similarity, norms, query.getField(), query.payloadFunction());
      this.#function = query.payloadFunction();
    }

    /** @internal */
    protected override onMatch(): void {
      this.getPayloads([this.spans]);
    }

    /** Folds in the payloads of the near spans among `subSpans`, and of those inside them. */
    getPayloads(subSpans: readonly Spans[]): void {
      for (const spans of subSpans) {
        if (!(spans instanceof NearSpansOrdered || spans instanceof NearSpansUnordered)) continue;
        if (spans.isPayloadAvailable()) this.processPayloads(spans.getPayload(), spans.start(), spans.end());
        this.getPayloads(spans.getSubSpans());
      }
    }

    override explain(doc: number): Explanation {
      const tf = super.explain(doc);
      const payloads = this.#function.explain(doc, this.payloadsSeen, this.payloadScore);
      return productOf(new Explanation(), 'PayloadNearQuery', [tf, payloads]);
    }
  }
}
