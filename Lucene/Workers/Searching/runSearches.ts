// A pool thread's side of the `Dispatcher`.
import { workerData } from 'node:worker_threads';
import { Border, loadCatalog, type Outcome } from '../Crossing/Border';
import type { Catalog } from '../Crossing/Catalog';
import type { Packed } from '../Crossing/Packed';
import { OpenViews } from './OpenViews';
import type { ViewTicket } from './View';

/** A batch hands back the calls that it has not begun after this time, so that another thread can take them. */
const BATCH_MILLIS = 10;

/** Each batch under way has two words of `PoolSetup.progress`: the call that is running or -1, and 1 to stop after it. */
export const RUNNING = 0;
export const STOP = 1;

export interface PoolSetup {
  readonly catalog: string;
  readonly module: string | undefined;
  readonly similarity: Packed;
  readonly progress: Int32Array;
}

export interface SearchBatch {
  readonly view: ViewTicket;
  readonly live: readonly number[];
  readonly settings: unknown;
  /** Where its words of progress start. */
  readonly slot: number;
  /** Each is the name of a searcher's method or a function, and the arguments. */
  readonly calls: readonly Packed[];
}

type Method = (...args: unknown[]) => unknown;

let state: { catalog: Catalog; border: Border; views: OpenViews } | undefined;

async function start(setup: PoolSetup): Promise<NonNullable<typeof state>> {
  const catalog = loadCatalog(setup.catalog);
  const border = await Border.open(catalog, setup.module);
  return { catalog, border, views: new OpenViews(catalog, border.unpacker.unpack(setup.similarity)) };
}

/** Sorted hits name their sort fields as rewritten. One that now holds the reader goes back as it was given. */
function withPortableSort(result: unknown, args: readonly unknown[], border: Border): unknown {
  const top = result as { scoreDocs?: unknown; fields?: unknown[] } | null;
  if (top?.scoreDocs === undefined || top.fields === undefined) return result;
  const given = (args.find((arg) => 'getSort' in Object(arg)) as { getSort(): unknown[] }).getSort();
  top.fields = top.fields.map((field, i) => (field === given[i] || border.attempt(() => field)[0] ? field : given[i]));
  return top;
}

/** The outcomes of the first calls of a batch. */
export async function runSearches({ view, live, settings, slot, calls }: SearchBatch): Promise<Outcome[]> {
  const { progress } = workerData as PoolSetup;
  const { catalog, border, views } = (state ??= await start(workerData as PoolSetup));
  const outcomes: Outcome[] = [];
  catalog.adoptSettings(settings as never);
  let searcher: Record<string, Method>;
  const opening = border.attempt(() => void (searcher = views.enter(view) as typeof searcher));
  if (!opening[0]) return calls.map(() => opening);
  const run = (call: Packed): unknown => {
    const [target, ...args] = border.unpacker.unpack(call) as [string | Method, ...unknown[]];
    if (typeof target !== 'string') return target(searcher, ...args);
    const prepared = args.map((arg) => catalog.prepare?.(searcher as never, arg) ?? arg);
    return withPortableSort(searcher[target](...prepared), args, border);
  };
  const deadline = performance.now() + BATCH_MILLIS;
  for (const call of calls) {
    // In this order, so that a dispatcher that stops the batch knows of every call that has begun.
    Atomics.store(progress, slot + RUNNING, outcomes.length);
    if (Atomics.load(progress, slot + STOP) !== 0) break;
    outcomes.push(border.attempt(() => run(call)));
    if (performance.now() > deadline) break;
  }
  views.keepOnly(live);
  return outcomes;
}
