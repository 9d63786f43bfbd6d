import { Closeable } from '../../../../Lucene/Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { doubleToString, MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { emitWarning } from '../../../../Lucene/Util/Platform';
import type { NRTManager } from './NRTManager';

/**
 * Refreshes an `NRTManager` at intervals. It is a timer of the event loop, and does not keep the process alive.
 *
 * Modern replacement: `SearcherManager.maybeRefresh` of `lucene-ts` in a `setInterval`.
 */
export class NRTManagerReopenThread extends Closeable implements NRTManager.WaitingListener {
  readonly #manager: NRTManager;
  readonly #interval: number;
  #timer: ReturnType<typeof setInterval> | undefined;

  /** Refreshes every `targetMaxStaleSec`. A caller that waits is served at once, whatever `targetMinStaleSec` is. */
  constructor(manager: NRTManager, targetMaxStaleSec: number, targetMinStaleSec: number) {
    super();
    if (targetMaxStaleSec < targetMinStaleSec) {
      const [max, min] = [targetMaxStaleSec, targetMinStaleSec].map(doubleToString);
      throw new IllegalArgumentException(`targetMaxScaleSec (= ${max}) < targetMinStaleSec (=${min})`);
    }
    this.#manager = manager;
    this.#interval = Math.min(MAX_INT, 1000 * targetMaxStaleSec);
  }

  /** Starts refreshing. */
  start(): void {
    this.run();
  }

  /** Starts refreshing, and returns at once. A failure ends it, with a process warning. */
  run(): void {
    this.#timer ??= setInterval(() => this.#refresh(), this.#interval);
    this.#timer.unref?.();
  }

  /** Refreshes now, if searchers do not yet show `targetGen`. */
  waiting(targetGen: number): void {
    if (targetGen > this.#manager.getCurrentSearchingGen()) this.#manager.maybeRefresh();
  }

  /** Stops refreshing. */
  close(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  /** Has no effect, as there is no thread. */
  setName(_name: string): void {}

  /** Has no effect, as there is no thread. */
  setPriority(_priority: number): void {}

  /** Has no effect: the timer never keeps the process alive. */
  setDaemon(_on: boolean): void {}

  #refresh(): void {
    try {
      this.#manager.maybeRefresh();
    } catch (error) {
      this.close();
      if (!(error instanceof AlreadyClosedException)) emitWarning(`NRTManagerReopenThread stopped: ${String(error)}`);
    }
  }
}
