import { Closeable } from '../../Util/Closeable';
import { AlreadyClosedException, IllegalStateException, requireNonNull } from '../../Util/Exceptions';

/** Shares a reference-counted object, and swaps in a fresh one while users of the old one finish with it. */
export abstract class ReferenceManager<G> extends Closeable {
  /** The object that `acquire` hands out; null once closed. A subclass sets it in its constructor. */
  protected current: G | null = null;
  #listeners: readonly ReferenceManager.RefreshListener[] = [];
  #refreshing = false;

  /** Gives up one reference. */
  protected abstract decRef(reference: G): void;

  /** Takes one reference, unless the object is closed. */
  protected abstract tryIncRef(reference: G): boolean;

  /** The number of references. */
  protected abstract getRefCount(reference: G): number;

  /** A fresh object, or null if `referenceToRefresh` is up to date. */
  protected abstract refreshIfNeeded(referenceToRefresh: G): G | null;

  /** Called after each successful attempt to refresh. */
  protected afterMaybeRefresh(): void {}

  /** Called once, when the manager closes. */
  protected afterClose(): void {}

  /** The current object. Pass it to `release` in a `finally` block. */
  acquire(): G {
    const { current } = this;
    if (current == null) throw new AlreadyClosedException('this ReferenceManager is closed');
    if (this.tryIncRef(current)) return current;
    throw new IllegalStateException(
      'The managed reference has already closed - this is likely a bug when the reference count is modified outside of the ReferenceManager',
    );
  }

  /** Gives back what `acquire` returned. It also works after `close`. */
  release(reference: G): void {
    this.decRef(reference);
  }

  /** Swaps in a fresh object if there is one. Returns false only when called during a refresh. */
  maybeRefresh(): boolean {
    if (this.#refreshing) return false;
    const stale = this.acquire();
    const listeners = this.#listeners;
    let refreshed = false;
    this.#refreshing = true;
    try {
      for (const listener of listeners) listener.beforeRefresh();
      const fresh = this.refreshIfNeeded(stale);
      if (fresh != null) this.#install(fresh);
      refreshed = fresh != null;
    } finally {
      this.#refreshing = false;
      this.release(stale);
      for (const listener of listeners) listener.afterRefresh(refreshed);
    }
    this.afterMaybeRefresh();
    return true;
  }

  /** The same as `maybeRefresh`, as there is no other thread to wait for. */
  maybeRefreshBlocking(): void {
    this.maybeRefresh();
  }

  #install(fresh: G): void {
    const replaced = this.current;
    if (replaced == null) {
      this.release(fresh);
      throw new AlreadyClosedException('this ReferenceManager is closed');
    }
    this.current = fresh;
    this.release(replaced);
  }

  /** Has `listener` told of each attempt to refresh. */
  addListener(listener: ReferenceManager.RefreshListener): void {
    this.#listeners = [...this.#listeners, requireNonNull(listener, 'Listener must not be null')];
  }

  /** Undoes `addListener`. */
  removeListener(listener: ReferenceManager.RefreshListener): void {
    const index = this.#listeners.indexOf(requireNonNull(listener, 'Listener must not be null'));
    this.#listeners = this.#listeners.filter((_, i) => i !== index);
  }

  /** Gives up the manager's own reference. Objects that were acquired stay open until they are released. */
  close(): void {
    const { current } = this;
    if (current == null) return;
    this.current = null;
    this.release(current);
    this.afterClose();
  }
}

/** The types nested in `ReferenceManager`. */
export namespace ReferenceManager {
  /** Is told of attempts to refresh. */
  export interface RefreshListener {
    /** Called before each attempt. */
    beforeRefresh(): void;
    /** Called after each attempt. If `didRefresh`, `acquire` now returns the fresh object. */
    afterRefresh(didRefresh: boolean): void;
  }
}
