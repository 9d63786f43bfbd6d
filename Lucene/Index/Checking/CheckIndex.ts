import type { Directory } from '../../Store/Directory';
import { Closeable, closeQuietly } from '../../Util/Closeable';
import {
  AlreadyClosedException,
  CorruptIndexException,
  IllegalArgumentException,
  IllegalStateException,
  IndexFormatTooNewException,
  IOException,
} from '../../Util/Exceptions';
import type { TextOutput } from '../../Util/InfoStream';
import { type CommitRecord, isSameState } from '../Commits/CommitRecord';
import { withNewestCommit } from '../Commits/findCommit';
import { NoDeletionPolicy } from '../Commits/IndexDeletionPolicy';
import { SegmentReader } from '../SegmentReader';
import { commitFileName, firstUnusedNumbers, newestGeneration, WRITE_LOCK_NAME } from '../Segments/FileNames';
import { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import { randomId, readFile, type SegmentRecord } from '../Segments/SegmentRecord';
import { Committer } from '../Writing/Committer';
import { IndexFiles } from '../Writing/IndexFiles';
import { checkReader } from './checkReader';

const checkedCommits = new WeakMap<CheckIndex.Status, CommitRecord>();

/** An error that names a file. Whatever is not an I/O error comes from contents that make no sense. */
function named(error: unknown, record: SegmentRecord): Error {
  if (error instanceof IOException) return error;
  return new CorruptIndexException((error as Error).message, record.file.name, error);
}

/**
 * Verifies every checksum of an index and cross-checks its structures, and can drop damaged segments. Checking only
 * reads, and may run beside a writer.
 */
export class CheckIndex extends Closeable {
  readonly #directory: Directory;
  #output: TextOutput | null = null;
  #checksumsOnly = false;
  #failFast = false;
  #closed = false;

  /** A checker for the newest commit in `directory`. */
  constructor(directory: Directory) {
    super();
    this.#directory = directory;
  }

  /** Has a line for each segment written to `output`. */
  setInfoStream(output: TextOutput | null): void {
    this.#output = output;
  }

  /** With true, only checksums are verified, which is much faster. */
  setChecksumsOnly(checksumsOnly: boolean): void {
    this.#checksumsOnly = checksumsOnly;
  }

  /** Whether only checksums are verified. */
  getChecksumsOnly(): boolean {
    return this.#checksumsOnly;
  }

  /** With true, the first damage is thrown and not reported. */
  setFailFast(failFast: boolean): void {
    this.#failFast = failFast;
  }

  /** Whether the first damage is thrown. */
  getFailFast(): boolean {
    return this.#failFast;
  }

  /** Checks all segments, or those named. */
  checkIndex(onlySegments: Iterable<string> | null = null): CheckIndex.Status {
    this.#ensureOpen();
    const wanted = onlySegments === null ? null : new Set(onlySegments);
    const status = new CheckIndex.Status(this.#directory);
    let readers: (SegmentReader | Error)[] = [];
    try {
      withNewestCommit(this.#directory, (commit) => {
        readers = this.#openAll(commit);
        checkedCommits.set(status, commit);
      });
    } catch (error) {
      if (this.#failFast || !(error instanceof IOException)) throw error;
      this.#output?.write(`no commit can be read: ${error.message}\n`);
      return Object.assign(status, { missingSegments: true, error });
    }
    const { generation, userData, segments } = checkedCommits.get(status) as CommitRecord;
    status.segmentsFileName = commitFileName(generation);
    status.userData = new Map(userData);
    status.numSegments = segments.length;
    status.partial = wanted !== null;
    try {
      segments.forEach((record, i) => {
        const segment = new SegmentCommitInfo(record);
        if (wanted === null || wanted.has(segment.info.name))
          this.#report(status, segment, this.#check(record, readers[i]));
      });
    } finally {
      closeQuietly(...readers.filter((reader) => reader instanceof SegmentReader));
    }
    status.clean = status.numBadSegments === 0;
    return status;
  }

  #openAll(commit: CommitRecord): (SegmentReader | Error)[] {
    const directory = this.#directory;
    const readers = commit.segments.map((record) => {
      try {
        if (record.deletions !== null) readFile(directory, record.deletions, (file) => file.checkIntegrity());
        return new SegmentReader(directory, directory, record);
      } catch (error) {
        return named(error, record);
      }
    });
    const opened = readers.filter((reader) => reader instanceof SegmentReader);
    if (opened.length === readers.length || newestGeneration(directory.listAll()) <= commit.generation) return readers;
    closeQuietly(...opened);
    throw new IOException('a writer has replaced the commit');
  }

  #check(record: SegmentRecord, reader: SegmentReader | Error): Error | null {
    if (!(reader instanceof SegmentReader)) return reader;
    try {
      reader.checkIntegrity();
      if (!this.#checksumsOnly) checkReader(reader);
      return null;
    } catch (error) {
      return named(error, record);
    }
  }

  #report(status: CheckIndex.Status, segment: SegmentCommitInfo, error: Error | null): void {
    const { name } = segment.info;
    const maxDoc = segment.info.maxDoc();
    const toLoseDocCount = error === null ? 0 : maxDoc - segment.getDelCount();
    this.#output?.write(`${name}: ${maxDoc} documents, ${segment.getDelCount()} deleted: ${error?.message ?? 'OK'}\n`);
    if (error !== null && this.#failFast) throw error;
    const sizeMB = segment.sizeInBytes() / (1 << 20);
    status.segmentInfos.push({ name, maxDoc, sizeMB, hasDeletions: segment.hasDeletions(), toLoseDocCount, error });
    if (error !== null) status.numBadSegments++;
    status.totLoseDocCount += toLoseDocCount;
  }

  /**
   * Commits the index without the segments that `status` found damaged. Their documents are lost, and their files
   * are deleted by the next writer. It refuses if a segment could not be read for another reason than damage.
   */
  exorciseIndex(status: CheckIndex.Status): void {
    this.#ensureOpen();
    const directory = this.#directory;
    const checked = checkedCommits.get(status);
    if (status.partial) {
      throw new IllegalArgumentException(
        'can only exorcise an index that was fully checked (this status checked a subset of segments)',
      );
    }
    if (checked === undefined)
      throw new IllegalArgumentException(
        'cannot exorcise an index whose commit cannot be read; restore it from a backup',
      );
    const other = status.segmentInfos.find(
      ({ error }) => error !== null && !(error instanceof CorruptIndexException),
    )?.error;
    if (other instanceof IndexFormatTooNewException) throw other;
    if (other != null)
      throw new IOException(`a segment that may be whole is not dropped; check again: ${other.message}`, other);
    const lock = directory.obtainLock(WRITE_LOCK_NAME);
    try {
      if (!withNewestCommit(directory, (newest) => isSameState(newest, checked))) {
        throw new IllegalStateException('the index has changed since it was checked; check it again');
      }
      const generation = firstUnusedNumbers(directory.listAll()).commit;
      const committer = new Committer(new IndexFiles(directory, lock), NoDeletionPolicy.INSTANCE, [], generation);
      const segments = checked.segments.filter((_, i) => status.segmentInfos[i].error === null);
      committer.write({ ...checked, segments, version: checked.version + 1, writerId: randomId() });
      committer.sync();
      committer.publish();
    } finally {
      lock.close();
    }
  }

  #ensureOpen(): void {
    if (this.#closed) throw new AlreadyClosedException('this instance is closed');
  }

  close(): void {
    this.#closed = true;
  }
}

/** The nested types of `CheckIndex`. */
export namespace CheckIndex {
  /** What a check found. */
  export class Status {
    /** Whether nothing is wrong. */
    clean = false;
    /** Whether there is no commit that can be read. */
    missingSegments = false;
    /** Why no commit can be read, or null. */
    error: Error | null = null;
    /** The file of the commit that was checked, or null. */
    segmentsFileName: string | null = null;
    /** The data stored with the commit. */
    userData: Map<string, string> = new Map();
    /** The number of segments in the commit. */
    numSegments = 0;
    /** Whether only some segments were asked for. */
    partial = false;
    /** The result for each segment that was checked. */
    readonly segmentInfos: Status.SegmentInfoStatus[] = [];
    /** The number of segments with an error. */
    numBadSegments = 0;
    /** The number of live documents in them. */
    totLoseDocCount = 0;

    /** An empty result. */
    constructor(
      /** The directory that was checked. */
      readonly dir: Directory,
    ) {}
  }

  /** The nested types of `Status`. */
  export namespace Status {
    /** What a check found in one segment. */
    export interface SegmentInfoStatus {
      /** The name of the segment. */
      readonly name: string;
      /** The number of documents, deleted ones included. */
      readonly maxDoc: number;
      /** The size of its files. */
      readonly sizeMB: number;
      /** Whether any document is deleted. */
      readonly hasDeletions: boolean;
      /** The number of live documents if the segment has an error, else 0. */
      readonly toLoseDocCount: number;
      /** What is wrong, with the name of the file, or null. */
      readonly error: Error | null;
    }
  }
}
