import type { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import { folderExists } from '../../../Lucene/Store/FileStatus';
import { FilterDirectory } from '../../../Lucene/Store/FilterDirectory';
import { FSDirectory } from '../../../Lucene/Store/FSDirectory';
import type { IndexInput } from '../../../Lucene/Store/IndexInput';
import type { IndexOutput } from '../../../Lucene/Store/IndexOutput';
import type { IOContext } from '../../../Lucene/Store/IOContext';
import { type Lock as CoreLock, LockObtainFailedException } from '../../../Lucene/Store/Lock';
import { HeldLock, type LockFactory } from '../../../Lucene/Store/LockFactory';
import { FileNotFoundException, IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { identityHashCode } from '../../../Lucene/Util/Objects';
import { Lock } from './Lock';
import { OwnStorage } from './OwnStorage';

/** The locks that this thread holds, by `getLockID()` and name, for `clearLock` to take away. */
const heldLocks = new Map<string, CoreLock>();
const wrappers = new WeakMap<CoreDirectory, Directory>();

/**
 * A flat list of files that holds an index. It is also a directory of the modern API, and the classic API takes those.
 * For storage of your own, override `listAll`, `fileLength`, `createOutput`, `openInput`, `deleteFile` and, so that a
 * crash cannot tear a commit, `renameFile`. Modern replacement: `Directory` of `lucene-ts`.
 */
export class Directory extends FilterDirectory {
  readonly #modified = new Map<string, number>();
  #lockFactory: LockFactory | null;
  #isMakingLock = false;

  /** Adds the classic methods to `directory`; a subclass that is the storage gives none. A `lockFactory` makes the locks. */
  constructor(directory?: CoreDirectory | null, lockFactory: LockFactory | null = null) {
    if (directory == null && new.target === Directory) {
      throw new IllegalArgumentException('Directory is a base class; use FSDirectory.open(path) or new RAMDirectory()');
    }
    const storage = directory ?? new OwnStorage(Directory.prototype);
    super(storage);
    if (directory == null) (storage as OwnStorage).owner = this;
    this.#lockFactory = lockFactory;
  }

  /** Copies all files but the lock from `source` to `dest`. */
  static copy(source: CoreDirectory, dest: CoreDirectory, closeDirSrc: boolean): void {
    const from = asClassicDirectory(source);
    const inner = FilterDirectory.unwrap(source);
    const isFolder = (name: string): boolean =>
      inner instanceof FSDirectory && folderExists(`${inner.getDirectory()}/${name}`);
    for (const name of source.listAll()) if (name !== 'write.lock' && !isFolder(name)) from.copy(dest, name, name);
    if (closeDirSrc) source.close();
  }

  /** Copies the file `source` to the file `dest` of another directory. */
  copy(to: CoreDirectory, source: string, dest: string): void {
    asClassicDirectory(to).copyFrom(this, source, dest);
  }

  /** The name of `listAll` up to Lucene 2.9. */
  list(): string[] {
    return this.listAll();
  }

  /** Whether there is a file of this name. */
  fileExists(name: string): boolean {
    return this.listAll().includes(name);
  }

  /** When a file was written or touched, in milliseconds since 1970; 0 if that was not done through this object. */
  fileModified(name: string): number {
    if (!this.fileExists(name)) throw new FileNotFoundException(name);
    return this.#modified.get(name) ?? 0;
  }

  /** Sets the time of a file to now. */
  touchFile(name: string): void {
    this.#modified.set(name, Math.max(Date.now(), this.fileModified(name) + 1));
  }

  /** Starts a file, in place of any that has this name. */
  override createOutput(name: string, context?: IOContext): IndexOutput {
    if (this.fileExists(name)) this.deleteFile(name);
    const output = super.createOutput(name, context);
    this.#modified.set(name, Date.now());
    return output;
  }

  /** Opens a file. A buffer size makes no difference. */
  override openInput(name: string, context?: IOContext | number): IndexInput {
    return super.openInput(name, typeof context === 'number' ? undefined : context);
  }

  /** Deletes a file. */
  override deleteFile(name: string): void {
    super.deleteFile(name);
    this.#modified.delete(name);
  }

  /** Renames a file in one step. */
  override rename(source: string, dest: string): void {
    super.rename(source, dest);
    this.#modified.set(dest, this.#modified.get(source) ?? 0).delete(source);
  }

  /** Renames a file, in place of any that has the new name. */
  renameFile(from: string, to: string): void {
    if (from !== to && this.fileExists(from) && this.fileExists(to)) this.deleteFile(to);
    if (from !== to) this.rename(from, to);
  }

  /** Makes one file or several durable. */
  override sync(names: string | Iterable<string>): void {
    super.sync(typeof names === 'string' ? [names] : names);
  }

  /** What makes the locks; null if the wrapped directory does. */
  getLockFactory(): LockFactory | null {
    return this.#lockFactory;
  }

  /** Chooses what makes the locks from now on. */
  setLockFactory(lockFactory: LockFactory): void {
    this.#lockFactory = lockFactory;
  }

  /** A text that only directories of the same files share. */
  getLockID(): string {
    return `lucene-${(identityHashCode(this.in) >>> 0).toString(16)}`;
  }

  /** A lock that is not held yet. */
  makeLock(name: string): Lock {
    return new Lock(this, name);
  }

  /** Takes a lock, or throws `LockObtainFailedException`. */
  override obtainLock(name: string): CoreLock {
    const lock = this.#obtainMadeLock(name) ?? this.#lockFactory?.obtainLock(this.in, name) ?? super.obtainLock(name);
    const key = `${this.getLockID()}/${name}`;
    heldLocks.set(key, lock);
    const release = (): void => {
      if (heldLocks.get(key) === lock) heldLocks.delete(key);
      lock.close();
    };
    return new HeldLock(String(lock), release, () => (lock.ensureValid(), null));
  }

  /** The lock of a subclass or factory that has its own `makeLock`, or null. */
  #obtainMadeLock(name: string): CoreLock | null {
    const factory = this.#lockFactory as Partial<LockFactory & Pick<Directory, 'makeLock'>> | null;
    // An override that calls super.makeLock comes back here for the stock lock.
    const overrides = this.makeLock !== Directory.prototype.makeLock && !this.#isMakingLock;
    const lock = overrides ? this.makeLock(name) : factory?.obtainLock ? undefined : factory?.makeLock?.(name);
    if (lock === undefined) return null;
    this.#isMakingLock = true;
    try {
      if (!lock.obtain()) throw new LockObtainFailedException(`${name} of ${this.toString()} is held`);
    } finally {
      this.#isMakingLock = false;
    }
    return new HeldLock(name, () => lock.release());
  }

  /**
   * Takes a lock from a holder in this thread, which can then no longer commit. A lock of the operating system that
   * another process holds stays, and needs no clearing after a crash.
   */
  clearLock(name: string): void {
    const key = `${this.getLockID()}/${name}`;
    heldLocks.get(key)?.close();
    heldLocks.delete(key);
  }
}

/** `directory` with the classic methods. */
export function asClassicDirectory(directory: CoreDirectory): Directory {
  if (directory instanceof Directory) return directory;
  if (!wrappers.has(directory)) wrappers.set(directory, new Directory(directory));
  return wrappers.get(directory) as Directory;
}
