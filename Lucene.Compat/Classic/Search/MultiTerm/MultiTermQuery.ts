import { unionOfPostings } from '../../../../Lucene/Search/MultiTerm/PostingsUnion';
import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { ConfirmedTerms, unionOfTerms } from '../../../Common/Queries/TermUnion';
import { ConstantScoreAutoRewrite as AutoRewrite, FilterRewrite } from './ConstantScoreAutoRewrite';
import type { FilteredTermEnum } from './FilteredTermEnum';
import { RewriteMethod as BaseRewriteMethod, visitTerms } from './RewriteMethod';
import { boosted, ScoringRewrite } from './ScoringRewrite';
import { TopTermsRewrite } from './TopTermsRewrite';
import { BooleanClause } from '../Queries/BooleanClause';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { TermQuery } from '../Queries/TermQuery';
import { termText } from '../../../Common/Queries/termText';
import { Query } from '../Query';

/** The terms of a stock query, in a form that needs no string for each. */
export interface TermPattern {
  readonly field: string;
  readonly acceptor: TermAcceptor;
  /** Has the last word on each accepted term. */
  readonly confirm?: (term: BytesRef) => boolean;
}

class SharedAutoRewrite extends AutoRewrite {
  override setTermCountCutoff(): never {
    throw new UnsupportedOperationException('Please create a private instance');
  }

  override setDocCountPercent(): never {
    return this.setTermCountCutoff();
  }
}

/**
 * A query for any of the terms that `getEnum` yields. Its rewrite method decides how they are scored.
 *
 * Modern replacement: `MultiTermQuery` of `lucene-ts`.
 */
export abstract class MultiTermQuery extends Query {
  /** Every match scores the query's boost. Takes any number of terms. */
  static readonly CONSTANT_SCORE_FILTER_REWRITE: BaseRewriteMethod = new FilterRewrite();
  /** Scores each term as a clause, as all such queries did up to Lucene 2.4. May throw `TooManyClauses`. */
  static readonly SCORING_BOOLEAN_QUERY_REWRITE: BaseRewriteMethod = ScoringRewrite.SCORING_BOOLEAN_QUERY_REWRITE;
  /** Every match scores the query's boost. May throw `TooManyClauses`. */
  static readonly CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE: BaseRewriteMethod =
    ScoringRewrite.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE;
  /** The default: every match scores the query's boost. Takes any number of terms. */
  static readonly CONSTANT_SCORE_AUTO_REWRITE_DEFAULT: BaseRewriteMethod = new SharedAutoRewrite();

  /** How the query is rewritten. */
  protected rewriteMethod: BaseRewriteMethod = MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT;
  private $visitedTerms = 0;
  private $baseTerm: Term | null;

  /** A subclass written for Lucene up to 2.4 passes its `term`, and gets the scoring rewrite of that time. */
  constructor(term?: Term) {
    super();
    this.$baseTerm = term ?? null;
    if (term != null) this.rewriteMethod = MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE;
  }

  /** The term given to the constructor, or null. */
  getTerm(): Term {
    return this.$baseTerm as Term;
  }

  /** The matching terms of `reader`. */
  protected abstract getEnum(reader: IndexReader): FilteredTermEnum;

  /** How many terms were visited since the count was last cleared. A term counts once for each segment in a filter. */
  getTotalNumberOfTerms(): number {
    return this.$visitedTerms;
  }

  /** Resets the count of visited terms. */
  clearTotalNumberOfTerms(): void {
    this.$visitedTerms = 0;
  }

  /** Adds to the count of visited terms. */
  protected incTotalNumberOfTerms(count: number): void {
    this.$visitedTerms += count;
  }

  override rewrite(reader: IndexReader): Query {
    return this.rewriteMethod.rewrite(reader, this);
  }

  /** How the query is rewritten. */
  getRewriteMethod(): BaseRewriteMethod {
    return this.rewriteMethod;
  }

  /** Sets how the query is rewritten. */
  setRewriteMethod(method: BaseRewriteMethod): void {
    this.rewriteMethod = method;
  }

  toString(field?: string | null): string {
    const term = this.$baseTerm;
    return (term === null ? 'termPattern:unknown' : termText(term, field)) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    if (!super.equals(other)) return false;
    const that = other as MultiTermQuery;
    return this.rewriteMethod.equals(that.rewriteMethod) && valuesEqual(this.$baseTerm, that.$baseTerm);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.rewriteMethod, this.$baseTerm);
  }

  /** @internal */
  openEnum(reader: IndexReader): FilteredTermEnum {
    return this.getEnum(reader);
  }

  /** @internal */
  countTerms(count: number): void {
    this.incTotalNumberOfTerms(count);
  }

  /**
   * The same terms as `getEnum` yields, or null if only that can tell.
   * @internal
   */
  termPattern(): TermPattern | null {
    return null;
  }

  /**
   * The documents of a segment that have any of the terms, perhaps with deleted ones.
   * @internal
   */
  matchingDocs(reader: IndexReader): CoreIterator | null {
    const leaf = reader.coreLeaf();
    const pattern = this.termPattern();
    if (pattern === null) {
      const listed: Term[] = [];
      visitTerms(this.getEnum(reader), (term) => void listed.push(term));
      this.incTotalNumberOfTerms(listed.length);
      return unionOfTerms(leaf, listed);
    }
    const accepted = leaf.terms(pattern.field)?.intersectAcceptor(pattern.acceptor);
    if (accepted === undefined) return null;
    const terms = new ConfirmedTerms(accepted, pattern.confirm);
    const docs = unionOfPostings(terms, leaf.maxDoc());
    this.incTotalNumberOfTerms(terms.count);
    return docs;
  }
}

/** The classes nested in `MultiTermQuery`. */
export namespace MultiTermQuery {
  /** How a `MultiTermQuery` turns into a query that can be searched. */
  export type RewriteMethod = BaseRewriteMethod;
  /** The base of rewrite methods. Modern replacement: `MultiTermQuery.RewriteMethod` of `lucene-ts`. */
  export const RewriteMethod = BaseRewriteMethod;

  /** The default rewrite with cutoffs of one's own. Modern replacement: `CONSTANT_SCORE_BLENDED_REWRITE`. */
  export class ConstantScoreAutoRewrite extends AutoRewrite {}

  /** Scores the best terms as clauses. Modern replacement: the class of this name in `lucene-ts`. */
  export class TopTermsScoringBooleanQueryRewrite extends TopTermsRewrite<BooleanQuery> {
    protected getMaxSize(): number {
      return BooleanQuery.getMaxClauseCount();
    }

    protected getTopLevelQuery(): BooleanQuery {
      return new BooleanQuery(true);
    }

    protected addClause(topLevel: BooleanQuery, term: Term, boost: number): void {
      topLevel.add(boosted(new TermQuery(term), boost), BooleanClause.Occur.SHOULD);
    }
  }

  /** Scores the best terms by their boosts alone. Modern replacement: the class of this name in `lucene-ts`. */
  export class TopTermsBoostOnlyBooleanQueryRewrite extends TopTermsRewrite<BooleanQuery> {
    protected getMaxSize(): number {
      return BooleanQuery.getMaxClauseCount();
    }

    protected getTopLevelQuery(): BooleanQuery {
      return new BooleanQuery(true);
    }

    protected addClause(topLevel: BooleanQuery, term: Term, boost: number): void {
      topLevel.add(boosted(new ConstantScoreQuery(new TermQuery(term)), boost), BooleanClause.Occur.SHOULD);
    }
  }
}
