import type { IndexWriter } from '../../Index/IndexWriter';
import { Closeable } from '../../Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { doubleToString } from '../../Util/JavaNumbers';
import { emitWarning } from '../../Util/Platform';
import type { ReferenceManager } from './ReferenceManager';

/** Longer delays overflow a timer. */
const MAX_DELAY_MILLIS = 2 ** 31 - 1;

/** Refreshes a manager on a timer, and at once for a caller who must see a particular change. */
export class ControlledRealTimeReopenThread<T> extends Closeable {
  readonly #writer: IndexWriter;
  readonly #manager: ReferenceManager<T>;
  readonly #periodMillis: number;
  readonly #listener: ReferenceManager.RefreshListener;
  #timer: ReturnType<typeof setInterval> | null = null;
  #searchingGen = 0;
  #closed = false;
  #daemon = true;
  #name = 'ControlledRealTimeReopenThread';

  /** Refreshes every `targetMaxStaleSec`. `targetMinStaleSec` is only checked: a waiting caller is served at once. */
  constructor(writer: IndexWriter, manager: ReferenceManager<T>, targetMaxStaleSec: number, targetMinStaleSec: number) {
    super();
    if (!(targetMaxStaleSec >= targetMinStaleSec)) {
      throw new IllegalArgumentException(
        `targetMaxScaleSec (= ${doubleToString(targetMaxStaleSec)}) < targetMinStaleSec (=${doubleToString(targetMinStaleSec)})`,
      );
    }
    this.#writer = writer;
    this.#manager = manager;
    this.#periodMillis = Math.min(targetMaxStaleSec * 1000, MAX_DELAY_MILLIS);
    let refreshingTo = 0;
    this.#listener = {
      beforeRefresh: () => void (refreshingTo = writer.getMaxCompletedSequenceNumber()),
      // A refresh that found nothing new cannot be told from one that failed, so only #refresh vouches for that.
      afterRefresh: (didRefresh) => void (didRefresh && (this.#searchingGen = refreshingTo)),
    };
    manager.addListener(this.#listener);
  }

  /** Starts the timer. It fires only while the event loop is free. */
  start(): void {
    if (this.#closed || this.#timer !== null) throw new IllegalStateException(`${this.#name} has been started already`);
    this.#timer = setInterval(() => this.run(), this.#periodMillis);
    if (this.#daemon) this.#timer.unref?.();
  }

  /** One tick of the timer. An error becomes a process warning; the timer stops if the writer or manager is closed. */
  run(): void {
    try {
      this.#refresh();
    } catch (error) {
      emitWarning(`${this.#name} could not refresh: ${String(error)}`);
      if (error instanceof AlreadyClosedException) this.close();
    }
  }

  #refresh(): void {
    const generation = this.#writer.getMaxCompletedSequenceNumber();
    if (this.#manager.maybeRefresh()) this.#searchingGen = Math.max(this.#searchingGen, generation);
  }

  /** Makes the change with this sequence number searchable, by refreshing now if need be. `maxMS` has no effect. */
  waitForGeneration(targetGen: number | bigint, _maxMS?: number): boolean {
    if (this.#closed) return true;
    if (targetGen > this.#searchingGen) this.#refresh();
    return targetGen <= this.#searchingGen;
  }

  /** The sequence number up to which changes are searchable. */
  getSearchingGen(): number {
    return this.#searchingGen;
  }

  /** Whether the timer is running. */
  isAlive(): boolean {
    return this.#timer !== null;
  }

  /** Sets, before `start`, whether the process may exit while the timer runs. It may by default. */
  setDaemon(daemon: boolean): void {
    this.#daemon = daemon;
  }

  /** Sets the name that warnings use. */
  setName(name: string): void {
    this.#name = name;
  }

  /** The name that warnings use. */
  getName(): string {
    return this.#name;
  }

  /** Stops the timer. The manager and the writer stay open. */
  close(): void {
    if (this.#timer !== null) clearInterval(this.#timer);
    this.#timer = null;
    this.#closed = true;
    this.#manager.removeListener(this.#listener);
  }
}
