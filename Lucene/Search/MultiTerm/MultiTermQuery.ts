import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { BlendedTermQuery } from '../BlendedTermQuery';
import { BoostQuery } from '../BoostQuery';
import { ConstantScoreQuery } from '../ConstantScoreQuery';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import { BooleanQuery } from '../Matching/BooleanQuery';
import { TermQuery } from '../Matching/TermQuery';
import type { TermStates } from '../Matching/TermStates';
import { Query } from '../Query';
import { readerOf } from '../Rewriting';
import { getMaxClauseCount } from '../TooManyClauses';
import { ConstantScoreRewrite } from './ConstantScoreRewrite';
import { DocValuesRewriteMethod } from './DocValuesRewriteMethod';
import { RewriteMethod as Method } from './RewriteMethod';
import { ScoringRewrite } from './ScoringRewrite';
import { TopTermsRewrite } from './TopTermsRewrite';

/** A query for the documents that have any of a set of terms, which a subclass picks from a field's dictionary. */
export abstract class MultiTermQuery extends Query {
  /** Gives every match the same score, however many terms there are. The default. */
  static readonly CONSTANT_SCORE_BLENDED_REWRITE: Method = new ConstantScoreRewrite();
  /** Has the same effect as `CONSTANT_SCORE_BLENDED_REWRITE`. */
  static readonly CONSTANT_SCORE_REWRITE: Method = new ConstantScoreRewrite();
  /** Matches against the field's doc values instead of its postings, with a constant score. */
  static readonly DOC_VALUES_REWRITE: Method = new DocValuesRewriteMethod();
  /** Makes a `BooleanQuery` that scores each term. Throws `TooManyClauses` if there are too many. */
  static readonly SCORING_BOOLEAN_REWRITE: Method = ScoringRewrite.SCORING_BOOLEAN_REWRITE;
  /** The same `BooleanQuery`, with a constant score. */
  static readonly CONSTANT_SCORE_BOOLEAN_REWRITE: Method = ScoringRewrite.CONSTANT_SCORE_BOOLEAN_REWRITE;

  /** The field that is searched. */
  protected readonly field: string;
  /** How the query is rewritten. */
  protected rewriteMethod: Method;

  /** A query on `field`. */
  constructor(field: string, rewriteMethod: Method = MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE) {
    super();
    this.field = requireNonNull(field, 'field must not be null');
    this.rewriteMethod = requireNonNull(rewriteMethod, 'rewriteMethod must not be null');
  }

  /** The field that is searched. */
  getField(): string {
    return this.field;
  }

  /** The matching terms among `terms`, before the first. `atts` is shared by the segments of one rewrite. */
  abstract getTermsEnum(terms: Terms, atts?: AttributeSource): TermsEnum;

  /** The number of terms in the query, or -1 if that is not known. */
  getTermsCount(): number {
    return -1;
  }

  /** How the query is rewritten. */
  getRewriteMethod(): Method {
    return this.rewriteMethod;
  }

  /** Changes how the query is rewritten. Do so before it is searched or cached. */
  setRewriteMethod(method: Method): void {
    this.rewriteMethod = requireNonNull(method, 'rewriteMethod must not be null');
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return this.rewriteMethod.rewrite(readerOf(searcher), this);
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.field === this.field && this.rewriteMethod.equals(other.rewriteMethod);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.rewriteMethod, this.field);
  }
}

export namespace MultiTermQuery {
  /** A way to turn a `MultiTermQuery` into a query that can run. */
  export const RewriteMethod: typeof Method = Method;
  /** A way to turn a `MultiTermQuery` into a query that can run. */
  export type RewriteMethod = Method;

  /** Makes a `BooleanQuery` that scores the best terms. */
  export class TopTermsScoringBooleanQueryRewrite extends TopTermsRewrite<BooleanQuery.Builder> {
    protected getMaxSize(): number {
      return getMaxClauseCount();
    }

    protected getTopLevelBuilder(): BooleanQuery.Builder {
      return new BooleanQuery.Builder();
    }

    protected addClause(
      builder: BooleanQuery.Builder,
      term: Term,
      _docFreq: number,
      boost: number,
      states: TermStates,
    ): void {
      builder.add(new BoostQuery(new TermQuery(term, states), boost), BooleanClause.Occur.SHOULD);
    }

    protected build(builder: BooleanQuery.Builder): Query {
      return builder.build();
    }
  }

  /** Makes a `BooleanQuery` of the best terms in which each scores just its boost. */
  export class TopTermsBoostOnlyBooleanQueryRewrite extends TopTermsScoringBooleanQueryRewrite {
    protected override addClause(
      builder: BooleanQuery.Builder,
      term: Term,
      _docFreq: number,
      boost: number,
      states: TermStates,
    ): void {
      builder.add(
        new BoostQuery(new ConstantScoreQuery(new TermQuery(term, states)), boost),
        BooleanClause.Occur.SHOULD,
      );
    }
  }

  /** Scores the best terms as if all were as common as the commonest, so that a rare misspelling does not win. */
  export class TopTermsBlendedFreqScoringRewrite extends TopTermsRewrite<BlendedTermQuery.Builder> {
    protected getMaxSize(): number {
      return getMaxClauseCount();
    }

    protected getTopLevelBuilder(): BlendedTermQuery.Builder {
      return new BlendedTermQuery.Builder().setRewriteMethod(BlendedTermQuery.BOOLEAN_REWRITE);
    }

    protected addClause(
      builder: BlendedTermQuery.Builder,
      term: Term,
      _docFreq: number,
      boost: number,
      states: TermStates,
    ): void {
      builder.add(term, boost, states);
    }

    protected build(builder: BlendedTermQuery.Builder): Query {
      return builder.build();
    }
  }
}
