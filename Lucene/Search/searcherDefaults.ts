import { LRUQueryCache } from './Caching/LRUQueryCache';
import type { QueryCache, QueryCachingPolicy } from './Caching/QueryCache';
import { UsageTrackingQueryCachingPolicy } from './Caching/UsageTrackingQueryCachingPolicy';
import { BM25Similarity } from './Similarities/BM25Similarity';
import type { Similarity } from './Similarities/Similarity';

/** What a new searcher starts with. */
export const searcherDefaults: {
  readonly similarity: Similarity;
  queryCache: QueryCache | null;
  cachingPolicy: QueryCachingPolicy;
} = {
  similarity: new BM25Similarity(),
  queryCache: new LRUQueryCache(1000, 32 * 2 ** 20),
  cachingPolicy: new UsageTrackingQueryCachingPolicy(),
};
