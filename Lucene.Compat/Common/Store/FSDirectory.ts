import { DirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import type { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import { folderExists, modificationTime, touch } from '../../../Lucene/Store/FileStatus';
import { FSDirectory as CoreFSDirectory } from '../../../Lucene/Store/FSDirectory';
import type { LockFactory } from '../../../Lucene/Store/LockFactory';
import { FileNotFoundException } from '../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../Lucene/Util/JavaNumbers';
import { Directory } from './Directory';
import { NativeFSLockFactory, SimpleFSLockFactory } from './LockFactories';

/** A folder that should hold an index does not exist. Modern replacement: `IndexNotFoundException`. */
export class NoSuchDirectoryException extends FileNotFoundException {}

/** The files of a folder, which is created if need be. Modern replacement: `FSDirectory` of `lucene-ts`. */
export class FSDirectory extends Directory {
  /** The default of `getReadChunkSize`. */
  static readonly DEFAULT_READ_CHUNK_SIZE: number = MAX_INT;

  /** The absolute path of the folder. */
  protected readonly directory: string;
  #readChunkSize = FSDirectory.DEFAULT_READ_CHUNK_SIZE;

  /** The same as `FSDirectory.open`. */
  constructor(path: string, lockFactory?: LockFactory | null) {
    const files = new CoreFSDirectory(path);
    super(files, lockFactory ?? new NativeFSLockFactory());
    this.directory = files.getDirectory();
  }

  /** The directory of a folder. By default it locks through the operating system. */
  static open(path: string, lockFactory?: LockFactory | null): FSDirectory {
    return new FSDirectory(path, lockFactory);
  }

  /** The name of `open` up to Lucene 2.9. With `create`, an index in the folder is deleted; other files stay. */
  static getDirectory(path: string, createOrLockFactory?: boolean | LockFactory): FSDirectory {
    const directory = new FSDirectory(path, typeof createOrLockFactory === 'object' ? createOrLockFactory : null);
    if (createOrLockFactory === true && DirectoryReader.indexExists(directory)) directory.#eraseIndex();
    return directory;
  }

  #eraseIndex(): void {
    const commits = DirectoryReader.listCommits(this);
    const lock = this.obtainLock('write.lock');
    try {
      // The commit points go first, so that a crash leaves none whose segments are missing.
      const names = [
        ...commits.map((commit) => commit.getSegmentsFileName()),
        ...commits.flatMap((commit) => commit.getFileNames()),
      ];
      for (const name of new Set(names)) if (this.fileExists(name)) this.deleteFile(name);
    } finally {
      lock.close();
    }
  }

  /** The names of the files in a folder. */
  static listAll(path: string): string[] {
    return existingDirectory(path).listAll();
  }

  /** When a file in a folder was last changed, in milliseconds since 1970; 0 if there is none. */
  static fileModified(path: string, name: string): number {
    return modificationTime(path, name) ?? 0;
  }

  /** The absolute path of the folder. */
  getDirectory(): string {
    return (this.in as CoreFSDirectory).getDirectory();
  }

  /** The name of `getDirectory` up to Lucene 3.0. */
  getFile(): string {
    return this.getDirectory();
  }

  override fileExists(name: string): boolean {
    return modificationTime(this.getDirectory(), name) !== null;
  }

  /** When a file was last changed, in milliseconds since 1970; 0 if there is none. */
  override fileModified(name: string): number {
    return FSDirectory.fileModified(this.getDirectory(), name);
  }

  override touchFile(name: string): void {
    this.fileLength(name);
    touch(this.directory, name);
  }

  override getLockID(): string {
    return `lucene-${this.directory}`;
  }

  /** Takes a lock from a holder in this thread. With a `SimpleFSLockFactory`, also deletes the file that a crash left. */
  override clearLock(name: string): void {
    super.clearLock(name);
    if (this.getLockFactory() instanceof SimpleFSLockFactory && this.fileExists(name)) this.deleteFile(name);
  }

  /** What `setReadChunkSize` was given. */
  getReadChunkSize(): number {
    return this.#readChunkSize;
  }

  /** Has no effect, as files are read a page at a time. */
  setReadChunkSize(chunkSize: number): void {
    this.#readChunkSize = chunkSize;
  }

  override toString(): string {
    return `${this.constructor.name}@${this.directory}`;
  }
}

/** The same as `FSDirectory`. Modern replacement: `FSDirectory` of `lucene-ts`. */
export class SimpleFSDirectory extends FSDirectory {}

/** The same as `FSDirectory`. Modern replacement: `FSDirectory` of `lucene-ts`. */
export class NIOFSDirectory extends FSDirectory {}

/** The same as `FSDirectory`, since Node cannot map files. Modern replacement: `FSDirectory` of `lucene-ts`. */
export class MMapDirectory extends FSDirectory {
  /** False, as nothing is mapped. */
  static readonly UNMAP_SUPPORTED: boolean = false;

  /** Has no effect, as nothing is mapped. */
  setUseUnmap(_useUnmap: boolean): void {}

  /** Has no effect, as nothing is mapped. */
  setMaxChunkSize(_maxChunkSize: number): void {}
}

/** A directory to read from. A mistyped path is refused, not created. */
export function existingDirectory(where: CoreDirectory | string): CoreDirectory {
  if (typeof where !== 'string') return where;
  if (!folderExists(where)) throw new NoSuchDirectoryException(`directory '${where}' does not exist`);
  return new FSDirectory(where);
}
