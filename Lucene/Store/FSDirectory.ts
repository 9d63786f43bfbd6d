import * as fs from 'node:fs';
import * as paths from 'node:path';
import { closeQuietly } from '../Util/Closeable';
import { IllegalArgumentException, NoSuchFileException } from '../Util/Exceptions';
import { BaseDirectory } from './BaseDirectory';
import { attempt, errorCode, OpenFile, syncFile, syncFolder } from './FileSystem';
import { NativeFSLockFactory } from './FSLockFactory';
import type { IndexInput } from './IndexInput';
import type { IndexOutput } from './IndexOutput';
import type { IOContext } from './IOContext';
import type { LockFactory } from './LockFactory';
import { SinkOutput } from './SinkOutput';
import { SourceInput } from './SourceInput';

/** How Windows refuses to delete a file that some program holds open. */
const IN_USE = ['EBUSY', 'EPERM', 'EACCES'];

/** A directory in a folder on disk. */
export class FSDirectory extends BaseDirectory {
  /** The real, absolute path of the folder. */
  protected readonly directory: string;
  readonly #pendingDeletions = new Set<string>();

  /** Opens the folder `path`, and creates it if need be. */
  constructor(path: string, lockFactory: LockFactory = NativeFSLockFactory.INSTANCE) {
    super(lockFactory);
    if (typeof path !== 'string') throw new IllegalArgumentException(`a path must be a string, got ${String(path)}`);
    const absolute = paths.resolve(path);
    const created = attempt(absolute, () => fs.mkdirSync(absolute, { recursive: true }));
    // A commit is only as durable as the names of the folders above it.
    for (let folder = absolute; created !== undefined && folder.length >= created.length;) {
      const parent = (folder = paths.dirname(folder));
      closeQuietly({ close: () => syncFolder(parent) });
    }
    this.directory = attempt(absolute, () => fs.realpathSync(absolute));
  }

  /** Opens the folder `path`, and creates it if need be. */
  static open(path: string, lockFactory?: LockFactory): FSDirectory {
    return new FSDirectory(path, lockFactory);
  }

  /** The sorted names of all entries of the folder `path`. */
  static listAll(path: string): string[] {
    return attempt(path, () => fs.readdirSync(path)).sort();
  }

  /** The real, absolute path of the folder. */
  getDirectory(): string {
    this.ensureOpen();
    return this.directory;
  }

  listAll(): string[] {
    return FSDirectory.listAll(this.getDirectory()).filter((name) => !this.#pendingDeletions.has(name));
  }

  fileLength(name: string): number {
    const path = this.#existing(name);
    return attempt(path, () => fs.statSync(path).size);
  }

  createOutput(name: string, _context?: IOContext): IndexOutput {
    const path = this.#vacant(name);
    return new SinkOutput(path, name, new OpenFile(path, 'wx'));
  }

  openInput(name: string, _context?: IOContext): IndexInput {
    const path = this.#existing(name);
    const file = new OpenFile(path, 'r');
    try {
      return new SourceInput(path, file, file.size());
    } catch (error) {
      closeQuietly(file);
      throw error;
    }
  }

  deleteFile(name: string): void {
    const path = this.#existing(name);
    try {
      attempt(path, () => fs.unlinkSync(path));
    } catch (error) {
      if (process.platform !== 'win32' || !IN_USE.includes(errorCode(error) ?? '')) throw error;
      this.#pendingDeletions.add(name);
    }
  }

  /** Tries again to delete the files that were in use. */
  deletePendingFiles(): void {
    for (const name of this.#pendingDeletions) {
      try {
        fs.rmSync(paths.join(this.directory, name), { force: true });
        this.#pendingDeletions.delete(name);
      } catch {
        // It is still in use.
      }
    }
  }

  override getPendingDeletions(): Set<string> {
    this.deletePendingFiles();
    return new Set(this.#pendingDeletions);
  }

  rename(source: string, dest: string): void {
    const from = this.#existing(source);
    const to = this.#vacant(dest);
    attempt(from, () => fs.renameSync(from, to));
  }

  sync(names: Iterable<string>): void {
    this.ensureOpen();
    for (const name of names) this.fsync(name);
  }

  /** Makes the contents of one file durable. */
  protected fsync(name: string): void {
    syncFile(this.#existing(name));
  }

  syncMetaData(): void {
    syncFolder(this.getDirectory());
    this.deletePendingFiles();
  }

  close(): void {
    this.isOpen = false;
    this.deletePendingFiles();
  }

  override toString(): string {
    return `${this.constructor.name}@${this.directory}`;
  }

  #path(name: string): string {
    if (name === '' || name === '.' || name === '..' || /[/\\\0]/.test(name)) {
      throw new IllegalArgumentException(`"${name}" is not a plain file name; a Directory has no subfolders`);
    }
    return this.getDirectory() + paths.sep + name;
  }

  #existing(name: string): string {
    if (this.#pendingDeletions.has(name)) throw new NoSuchFileException(`file "${name}" is pending delete`);
    return this.#path(name);
  }

  #vacant(name: string): string {
    const path = this.#path(name);
    if (this.#pendingDeletions.has(name)) {
      attempt(path, () => fs.rmSync(path, { force: true }));
      this.#pendingDeletions.delete(name);
    }
    return path;
  }
}

/** The same as `FSDirectory`. */
export class NIOFSDirectory extends FSDirectory {}

/** The same as `FSDirectory`: Node cannot map files, so the `PageCache` takes that part. */
export class MMapDirectory extends FSDirectory {}
