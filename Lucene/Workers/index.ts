export { AbstractSearcherPool } from './AbstractSearcherPool';
export { AsyncCloseable } from './AsyncCloseable';
export { AsyncIndexWriter } from './AsyncIndexWriter';
export { ConcurrentMergeScheduler } from './ConcurrentMergeScheduler';
export type { SearcherPoolOptions, SearchOptions } from './SearcherPoolOptions';
export { SearcherPool } from './SearcherPool';
