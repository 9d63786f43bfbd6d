import { DirectoryReader } from '../../Index/DirectoryReader';
import type { IndexReader } from '../../Index/IndexReader';
import type { IndexWriter } from '../../Index/IndexWriter';
import type { Directory } from '../../Store/Directory';
import { IllegalStateException } from '../../Util/Exceptions';
import { IndexSearcher } from '../IndexSearcher';
import { firstReader } from './ReaderManager';
import { ReferenceManager } from './ReferenceManager';

/** Makes the searchers of a `SearcherManager`. Extend it to set a similarity, or to warm them. */
export class SearcherFactory {
  /** A searcher on exactly `reader`. `previousReader` is the one it replaces, or null. */
  newSearcher(reader: IndexReader, _previousReader: IndexReader | null): IndexSearcher {
    return new IndexSearcher(reader);
  }
}

/** Shares an `IndexSearcher`, and reopens it on request without disturbing searches that use the old one. */
export class SearcherManager extends ReferenceManager<IndexSearcher> {
  private readonly factory: SearcherFactory;

  /** Follows the changes of a writer or the commits in a directory, or takes over an open reader. */
  constructor(source: IndexWriter | Directory | DirectoryReader, searcherFactory?: SearcherFactory | null);
  /** Follows the changes of a writer, with the options of `DirectoryReader.open`. */
  constructor(
    writer: IndexWriter,
    applyAllDeletes: boolean,
    writeAllDeletes: boolean,
    searcherFactory?: SearcherFactory | null,
  );
  constructor(
    source: IndexWriter | Directory | DirectoryReader,
    second?: SearcherFactory | boolean | null,
    writeAllDeletes = false,
    searcherFactory?: SearcherFactory | null,
  ) {
    super();
    this.factory = (typeof second === 'boolean' ? searcherFactory : second) ?? new SearcherFactory();
    this.current = SearcherManager.getSearcher(
      this.factory,
      firstReader(source, second !== false, writeAllDeletes),
      null,
    );
  }

  /** Has the factory make a searcher on `reader`. If that fails, one reference to the reader is given up. */
  static getSearcher(
    searcherFactory: SearcherFactory,
    reader: IndexReader,
    previousReader: IndexReader | null,
  ): IndexSearcher {
    try {
      const searcher = searcherFactory.newSearcher(reader, previousReader);
      if (searcher.getIndexReader() === reader) return searcher;
      throw new IllegalStateException(
        `SearcherFactory must wrap exactly the provided reader (got ${searcher.getIndexReader()} but expected ${reader})`,
      );
    } catch (error) {
      reader.decRef();
      throw error;
    }
  }

  /** Whether the current searcher shows the latest changes. */
  isSearcherCurrent(): boolean {
    const searcher = this.acquire();
    try {
      return (searcher.getIndexReader() as DirectoryReader).isCurrent();
    } finally {
      this.release(searcher);
    }
  }

  protected decRef(reference: IndexSearcher): void {
    reference.getIndexReader().decRef();
  }

  protected tryIncRef(reference: IndexSearcher): boolean {
    return reference.getIndexReader().tryIncRef();
  }

  protected getRefCount(reference: IndexSearcher): number {
    return reference.getIndexReader().getRefCount();
  }

  protected refreshIfNeeded(referenceToRefresh: IndexSearcher): IndexSearcher | null {
    const stale = referenceToRefresh.getIndexReader() as DirectoryReader;
    const fresh = DirectoryReader.openIfChanged(stale);
    return fresh === null ? null : SearcherManager.getSearcher(this.factory, fresh, stale);
  }
}
