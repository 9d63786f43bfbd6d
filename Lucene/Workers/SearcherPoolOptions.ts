/** The settings of a pool of searching threads. */
export interface SearcherPoolOptions<Similarity> {
  /** The number of threads; by default, that of the cores. */
  readonly threads?: number;
  /** The path or URL of a file that every thread loads. The classes, functions and objects that it exports can cross. */
  readonly module?: string | { readonly href: string };
  /** The scoring model, as it is when the pool opens. */
  readonly similarity?: Similarity;
  /** The `timeout` of calls that give none. By default there is no limit. */
  readonly timeout?: number;
  /** The megabytes of each thread's page cache; by default, as for the main thread. */
  readonly pageCacheMB?: number;
}

/** The limits of one call to a pool of searching threads. */
export interface SearchOptions {
  /** An `AbortSignal`, which rejects the call with its reason. */
  readonly signal?: {
    /** Whether it has fired. */
    readonly aborted: boolean;
  };
  /** Rejects the call with a `TimeoutError` after this many milliseconds, the wait for a thread included. */
  readonly timeout?: number;
}
