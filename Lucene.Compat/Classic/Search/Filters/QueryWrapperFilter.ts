import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import { IndexSearcher } from '../IndexSearcher';
import { LoweredFilter } from '../Lowering/LoweredFilter';
import { coreScorerOf } from '../Lowering/LoweredWeight';
import type { Query } from '../Query';
import { expectClassicQuery } from '../arguments';
import { nested } from '../../../Common/Scoring/nesting';

/** The matches of `query` in one segment, perhaps with deleted documents. */
export function docsOfQuery(query: Query, segment: IndexReader): CoreIterator | null {
  return (
    nested(() => coreScorerOf(new IndexSearcher(segment).createNormalizedWeight(query), segment))?.iterator() ?? null
  );
}

/**
 * Lets the matches of a query pass.
 *
 * Modern replacement: the query itself, as a `FILTER` clause of `lucene-ts`.
 */
export class QueryWrapperFilter extends LoweredFilter {
  private readonly $query: Query;

  /** A filter by `query`. */
  constructor(query: Query) {
    super();
    this.$query = expectClassicQuery(query);
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** @internal */
  override matchingDocs(reader: IndexReader): CoreIterator | null {
    return docsOfQuery(this.$query, reader);
  }

  override toString(): string {
    return `QueryWrapperFilter(${this.$query.toString('')})`;
  }

  override equals(other: unknown): boolean {
    return other instanceof QueryWrapperFilter && this.$query.equals(other.$query);
  }

  override hashCode(): number {
    return ~this.$query.hashCode();
  }
}
