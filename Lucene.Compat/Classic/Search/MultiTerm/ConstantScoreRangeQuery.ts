import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import type { Collator } from '../../Util/Collator';
import { MultiTermQuery } from './MultiTermQuery';
import { TermRangeQuery } from './TermRangeQuery';

/**
 * A range of terms in which every match scores the query's boost, as Lucene 1.9 to 2.9 offered.
 *
 * Modern replacement: `TermRangeQuery` of `lucene-ts`.
 */
export class ConstantScoreRangeQuery extends TermRangeQuery {
  /** A null bound is open. */
  constructor(
    fieldName: string,
    lowerVal: string | null,
    upperVal: string | null,
    includeLower: boolean,
    includeUpper: boolean,
    collator: Collator | null = null,
  ) {
    super(fieldName, lowerVal, upperVal, includeLower, includeUpper, collator);
    this.rewriteMethod = MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE;
  }

  /** The lower bound, or null. */
  getLowerVal(): string | null {
    return this.getLowerTerm();
  }

  /** The upper bound, or null. */
  getUpperVal(): string | null {
    return this.getUpperTerm();
  }

  /** Throws: this query has one way to be rewritten. */
  override setRewriteMethod(_method: MultiTermQuery.RewriteMethod): void {
    throw new UnsupportedOperationException('Use TermRangeQuery instead to change the rewrite method.');
  }
}
