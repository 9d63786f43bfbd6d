import { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import type { Term } from '../../../../Lucene/Index/Term';
import { unionOfPostings } from '../../../../Lucene/Search/MultiTerm/PostingsUnion';
import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import {
  IllegalArgumentException,
  requireNonNull,
  UnsupportedOperationException,
} from '../../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { TermContext } from '../../Index/TermContext';
import type { Terms } from '../../Index/Terms';
import { coreTermsEnum, type TermsEnum } from '../../Index/TermsEnum';
import { StockFilter } from '../Filters/Filter';
import { BooleanClause } from '../Queries/BooleanClause';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { TermQuery } from '../Queries/TermQuery';
import { boosted, Query } from '../Query';
import { RewriteMethod, ScoringRewrite, TermCollectingRewrite, TopTermsRewrite } from './RewriteMethod';

const Method = RewriteMethod;

type Method = RewriteMethod;

/** The matches of a query of many terms as a filter. Modern replacement: the query as a `FILTER` clause. */
export class MultiTermQueryWrapperFilter<Q extends MultiTermQuery = MultiTermQuery> extends StockFilter {
  /** Wraps a query. */
  constructor(
    /** The query. */
    protected readonly query: Q,
  ) {
    super();
  }

  /** The field. */
  getField(): string {
    return this.query.getField();
  }

  override toString(): string {
    return this.query.toString();
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    return this.query.$docs(context);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.query];
  }
}

/** The documents with any of the terms that a subclass enumerates. Modern replacement: `MultiTermQuery`, which is given its rewrite method on creation. */
export abstract class MultiTermQuery extends Query {
  /** Runs as a filter, with one score for all. */
  static readonly CONSTANT_SCORE_FILTER_REWRITE: Method = new (class extends RewriteMethod {
    rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
      return boosted(new ConstantScoreQuery(new MultiTermQueryWrapperFilter(query)), query.getBoost());
    }
  })();
  /** A scored clause for each term. */
  static readonly SCORING_BOOLEAN_QUERY_REWRITE: Method = ScoringRewrite.SCORING_BOOLEAN_QUERY_REWRITE;
  /** A clause for each term, and one score for all. */
  static readonly CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE: Method = ScoringRewrite.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE;
  /** The default: clauses for a few rare terms, and else a filter, with one score for all. */
  declare static readonly CONSTANT_SCORE_AUTO_REWRITE_DEFAULT: Method;
  /** The field. */
  protected readonly field: string;
  /** How the query is run. */
  protected rewriteMethod: Method = MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT;

  /** Creates a query of a field. */
  constructor(field: string) {
    super();
    if (field == null) throw new IllegalArgumentException('field must not be null');
    this.field = field;
  }

  /** The field. */
  getField(): string {
    return this.field;
  }

  /** The matching terms among those of one segment. */
  protected abstract getTermsEnum(terms: Terms, atts: AttributeSource): TermsEnum;

  /** How the query is run. */
  getRewriteMethod(): Method {
    return this.rewriteMethod;
  }

  /** Sets how the query is run. */
  setRewriteMethod(method: Method): void {
    this.rewriteMethod = requireNonNull(method, 'the rewrite method must not be null');
  }

  override rewrite(reader: IndexReader): Query {
    return this.rewriteMethod.rewrite(reader, this);
  }

  /** @internal */
  $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    const terms = context.reader().terms(this.field);
    return (
      terms && unionOfPostings(coreTermsEnum(this.getTermsEnum(terms, new AttributeSource())), leafIn(context).maxDoc())
    );
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.field, this.rewriteMethod];
  }
}

export namespace MultiTermQuery {
  /** Turns a query of many terms into basic queries. */
  export const RewriteMethod = Method;

  /** Turns a query of many terms into basic queries. */
  export type RewriteMethod = Method;

