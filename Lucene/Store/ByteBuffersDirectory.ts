import { FileAlreadyExistsException, IOException, NoSuchFileException } from '../Util/Exceptions';
import { BaseDirectory } from './BaseDirectory';
import type { IndexInput } from './IndexInput';
import type { IndexOutput } from './IndexOutput';
import type { IOContext } from './IOContext';
import { type LockFactory, SingleInstanceLockFactory } from './LockFactory';
import { MemoryFile } from './MemoryFile';
import { SinkOutput } from './SinkOutput';

/** A directory in memory. */
export class ByteBuffersDirectory extends BaseDirectory {
  readonly #files = new Map<string, MemoryFile>();
  readonly #unfinished = new WeakSet<MemoryFile>();

  /** An empty directory. */
  constructor(lockFactory: LockFactory = new SingleInstanceLockFactory()) {
    super(lockFactory);
  }

  listAll(): string[] {
    this.ensureOpen();
    return [...this.#files.keys()].sort();
  }

  /** Whether there is a file of this name. */
  fileExists(name: string): boolean {
    this.ensureOpen();
    return this.#files.has(name);
  }

  fileLength(name: string): number {
    return this.#file(name).length;
  }

  createOutput(name: string, _context?: IOContext): IndexOutput {
    if (this.fileExists(name)) throw new FileAlreadyExistsException(`File already exists: ${name}`);
    const file = new MemoryFile();
    this.#files.set(name, file);
    this.#unfinished.add(file);
    return new SinkOutput(name, name, {
      write: (bytes) => file.write(bytes),
      close: () => this.#unfinished.delete(file),
    });
  }

  openInput(name: string, _context?: IOContext): IndexInput {
    const file = this.#file(name);
    if (this.#unfinished.has(file)) throw new IOException(`Can't open a file still open for writing: ${name}`);
    return file.open(name);
  }

  deleteFile(name: string): void {
    this.#file(name);
    this.#files.delete(name);
  }

  rename(source: string, dest: string): void {
    const file = this.#file(source);
    if (this.#files.has(dest)) throw new FileAlreadyExistsException(dest);
    this.#files.set(dest, file);
    this.#files.delete(source);
  }

  sync(_names: Iterable<string>): void {
    this.ensureOpen();
  }

  syncMetaData(): void {
    this.ensureOpen();
  }

  close(): void {
    this.isOpen = false;
    this.#files.clear();
  }

  #file(name: string): MemoryFile {
    this.ensureOpen();
    const file = this.#files.get(name);
    if (file === undefined) throw new NoSuchFileException(name);
    return file;
  }
}
