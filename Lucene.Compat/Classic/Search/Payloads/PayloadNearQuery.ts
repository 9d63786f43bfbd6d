import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { Explanation } from '../Explanation';
import type { Scorer } from '../Scorer';
import type { Searcher } from '../Searcher';
import { NearSpansOrdered } from '../Spans/NearSpansOrdered';
import { NearSpansUnordered } from '../Spans/NearSpansUnordered';
import { SpanNearQuery } from '../Spans/SpanNearQuery';
import type { SpanQuery } from '../Spans/SpanQuery';
import { productOf, SpanWeight } from '../Spans/SpanWeight';
import { payloadsOf, type Spans } from '../Spans/Spans';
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

  override createWeight(searcher: Searcher): Weight {
    return new PayloadNearWeight(this, searcher, this.function);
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

class PayloadNearWeight extends SpanWeight {
  constructor(
    query: PayloadNearQuery,
    searcher: Searcher,
    readonly fold: PayloadFunction,
  ) {
    super(query, searcher);
  }

  override scorer(reader: IndexReader): Scorer {
    const { query } = this;
    return new PayloadNearScorer(
      query.getSpans(reader),
      this,
      this.similarity,
      this.normsIn(reader),
      query.getField(),
      this.fold,
    );
  }
}

class PayloadNearScorer extends PayloadSpanScorer {
  protected override onMatch(): void {
    this.foldNested(this.spans);
  }

  private foldNested(spans: Spans): void {
    if (!(spans instanceof NearSpansOrdered || spans instanceof NearSpansUnordered)) return;
    this.processPayloads(payloadsOf(spans), spans.start(), spans.end());
    for (const part of spans.getSubSpans()) this.foldNested(part);
  }

  override explain(doc: number): Explanation {
    const tf = super.explain(doc);
    const payloads = (this.weight as PayloadNearWeight).fold.explain(doc, this.payloadsSeen, this.payloadScore);
    return productOf(new Explanation(), 'PayloadNearQuery', [tf, payloads]);
  }
}
