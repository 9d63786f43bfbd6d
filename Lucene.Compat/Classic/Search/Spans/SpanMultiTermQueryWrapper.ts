import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { MultiTermQuery } from '../MultiTerm/MultiTermQuery';
import { RewriteMethod } from '../MultiTerm/RewriteMethod';
import { boosted, ScoringRewrite } from '../MultiTerm/ScoringRewrite';
import { TopTermsRewrite } from '../MultiTerm/TopTermsRewrite';
import type { Query } from '../Query';
import { SpanOrQuery } from './SpanOrQuery';
import { SpanQuery } from './SpanQuery';
import { SpanTermQuery } from './SpanTermQuery';
import type { Spans } from '../../../Common/Spans/Spans';

class AllTermsAsSpans extends ScoringRewrite<SpanOrQuery> {
  protected getTopLevelQuery(): SpanOrQuery {
    return new SpanOrQuery();
  }

  protected addClause(topLevel: SpanOrQuery, term: Term, boost: number): void {
    topLevel.addClause(boosted(new SpanTermQuery(term), boost));
  }
}

class TopTermsAsSpans extends TopTermsRewrite<SpanOrQuery> {
  protected getTopLevelQuery(): SpanOrQuery {
    return new SpanOrQuery();
  }

  protected addClause(topLevel: SpanOrQuery, term: Term, boost: number): void {
    topLevel.addClause(boosted(new SpanTermQuery(term), boost));
  }

  protected getMaxSize(): number {
    return MAX_INT;
  }
}

function unsuitableRewrite(): Error {
  return new UnsupportedOperationException(
    'You can only use SpanMultiTermQueryWrapper with a suitable SpanRewriteMethod.',
  );
}

/**
 * Lets a prefix, wildcard, fuzzy or other `MultiTermQuery` take part in span queries.
 * Modern replacement: the core's `SpanMultiTermQueryWrapper`.
 */
export class SpanMultiTermQueryWrapper<Q extends MultiTermQuery = MultiTermQuery> extends SpanQuery {
  /** The wrapped query. */
  protected readonly query: Q;

  /** Changes the rewrite method of `query`. If that kept only the best terms, so does the new one. */
  constructor(query: Q) {
    super();
    this.query = query;
    const own = query.getRewriteMethod();
    query.setRewriteMethod(
      own instanceof TopTermsRewrite
        ? new SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite(own.getSize())
        : SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE,
    );
  }

  /** How the terms are picked. */
  getRewriteMethod(): SpanMultiTermQueryWrapper.SpanRewriteMethod {
    const method = this.query.getRewriteMethod();
    if (method instanceof SpanMultiTermQueryWrapper.SpanRewriteMethod) return method;
    throw unsuitableRewrite();
  }

  /** Changes how the terms are picked. */
  setRewriteMethod(rewriteMethod: SpanMultiTermQueryWrapper.SpanRewriteMethod): void {
    this.query.setRewriteMethod(rewriteMethod);
  }

  getField(): string {
    // A classic MultiTermQuery has no field of its own, so each kind is asked in its way.
    const query = this.query as { getField?(): string; getPrefix?(): Term; getTerm?(): Term | null };
    const field = query.getField?.() ?? (query.getPrefix?.() ?? query.getTerm?.())?.field();
    if (field != null) return field;
    throw new UnsupportedOperationException(`${query.constructor.name} needs a getField() or getTerm() to be wrapped`);
  }

  getSpans(_reader: IndexReader): Spans {
    throw new UnsupportedOperationException('Query should have been rewritten');
  }

  override rewrite(reader: IndexReader): Query {
    const rewritten = this.query.rewrite(reader);
    if (rewritten instanceof SpanQuery) return rewritten;
    throw unsuitableRewrite();
  }

  toString(field?: string | null): string {
    return `SpanMultiTermQueryWrapper(${this.query.toString(field ?? '')})`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.query.equals((other as this).query);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.query);
  }
}

export namespace SpanMultiTermQueryWrapper {
  /** A rewrite whose result is a span query. Modern replacement: the core's class of the same name. */
  export abstract class SpanRewriteMethod extends RewriteMethod {
    abstract override rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery;
  }

  /** Makes a `SpanOrQuery` of all matching terms. */
  export const SCORING_SPAN_QUERY_REWRITE: SpanRewriteMethod = new (class extends SpanRewriteMethod {
    rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery {
      return new AllTermsAsSpans().rewrite(reader, query);
    }
  })();

  /** Makes a `SpanOrQuery` of the best matching terms. Modern replacement: the core's class of the same name. */
  export class TopTermsSpanBooleanQueryRewrite extends SpanRewriteMethod {
    private readonly $size: number;

    /** Keeps at most `size` terms. */
    constructor(size: number) {
      super();
      this.$size = size;
    }

    /** The most terms that are kept. */
    getSize(): number {
      return this.$size;
    }

    rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery {
      return new TopTermsAsSpans(this.$size).rewrite(reader, query);
    }

    override equals(other: unknown): boolean {
      return other instanceof TopTermsSpanBooleanQueryRewrite && other.$size === this.$size;
    }

    override hashCode(): number {
      return this.$size | 0;
    }
  }
}
