// A pool thread's side of the `Scheduler`.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { Border, loadCatalog, type Outcome } from '../Crossing/Border';
import type { Catalog } from '../Crossing/Catalog';
import type { Packed } from '../Crossing/Packed';
import { type BoardMemory, CallBoard } from './CallBoard';
import { OpenViews } from './OpenViews';
import type { ViewTicket } from './View';

/** How long the thread's event loop may have to wait, for calls or for a call to be posted. */
const TURN_MILLIS = 10;
/** A shift ends in time for the next one to tell which views have been closed. */
const SHIFT_MILLIS = 1000;

export interface PoolSetup {
  readonly catalog: string;
  readonly module: string | undefined;
  readonly similarity: Packed;
  readonly threads: number;
  readonly board: BoardMemory;
}

/** What a shift starts with: its first call, and the view that this needs. */
export interface Briefing {
  readonly shift: number;
  readonly slot: number;
  /** The static settings, the name of a searcher's method or a function, and the arguments. */
  readonly call: Packed;
  readonly view: ViewTicket;
  readonly live: readonly number[];
}

/** What the board could not carry: the outcome of a call or, if that is null, the call itself or its view. */
export interface Handover {
  readonly slot: number;
  readonly outcome: Outcome | null;
}

type Method = (...args: unknown[]) => unknown;
type Searcher = Record<string, Method>;

interface ThreadState {
  readonly catalog: Catalog;
  readonly border: Border;
  readonly views: OpenViews;
  readonly board: CallBoard;
}

let state: ThreadState | undefined;

async function start(setup: PoolSetup): Promise<ThreadState> {
  const catalog = loadCatalog(setup.catalog);
  const border = await Border.open(catalog, setup.module);
  const views = new OpenViews(catalog, border.unpacker.unpack(setup.similarity));
  return { catalog, border, views, board: new CallBoard(setup.board) };
}

/** Sorted hits name their sort fields as rewritten. One that now holds the reader goes back as it was given. */
function withPortableSort(result: unknown, args: readonly unknown[], border: Border): unknown {
  const top = result as { scoreDocs?: unknown; fields?: unknown[] } | null;
  if (top?.scoreDocs === undefined || top.fields === undefined) return result;
  const given = (args.find((arg) => 'getSort' in Object(arg)) as { getSort(): unknown[] }).getSort();
  top.fields = top.fields.map((field, i) => (field === given[i] || border.attempt(() => field)[0] ? field : given[i]));
  return top;
}

function runCall({ catalog, border }: ThreadState, searcher: Searcher, call: Packed): Outcome {
  return border.attempt(() => {
    const [settings, target, ...args] = border.unpacker.unpack(call) as [never, string | Method, ...unknown[]];
    catalog.adoptSettings(settings);
    if (typeof target !== 'string') return target(searcher, ...args);
    const prepared = args.map((arg) => catalog.prepare?.(searcher as never, arg) ?? arg);
    return withPortableSort(searcher[target](...prepared), args, border);
  });
}

async function runPostedCalls(thread: ThreadState, shift: number): Promise<Handover | null> {
  const { views, board } = thread;
  const { threads } = workerData as PoolSetup;
  const started = performance.now();
  let turned = started;
  for (let now = started; now - started < SHIFT_MILLIS; now = performance.now()) {
    // Waking the caller costs as much as a quick search. While there is enough to do, it comes by on its own.
    if (!board.hasBacklog(threads)) parentPort?.postMessage(null);
    if (now - turned > TURN_MILLIS) turned = await nextTurn(now);
    const slot = board.take(shift, TURN_MILLIS);
    if (slot < 0) break;
    const searcher = views.enterOpen(board.viewOf(slot));
    if (searcher === undefined) return { slot, outcome: null };
    const outcome = runCall(thread, searcher as Searcher, board.read(slot));
    if (!board.answer(slot, shift, outcome)) return { slot, outcome };
  }
  return null;
}

/** One shift: runs the call of the briefing, and then those on the board for as long as there are any. */
export async function runSearches({ shift, slot, call, view, live }: Briefing): Promise<Handover | null> {
  const thread = (state ??= await start(workerData as PoolSetup));
  const { border, views, board } = thread;
  const opening = border.attempt(() => void views.enter(view));
  views.keepOnly(live);
  if (board.begin(slot, shift)) {
    const outcome = opening[0] ? runCall(thread, views.enter(view) as Searcher, call) : opening;
    if (!board.answer(slot, shift, outcome)) return { slot, outcome };
  }
  return runPostedCalls(thread, shift);
}
