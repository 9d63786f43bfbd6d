import type { Document } from '../Documents/Document';
import type { Explanation } from '../Search/Explanation';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Query } from '../Search/Query';
import type { ScoreDoc } from '../Search/ScoreDoc';
import type { Similarity } from '../Search/Similarities/Similarity';
import type { Sort } from '../Search/Sorting/Sort';
import type { TopDocs, TopFieldDocs } from '../Search/TopDocs';
import type { Directory } from '../Store/Directory';
import { AbstractSearcherPool } from './AbstractSearcherPool';
import type { SearcherPoolOptions, SearchOptions } from './SearcherPoolOptions';
import { threads } from './threads';

/** An `IndexSearcher` whose searches run on worker threads, and so use all cores and leave the event loop free. */
export class SearcherPool extends AbstractSearcherPool<IndexSearcher> {
  /** Starts threads on the newest commit of an index on disk, given as a path or a directory. */
  static async open(index: string | Directory, options: SearcherPoolOptions<Similarity> = {}): Promise<SearcherPool> {
    const { Dispatcher, coreCatalog } = threads();
    return new SearcherPool(...(await Dispatcher.open(coreCatalog, index, options)));
  }

  /** The best `n` hits by score. */
  search(query: Query, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` hits in the order of `sort`. */
  search(query: Query, n: number, sort: Sort, options?: SearchOptions): Promise<TopFieldDocs>;
  /** The same, with their scores if `doDocScores` is true. */
  search(query: Query, n: number, sort: Sort, doDocScores: boolean, options?: SearchOptions): Promise<TopFieldDocs>;
  search(...args: unknown[]): Promise<TopDocs> {
    return this.call('search', args);
  }

  /** The best `n` hits that rank below `after`, the last hit of the page before. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` hits that sort after `after`. */
  searchAfter(
    after: ScoreDoc | null,
    query: Query,
    n: number,
    sort: Sort,
    options?: SearchOptions,
  ): Promise<TopFieldDocs>;
  /** The same, with their scores if `doDocScores` is true. */
  searchAfter(
    after: ScoreDoc | null,
    query: Query,
    n: number,
    sort: Sort,
    doDocScores: boolean,
    options?: SearchOptions,
  ): Promise<TopFieldDocs>;
  searchAfter(...args: unknown[]): Promise<TopDocs> {
    return this.call('searchAfter', args);
  }

  /** The exact number of matches. */
  count(query: Query, options?: SearchOptions): Promise<number> {
    return this.call('count', [query, options]);
  }

  /** How the score of `doc` comes about. */
  explain(query: Query, doc: number, options?: SearchOptions): Promise<Explanation> {
    return this.call('explain', [query, doc, options]);
  }

  /** The stored fields of a document. */
  doc(docID: number, options?: SearchOptions): Promise<Document>;
  /** The named stored fields of a document. */
  doc(docID: number, fieldsToLoad: Set<string>, options?: SearchOptions): Promise<Document>;
  doc(...args: unknown[]): Promise<Document> {
    return this.call('doc', args);
  }
}
