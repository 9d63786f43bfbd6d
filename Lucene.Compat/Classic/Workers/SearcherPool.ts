import type { Directory } from '../../../Lucene/Store/Directory';
import { AbstractSearcherPool } from '../../../Lucene/Workers/AbstractSearcherPool';
import type { SearcherPoolOptions, SearchOptions } from '../../../Lucene/Workers/SearcherPoolOptions';
import { threads } from '../../../Lucene/Workers/threads';
import type { Document } from '../Documents/Document';
import type { Term } from '../Index/Term';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Filter } from '../Search/Filter';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Query } from '../Search/Query';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { Similarity } from '../Search/Similarity';
import type { Sort } from '../Search/Sorting/Sort';
import type { TopFieldDocs } from '../Search/Sorting/TopFieldDocs';
import type { TopDocs } from '../Search/TopDocs';
import { classicThreads } from './classicThreads';

/**
 * An `IndexSearcher` whose searches run on worker threads, for a server that shared one among its own threads.
 *
 * Modern replacement: `SearcherPool` of `lucene-ts`.
 */
export class SearcherPool extends AbstractSearcherPool<IndexSearcher> {
  /** Starts threads on the newest commit of an index on disk, which may be in one of Lucene's formats. */
  static async open(index: string | Directory, options: SearcherPoolOptions<Similarity> = {}): Promise<SearcherPool> {
    return new SearcherPool(...(await threads().Dispatcher.open(classicThreads().classicCatalog, index, options)));
  }

  /** The `n` best matches. */
  search(query: Query, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` matches in the order of `sort`. */
  search(query: Query, n: number, sort: Sort, options?: SearchOptions): Promise<TopFieldDocs>;
  /** The `n` best matches that pass `filter`. */
  search(query: Query, filter: Filter | null, n: number, options?: SearchOptions): Promise<TopDocs>;
  /** The first `n` matches that pass `filter`, in the order of `sort`. */
  search(query: Query, filter: Filter | null, n: number, sort: Sort, options?: SearchOptions): Promise<TopFieldDocs>;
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
  searchAfter(...args: unknown[]): Promise<TopDocs> {
    return this.call('searchAfter', args);
  }

  /** How the score of `doc` comes about. */
  explain(query: Query, doc: number, options?: SearchOptions): Promise<Explanation> {
    return this.call('explain', [query, doc, options]);
  }

  /** The stored fields of a document. */
  doc(n: number, options?: SearchOptions): Promise<Document> {
    return this.call('doc', [n, options]);
  }

  /** The number of documents that have `term`. */
  docFreq(term: Term, options?: SearchOptions): Promise<number> {
    return this.call('docFreq', [term, options]);
  }

  /** One more than the greatest document number. */
  maxDoc(options?: SearchOptions): Promise<number> {
    return this.call('maxDoc', [options]);
  }
}
