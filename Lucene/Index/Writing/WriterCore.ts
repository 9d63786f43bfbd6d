import type { IndexableField } from '../../Documents/IndexableField';
import type { Directory } from '../../Store/Directory';
import type { Lock } from '../../Store/Lock';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { closeAll, closeQuietly } from '../../Util/Closeable';
import { AlreadyClosedException, IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import type { CommitRecord } from '../Commits/CommitRecord';
import { refuseLuceneIndex } from '../Commits/findCommit';
import type { IndexSnapshot } from '../IndexSnapshot';
import type { LiveIndexWriterConfig } from '../LiveIndexWriterConfig';
import { MergeTrigger } from '../Merging/MergeTrigger';
import { readFieldInfos } from '../Segments/FieldInfosFormat';
import { segmentFileName, WRITE_LOCK_NAME } from '../Segments/FileNames';
import { newRecord, readFile, type SegmentRecord } from '../Segments/SegmentRecord';
import { BufferedChanges } from './BufferedChanges';
import { Committer } from './Committer';
import { findStart } from './findStart';
import { IndexFiles, NewFile } from './IndexFiles';
import type { LiveSegment } from './LiveSegment';
import { Merger } from './Merger';
import { RamSegment, valuesOf } from './RamSegment';
import { Schema } from './Schema';
import { SegmentList } from './SegmentList';

/** Positions in the buffers are ints, so they are flushed at this size whatever the configuration says. */
const MAX_BUFFER_BYTES = 1 << 30;

function checkedUserData(data: Iterable<readonly [string, string]> | null): Map<string, string> {
  const map = new Map(data);
  for (const [key, value] of map) {
    if (typeof key === 'string' && typeof value === 'string') continue;
    throw new IllegalArgumentException(`commit data maps strings to strings, got ${String(key)}=${String(value)}`);
  }
  return map;
}

/** The state of an `IndexWriter`, and the order in which its parts act: buffer, flush, merge, commit, close. */
export class WriterCore {
  readonly files: IndexFiles;
  readonly segments: SegmentList;
  readonly committer: Committer;
  readonly merger = new Merger(this);
  schema: Schema;
  ram: RamSegment | null = null;
  changes = new BufferedChanges();
  /** The number of the last operation. */
  sequence = 0;
  /** The error that closed the writer, if one did. */
  tragedy: unknown = null;
  /** What the next commit stores. As in Lucene, it is read only then. */
  userData: Iterable<readonly [string, string]> | null;
  private readonly lock: Lock;
  private committedVersion: number;
  private closed = false;
  /** Whether the last flush left segments without live documents, for the next to drop. */
  private mayHaveEmptied = false;
  /** True while the user's code runs in the middle of a change: an analyzer, an iterator, a query, a warmer. */
  private busy = false;

  constructor(
    readonly directory: Directory,
    readonly config: LiveIndexWriterConfig,
    private readonly hooks: { beforeFlush(): void; afterFlush(): void },
  ) {
    // Before the lock, whose file would be a change to the folder.
    refuseLuceneIndex(directory, directory.listAll());
    this.lock = directory.obtainLock(WRITE_LOCK_NAME);
    try {
      const { state, isChanged, commits, nextGeneration, indexFiles } = findStart(directory, config);
      this.schema = new Schema(config.schemaPolicy);
      for (const { file, updates } of state.segments) {
        for (const ref of [file, ...updates.map((update) => update.file)])
          this.schema.learn(readFile(directory, ref, readFieldInfos));
      }
      this.files = new IndexFiles(directory, this.lock);
      this.segments = new SegmentList(this.files, state);
      this.committer = new Committer(this.files, config.getIndexDeletionPolicy(), commits, nextGeneration);
      this.committedVersion = state.version;
      this.userData = new Map(state.userData);
      for (const name of indexFiles) this.files.adopt(name);
      const startSurvives = this.committer.initialize(state.generation);
      if (isChanged || !startSurvives) this.segments.version++;
      // A writer that was killed may have published the newest commit without making its name durable.
      if (commits.length > 1) directory.syncMetaData();
      this.committer.deleteUnwanted();
    } catch (error) {
      closeQuietly(this.lock);
      throw error;
    }
  }

  isOpen(): boolean {
    return !this.closed;
  }

  ensureOpen(): void {
    if (this.closed) throw new AlreadyClosedException('this IndexWriter is closed', this.tragedy);
  }

  /** Throws unless the writer can take a change now. */
  ensureIdle(): void {
    this.ensureOpen();
    if (this.busy) {
      throw new IllegalStateException(
        'an IndexWriter cannot be changed from code that it is calling, such as an analyzer; finish that call first',
      );
    }
  }

  /** Runs a step whose failure leaves the buffers or the disk in doubt. The writer then closes, at its last commit. */
  critical<T>(step: () => T): T {
    this.ensureIdle();
    this.busy = true;
    try {
      return step();
    } catch (error) {
      this.fail(error);
      throw error;
    } finally {
      this.busy = false;
    }
  }

  fail(error: unknown): void {
    this.tragedy ??= error;
    closeQuietly({ close: () => this.log(() => `closing after ${String(error)}`) }, { close: () => this.shutDown() });
  }

  log(describe: () => string): void {
    const stream = this.config.getInfoStream();
    if (stream.isEnabled('IW')) stream.message('IW', describe());
  }

  ramDocs(): number {
    return this.ram === null ? 0 : this.ram.maxDoc;
  }

  ramBytesUsed(): number {
    return this.changes.bytesUsed + (this.ram === null ? 0 : this.ram.ramBytesUsed());
  }

  /** Buffers documents, all or none. Returns the number of the first in the buffer. `finishChange` must follow. */
  add(documents: Iterable<Iterable<IndexableField>>): number {
    this.ensureIdle();
    const first = this.ramDocs();
    this.busy = true;
    try {
      for (const document of documents) {
        this.segments.ensureRoom(this.ramDocs() + 1);
        const values = valuesOf(document);
        (this.ram ??= this.newRamSegment()).add(values);
      }
      return first;
    } catch (error) {
      if (this.ram?.out.isBroken) this.fail(error);
      else this.ram?.discardFrom(first);
      throw error;
    } finally {
      this.busy = false;
    }
  }

  private newRamSegment(): RamSegment {
    const number = this.segments.newSegmentNumber();
    return new RamSegment(number, new NewFile(this.files, segmentFileName(number)), this.schema, this.config);
  }

  /** Flushes if the buffers are full, and returns the sequence number of the change. */
  finishChange(): number {
    const { config } = this;
    const sequence = ++this.sequence;
    const maxDocs = config.getMaxBufferedDocs();
    const megabytes = config.getRAMBufferSizeMB();
    const maxBytes = megabytes > 0 ? Math.min(MAX_BUFFER_BYTES, megabytes * (1 << 20)) : MAX_BUFFER_BYTES;
    if ((maxDocs > 0 && this.ramDocs() >= maxDocs) || this.ramBytesUsed() >= maxBytes) {
      // Lucene 3 does not apply deletions at such a flush, so its merge policy still counts the segments they empty.
      this.flush(config.tokenRules === 'lucene3');
      this.merger.maybeMerge(MergeTrigger.SEGMENT_FLUSH);
    }
    return sequence;
  }

  private hasBuffered(): boolean {
    return this.ramDocs() > 0 || !this.changes.isEmpty();
  }

  /** Writes the buffered documents as a segment and applies the buffered changes. Tells whether there were any. */
  flush(keepsEmptied = false): boolean {
    this.ensureIdle();
    this.merger.collect();
    if (!this.hasBuffered() && !this.mayHaveEmptied) return false;
    this.hooks.beforeFlush();
    this.critical(() => {
      const { changes, segments } = this;
      const flushed = this.flushDocuments();
      this.changes = new BufferedChanges();
      const applied = !changes.isEmpty() && changes.applyTo(segments, flushed, this.schema);
      if (flushed === null && !applied && !this.mayHaveEmptied) return;
      if (!keepsEmptied) segments.dropFullyDeleted(this.config.getMergePolicy());
      this.mayHaveEmptied = keepsEmptied && segments.all.some(({ record }) => record.delCount === record.maxDoc);
      segments.changed();
    });
    this.hooks.afterFlush();
    return true;
  }

  private flushDocuments(): LiveSegment | null {
    const { ram } = this;
    if (ram === null) return null;
    const segment = this.segments.append(newRecord(ram.number, 'flush', ram.maxDoc, ram.flush()));
    this.ram = null;
    for (const doc of ram.failed) segment.delete(doc);
    segment.settle();
    this.log(() => `flushed ${segment.info.toString()}, ${segment.info.sizeInBytes()} bytes`);
    return segment;
  }

  /** Writes a segment that is not yet part of the index. */
  writeSegment(source: string, maxDoc: number, fill: (out: PagedOutput) => void): SegmentRecord {
    const number = this.segments.newSegmentNumber();
    return newRecord(number, source, maxDoc, this.files.write(segmentFileName(number), fill));
  }

  /** The view of a near-real-time reader, or null if it would show `known`. */
  snapshot(known: CommitRecord | null): IndexSnapshot | null {
    const { segments, directory } = this;
    this.ensureIdle();
    this.files.holdsSmallFiles = true;
    if (this.flush()) this.merger.mergeBefore(MergeTrigger.GET_READER);
    if (known !== null && segments.isAt(known)) return null;
    this.merger.maybeMerge(MergeTrigger.FULL_FLUSH);
    const readers = segments.all.map((segment) => segment.reader());
    for (const reader of readers) reader.incRef();
    return { directory, state: segments.state(), segments: readers, writer: this };
  }

  isCurrent(state: CommitRecord): boolean {
    return !this.hasBuffered() && this.segments.isAt(state);
  }

  hasUncommittedChanges(): boolean {
    return this.hasBuffered() || this.segments.version !== this.committedVersion;
  }

  setUserData(data: Iterable<readonly [string, string]> | null): void {
    const copy = checkedUserData(data);
    // An iterator, such as `map.entries()`, can be read only once.
    this.userData = data != null && 'next' in Object(data) ? copy : data;
    this.segments.version++;
  }

  prepareCommit(): void {
    const { committer, segments } = this;
    this.ensureIdle();
    if (committer.pending !== null) {
      throw new IllegalStateException('prepareCommit was already called with no corresponding call to commit');
    }
    this.flush();
    if (!this.hasUncommittedChanges()) return;
    this.merger.mergeBefore(MergeTrigger.COMMIT);
    segments.userData = checkedUserData(this.userData);
    segments.version++;
    try {
      segments.writeDeletions();
      committer.write(segments.state());
    } finally {
      this.files.sweep();
    }
    this.critical(() => committer.sync());
  }

  /** Tells whether there was anything to commit. */
  commit(): boolean {
    const { committer } = this;
    this.ensureIdle();
    if (committer.pending === null) this.prepareCommit();
    if (committer.pending === null) return false;
    const { generation, version } = this.critical(() => committer.publish());
    this.segments.generation = generation;
    this.committedVersion = version;
    this.log(() => `committed ${this.segments.infos().toString()}`);
    committer.askPolicy();
    return true;
  }

  deleteAll(): void {
    this.critical(() => {
      this.discardBuffers();
      this.schema = new Schema(this.config.schemaPolicy);
      this.segments.replace(this.segments.all);
      this.segments.changed();
    });
  }

  private discardBuffers(): void {
    this.ram?.out.abandon();
    this.ram = null;
    this.changes = new BufferedChanges();
    this.merger.abort();
  }

  /** Commits if asked to, and closes in any case. */
  close(commit: boolean): void {
    if (this.closed) return;
    this.ensureIdle();
    if (commit && this.committer.pending !== null) {
      throw new IllegalStateException(
        'cannot close: prepareCommit was already called with no corresponding call to commit',
      );
    }
    try {
      if (commit) {
        if (this.flush()) this.merger.maybeMerge(MergeTrigger.FULL_FLUSH);
        this.merger.schedule(MergeTrigger.CLOSING);
        this.merger.drain();
        this.commit();
      }
    } catch (error) {
      this.fail(error);
      throw error;
    }
    this.shutDown();
  }

  /** Drops all that is not committed, deletes its files, and gives up the lock. */
  private shutDown(): void {
    if (this.closed) return;
    this.closed = true;
    closeAll([
      { close: () => this.discardBuffers() },
      this.config.getMergeScheduler(),
      this.segments,
      { close: () => this.committer.abandonPending() },
      { close: () => this.committer.deleteUnwanted() },
      this.lock,
    ]);
  }
}
