import type { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import { type Lock as CoreLock, LockObtainFailedException } from '../../../Lucene/Store/Lock';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';

/** Blocks for up to `milliseconds`. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats `attempt` while it finds a lock taken, for up to `timeout` milliseconds; if that is negative, for ever. */
export function waitForLock<T>(timeout: number, attempt: () => T): T {
  const deadline = timeout < 0 ? Infinity : Date.now() + timeout;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof LockObtainFailedException)) throw error;
      if (Date.now() >= deadline) throw new LockObtainFailedException(`Lock obtain timed out: ${error.message}`, error);
      sleep(Math.min(Lock.LOCK_POLL_INTERVAL, deadline - Date.now()));
    }
  }
}

/** A named lock of a directory, held or not. Modern replacement: `Directory.obtainLock`. */
export class Lock {
  /** The milliseconds between two attempts to obtain a lock. */
  static LOCK_POLL_INTERVAL = 100;
  /** A timeout that never ends. */
  static readonly LOCK_OBTAIN_WAIT_FOREVER: number = -1;

  readonly #directory: CoreDirectory | undefined;
  readonly #name: string;
  #held: CoreLock | null = null;

  /** The same as `directory.makeLock(name)`. A subclass that implements `obtain`, `release` and `isLocked` passes nothing. */
  constructor(directory?: CoreDirectory, name = '') {
    this.#directory = directory;
    this.#name = name;
  }

  /** Takes the lock if it is free, and tells whether it did. With a timeout in milliseconds, waits and then throws. */
  obtain(lockWaitTimeout?: number): boolean {
    const directory = this.#directory;
    if (directory === undefined)
      throw new UnsupportedOperationException(`${this.constructor.name} must implement obtain()`);
    try {
      this.#held = waitForLock(lockWaitTimeout ?? 0, () => directory.obtainLock(this.#name));
      return true;
    } catch (error) {
      if (lockWaitTimeout === undefined && error instanceof LockObtainFailedException) return false;
      throw error;
    }
  }

  /** Gives up the lock, if this object holds it. */
  release(): void {
    this.#held?.close();
    this.#held = null;
  }

  /** Whether anyone holds the lock. */
  isLocked(): boolean {
    if (this.#held !== null || !this.obtain()) return true;
    this.release();
    return false;
  }

  /** The directory and the name. */
  toString(): string {
    return `Lock@${this.#directory}/${this.#name}`;
  }
}
