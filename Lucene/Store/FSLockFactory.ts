import * as fs from 'node:fs';
import * as paths from 'node:path';
import { closeQuietly } from '../Util/Closeable';
import { FileAlreadyExistsException, UnsupportedOperationException } from '../Util/Exceptions';
import type { Directory } from './Directory';
import { attempt, errorCode, OpenFile } from './FileSystem';
import { type Lock, LockObtainFailedException } from './Lock';
import { HeldLock, LockFactory } from './LockFactory';
import { claimLock, ownerName, refuseIfClaimed } from './OwnerLock';

interface SystemLocks {
  tryLock(descriptor: number): boolean;
}

let systemLocks: SystemLocks | null | undefined;

/** The optional addon that reaches the system's file locks. It is loaded by the first writer, never by readers. */
function loadSystemLocks(): SystemLocks | null {
  if (process.env.LUCENE_TS_LOCKS === 'portable') return null;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    if (systemLocks === undefined) systemLocks = require('fs-native-extensions') as SystemLocks;
  } catch {
    systemLocks = null;
  }
  return systemLocks;
}

/** The base of the lock factories that keep their locks in the folder of an `FSDirectory`. */
export abstract class FSLockFactory extends LockFactory {
  /** The factory that `FSDirectory` uses unless it is given another. */
  static getDefault(): FSLockFactory {
    return NativeFSLockFactory.INSTANCE;
  }

  obtainLock(directory: Directory, lockName: string): Lock {
    const onDisk = directory as Directory & { getDirectory?(): string };
    if (typeof onDisk.getDirectory !== 'function') {
      throw new UnsupportedOperationException(
        `${this.constructor.name} can only be used with FSDirectory subclasses, got: ${directory.toString()}`,
      );
    }
    return this.lockFile(paths.join(onDisk.getDirectory(), lockName));
  }

  /** Takes the lock whose file is `path`. */
  protected abstract lockFile(path: string): Lock;
}

/**
 * Locks through the operating system, so that a lock ends with its process and also excludes Java's Lucene. Without
 * the optional package `fs-native-extensions`, or on a file system without locks, a file names the owner instead, and
 * is ignored once that process is gone.
 */
export class NativeFSLockFactory extends FSLockFactory {
  /** The one instance. */
  static readonly INSTANCE: NativeFSLockFactory = new NativeFSLockFactory();

  private constructor() {
    super();
  }

  protected lockFile(path: string): Lock {
    const system = loadSystemLocks();
    if (system === null) return claimLock(path);
    const file = new OpenFile(path, fs.constants.O_RDWR | fs.constants.O_CREAT);
    // The name is for a contender without system locks. A full disk must not keep a writer from cleaning up.
    const sign = (owner: string): void =>
      closeQuietly({ close: () => fs.ftruncateSync(file.descriptor, fs.writeSync(file.descriptor, owner, 0)) });
    try {
      if (!attempt(path, () => system.tryLock(file.descriptor))) {
        throw new LockObtainFailedException(`Lock held by another IndexWriter, in this or another program: ${path}`);
      }
      sign(ownerName());
      refuseIfClaimed(path);
      const { ino } = attempt(path, () => fs.fstatSync(file.descriptor));
      // The file stays: were it deleted, two writers could lock two different files of one name.
      const release = (): void => {
        sign('');
        file.close();
      };
      return new HeldLock(`NativeFSLock(path=${path})`, release, () => findLoss(path, ino));
    } catch (error) {
      closeQuietly(file);
      if (['ENOLCK', 'ENOTSUP', 'ENOSYS', 'EINVAL'].includes(errorCode(error) ?? '')) return claimLock(path);
      throw error;
    }
  }
}

/** Locks by creating a file. A crash leaves that file behind, and it must then be deleted by hand. */
export class SimpleFSLockFactory extends FSLockFactory {
  /** The one instance. */
  static readonly INSTANCE: SimpleFSLockFactory = new SimpleFSLockFactory();

  private constructor() {
    super();
  }

  protected lockFile(path: string): Lock {
    try {
      new OpenFile(path, 'wx').close();
    } catch (error) {
      if (!(error instanceof FileAlreadyExistsException)) throw error;
      throw new LockObtainFailedException(`Lock held elsewhere: ${path}`, error);
    }
    const { ino } = attempt(path, () => fs.statSync(path));
    const release = (): void => {
      if (findLoss(path, ino) === null) attempt(path, () => fs.unlinkSync(path));
    };
    return new HeldLock(`SimpleFSLock(path=${path})`, release, () => findLoss(path, ino));
  }
}

function findLoss(path: string, inode: number): string | null {
  const now = attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
  return now?.ino === inode ? null : 'The lock file was deleted or replaced by an external force';
}
