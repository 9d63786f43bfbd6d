import type { Directory } from '../../../Lucene/Store/Directory';
import { AbstractSearcherPool } from '../../../Lucene/Workers/AbstractSearcherPool';
import type { SearcherPoolOptions, SearchOptions } from '../../../Lucene/Workers/SearcherPoolOptions';
import { threads } from '../../../Lucene/Workers/threads';
import type { Explanation } from '../../Common/Results/Explanation';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { Document } from '../Documents/Document';
import type { TopDocs, TopFieldDocs } from '../Search/Collectors/TopDocs';
import type { Filter } from '../Search/Filters/Filter';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Query } from '../Search/Query';
import type { Similarity } from '../Search/Similarities/Similarity';
import type { Sort } from '../Search/Sorting/Sort';
import type * as Loaded from './v4Catalog';

/**
 * An `IndexSearcher` whose searches run on worker threads, for a server that shared one among its own threads.
 *
 * Modern replacement: `SearcherPool` of `lucene-ts`.
 */
export class SearcherPool extends AbstractSearcherPool<IndexSearcher> {
  /** Starts threads on the newest commit of an index on disk, which may be in one of Lucene's formats. */
  static async open(index: string | Directory, options: SearcherPoolOptions<Similarity> = {}): Promise<SearcherPool> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it needs Node's threads
    const { v4Catalog } = require('./v4Catalog') as typeof Loaded;
    return new SearcherPool(...(await threads().Dispatcher.open(v4Catalog, index, options)));
  }

  /** The `n` best matches. */
  search(query: Query, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` matches in the order of `sort`. */
  search(query: Query, n: number, sort: Sort, options?: SearchOptions): Promise<TopFieldDocs>;
  /** The `n` best matches that pass `filter`. */
  search(query: Query, filter: Filter | null, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` matches that pass `filter`, in the order of `sort`. */
  search(query: Query, filter: Filter | null, n: number, sort: Sort, options?: SearchOptions): Promise<TopFieldDocs>;
  /** The same, with the score of each hit, or the highest, if asked for. */
  search(
    query: Query,
    filter: Filter | null,
    n: number,
    sort: Sort,
    doDocScores: boolean,
    doMaxScore: boolean,
    options?: SearchOptions,
  ): Promise<TopFieldDocs>;
  search(...args: unknown[]): Promise<TopDocs> {
    return this.call('search', args);
  }

  /** The `n` best matches that rank after `after`, the last hit of the previous page. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The same among those that pass `filter`. */
  searchAfter(
    after: ScoreDoc | null,
    query: Query,
    filter: Filter | null,
    n: number,
    options?: SearchOptions,
  ): Promise<TopDocs>;
  /** The same in the order of `sort`. */
  searchAfter(
    after: ScoreDoc | null,
    query: Query,
    filter: Filter | null,
    n: number,
    sort: Sort,
    options?: SearchOptions,
  ): Promise<TopDocs>;
  searchAfter(...args: unknown[]): Promise<TopDocs> {
    return this.call('searchAfter', args);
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
