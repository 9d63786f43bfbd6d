import { indexFormatOf } from '../../../Lucene/Index/Commits/findCommit';
import type { DirectoryReader as CoreDirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import type { IndexReader as CoreReader } from '../../../Lucene/Index/IndexReader';
import type { Directory } from '../../../Lucene/Store/Directory';
import { folderExists } from '../../../Lucene/Store/FileStatus';
import { Closeable } from '../../../Lucene/Util/Closeable';
import { hasIndex, listCommits, openIndex } from '../../Common/openIndex';
import { asClassicDirectory } from '../../Common/Store/Directory';
import { existingDirectory } from '../../Common/Store/FSDirectory';
import { type IndexCommit, WrappedCommit } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';
import type { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import { readerFactory } from './ReaderFactory';

function inspect<T>(where: Directory | string, question: (reader: CoreDirectoryReader) => T): T {
  const reader = openIndex(existingDirectory(where));
  try {
    return question(reader);
  } finally {
    reader.close();
  }
}

/** The static methods of `IndexReader`, which open and inspect indexes. Modern replacement: those of `DirectoryReader`. */
export abstract class ReaderStatics extends Closeable {
  /** Opens the latest commit of an index, or the given one. Unless `readOnly`, the reader can also delete. */
  static open(index: Directory | string | IndexCommit, readOnly?: boolean): IndexReader;
  /** Opens an index. `termInfosIndexDivisor` has no effect, as no term index is held in memory. */
  static open(index: Directory | IndexCommit, termInfosIndexDivisor: number): IndexReader;
  /** Opens an index. The policy rules on old commits when the reader commits deletions. */
  static open(
    index: Directory | IndexCommit,
    deletionPolicy: IndexDeletionPolicy | null,
    readOnly?: boolean,
    termInfosIndexDivisor?: number,
  ): IndexReader;
  /** Opens a read-only view of all that `writer` has taken, committed or not. */
  static open(writer: IndexWriter, applyAllDeletes: boolean): IndexReader;
  static open(...args: unknown[]): IndexReader {
    return readerFactory.open(args);
  }

  /** Presents a reader of the modern API in this one, read-only. Close the result, which closes `reader` too. */
  static wrap(reader: CoreReader): IndexReader {
    return readerFactory.wrap(reader);
  }

  /** A new reader if the index has changed, else null. It shares the unchanged segments; close both readers. */
  static openIfChanged(oldReader: IndexReader, readOnly?: boolean): IndexReader | null;
  /** A reader of `commit` if that is not what `oldReader` shows, else null. */
  static openIfChanged(oldReader: IndexReader, commit: IndexCommit): IndexReader | null;
  /** A reader of all that `writer` has taken if that is not what `oldReader` shows, else null. */
  static openIfChanged(oldReader: IndexReader, writer: IndexWriter, applyAllDeletes: boolean): IndexReader | null;
  static openIfChanged(
    oldReader: IndexReader,
    target?: boolean | IndexCommit | IndexWriter,
    applyAllDeletes?: boolean,
  ): IndexReader | null {
    const reader = oldReader.reopen(target as IndexWriter, applyAllDeletes as boolean);
    return reader === oldReader ? null : reader;
  }

  /** Whether there is a committed index. */
  static indexExists(directory: Directory | string): boolean {
    return (typeof directory !== 'string' || folderExists(directory)) && hasIndex(existingDirectory(directory));
  }

  /** The version of the latest commit, which grows with every change. */
  static getCurrentVersion(directory: Directory | string): number {
    return inspect(directory, (reader) => reader.getVersion());
  }

  /** The data that was given to the latest commit. */
  static getCommitUserData(directory: Directory | string): Map<string, string> {
    return inspect(directory, (reader) => reader.getIndexCommit().getUserData());
  }

  /** When the latest commit was made, in milliseconds since 1970. */
  static lastModified(directory: Directory | string): number {
    return inspect(directory, (reader) =>
      asClassicDirectory(reader.directory()).fileModified(reader.getIndexCommit().getSegmentsFileName()),
    );
  }

  /** All commits that the deletion policy has kept, oldest first. */
  static listCommits(directory: Directory): IndexCommit[] {
    return listCommits(asClassicDirectory(directory)).map((commit) => new WrappedCommit(commit));
  }

  /** Whether a writer, or a reader with deletions, holds the write lock. */
  static isLocked(directory: Directory | string): boolean {
    if (typeof directory === 'string' && !folderExists(directory)) return false;
    const files = asClassicDirectory(existingDirectory(directory));
    // Trying the lock would add its file to an index of Lucene's own, which is never changed.
    return indexFormatOf(files) !== 'lucene' && files.makeLock('write.lock').isLocked();
  }

  /** Takes the write lock from its holder, as `Directory.clearLock` does. */
  static unlock(directory: Directory): void {
    if (indexFormatOf(directory) !== 'lucene') asClassicDirectory(directory).clearLock('write.lock');
  }
}
