import { Closeable, closeQuietly } from '../Util/Closeable';
import type { IndexInput } from './IndexInput';
import type { IndexOutput } from './IndexOutput';
import { IOContext } from './IOContext';
import type { Lock } from './Lock';

/** A flat set of files that are written once and then only read. An index lives in one. */
export abstract class Directory extends Closeable {
  #tempFiles = 0;

  /** The names of all files, sorted. */
  abstract listAll(): string[];

  /** The number of bytes in a file. */
  abstract fileLength(name: string): number;

  /** Creates a file, or throws `FileAlreadyExistsException`. */
  abstract createOutput(name: string, context?: IOContext): IndexOutput;

  /** Opens a file, or throws `NoSuchFileException`. It stays readable if it is deleted meanwhile. */
  abstract openInput(name: string, context?: IOContext): IndexInput;

  /** Deletes a file, or throws `NoSuchFileException`. */
  abstract deleteFile(name: string): void;

  /** Renames a file in one step: no reader sees `dest` incomplete. */
  abstract rename(source: string, dest: string): void;

  /** Makes the contents of these files survive a loss of power. */
  abstract sync(names: Iterable<string>): void;

  /** Makes the names of files, as created and renamed so far, survive a loss of power. */
  abstract syncMetaData(): void;

  /** Takes an exclusive lock, or throws `LockObtainFailedException` at once. */
  abstract obtainLock(name: string): Lock;

  /** Files that were deleted, but that the operating system has not let go of yet. */
  getPendingDeletions(): Set<string> {
    return new Set();
  }

  /** Creates a file under an unused name that starts with `prefix` and ends in `.tmp`. */
  createTempOutput(prefix: string, suffix: string, context?: IOContext): IndexOutput {
    const taken = new Set(this.listAll());
    for (;;) {
      const name = `${prefix}_${suffix}_${(this.#tempFiles++).toString(36)}.tmp`;
      if (!taken.has(name)) return this.createOutput(name, context);
    }
  }

  /** Copies file `source` of `from` to the new file `dest`. A failure leaves no part of it behind. */
  copyFrom(from: Directory, source: string, dest: string, context: IOContext = IOContext.DEFAULT): void {
    const input = from.openInput(source, IOContext.READONCE);
    let output: IndexOutput | null = null;
    try {
      output = this.createOutput(dest, context);
      output.copyBytes(input, input.length());
      output.close();
    } catch (error) {
      if (output !== null) closeQuietly(output, { close: () => this.deleteFile(dest) });
      throw error;
    } finally {
      closeQuietly(input);
    }
  }

  /** Throws `AlreadyClosedException` if the directory is closed. */
  protected ensureOpen(): void {
    // A directory without state of its own is always open.
  }

  /** The kind of directory. */
  override toString(): string {
    return this.constructor.name;
  }
}
