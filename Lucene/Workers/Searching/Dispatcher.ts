import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { IndexNotFoundException } from '../../Index/Commits/findCommit';
import { Directory } from '../../Store/Directory';
import { folderExists } from '../../Store/FileStatus';
import { FSDirectory } from '../../Store/FSDirectory';
import { FileNotFoundException, IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { Border, modulePath, type Outcome } from '../Crossing/Border';
import type { Catalog } from '../Crossing/Catalog';
import type { SearcherPoolOptions, SearchOptions } from '../SearcherPoolOptions';
import { checkCount, newPool, threadEnvironment } from '../threadSettings';
import { Call, checkOptions } from './Call';
import { type PoolSetup, RUNNING, type SearchBatch, STOP } from './runSearches';
import { identityOf, View } from './View';

const MAX_THREADS = 1024;
const MAX_BATCH = 64;
/** A batch that takes this long is stuck on one call, and its other calls are given to other threads. */
const CHECK_MILLIS = 50;
/** How long a thread may go on with a call that nobody wants. Ending the thread costs its caches and compiled code. */
const GRACE_MILLIS = 1000;

function directoryOf(index: string | Directory): Directory {
  if (index instanceof Directory) return index;
  if (typeof index !== 'string')
    throw new IllegalArgumentException(`expected a path or a Directory, got ${String(index)}`);
  if (!folderExists(index)) throw new IndexNotFoundException(`there is no folder ${index}`);
  return FSDirectory.open(index);
}

/**
 * Hands calls to the threads of a pool. A message costs as much as a quick search, so calls that have to wait travel in
 * batches. The threads keep nothing that they cannot open again, so any of them can take any call, and be replaced.
 */
export class Dispatcher {
  private readonly live = new Set<number>();
  private readonly progress: Int32Array;
  private readonly freeSlots: number[];
  private queue: Call[] = [];
  private pool!: Piscina;
  private handles = 1;
  private unsettled = 0;
  private onIdle: (() => void) | null = null;

  private constructor(
    private readonly catalog: Catalog,
    private readonly border: Border,
    private readonly directory: Directory,
    private readonly size: number,
    private readonly timeout: number | undefined,
  ) {
    this.progress = new Int32Array(new SharedArrayBuffer(8 * size));
    this.freeSlots = Array.from({ length: size }, (_, i) => 2 * i);
  }

  static async open(
    catalog: Catalog,
    index: string | Directory,
    options: SearcherPoolOptions<object>,
  ): Promise<[Dispatcher, View]> {
    const { threads = availableParallelism(), timeout, pageCacheMB } = options;
    checkCount('threads', threads, MAX_THREADS);
    checkCount('pageCacheMB', pageCacheMB, 2000);
    checkOptions({ timeout });
    const module = modulePath(options.module);
    const border = await Border.open(catalog, module);
    const similarity = border.packer.pack(options.similarity ?? catalog.defaultSimilarity());
    const dispatcher = new Dispatcher(catalog, border, directoryOf(index), threads, timeout);
    const view = dispatcher.newestView(null) as View;
    const workerData: PoolSetup = { catalog: catalog.script, module, similarity, progress: dispatcher.progress };
    try {
      dispatcher.pool = newPool(threads, { name: 'runSearches', workerData, env: threadEnvironment(pageCacheMB) });
      const greet = (): Promise<unknown> => dispatcher.submit(view, 'toString', [], { timeout: Infinity });
      await Promise.all(Array.from({ length: threads }, greet));
      return [dispatcher, view];
    } catch (error) {
      view.release();
      await dispatcher.release();
      throw error;
    }
  }

  /** A view of the newest commit, or null if that is what `old` shows. */
  newestView(old: View | null): View | null {
    for (let failed = ''; ;) {
      const commit = this.catalog.newestCommit(this.directory);
      const identity = identityOf(commit);
      if (identity === old?.identity) return null;
      try {
        const view = View.open(commit, this.live);
        if (view !== null) return view;
        throw new IllegalArgumentException(
          `${this.directory.toString()} cannot cross to another thread: a SearcherPool needs plain files on disk, as FSDirectory has`,
        );
      } catch (error) {
        // A writer may have moved on, and deleted the files.
        if (!(error instanceof FileNotFoundException) || identity === failed) throw error;
        failed = identity;
      }
    }
  }

  submit(view: View, target: unknown, args: readonly unknown[], options: SearchOptions = {}): Promise<unknown> {
    checkOptions(options);
    const packed = this.border.packer.pack([target, ...args]);
    const call = new Call(view, packed, options.signal as AbortSignal, options.timeout ?? this.timeout, this.onSettled);
    this.unsettled++;
    this.queue.push(call);
    this.dispatch();
    return call.promise;
  }

  private readonly onSettled = (): void => {
    if (--this.unsettled === 0) this.onIdle?.();
  };

  retain(): this {
    this.handles++;
    return this;
  }

  async release(): Promise<void> {
    if (--this.handles > 0) return;
    if (this.unsettled > 0) await new Promise<void>((resolve) => (this.onIdle = resolve));
    await this.pool?.destroy();
  }

  private dispatch(): void {
    while (this.freeSlots.length > 0 && this.queue.length > 0) {
      const { queue } = this;
      const share = Math.min(MAX_BATCH, Math.ceil(queue.length / this.size));
      let count = 1;
      while (count < share && queue[count].view === queue[0].view) count++;
      const calls = queue.splice(0, count).filter((call) => !call.isSettled);
      if (calls.length > 0) void this.send(calls, this.freeSlots.pop() as number);
    }
  }

  private requeue(calls: readonly Call[]): void {
    if (calls.length > 0) this.queue = calls.concat(this.queue);
    this.dispatch();
  }

  private async send(calls: readonly Call[], slot: number): Promise<void> {
    const { progress } = this;
    const view = calls[0].view.retain();
    const running = (): Call | undefined => calls[Atomics.load(progress, slot + RUNNING)];
    const killer = new AbortController();
    /** The calls that no other thread has been given. */
    let own = calls;
    let unwantedMillis = 0;
    const watch = setInterval(() => {
      if (running() === undefined) return;
      Atomics.store(progress, slot + STOP, 1);
      const stuck = running() as Call;
      const others = own.filter((call) => call !== stuck);
      own = own.filter((call) => call === stuck);
      this.requeue(others);
      if (stuck.isSettled && (unwantedMillis += CHECK_MILLIS) > GRACE_MILLIS) killer.abort();
    }, CHECK_MILLIS).unref();
    Atomics.store(progress, slot + RUNNING, -1);
    Atomics.store(progress, slot + STOP, 0);
    try {
      const settings = this.catalog.settings();
      const batch: SearchBatch = {
        view: view.ticket,
        live: [...this.live],
        settings,
        slot,
        calls: calls.map((call) => call.packed),
      };
      const outcomes = (await this.pool.run(batch, { signal: killer.signal })) as Outcome[];
      outcomes.forEach((outcome, i) => calls[i].isSettled || this.border.settle(outcome, calls[i]));
    } catch (error) {
      const suspect = running();
      for (const call of suspect === undefined ? calls : [suspect]) {
        if (call.hasCrashed)
          call.reject(new IllegalStateException(`two worker threads failed on this call: ${String(error)}`, error));
        call.hasCrashed = true;
      }
    }
    clearInterval(watch);
    view.release();
    this.freeSlots.push(slot);
    this.requeue(own.filter((call) => !call.isSettled));
  }
}
