import { AlreadyClosedException, IllegalArgumentException } from '../Util/Exceptions';
import { AsyncCloseable } from './AsyncCloseable';
import type { SearchOptions } from './SearcherPoolOptions';
import type { Dispatcher } from './Searching/Dispatcher';
import type { View } from './Searching/View';

function isOptions(value: unknown): value is SearchOptions {
  if (typeof value !== 'object' || value === null || value.constructor?.name !== 'Object') return false;
  // A filter or a selector may be an object literal too.
  return Object.values(value).every((member) => typeof member !== 'function');
}

/** Threads that search one commit of an index. `Searcher` is what each of them searches with. */
export abstract class AbstractSearcherPool<Searcher> extends AsyncCloseable {
  readonly #dispatcher: Dispatcher;
  #view: View | null;

  /** @internal */
  protected constructor(dispatcher: Dispatcher, view: View) {
    super();
    if (typeof dispatcher?.submit !== 'function')
      throw new IllegalArgumentException('use `await SearcherPool.open(index)`, not `new`');
    this.#dispatcher = dispatcher;
    this.#view = view;
  }

  /**
   * Calls `task`, a function that the pool's module exports, on a thread, with its searcher and `args`. This is the way
   * to collectors, facets and highlighting. It should only read, as it may run more than once.
   */
  async run<Args extends unknown[], Result>(
    task: (searcher: Searcher, ...args: Args) => Result,
    args: Args,
    options?: SearchOptions,
  ): Promise<Result> {
    if (typeof task !== 'function' || !Array.isArray(args))
      throw new IllegalArgumentException(
        `run takes a function and an array of its arguments, got ${String(task)} and ${String(args)}`,
      );
    return this.#dispatcher.submit(this.#openView(), task, args, options) as Promise<Result>;
  }

  /** Moves on to the newest commit, and tells whether that is another. Calls made before stay on theirs. */
  async maybeRefresh(): Promise<boolean> {
    const old = this.#openView();
    const fresh = this.#dispatcher.newestView(old);
    if (fresh === null) return false;
    this.#view = fresh;
    old.release();
    return true;
  }

  /**
   * A pool on the same threads and commit that does not follow this one's refreshes, so document numbers keep their
   * meaning from one call to the next. It is cheap, and must be closed.
   */
  acquire(): this {
    const Pool = this.constructor as new (dispatcher: Dispatcher, view: View) => this;
    const view = this.#openView().retain();
    return new Pool(this.#dispatcher.retain(), view);
  }

  /** Takes no more calls. The last to close, of a pool and those acquired from it, waits for all calls and ends the threads. */
  async close(): Promise<void> {
    const view = this.#view;
    if (view === null) return;
    this.#view = null;
    view.release();
    await this.#dispatcher.release();
  }

  /**
   * Calls a method of the searcher. `SearchOptions` may follow its arguments.
   * @internal
   */
  protected call<Result>(method: string, args: unknown[]): Promise<Result> {
    try {
      const options = isOptions(args.at(-1)) ? (args.pop() as SearchOptions) : undefined;
      while (args.length > 1 && args.at(-1) === undefined) args.pop();
      return this.#dispatcher.submit(this.#openView(), method, args, options) as Promise<Result>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #openView(): View {
    if (this.#view === null) throw new AlreadyClosedException('this SearcherPool is closed');
    return this.#view;
  }
}
