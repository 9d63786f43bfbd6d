import { availableParallelism } from 'node:os';
import { IndexNotFoundException } from '../../Index/Commits/findCommit';
import { Directory } from '../../Store/Directory';
import { folderExists } from '../../Store/FileStatus';
import { FSDirectory } from '../../Store/FSDirectory';
import { FileNotFoundException, IllegalArgumentException } from '../../Util/Exceptions';
import { Border, modulePath } from '../Crossing/Border';
import type { Catalog } from '../Crossing/Catalog';
import type { SearcherPoolOptions, SearchOptions } from '../SearcherPoolOptions';
import { checkCount, newPool, threadEnvironment } from '../threadSettings';
import { Call, checkOptions } from './Call';
import { CallBoard } from './CallBoard';
import type { PoolSetup } from './runSearches';
import { Scheduler } from './Scheduler';
import { identityOf, View } from './View';

const MAX_THREADS = 1024;

function directoryOf(index: string | Directory): Directory {
  if (index instanceof Directory) return index;
  if (typeof index !== 'string')
    throw new IllegalArgumentException(`expected a path or a Directory, got ${String(index)}`);
  if (!folderExists(index)) throw new IndexNotFoundException(`there is no folder ${index}`);
  return FSDirectory.open(index);
}

/** What a pool and those acquired from it share: the index, the threads, and the calls under way. */
export class Dispatcher {
  private readonly live = new Set<number>();
  private scheduler: Scheduler | undefined;
  private handles = 1;
  private unsettled = 0;
  private onIdle: (() => void) | null = null;

  private constructor(
    private readonly catalog: Catalog,
    private readonly border: Border,
    private readonly directory: Directory,
    private readonly timeout: number | undefined,
  ) {}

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
    const dispatcher = new Dispatcher(catalog, border, directoryOf(index), timeout);
    const view = dispatcher.newestView(null) as View;
    try {
      const board = CallBoard.forThreads(threads);
      const workerData: PoolSetup = { catalog: catalog.script, module, similarity, threads, board: board.memory };
      const pool = newPool(threads, { name: 'runSearches', workerData, env: threadEnvironment(pageCacheMB) });
      dispatcher.scheduler = new Scheduler(pool, board, border, dispatcher.live);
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
    const packed = this.border.packer.pack([this.catalog.settings(), target, ...args]);
    const call = new Call(view, packed, options.signal as AbortSignal, options.timeout ?? this.timeout, this.onSettled);
    this.unsettled++;
    this.scheduler?.add(call);
    return call.promise;
  }

  private readonly onSettled = (call: Call): void => {
    this.scheduler?.withdraw(call);
    if (--this.unsettled === 0) this.onIdle?.();
  };

  retain(): this {
    this.handles++;
    return this;
  }

  async release(): Promise<void> {
    if (--this.handles > 0) return;
    if (this.unsettled > 0) await new Promise<void>((resolve) => (this.onIdle = resolve));
    await this.scheduler?.close();
  }
}
