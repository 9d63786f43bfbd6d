import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { refuseLuceneIndex } from '../../Index/Commits/findCommit';
import { IndexWriterConfig } from '../../Index/IndexWriterConfig';
import { WRITE_LOCK_NAME } from '../../Index/Segments/FileNames';
import { FSDirectory } from '../../Store/FSDirectory';
import type { Lock } from '../../Store/Lock';
import { closeQuietly } from '../../Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException } from '../../Util/Exceptions';
import type { AsyncIndexWriter } from '../AsyncIndexWriter';
import { Border, modulePath } from '../Crossing/Border';
import { coreCatalog } from '../Crossing/coreCatalog';
import type { Packed } from '../Crossing/Packed';
import { serialize } from '../Crossing/serialized';
import { checkCount, newPool } from '../threadSettings';
import type { ChangeBatch, ChangeReport, WriterSetup } from './runChanges';

/** Calls are sent at the next turn of the event loop, or once they are this large. */
const BATCH_BYTES = 128 << 10;
/** How long a caller that awaits only `ready` keeps the event loop. */
const TURN_MILLIS = 1;

/** What is told how a call ended. */
interface Change {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Sends calls, in order, to a writer on a thread of its own, and counts what is on the way. */
export class WriterLink {
  private readonly pool: Piscina;
  private batch: Change[] = [];
  private calls: Packed[] = [];
  private batchBytes = 0;
  private pendingBytes = 0;
  private isScheduled = false;
  private turnEnd = 0;
  private waiters: (() => void)[] = [];
  /** Set once the writer has closed. It resolves when the thread has ended and the lock is free. */
  closing: Promise<void> | null = null;
  private tragedy: unknown;

  private constructor(
    private readonly border: Border,
    private readonly lock: Lock,
    private readonly maxPendingBytes: number,
    workerData: WriterSetup,
  ) {
    this.pool = newPool(1, { name: 'runChanges', workerData, concurrentTasksPerWorker: Infinity });
  }

  static async open(
    index: string | FSDirectory,
    config: IndexWriterConfig,
    options: AsyncIndexWriter.Options,
  ): Promise<WriterLink> {
    const { maxPendingMB = 4 } = options;
    if (typeof index !== 'string' && !(index instanceof FSDirectory))
      throw new IllegalArgumentException(
        `${String(index)} cannot cross to another thread: an AsyncIndexWriter needs a path or an FSDirectory`,
      );
    if (!(config instanceof IndexWriterConfig))
      throw new IllegalArgumentException(
        `expected an IndexWriterConfig, got ${String(config)}; use new IndexWriterConfig(analyzer)`,
      );
    checkCount('maxPendingMB', maxPendingMB, 4096);
    const module = modulePath(options.module);
    const border = await Border.open(coreCatalog, module);
    // A refusal must come before the folder is touched.
    border.packer.pack(config);
    const directory = typeof index === 'string' ? FSDirectory.open(index) : index;
    refuseLuceneIndex(directory, directory.listAll());
    const lock = directory.obtainLock(WRITE_LOCK_NAME);
    try {
      const link = new WriterLink(border, lock, maxPendingMB * 2 ** 20, { path: directory.getDirectory(), module });
      await link.call('open', [config]);
      return link;
    } catch (error) {
      closeQuietly(lock);
      throw error;
    }
  }

  call(method: string, args: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => this.post(method, args, 0, { resolve, reject }));
  }

  /** Copies the arguments at once, or throws. After a failure, the later calls of a `series` other than 0 do nothing. */
  post(method: string, args: readonly unknown[], series: number, change: Change): void {
    if (this.closing !== null) throw this.closedError();
    const { packer } = this.border;
    this.calls.push(packer.pack([method, series, ...args]));
    this.batch.push(change);
    this.batchBytes += packer.size;
    this.pendingBytes += packer.size;
    if (this.batchBytes >= BATCH_BYTES) void this.send();
    else if (!this.isScheduled) {
      this.isScheduled = true;
      setImmediate(() => ((this.isScheduled = false), void this.send()));
    }
  }

  /** Whether `ready` would wait. */
  needsPause(): boolean {
    return this.pendingBytes > this.maxPendingBytes || performance.now() > this.turnEnd;
  }

  async ready(): Promise<void> {
    if (!this.needsPause()) return;
    while (this.pendingBytes > this.maxPendingBytes) await new Promise<void>((resolve) => this.waiters.push(resolve));
    await nextTurn();
    this.turnEnd = performance.now() + TURN_MILLIS;
  }

  private async send(): Promise<void> {
    const { batch: changes, batchBytes } = this;
    if (changes.length === 0) return;
    // As objects, the calls would outlive several collections while they wait, and make each a long pause.
    const calls = serialize(this.calls);
    this.calls = [];
    this.batch = [];
    this.batchBytes = 0;
    try {
      if (this.closing !== null) throw this.closedError();
      this.lock.ensureValid();
      const batch: ChangeBatch = { settings: coreCatalog.settings(), calls };
      const { outcomes, isOpen } = (await this.pool.run(batch)) as ChangeReport;
      if (!isOpen) await this.shutDown();
      outcomes.forEach((outcome, i) => this.border.settle(outcome, changes[i]));
    } catch (error) {
      if (this.closing === null) this.tragedy = error;
      await this.shutDown();
      for (const change of changes) change.reject(this.closedError());
    }
    this.pendingBytes -= batchBytes;
    for (const wake of this.waiters.splice(0)) wake();
  }

  private shutDown(): Promise<void> {
    return (this.closing ??= this.pool.destroy().then(() => closeQuietly(this.lock)));
  }

  private closedError(): AlreadyClosedException {
    const reason = this.tragedy === undefined ? '' : `, and what it had not committed is lost: ${String(this.tragedy)}`;
    return new AlreadyClosedException(`this AsyncIndexWriter is closed${reason}`, this.tragedy);
  }
}
