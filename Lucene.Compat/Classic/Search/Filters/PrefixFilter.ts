import type { Term } from '../../Index/Term';
import { MultiTermQueryWrapperFilter } from '../MultiTerm/MultiTermQueryWrapperFilter';
import { PrefixQuery } from '../MultiTerm/PrefixQuery';

/**
 * Lets the documents pass that have a term with a prefix.
 *
 * Modern replacement: `PrefixQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class PrefixFilter extends MultiTermQueryWrapperFilter<PrefixQuery> {
  /** A filter by `prefix`. */
  constructor(prefix: Term) {
    super(new PrefixQuery(prefix));
  }

  /** The prefix. */
  getPrefix(): Term {
    return this.query.getPrefix();
  }

  override toString(): string {
    return `PrefixFilter(${this.getPrefix().toString()})`;
  }
}
