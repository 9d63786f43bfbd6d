import { Directory } from '../Store/Directory';
import { closeAll, closeQuietly } from '../Util/Closeable';
import { FileNotFoundException, IllegalArgumentException } from '../Util/Exceptions';
import { BaseCompositeReader } from './BaseCompositeReader';
import { CloseNotifier } from './CloseNotifier';
import { readCommit } from './Commits/CommitRecord';
import { indexFormatOf, withNewestCommit } from './Commits/findCommit';
import { IndexCommit, RecordedCommit } from './Commits/IndexCommit';
import type { IndexReader } from './IndexReader';
import * as snapshots from './IndexSnapshot';
import type { IndexWriter } from './IndexWriter';
import type { LeafReader } from './LeafReader';
import { commitGeneration } from './Segments/FileNames';
import { SegmentInfos } from './Segments/SegmentInfos';

/** An order for the segments of a reader. */
export type LeafSorter = (a: LeafReader, b: LeafReader) => number;

/** Reads an index as it was when the reader opened. `openIfChanged` gives a newer view cheaply. */
export abstract class DirectoryReader extends BaseCompositeReader<LeafReader> {
  readonly #directory: Directory;

  /** A reader of `directory` made of `segmentReaders`. */
  protected constructor(
    directory: Directory,
    segmentReaders: readonly LeafReader[],
    leafSorter: LeafSorter | null = null,
  ) {
    super(segmentReaders, leafSorter);
    this.#directory = directory;
  }

  /** Opens the newest commit of `directory`. */
  static open(directory: Directory, leafSorter?: LeafSorter | null): DirectoryReader;
  /** Opens a near-real-time reader, which also sees what `writer` has not committed. Deletions always show. */
  static open(writer: IndexWriter, applyAllDeletes?: boolean, writeAllDeletes?: boolean): DirectoryReader;
  /** Opens the given commit. */
  static open(commit: IndexCommit): DirectoryReader;
  static open(source: Directory | IndexWriter | IndexCommit, option?: LeafSorter | boolean | null): DirectoryReader {
    if (source instanceof Directory) {
      return readerOf(snapshots.openNewestCommit(source), typeof option === 'function' ? option : null);
    }
    if (source instanceof IndexCommit) {
      return readerOf(snapshots.openCommit(source.getDirectory(), snapshots.recordOf(source)), null);
    }
    if (typeof source?.writerCore !== 'function') {
      throw new IllegalArgumentException(
        `expected a Directory, an IndexWriter or an IndexCommit, got ${String(source)}; for a path, use FSDirectory.open(path)`,
      );
    }
    return readerOf(source.writerCore().snapshot(null) as snapshots.IndexSnapshot, source.getConfig().getLeafSorter());
  }

  /**
   * A reader of the newest state, or of `target`, or null if `oldReader` shows that already. Unchanged segments are
   * shared. `oldReader` stays open.
   */
  static openIfChanged(
    oldReader: DirectoryReader,
    target?: IndexCommit | IndexWriter | null,
    applyAllDeletes = true,
  ): DirectoryReader | null {
    return oldReader.doOpenIfChanged(target ?? undefined, applyAllDeletes);
  }

  /** Whether `directory` holds a commit, be it ours or one by Lucene. */
  static indexExists(directory: Directory): boolean {
    return indexFormatOf(directory) !== null;
  }

  /** The commits in `directory`, oldest first. The deletion policy decides how many there are. */
  static listCommits(directory: Directory): IndexCommit[] {
    return withNewestCommit(directory, (newest) => {
      const records = [newest];
      for (const name of directory.listAll()) {
        const generation = commitGeneration(name);
        try {
          if (generation >= 0 && generation < newest.generation) records.push(readCommit(directory, name));
        } catch (error) {
          // A writer may have deleted it since the listing.
          if (!(error instanceof FileNotFoundException)) throw error;
        }
      }
      return records.sort((a, b) => a.generation - b.generation).map((record) => new RecordedCommit(directory, record));
    });
  }

  /** The directory of the index. */
  directory(): Directory {
    return this.#directory;
  }

  /** A number that grows with every change to the index. */
  abstract getVersion(): number;

  /** Whether nothing has changed since the reader opened. */
  abstract isCurrent(): boolean;

  /** The commit that the reader shows. */
  abstract getIndexCommit(): IndexCommit;

  /** Does the work of `openIfChanged`. */
  protected abstract doOpenIfChanged(
    target?: IndexCommit | IndexWriter,
    applyAllDeletes?: boolean,
  ): DirectoryReader | null;
}

/** The reader that `DirectoryReader.open` returns. */
export class StandardDirectoryReader extends DirectoryReader {
  private readonly snapshot: snapshots.IndexSnapshot;
  private readonly cacheHelper = new CloseNotifier();

  /** @internal */
  constructor(snapshot: snapshots.IndexSnapshot, leafSorter: LeafSorter | null) {
    super(snapshot.directory, snapshot.segments, leafSorter);
    this.snapshot = snapshot;
  }

  /** The segments that the reader shows. */
  getSegmentInfos(): SegmentInfos {
    return new SegmentInfos(this.snapshot.state);
  }

  getVersion(): number {
    this.ensureOpen();
    return this.snapshot.state.version;
  }

  isCurrent(): boolean {
    this.ensureOpen();
    return snapshots.isCurrent(this.snapshot);
  }

  getIndexCommit(): IndexCommit {
    this.ensureOpen();
    return new RecordedCommit(this.directory(), this.snapshot.state);
  }

  getReaderCacheHelper(): IndexReader.CacheHelper {
    return this.cacheHelper;
  }

  protected doOpenIfChanged(target?: IndexCommit | IndexWriter): DirectoryReader | null {
    this.ensureOpen();
    const { snapshot } = this;
    const changed =
      target === undefined || target instanceof IndexCommit
        ? snapshots.reopen(snapshot, target ?? null)
        : target.writerCore().snapshot(target.writerCore() === snapshot.writer ? snapshot.state : null);
    return changed === null ? null : readerOf(changed, this.subReadersSorter);
  }

  protected doClose(): void {
    closeAll(snapshots.references(this.snapshot.segments));
  }

  protected override notifyReaderClosedListeners(): void {
    this.cacheHelper.close();
  }
}

function readerOf(snapshot: snapshots.IndexSnapshot, leafSorter: LeafSorter | null): DirectoryReader {
  try {
    return new StandardDirectoryReader(snapshot, leafSorter);
  } catch (error) {
    closeQuietly(...snapshots.references(snapshot.segments));
    throw error;
  }
}
