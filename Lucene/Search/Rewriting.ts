import type { IndexReader } from '../Index/IndexReader';
import type { IndexSearcher } from './IndexSearcher';

let openSearcher: (reader: IndexReader) => IndexSearcher;

/** IndexSearcher depends on the queries, so it hands them its constructor when it loads. */
export function provideSearchers(open: (reader: IndexReader) => IndexSearcher): void {
  openSearcher = open;
}

/** The argument of `Query.rewrite` as a searcher. */
export function searcherOf(source: IndexSearcher | IndexReader): IndexSearcher {
  return 'getIndexReader' in source ? source : openSearcher(source);
}

/** The argument of `Query.rewrite` as a reader. */
export function readerOf(source: IndexSearcher | IndexReader): IndexReader {
  return 'getIndexReader' in source ? source.getIndexReader() : source;
}
