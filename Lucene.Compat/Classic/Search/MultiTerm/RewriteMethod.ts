import { identityHashCode } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { FilteredTermEnum } from './FilteredTermEnum';
import type { MultiTermQuery } from './MultiTermQuery';
import type { Query } from '../Query';
import { callUnhidden } from '../../../../Lucene/Util/Arguments';

/**
 * How a `MultiTermQuery` turns into a query that can be searched.
 *
 * Modern replacement: `MultiTermQuery.RewriteMethod` of `lucene-ts`.
 */
export abstract class RewriteMethod {
  /** The query that stands for `query` on `reader`. */
  abstract rewrite(reader: IndexReader, query: MultiTermQuery): Query;

  /** The terms of `query` in `reader`. */
  protected getTermsEnum(reader: IndexReader, query: MultiTermQuery): FilteredTermEnum {
    return query.openEnum(reader);
  }

  /** Whether `other` rewrites in the same way. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash on which equal methods agree. */
  hashCode(): number {
    return identityHashCode(this);
  }
}

/** Shows each term of `terms` to `visit` until that returns false, and closes it. Returns whether it got to the end. */
export function visitTerms(terms: FilteredTermEnum, visit: (term: Term) => boolean | void): boolean {
  try {
    const current = (): Term | null => callUnhidden(terms, 'term');
    for (let term = current(); term != null; term = terms.next() ? current() : null) {
      if (visit(term) === false) return false;
    }
    return true;
  } finally {
    terms.close();
  }
}
