import type { Piscina } from 'piscina';
import { IllegalArgumentException } from '../Util/Exceptions';

/** Enough for a thread that only writes and merges, and so reads each page once. */
export const STREAMING_CACHE_MB = 32;

/** The file that threads run. Tests of the source point it at a build. */
export const threadScript = { path: require.resolve('./threadSide') };

/** False while the library runs from its TypeScript source, which a new thread cannot load. */
export function hasThreadScript(): boolean {
  return !threadScript.path.endsWith('.ts');
}

export function threadEnvironment(pageCacheMB: number | undefined): Record<string, string> {
  const environment = { ...process.env } as Record<string, string>;
  if (pageCacheMB !== undefined) environment.LUCENE_TS_PAGE_CACHE_MB = String(pageCacheMB);
  return environment;
}

/** A pool of exactly `size` threads, which replaces any that dies. Idle threads do not keep the process alive. */
export function newPool(size: number, options: ConstructorParameters<typeof Piscina>[0]): Piscina {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- merges do without it
  const library = require('piscina') as { Piscina: typeof Piscina };
  // Without atomics a thread's event loop runs, and with it finalizers, background merges and the timers of users' code.
  const pool = new library.Piscina({
    filename: threadScript.path,
    minThreads: size,
    maxThreads: size,
    recordTiming: false,
    atomics: 'disabled',
    ...options,
  });
  // Only the death of an idle thread is reported this way, and nobody is waiting for that one.
  return pool.on('error', () => undefined);
}

/** Throws unless `value` is absent, or a whole number from 1 to `max`. */
export function checkCount(name: string, value: number | undefined, max: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= max)) return;
  throw new IllegalArgumentException(`${name} must be a whole number from 1 to ${max}, got ${String(value)}`);
}
