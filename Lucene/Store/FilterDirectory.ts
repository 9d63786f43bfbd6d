import { Directory } from './Directory';
import type { IndexInput } from './IndexInput';
import type { IndexOutput } from './IndexOutput';
import type { IOContext } from './IOContext';
import type { Lock } from './Lock';

/** Passes every call on to another directory. Subclasses override what they change. */
export class FilterDirectory extends Directory {
  /** The wrapped directory. */
  protected readonly in: Directory;

  /** Wraps `directory`. */
  constructor(directory: Directory) {
    super();
    this.in = directory;
  }

  /** The directory inside all filters around it. */
  static unwrap(directory: Directory): Directory {
    while (directory instanceof FilterDirectory) directory = directory.in;
    return directory;
  }

  /** The wrapped directory. */
  getDelegate(): Directory {
    return this.in;
  }

  listAll(): string[] {
    return this.in.listAll();
  }

  fileLength(name: string): number {
    return this.in.fileLength(name);
  }

  createOutput(name: string, context?: IOContext): IndexOutput {
    return this.in.createOutput(name, context);
  }

  openInput(name: string, context?: IOContext): IndexInput {
    return this.in.openInput(name, context);
  }

  deleteFile(name: string): void {
    this.in.deleteFile(name);
  }

  rename(source: string, dest: string): void {
    this.in.rename(source, dest);
  }

  sync(names: Iterable<string>): void {
    this.in.sync(names);
  }

  syncMetaData(): void {
    this.in.syncMetaData();
  }

  obtainLock(name: string): Lock {
    return this.in.obtainLock(name);
  }

  override getPendingDeletions(): Set<string> {
    return this.in.getPendingDeletions();
  }

  close(): void {
    this.in.close();
  }

  override toString(): string {
    return `${this.constructor.name}(${this.in.toString()})`;
  }
}
