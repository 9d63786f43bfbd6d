import type { IndexWriter as CoreIndexWriter } from '../../../Lucene/Index/IndexWriter';
import { ControlledRealTimeReopenThread as CoreControlledRealTimeReopenThread } from '../../../Lucene/Search/Managers/ControlledRealTimeReopenThread';
import { ReferenceManager } from '../../../Lucene/Search/Managers/ReferenceManager';
import { SearcherLifetimeManager as CoreSearcherLifetimeManager } from '../../../Lucene/Search/Managers/SearcherLifetimeManager';
import { SearcherManager as CoreSearcherManager } from '../../../Lucene/Search/Managers/SearcherManager';
import type { Directory } from '../../../Lucene/Store/Directory';
import { Closeable } from '../../../Lucene/Util/Closeable';
import { DirectoryReader } from '../Index/DirectoryReader';
import type { IndexReader } from '../Index/IndexReader';
import type { IndexWriter } from '../Index/IndexWriter';
import type { TrackingIndexWriter } from '../Index/TrackingIndexWriter';
import { IndexSearcher } from './IndexSearcher';

/** Makes the searchers of a `SearcherManager`. Modern replacement: `SearcherFactory`, which is also given the previous reader. */
export class SearcherFactory {
  /** A searcher of exactly this reader, warmed and configured as needed. */
  newSearcher(reader: IndexReader): IndexSearcher {
    return new IndexSearcher(reader);
  }
}

/** Shares one reader, and swaps it on refresh. Modern replacement: `ReaderManager` of `lucene-ts`. */
export class ReaderManager extends ReferenceManager<DirectoryReader> {
  /** Opens a directory, or follows a writer. */
  constructor(source: Directory | IndexWriter, _applyAllDeletes?: boolean) {
    super();
    this.current = DirectoryReader.open(source);
  }

  protected decRef(reference: DirectoryReader): void {
    reference.decRef();
  }

  protected tryIncRef(reference: DirectoryReader): boolean {
    return reference.tryIncRef();
  }

  protected getRefCount(reference: DirectoryReader): number {
    return reference.getRefCount();
  }

  protected refreshIfNeeded(stale: DirectoryReader): DirectoryReader | null {
    return DirectoryReader.openIfChanged(stale);
  }
}

/** Shares one searcher, and swaps it on refresh. Modern replacement: `SearcherManager` of `lucene-ts`. */
export class SearcherManager extends ReferenceManager<IndexSearcher> {
  readonly #factory: SearcherFactory;

  /** Opens a directory. */
  constructor(directory: Directory, searcherFactory?: SearcherFactory | null);
  /** Follows a writer. Deletions always apply. */
  constructor(writer: IndexWriter, applyAllDeletes: boolean, searcherFactory?: SearcherFactory | null);
  constructor(
    source: Directory | IndexWriter,
    second?: SearcherFactory | boolean | null,
    third?: SearcherFactory | null,
  ) {
    super();
    this.#factory = (typeof second === 'boolean' ? third : second) ?? new SearcherFactory();
    this.current = SearcherManager.getSearcher(this.#factory, DirectoryReader.open(source));
  }

  /** A factory's searcher of a reader, whose reference is given back if that fails. */
  static getSearcher(searcherFactory: SearcherFactory, reader: IndexReader): IndexSearcher {
    // The core asks only for the reference count of either era's reader.
    return CoreSearcherManager.getSearcher(searcherFactory as never, reader as never, null) as never;
  }

  /** Whether the index is unchanged since the last refresh. */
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

  protected refreshIfNeeded(stale: IndexSearcher): IndexSearcher | null {
    const fresh = DirectoryReader.openIfChanged(stale.getIndexReader() as DirectoryReader);
    return fresh && SearcherManager.getSearcher(this.#factory, fresh);
  }
}

/** Keeps old searchers so that a user's next page comes from the same one. Modern replacement: `SearcherLifetimeManager` of `lucene-ts`. */
export class SearcherLifetimeManager extends Closeable {
  // The core asks only for the version and reference count of either era's reader.
  readonly #core = new CoreSearcherLifetimeManager();

  /** Keeps a searcher, and returns the token to find it by. */
  record(searcher: IndexSearcher): number {
    return this.#core.record(searcher as never);
  }

  /** The searcher of a token, to be released; or null if it was pruned. */
  acquire(version: number | bigint): IndexSearcher | null {
    return this.#core.acquire(version) as never;
  }

  /** Gives back a searcher from `acquire`. */
  release(searcher: IndexSearcher): void {
    searcher.getIndexReader().decRef();
  }

  /** Drops the searchers that a pruner chooses. */
  prune(pruner: SearcherLifetimeManager.Pruner): void {
    this.#core.prune(pruner as never);
  }

  /** Drops all searchers. */
  close(): void {
    this.#core.close();
  }
}

export namespace SearcherLifetimeManager {
  /** Chooses the searchers to drop. */
  export interface Pruner {
    /** Whether to drop a searcher that a newer one replaced so many seconds ago. */
    doPrune(ageSec: number, searcher: IndexSearcher): boolean;
  }

  /** Drops searchers by age. Modern replacement: `PruneByAge` of `lucene-ts`. */
  export class PruneByAge implements Pruner {
    readonly #core: CoreSearcherLifetimeManager.PruneByAge;

    /** Keeps searchers for so many seconds. */
    constructor(maxAgeSec: number) {
      this.#core = new CoreSearcherLifetimeManager.PruneByAge(maxAgeSec);
    }

    /** Whether the age is over the limit. */
    doPrune(ageSec: number, searcher: IndexSearcher): boolean {
      return this.#core.doPrune(ageSec, searcher as never);
    }
  }
}

/** Refreshes a manager on a timer, or at once when a generation is waited for. Modern replacement: `ControlledRealTimeReopenThread`, which takes the writer itself. */
export class ControlledRealTimeReopenThread<T> extends CoreControlledRealTimeReopenThread<T> {
  /** Creates the timer, which `start` sets going. */
  constructor(
    writer: TrackingIndexWriter,
    manager: ReferenceManager<T>,
    targetMaxStaleSec: number,
    targetMinStaleSec: number,
  ) {
    super(
      { getMaxCompletedSequenceNumber: () => writer.getAndIncrementGeneration() } as CoreIndexWriter,
      manager,
      targetMaxStaleSec,
      targetMinStaleSec,
    );
  }
}
