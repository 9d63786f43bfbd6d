export { AbstractSearcherPool } from '../../../Lucene/Workers/AbstractSearcherPool';
export { AsyncCloseable } from '../../../Lucene/Workers/AsyncCloseable';
export type { SearcherPoolOptions, SearchOptions } from '../../../Lucene/Workers/SearcherPoolOptions';
export { SearcherPool } from './SearcherPool';
