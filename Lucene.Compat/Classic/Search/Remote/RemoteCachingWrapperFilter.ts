import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { FilterManager } from '../Filters/FilterManager';

/**
 * Marks a filter to be cached where it runs. A cluster gets it as a filter clause, which its nodes cache once it recurs.
 * A local search uses the equal filter that `FilterManager` keeps, so wrap a `CachingWrapperFilter`.
 * Modern replacement: the `filter` option of `OpenSearchSearcher.search`.
 */
export class RemoteCachingWrapperFilter extends Filter {
  /** The wrapped filter. */
  protected filter: Filter;

  /** `filter` needs `equals` and `hashCode`, by which its cached twin is found. */
  constructor(filter: Filter) {
    super();
    this.filter = filter;
  }

  override getDocIdSet(reader: IndexReader): DocIdSet | null {
    return FilterManager.getInstance().getFilter(this.filter).getDocIdSet(reader);
  }

  /** @internal */
  override spansIndex(): boolean {
    return this.filter.spansIndex();
  }
}
