import { Closeable } from '../Util/Closeable';
import { IOException } from '../Util/Exceptions';

/** An exclusive lock from `Directory.obtainLock`, held until `close()`. */
export abstract class Lock extends Closeable {
  /** Throws if the lock was released or lost. */
  abstract ensureValid(): void;
}

/** The lock is held by someone else, as a rule by another `IndexWriter`. */
export class LockObtainFailedException extends IOException {}

/** The lock could not be given back. */
export class LockReleaseFailedException extends IOException {}
