import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { TermStates } from '../Matching/TermStates';
import type { MultiTermQuery } from '../MultiTerm/MultiTermQuery';
import { RewriteMethod } from '../MultiTerm/RewriteMethod';
import { ScoringRewrite } from '../MultiTerm/ScoringRewrite';
import { TopTermsRewrite } from '../MultiTerm/TopTermsRewrite';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { readerOf } from '../Rewriting';
import type { ScoreMode } from '../ScoreMode';
import { SpanOrQuery } from './SpanOrQuery';
import { SpanQuery } from './SpanQuery';
import { SpanTermQuery } from './SpanTermQuery';
import type { SpanWeight } from './SpanWeight';

class AllTermsAsSpans extends ScoringRewrite<SpanQuery[]> {
  protected getTopLevelBuilder(): SpanQuery[] {
    return [];
  }

  protected addClause(clauses: SpanQuery[], term: Term, _docFreq: number, _boost: number, states: TermStates): void {
    clauses.push(new SpanTermQuery(term, states));
  }

  protected build(clauses: SpanQuery[]): Query {
    return new SpanOrQuery(clauses);
  }

  protected checkMaxClauseCount(): void {
    // The searcher counts the clauses of the whole query once it is rewritten.
  }
}

class TopTermsAsSpans extends TopTermsRewrite<SpanQuery[]> {
  protected getTopLevelBuilder(): SpanQuery[] {
    return [];
  }

  protected addClause(clauses: SpanQuery[], term: Term, _docFreq: number, _boost: number, states: TermStates): void {
    clauses.push(new SpanTermQuery(term, states));
  }

  protected build(clauses: SpanQuery[]): Query {
    return new SpanOrQuery(clauses);
  }

  protected getMaxSize(): number {
    return MAX_INT;
  }
}

/** Lets a prefix, wildcard, fuzzy or other `MultiTermQuery` take part in span queries. */
export class SpanMultiTermQueryWrapper<Q extends MultiTermQuery = MultiTermQuery> extends SpanQuery {
  /** The wrapped query. */
  protected readonly query: Q;
  private $method: SpanMultiTermQueryWrapper.SpanRewriteMethod;

  /** If `query` keeps only its best terms, so does the wrapper. */
  constructor(query: Q) {
    super();
    this.query = requireNonNull(query, 'query must not be null');
    const own = query.getRewriteMethod();
    this.$method =
      own instanceof TopTermsRewrite
        ? new SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite(own.getSize())
        : SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE;
  }

  /** How the terms are picked. */
  getRewriteMethod(): SpanMultiTermQueryWrapper.SpanRewriteMethod {
    return this.$method;
  }

  /** Changes how the terms are picked. */
  setRewriteMethod(rewriteMethod: SpanMultiTermQueryWrapper.SpanRewriteMethod): void {
    this.$method = rewriteMethod;
  }

  /** The wrapped query. */
  getWrappedQuery(): Query {
    return this.query;
  }

  getField(): string {
    return this.query.getField();
  }

  createWeight(_searcher: IndexSearcher, _scoreMode: ScoreMode, _boost: number): SpanWeight {
    throw new IllegalArgumentException('Rewrite first!');
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return this.$method.rewrite(readerOf(searcher), this.query);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.getField())) this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return `SpanMultiTermQueryWrapper(${this.query.toString(field ?? '')})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.query.equals(other.query);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.query);
  }
}

export namespace SpanMultiTermQueryWrapper {
  /** A rewrite whose result is a span query. */
  export abstract class SpanRewriteMethod extends RewriteMethod {
    abstract override rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery;
  }

  /** Makes a `SpanOrQuery` of all matching terms. */
  export const SCORING_SPAN_QUERY_REWRITE: SpanRewriteMethod = new (class extends SpanRewriteMethod {
    rewrite(reader: IndexReader, query: MultiTermQuery): SpanQuery {
      return new AllTermsAsSpans().rewrite(reader, query) as SpanQuery;
    }
  })();

  /** Makes a `SpanOrQuery` of the best matching terms. */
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
      return new TopTermsAsSpans(this.$size).rewrite(reader, query) as SpanQuery;
    }

    override equals(other: unknown): boolean {
      return other instanceof TopTermsSpanBooleanQueryRewrite && other.$size === this.$size;
    }

    override hashCode(): number {
      return this.$size | 0;
    }
  }
}
