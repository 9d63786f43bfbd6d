import type { Query } from '../Query';
import type { Weight } from '../Weight';

/** Keeps the matches of queries that need no scores. */
export interface QueryCache {
  /** A weight with the matches of `weight`, which it takes from the cache where it can. */
  doCache(weight: Weight, policy: QueryCachingPolicy): Weight;
}

/** Decides which queries are worth caching. */
export interface QueryCachingPolicy {
  /** Called once for each search that uses `query` without scores. */
  onUse(query: Query): void;
  /** Whether to store the matches of `query`, which are not in the cache. */
  shouldCache(query: Query): boolean;
}
