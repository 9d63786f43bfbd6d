import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import type { Collator } from '../../Util/Collator';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { MultiTermQuery } from './MultiTermQuery';
import { boosted } from './ScoringRewrite';
import { TermRangeQuery } from './TermRangeQuery';
import { Query } from '../Query';

/**
 * A range of terms, each scored as a clause, as Lucene up to 2.9 offered. May throw `BooleanQuery.TooManyClauses`.
 *
 * Modern replacement: `TermRangeQuery` of `lucene-ts`.
 */
export class RangeQuery extends Query {
  private readonly $range: TermRangeQuery;

  /** One bound may be null, and is then open. */
  constructor(lowerTerm: Term | null, upperTerm: Term | null, inclusive: boolean, collator: Collator | null = null) {
    super();
    const field = (lowerTerm ?? upperTerm)?.field();
    if (field === undefined) throw new IllegalArgumentException('At least one term must be non-null');
    if (upperTerm != null && upperTerm.field() !== field) {
      throw new IllegalArgumentException('Both terms must have the same field');
    }
    const [lower, upper] = [lowerTerm?.text() ?? null, upperTerm?.text() ?? null];
    this.$range = new TermRangeQuery(field, lower, upper, inclusive, inclusive, collator);
    this.$range.setRewriteMethod(MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE);
  }

  /** The field. */
  getField(): string {
    return this.$range.getField();
  }

  /** The lower bound, or null. */
  getLowerTerm(): Term | null {
    const text = this.$range.getLowerTerm();
    return text === null ? null : new Term(this.getField(), text);
  }

  /** The upper bound, or null. */
  getUpperTerm(): Term | null {
    const text = this.$range.getUpperTerm();
    return text === null ? null : new Term(this.getField(), text);
  }

  /** Whether the bounds themselves match. */
  isInclusive(): boolean {
    return this.$range.includesLower();
  }

  /** What orders the terms, or null. */
  getCollator(): Collator | null {
    return this.$range.getCollator();
  }

  override rewrite(reader: IndexReader): Query {
    return boosted(this.$range.clone(), this.getBoost()).rewrite(reader);
  }

  toString(field?: string | null): string {
    return this.$range.toString(field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.$range.equals((other as RangeQuery).$range);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$range);
  }
}
