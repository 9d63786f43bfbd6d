import { IndexReader } from '../../Index/IndexReader';
import type { IndexWriter } from '../../Index/IndexWriter';
import type { Directory } from '../../../../Lucene/Store/Directory';
import { SearcherReferences } from './ReferenceManager';
import type { SearcherFactory } from './SearcherFactory';

/**
 * Shares one searcher between requests, and reopens it on `maybeRefresh`.
 *
 * Modern replacement: `SearcherManager` of `lucene-ts`.
 */
export class SearcherManager extends SearcherReferences {
  /** Searches what `writer` has, committed or not. */
  constructor(writer: IndexWriter, applyAllDeletes: boolean, searcherFactory?: SearcherFactory | null);
  /** Searches the latest commit of `dir`. */
  constructor(dir: Directory, searcherFactory?: SearcherFactory | null);
  constructor(
    source: IndexWriter | Directory,
    second?: boolean | SearcherFactory | null,
    third?: SearcherFactory | null,
  ) {
    const isWriter = typeof second === 'boolean';
    super(
      isWriter ? IndexReader.open(source as IndexWriter, second) : IndexReader.open(source as Directory, true),
      (isWriter ? third : second) ?? null,
    );
  }

  /** The older name of `maybeRefresh`. */
  maybeReopen(): boolean {
    return this.maybeRefresh();
  }
}
