import type { Term } from '../../../../Lucene/Index/Term';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { MultiTermQuery } from '../MultiTerm/MultiTermQuery';
import { RewriteMethod, TopTermsRewrite } from '../MultiTerm/RewriteMethod';
import { boosted, type Query, timesBoost } from '../Query';
import { SpanOrQuery, SpanQuery, SpanTermQuery } from './SpanQuery';
import type { Spans, SpanSource } from './Spans';

class BestTermsAsSpans extends TopTermsRewrite<SpanOrQuery> {
  protected getMaxSize(): number {
    return MAX_INT;
  }

  protected getTopLevelQuery(): SpanOrQuery {
    return new SpanOrQuery();
  }

  protected addClause(topLevel: SpanOrQuery, term: Term, _docCount: number, boost: number): void {
    topLevel.addClause(boosted(new SpanTermQuery(term), boost));
  }
}

/** A query of many terms as a span query. Modern replacement: `SpanMultiTermQueryWrapper` of `lucene-ts`. */
export class SpanMultiTermQueryWrapper<Q extends MultiTermQuery = MultiTermQuery> extends SpanQuery {
  /** Wraps a query, and changes its rewrite method to one that makes spans. */
  constructor(
    /** The query. */
    protected readonly query: Q,
  ) {
    super();
    const own = query.getRewriteMethod();
    this.setRewriteMethod(
      own instanceof TopTermsRewrite
        ? new SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite(own.getSize())
        : SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE,
    );
  }

  /** The query. */
  getWrappedQuery(): Q {
    return this.query;
  }

  /** How the terms become spans. */
  getRewriteMethod(): SpanMultiTermQueryWrapper.SpanRewriteMethod {
    const method = this.query.getRewriteMethod();
    if (!(method instanceof SpanMultiTermQueryWrapper.SpanRewriteMethod))
      throw new UnsupportedOperationException(
        'You can only use SpanMultiTermQueryWrapper with a suitable SpanRewriteMethod.',
      );
    return method;
  }

  /** Sets how the terms become spans. */
  setRewriteMethod(rewriteMethod: SpanMultiTermQueryWrapper.SpanRewriteMethod): void {
    this.query.setRewriteMethod(rewriteMethod);
  }

  getField(): string {
    return this.query.getField();
  }

  getSpans(..._source: SpanSource): Spans {
    throw new UnsupportedOperationException('Query should have been rewritten');
  }

  override rewrite(reader: IndexReader): Query {
    return timesBoost(this.getRewriteMethod().rewrite(reader, this.query), this.getBoost());
  }

  toString(field?: string | null): string {
    return `SpanMultiTermQueryWrapper(${this.query.toString(field)})${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.query];
  }
}

export namespace SpanMultiTermQueryWrapper {
  /** Turns a query of many terms into a span query. Modern replacement: `SpanRewriteMethod` of `lucene-ts`. */
  export abstract class SpanRewriteMethod extends RewriteMethod {
    abstract override rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery;
  }

  /** Makes spans of the best terms. Modern replacement: `TopTermsSpanBooleanQueryRewrite` of `lucene-ts`. */
  export class TopTermsSpanBooleanQueryRewrite extends SpanRewriteMethod {
    private readonly $size: number;

    /** Keeps at most so many terms. */
    constructor(size: number) {
      super();
      this.$size = size;
    }

    /** How many terms are kept at most. */
    getSize(): number {
      return this.$size;
    }

    rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery {
      return new BestTermsAsSpans(this.$size).rewrite(reader, query);
    }

    /** @internal */
    protected override $parts(): readonly unknown[] {
      return [this.$size];
    }
  }

  /** Makes spans of all terms. */
  export const SCORING_SPAN_QUERY_REWRITE: SpanRewriteMethod = new TopTermsSpanBooleanQueryRewrite(MAX_INT);
}
