import { AlreadyClosedException } from '../Util/Exceptions';
import type { Directory } from './Directory';
import { Lock, LockObtainFailedException } from './Lock';

/** Decides how a directory is locked. */
export abstract class LockFactory {
  /** Takes the lock `lockName` of `directory`, or throws `LockObtainFailedException` at once. */
  abstract obtainLock(directory: Directory, lockName: string): Lock;
}

/** A lock made of two functions: one that releases it, and one that says why it is lost, if it is. */
export class HeldLock extends Lock {
  private released = false;

  constructor(
    private readonly description: string,
    private readonly release: () => void,
    private readonly findLoss: () => string | null = () => null,
  ) {
    super();
  }

  ensureValid(): void {
    const loss = this.released ? 'Lock instance already released' : this.findLoss();
    if (loss !== null) throw new AlreadyClosedException(`${loss}: ${this.description}`);
  }

  close(): void {
    if (this.released) return;
    this.released = true;
    this.release();
  }

  override toString(): string {
    return this.description;
  }
}

/** Turns locking off. The program must then see to it that an index has one writer at a time. */
export class NoLockFactory extends LockFactory {
  /** The one instance. */
  static readonly INSTANCE: NoLockFactory = new NoLockFactory();

  private constructor() {
    super();
  }

  obtainLock(_directory: Directory, _lockName: string): Lock {
    return new HeldLock('NoLock', () => undefined);
  }
}

/** Excludes only those who use this very factory. It suits a directory in memory. */
export class SingleInstanceLockFactory extends LockFactory {
  readonly #held = new Set<string>();

  obtainLock(directory: Directory, lockName: string): Lock {
    if (this.#held.has(lockName)) {
      throw new LockObtainFailedException(
        `lock instance already obtained: (dir=${directory.toString()}, lockName=${lockName})`,
      );
    }
    this.#held.add(lockName);
    return new HeldLock(lockName, () => this.#held.delete(lockName));
  }
}
