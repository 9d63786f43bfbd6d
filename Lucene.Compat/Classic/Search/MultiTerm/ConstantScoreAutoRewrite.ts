import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { MultiTermQuery } from './MultiTermQuery';
import { MultiTermQueryWrapperFilter } from './MultiTermQueryWrapperFilter';
import { RewriteMethod, visitTerms } from './RewriteMethod';
import { boosted } from './ScoringRewrite';
import { BooleanClause } from '../Queries/BooleanClause';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { TermQuery } from '../Queries/TermQuery';
import type { Query } from '../Query';

/** Rewrites to a constant score over a filter, whatever the number of terms. */
export class FilterRewrite extends RewriteMethod {
  rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
    return boosted(new ConstantScoreQuery(new MultiTermQueryWrapperFilter(query)), query.getBoost());
  }
}

/**
 * Rewrites to a constant score: over a `BooleanQuery` for a few rare terms, else over a filter.
 *
 * Modern replacement: `MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE` of `lucene-ts`.
 */
export class ConstantScoreAutoRewrite extends RewriteMethod {
  /** The term count cutoff of new instances. */
  static DEFAULT_TERM_COUNT_CUTOFF = 350;
  /** The document percentage of new instances. */
  static DEFAULT_DOC_COUNT_PERCENT = 0.1;

  private $termCountCutoff = ConstantScoreAutoRewrite.DEFAULT_TERM_COUNT_CUTOFF;
  private $docCountPercent = ConstantScoreAutoRewrite.DEFAULT_DOC_COUNT_PERCENT;

  /** Sets the number of terms from which a filter is used. */
  setTermCountCutoff(count: number): void {
    this.$termCountCutoff = count;
  }

  /** The number of terms from which a filter is used. */
  getTermCountCutoff(): number {
    return this.$termCountCutoff;
  }

  /** Sets the percentage of the index's documents from which a filter is used. */
  setDocCountPercent(percent: number): void {
    this.$docCountPercent = percent;
  }

  /** The percentage of the index's documents from which a filter is used. */
  getDocCountPercent(): number {
    return this.$docCountPercent;
  }

  /** A new query without clauses. */
  protected getTopLevelQuery(): BooleanQuery {
    return new BooleanQuery(true);
  }

  /** Adds the clause for `term`. */
  protected addClause(topLevel: BooleanQuery, term: Term, _boost: number): void {
    topLevel.add(new TermQuery(term), BooleanClause.Occur.SHOULD);
  }

  rewrite(reader: IndexReader, query: MultiTermQuery): Query {
    const termLimit = Math.min(BooleanQuery.getMaxClauseCount(), this.$termCountCutoff);
    let docsLeft = Math.trunc((this.$docCountPercent / 100) * reader.maxDoc());
    const found: Term[] = [];
    const terms = this.getTermsEnum(reader, query);
    const isSmall = visitTerms(terms, (term) => found.push(term) < termLimit && (docsLeft -= terms.docFreq()) > 0);
    if (!isSmall) return new FilterRewrite().rewrite(reader, query);
    const union = this.getTopLevelQuery();
    for (const term of found) this.addClause(union, term, 1);
    query.countTerms(found.length);
    return found.length === 0 ? union : boosted(new ConstantScoreQuery(union), query.getBoost());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ConstantScoreAutoRewrite &&
      other.constructor === this.constructor &&
      other.$termCountCutoff === this.$termCountCutoff &&
      other.$docCountPercent === this.$docCountPercent
    );
  }

  override hashCode(): number {
    return hashOf(this.$termCountCutoff, this.$docCountPercent);
  }
}
