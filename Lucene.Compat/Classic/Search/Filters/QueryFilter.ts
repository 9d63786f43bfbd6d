import { CachingWrapperFilter } from './CachingWrapperFilter';
import { QueryWrapperFilter } from './QueryWrapperFilter';
import type { Query } from '../Query';

/**
 * Lets the matches of a query pass, and caches them, as Lucene up to 2.9 offered.
 *
 * Modern replacement: the query itself, as a `FILTER` clause of `lucene-ts`.
 */
export class QueryFilter extends CachingWrapperFilter {
  /** A filter by `query`. */
  constructor(query: Query) {
    super(new QueryWrapperFilter(query));
  }
}
