import { Closeable, closeAll } from '../../../../Lucene/Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { doubleToString } from '../../../../Lucene/Util/JavaNumbers';
import type { IndexSearcher } from '../IndexSearcher';

/**
 * Keeps recent searchers open, so that the next page of a search sees the same index as the first.
 *
 * Modern replacement: `SearcherLifetimeManager` of `lucene-ts`.
 */
export class SearcherLifetimeManager extends Closeable {
  /** By version, oldest first. */
  readonly #kept = new Map<number, { searcher: IndexSearcher; seconds: number }>();
  #isClosed = false;

  /** Keeps `searcher` open, and returns the token by which `acquire` finds it. */
  record(searcher: IndexSearcher): number {
    this.#ensureOpen();
    const version = searcher.getIndexReader().getVersion();
    const known = this.#kept.get(version)?.searcher;
    if (known === undefined) {
      searcher.getIndexReader().incRef();
      this.#kept.set(version, { searcher, seconds: performance.now() / 1000 });
    } else if (known !== searcher) {
      throw new IllegalArgumentException(
        'the provided searcher has the same underlying reader version yet the searcher instance differs from before ' +
          `(new=${searcher.toString()} vs old=${known.toString()}`,
      );
    }
    return version;
  }

  /** The searcher of `version`, or null if it was pruned. Hand it back with `release`. */
  acquire(version: number): IndexSearcher | null {
    this.#ensureOpen();
    const searcher = this.#kept.get(version)?.searcher;
    return searcher?.getIndexReader().tryIncRef() ? searcher : null;
  }

  /** Hands back what `acquire` returned. */
  release(searcher: IndexSearcher): void {
    searcher.getIndexReader().decRef();
  }

  /** Lets go of the searchers that `pruner` picks, newest first. The age of each counts from when the next came. */
  prune(pruner: SearcherLifetimeManager.Pruner): void {
    const now = performance.now() / 1000;
    let replacedAt = now;
    for (const [version, { searcher, seconds }] of [...this.#kept].reverse()) {
      if (pruner.doPrune(now - replacedAt, searcher)) {
        this.#kept.delete(version);
        this.release(searcher);
      }
      replacedAt = seconds;
    }
  }

  /** Lets go of all searchers. Those that are out stay open until they are released. */
  close(): void {
    const searchers = [...this.#kept.values()];
    this.#isClosed = true;
    this.#kept.clear();
    closeAll(searchers.map(({ searcher }) => ({ close: () => this.release(searcher) })));
  }

  #ensureOpen(): void {
    if (this.#isClosed) throw new AlreadyClosedException('this SearcherLifetimeManager instance is closed');
  }
}

/** The types nested in `SearcherLifetimeManager`. */
export namespace SearcherLifetimeManager {
  /** Picks searchers to let go of. Modern replacement: the interface of this name in `lucene-ts`. */
  export interface Pruner {
    /** Whether to let go of `searcher`, which was replaced `ageSec` seconds ago. */
    doPrune(ageSec: number, searcher: IndexSearcher): boolean;
  }

  /** Picks searchers by age. Modern replacement: the class of this name in `lucene-ts`. */
  export class PruneByAge implements Pruner {
    readonly #maxAge: number;

    /** Picks those replaced more than `maxAgeSec` seconds ago. */
    constructor(maxAgeSec: number) {
      if (maxAgeSec < 0) throw new IllegalArgumentException(`maxAgeSec must be > 0 (got ${doubleToString(maxAgeSec)})`);
      this.#maxAge = maxAgeSec;
    }

    /** Whether `ageSec` is past the limit. */
    doPrune(ageSec: number, _searcher: IndexSearcher): boolean {
      return ageSec > this.#maxAge;
    }
  }
}