  /** A scored clause for each of the best terms. Modern replacement: `TopTermsScoringBooleanQueryRewrite` of `lucene-ts`. */
  export class TopTermsScoringBooleanQueryRewrite extends TopTermsRewrite<BooleanQuery> {
    protected getMaxSize(): number {
      return BooleanQuery.getMaxClauseCount();
    }

    protected getTopLevelQuery(): BooleanQuery {
      return new BooleanQuery(true);
    }

    protected addClause(
      topLevel: BooleanQuery,
      term: Term,
      _docCount: number,
      boost: number,
      states: TermContext,
    ): void {
      topLevel.add(boosted(new TermQuery(term, states), boost), BooleanClause.Occur.SHOULD);
    }
  }

  /** A clause for each of the best terms that scores its boost alone. Modern replacement: `TopTermsBoostOnlyBooleanQueryRewrite` of `lucene-ts`. */
  export class TopTermsBoostOnlyBooleanQueryRewrite extends TopTermsScoringBooleanQueryRewrite {
    protected override addClause(
      topLevel: BooleanQuery,
      term: Term,
      _docCount: number,
      boost: number,
      states: TermContext,
    ): void {
      topLevel.add(boosted(new ConstantScoreQuery(new TermQuery(term, states)), boost), BooleanClause.Occur.SHOULD);
    }
  }

  /** Makes clauses of a few rare terms, and a filter otherwise. Modern replacement: `CONSTANT_SCORE_BLENDED_REWRITE`. */
  export class ConstantScoreAutoRewrite extends TermCollectingRewrite<BooleanQuery> {
    /** The number of terms from which a filter is used, unless changed. */
    static DEFAULT_TERM_COUNT_CUTOFF = 350;
    /** The percentage of documents from which a filter is used, unless changed. */
    static DEFAULT_DOC_COUNT_PERCENT = 0.1;
    private $termCountCutoff = ConstantScoreAutoRewrite.DEFAULT_TERM_COUNT_CUTOFF;
    private $docCountPercent = ConstantScoreAutoRewrite.DEFAULT_DOC_COUNT_PERCENT;

    /** Sets the number of terms from which a filter is used. */
    setTermCountCutoff(count: number): void {
      this.$changeable().$termCountCutoff = count;
    }

    /** The number of terms from which a filter is used. */
    getTermCountCutoff(): number {
      return this.$termCountCutoff;
    }

    /** Sets the percentage of documents from which a filter is used. */
    setDocCountPercent(percent: number): void {
      this.$changeable().$docCountPercent = percent;
    }

    /** The percentage of documents from which a filter is used. */
    getDocCountPercent(): number {
      return this.$docCountPercent;
    }

    protected getTopLevelQuery(): BooleanQuery {
      return new BooleanQuery(true);
    }

    protected addClause(
      topLevel: BooleanQuery,
      term: Term,
      _docCount: number,
      _boost: number,
      states: TermContext,
    ): void {
      topLevel.add(new TermQuery(term, states), BooleanClause.Occur.SHOULD);
    }

    rewrite(reader: IndexReader, query: MultiTermQuery): Query {
      const termLimit = Math.min(BooleanQuery.getMaxClauseCount(), this.$termCountCutoff);
      let docsLeft = Math.trunc((this.$docCountPercent / 100) * reader.maxDoc());
      const union = this.$expand(
        reader,
        query,
        MAX_INT,
        (count, docFreq) => count < termLimit && (docsLeft -= docFreq) > 0,
      );
      return union === null
        ? MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE.rewrite(reader, query)
        : boosted(new ConstantScoreQuery(union), query.getBoost());
    }

    /** @internal */
    protected override $parts(): readonly unknown[] {
      return [this.$termCountCutoff, this.$docCountPercent];
    }

    private $changeable(): this {
      if (this === MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT)
        throw new UnsupportedOperationException('Please create a private instance');
      return this;
    }
  }
}

Object.assign(MultiTermQuery, { CONSTANT_SCORE_AUTO_REWRITE_DEFAULT: new MultiTermQuery.ConstantScoreAutoRewrite() });
