import { AlreadyClosedException, requireNonNull } from '../Util/Exceptions';
import { Directory } from './Directory';
import type { Lock } from './Lock';
import type { LockFactory } from './LockFactory';

/** A directory that leaves locking to a `LockFactory`. */
export abstract class BaseDirectory extends Directory {
  /** False once the directory is closed. */
  protected isOpen = true;
  /** What makes the locks. */
  protected readonly lockFactory: LockFactory;

  /** Takes its locks from `lockFactory`. */
  protected constructor(lockFactory: LockFactory) {
    super();
    this.lockFactory = requireNonNull(lockFactory, 'LockFactory must not be null, use an explicit instance!');
  }

  obtainLock(name: string): Lock {
    this.ensureOpen();
    return this.lockFactory.obtainLock(this, name);
  }

  protected override ensureOpen(): void {
    if (!this.isOpen) throw new AlreadyClosedException('this Directory is closed');
  }
}
