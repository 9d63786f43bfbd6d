import type { DirectoryReader } from '../../Index/DirectoryReader';
import { Closeable, closeAll } from '../../Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException } from '../../Util/Exceptions';
import { doubleToString } from '../../Util/JavaNumbers';
import type { IndexSearcher } from '../IndexSearcher';

/** Keeps recent searchers open, so that a user's next page comes from the same view of the index as the last. */
export class SearcherLifetimeManager extends Closeable {
  /** By reader version, oldest first. */
  readonly #recorded = new Map<number, { searcher: IndexSearcher; atMillis: number }>();
  #closed = false;

  #ensureOpen(): void {
    if (this.#closed) throw new AlreadyClosedException('this SearcherLifetimeManager instance is closed');
  }

  /** Keeps `searcher`, which must be on a `DirectoryReader`, and returns the token by which to `acquire` it. */
  record(searcher: IndexSearcher): number {
    this.#ensureOpen();
    const reader = searcher.getIndexReader() as DirectoryReader;
    const version = reader.getVersion();
    const known = this.#recorded.get(version)?.searcher;
    if (known === undefined) {
      reader.incRef();
      this.#recorded.set(version, { searcher, atMillis: performance.now() });
    } else if (known !== searcher) {
      throw new IllegalArgumentException(
        `the provided searcher has the same underlying reader version yet the searcher instance differs from before (new=${searcher} vs old=${known}`,
      );
    }
    return version;
  }

  /** The searcher with this token, or null if it has been pruned. Pass it to `release` afterwards. */
  acquire(version: number | bigint): IndexSearcher | null {
    this.#ensureOpen();
    const searcher = this.#recorded.get(Number(version))?.searcher;
    return searcher?.getIndexReader().tryIncRef() ? searcher : null;
  }

  /** Gives back what `acquire` returned. */
  release(searcher: IndexSearcher): void {
    searcher.getIndexReader().decRef();
  }

  /** Offers each searcher to `pruner`, newest first, with the seconds since a newer one was recorded. */
  prune(pruner: SearcherLifetimeManager.Pruner): void {
    const now = performance.now();
    let supersededAt = now;
    for (const [version, { searcher, atMillis }] of [...this.#recorded].reverse()) {
      if (pruner.doPrune((now - supersededAt) / 1000, searcher)) {
        this.#recorded.delete(version);
        this.release(searcher);
      }
      supersededAt = atMillis;
    }
  }

  /** Lets go of all searchers. Those that were acquired stay open until they are released. */
  close(): void {
    const held = [...this.#recorded.values()];
    this.#closed = true;
    this.#recorded.clear();
    closeAll(held.map(({ searcher }) => ({ close: () => this.release(searcher) })));
  }
}

/** The types nested in `SearcherLifetimeManager`. */
export namespace SearcherLifetimeManager {
  /** Decides which searchers to let go. */
  export interface Pruner {
    /** Whether to let go of `searcher`, which was superseded `ageSec` seconds ago. */
    doPrune(ageSec: number, searcher: IndexSearcher): boolean;
  }

  /** Lets go of searchers that were superseded too long ago. */
  export class PruneByAge implements Pruner {
    readonly #maxAgeSec: number;

    /** Keeps a searcher for `maxAgeSec` seconds after it is superseded. */
    constructor(maxAgeSec: number) {
      if (!(maxAgeSec >= 0))
        throw new IllegalArgumentException(`maxAgeSec must be > 0 (got ${doubleToString(maxAgeSec)})`);
      this.#maxAgeSec = maxAgeSec;
    }

    doPrune(ageSec: number, _searcher: IndexSearcher): boolean {
      return ageSec > this.#maxAgeSec;
    }
  }
}
