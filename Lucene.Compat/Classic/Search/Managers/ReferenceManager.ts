import { ReferenceManager as CoreReferenceManager } from '../../../../Lucene/Search/Managers/ReferenceManager';
import { IndexReader } from '../../Index/IndexReader';
import type { IndexSearcher } from '../IndexSearcher';
import { managedSearcher, SearcherFactory } from './SearcherFactory';

/**
 * Lends out the newest of a series of reference-counted objects. An old one lives until its last user releases it.
 *
 * Modern replacement: `ReferenceManager` of `lucene-ts`.
 */
export abstract class ReferenceManager<G> extends CoreReferenceManager<G> {
  /** Called after each `maybeRefresh`, whether or not there was anything new. */
  protected afterRefresh(): void {}

  protected override afterMaybeRefresh(): void {
    this.afterRefresh();
  }

  /** Managers of Lucene 3 need not tell; this counts the manager's own reference. */
  protected getRefCount(_reference: G): number {
    return 1;
  }
}

/** The base of the managers of searchers. */
export abstract class SearcherReferences extends ReferenceManager<IndexSearcher> {
  readonly #factory: SearcherFactory;

  /** Takes over `reader`. */
  protected constructor(reader: IndexReader, factory: SearcherFactory | null) {
    super();
    this.#factory = factory ?? new SearcherFactory();
    this.current = managedSearcher(this.#factory, reader);
  }

  protected decRef(reference: IndexSearcher): void {
    reference.getIndexReader().decRef();
  }

  protected tryIncRef(reference: IndexSearcher): boolean {
    return reference.getIndexReader().tryIncRef();
  }

  protected refreshIfNeeded(referenceToRefresh: IndexSearcher): IndexSearcher | null {
    const reader = IndexReader.openIfChanged(referenceToRefresh.getIndexReader());
    return reader === null ? null : managedSearcher(this.#factory, reader);
  }

  /** Whether the newest searcher sees all changes. */
  isSearcherCurrent(): boolean {
    const searcher = this.acquire();
    try {
      return searcher.getIndexReader().isCurrent();
    } finally {
      this.release(searcher);
    }
  }
}
