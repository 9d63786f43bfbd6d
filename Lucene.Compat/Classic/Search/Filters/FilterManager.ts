import { EqualityMap } from '../../../../Lucene/Util/EqualityMap';
import type { Filter } from '../Filter';

/**
 * Hands out one instance for equal filters, so that what a `CachingWrapperFilter` has cached is found again.
 *
 * Modern replacement: `LRUQueryCache` of `lucene-ts`.
 */
export class FilterManager {
  /** How many filters are kept by default. */
  protected static readonly DEFAULT_CACHE_CLEAN_SIZE: number = 100;
  /** The default number of milliseconds between two evictions. */
  protected static readonly DEFAULT_CACHE_SLEEP_TIME: number = 600_000;
  /** The shared manager, once it was asked for. */
  protected static manager: FilterManager | null = null;

  /** How many filters an eviction leaves. */
  protected cacheCleanSize: number = FilterManager.DEFAULT_CACHE_CLEAN_SIZE;
  /** The least number of milliseconds between two evictions. */
  protected cleanSleepTime: number = FilterManager.DEFAULT_CACHE_SLEEP_TIME;
  /** Least recently used first. */
  readonly #filters = new EqualityMap<Filter, Filter>();
  #cleanedAt = Date.now();

  /** A manager of one's own. */
  protected constructor() {}

  /** The shared manager. */
  static getInstance(): FilterManager {
    return (FilterManager.manager ??= new FilterManager());
  }

  /** Sets how many filters an eviction leaves. */
  setCacheSize(cacheCleanSize: number): void {
    this.cacheCleanSize = cacheCleanSize;
  }

  /** Sets the least number of milliseconds between two evictions, which happen within `getFilter`. */
  setCleanThreadSleepTime(cleanSleepTime: number): void {
    this.cleanSleepTime = cleanSleepTime;
  }

  /** The known filter that equals `filter`; else `filter`, which is known from now on. */
  getFilter(filter: Filter): Filter {
    const filters = this.#filters;
    const known = filters.get(filter) ?? filter;
    filters.delete(known);
    filters.set(known, known);
    if (Date.now() - this.#cleanedAt >= this.cleanSleepTime) {
      this.#cleanedAt = Date.now();
      for (const oldest of filters.keys()) if (filters.size > this.cacheCleanSize) filters.delete(oldest);
    }
    return known;
  }
}
