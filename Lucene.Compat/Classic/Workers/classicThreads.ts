import type * as Loaded from './classicCatalog';

/** What the classic API needs of worker threads. It loads on first use. */
export function classicThreads(): typeof Loaded {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./classicCatalog') as typeof Loaded;
}
