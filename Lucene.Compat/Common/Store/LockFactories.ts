import type { Directory } from '../../../Lucene/Store/Directory';
import * as Files from '../../../Lucene/Store/FSLockFactory';
import type { Lock } from '../../../Lucene/Store/Lock';
import * as Core from '../../../Lucene/Store/LockFactory';

/** Locks through the operating system, so that a lock ends with its process. Modern replacement: `NativeFSLockFactory.INSTANCE`. */
export class NativeFSLockFactory extends Core.LockFactory {
  /** The lock is always kept in the index's folder, whatever `lockDir` says. */
  constructor(_lockDir?: string) {
    super();
  }

  obtainLock(directory: Directory, lockName: string): Lock {
    return Files.NativeFSLockFactory.INSTANCE.obtainLock(directory, lockName);
  }
}

/** Locks by creating a file, which a crash leaves behind. Modern replacement: `SimpleFSLockFactory.INSTANCE`. */
export class SimpleFSLockFactory extends Core.LockFactory {
  /** The lock is always kept in the index's folder, whatever `lockDir` says. */
  constructor(_lockDir?: string) {
    super();
  }

  obtainLock(directory: Directory, lockName: string): Lock {
    return Files.SimpleFSLockFactory.INSTANCE.obtainLock(directory, lockName);
  }
}

/** Does not lock at all. Modern replacement: `NoLockFactory.INSTANCE`. */
export class NoLockFactory extends Core.LockFactory {
  /** A factory that does not lock. */
  static getNoLockFactory(): NoLockFactory {
    return new NoLockFactory();
  }

  obtainLock(directory: Directory, lockName: string): Lock {
    return Core.NoLockFactory.INSTANCE.obtainLock(directory, lockName);
  }
}
