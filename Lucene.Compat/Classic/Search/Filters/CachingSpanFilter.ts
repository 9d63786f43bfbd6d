import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { cacheKeyOf, CachingWrapperFilter } from './CachingWrapperFilter';
import { SpanFilter, type SpanFilterResult } from './SpanFilter';

/**
 * Remembers the result of a span filter for each segment, for as long as the segment is in use.
 *
 * Modern replacement: `LRUQueryCache` of `lucene-ts`.
 */
export class CachingSpanFilter extends SpanFilter {
  private readonly $filter: SpanFilter;
  private readonly $mode: CachingWrapperFilter.DeletesMode;
  private readonly $cache = new WeakMap<object, SpanFilterResult>();

  /** Caches `filter`. `deletesMode` is `RECACHE` or `IGNORE`. */
  constructor(
    filter: SpanFilter,
    deletesMode: CachingWrapperFilter.DeletesMode = CachingWrapperFilter.DeletesMode.RECACHE,
  ) {
    super();
    if (deletesMode === CachingWrapperFilter.DeletesMode.DYNAMIC) {
      throw new IllegalArgumentException('DeletesMode.DYNAMIC is not supported');
    }
    this.$filter = filter;
    this.$mode = deletesMode;
  }

  bitSpans(reader: IndexReader): SpanFilterResult {
    const key = cacheKeyOf(reader, this.$mode);
    const result = this.$cache.get(key) ?? this.$filter.bitSpans(reader);
    this.$cache.set(key, result);
    return result;
  }

  override toString(): string {
    return `CachingSpanFilter(${this.$filter.toString()})`;
  }

  override equals(other: unknown): boolean {
    return other instanceof CachingSpanFilter && this.$filter.equals(other.$filter);
  }

  override hashCode(): number {
    return this.$filter.hashCode() ^ 3;
  }
}
