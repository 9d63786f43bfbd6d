import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import type { AtomicReader } from '../../Index/AtomicReader';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { Query } from '../Query';
import { coreScorerOf } from '../StockWeight';
import type { Weight } from '../Weight';
import { StockFilter } from './Filter';

/** Set by `IndexSearcher`, which this file cannot import. */
export const segmentSearch = {} as { weigh(query: Query, segment: AtomicReader): Weight };

/** The matches of a query as a filter. Modern replacement: the query as a `FILTER` clause. */
export class QueryWrapperFilter extends StockFilter {
  private readonly $query: Query;

  /** Wraps a query. */
  constructor(query: Query) {
    super();
    this.$query = requireNonNull(query, 'Query may not be null');
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  override toString(): string {
    return `QueryWrapperFilter(${this.$query.toString()})`;
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    const segment = context.reader();
    return coreScorerOf(segmentSearch.weigh(this.$query, segment), segment.getContext(), null)?.iterator() ?? null;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$query];
  }
}
