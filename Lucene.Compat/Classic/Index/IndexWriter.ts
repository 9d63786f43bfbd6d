import { IndexOptions } from '../../../Lucene/Documents/IndexOptions';
import { DirectoryReader as CoreDirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import type { IndexWriter as CoreWriter } from '../../../Lucene/Index/IndexWriter';
import type { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
import type { SegmentCommitInfo } from '../../../Lucene/Index/Segments/SegmentCommitInfo';
import type { Term as CoreTerm } from '../../../Lucene/Index/Term';
import type { Query as CoreQuery } from '../../../Lucene/Search/Query';
import type { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import { varargs } from '../../../Lucene/Util/Arrays';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { warnOnce } from '../../Common/warnOnce';
import type { Analyzer } from '../Analysis/Analyzer';
import { toCoreAnalyzer } from '../Analysis/toCoreAnalyzer';
import type { Document } from '../Documents/Document';
import { toCoreQuery } from '../Search/Lowering/toCoreQuery';
import { Query } from '../Search/Query';
import type { Directory } from '../../Common/Store/Directory';
import { DirectoryReader } from './DirectoryReader';
import type { IndexCommit } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';
import { IndexReader } from './IndexReader';
import type { IndexWriterConfig } from './IndexWriterConfig';
import { Term } from './Term';
import { addIndexes } from './Writing/addIndexes';
import { DocumentMapper } from './Writing/DocumentMapper';
import * as Limits from './Writing/MaxFieldLength';
import { openCoreWriter } from '../../Common/openCoreWriter';
import { parseWriterArguments } from './Writing/WriterArguments';
import { WriterSettings } from './Writing/WriterSettings';
import { expecting } from '../../../Lucene/Util/Arguments';

/**
 * Creates and changes an index. Changes become visible and durable at `commit()` or `close()`; `getReader()` sees them
 * sooner. Modern replacement: `IndexWriter` of `lucene-ts`.
 */
export class IndexWriter extends WriterSettings {
  /** The name of the lock that a writer holds. */
  static readonly WRITE_LOCK_NAME: string = 'write.lock';
  /** Terms of more UTF-16 units are skipped. */
  static readonly MAX_TERM_LENGTH: number = 16383;

  readonly #core: CoreWriter;
  readonly #directory: Directory;
  readonly #mapper: DocumentMapper;
  readonly #autoCommit: boolean;
  readonly #deletions = new WeakMap<object, number>();
  /** The path constructors open the directory, so the writer closes it. */
  readonly #ownsDirectory: boolean;

  /** A writer with the given settings. */
  constructor(directory: CoreDirectory, config: IndexWriterConfig);
  /** A writer that starts a new index if `create`, and else adds to one that must exist. */
  constructor(
    directory: CoreDirectory | string,
    analyzer: Analyzer | null,
    create: boolean,
    maxFieldLength: IndexWriter.MaxFieldLength,
  );
  /** A writer that adds to the index, or creates it if there is none. */
  constructor(directory: CoreDirectory | string, analyzer: Analyzer | null, maxFieldLength: IndexWriter.MaxFieldLength);
  /** The same, with a policy for old commits, and perhaps starting from one of them. */
  constructor(
    directory: CoreDirectory,
    analyzer: Analyzer | null,
    deletionPolicy: IndexDeletionPolicy | null,
    maxFieldLength: IndexWriter.MaxFieldLength,
    commit?: IndexCommit,
  );
  /** A writer with a policy for old commits, which starts a new index if `create`. */
  constructor(
    directory: CoreDirectory,
    analyzer: Analyzer | null,
    create: boolean,
    deletionPolicy: IndexDeletionPolicy | null,
    maxFieldLength: IndexWriter.MaxFieldLength,
  );
  /**
   * A writer of Lucene 1.4 to 2.9. It indexes 10,000 tokens of each field, and also commits when it creates the index
   * and after `flush`, `optimize`, `expungeDeletes` and `addIndexes`.
   */
  constructor(directory: CoreDirectory | string, analyzer: Analyzer | null, create?: boolean);
  /** The same, but without those commits unless `autoCommit`. */
  constructor(
    directory: CoreDirectory,
    autoCommit: boolean,
    analyzer: Analyzer | null,
    create?: boolean,
    deletionPolicy?: IndexDeletionPolicy,
  );
  /** The same, with a policy for old commits. */
  constructor(
    directory: CoreDirectory,
    autoCommit: boolean,
    analyzer: Analyzer | null,
    deletionPolicy: IndexDeletionPolicy,
  );
  constructor(...args: unknown[]) {
    const { directory, config, maxFieldLength, autoCommit } = parseWriterArguments(args);
    super(config, maxFieldLength);
    this.#core = openCoreWriter(directory, config.core(), config.getWriteLockTimeout());
    Object.assign(this.#core, { doBeforeFlush: () => this.doBeforeFlush(), doAfterFlush: () => this.doAfterFlush() });
    this.#directory = directory;
    this.#mapper = new DocumentMapper((name) => this.#core.fieldInfo(name));
    this.#autoCommit = autoCommit;
    this.#ownsDirectory = typeof args[0] === 'string';
    this.#commitIfAutomatic();
  }

  /** Whether a writer, or a reader with deletions, holds the write lock. */
  static isLocked(directory: CoreDirectory | string): boolean {
    return IndexReader.isLocked(directory);
  }

  /** Takes the write lock from its holder, as `Directory.clearLock` does. */
  static unlock(directory: CoreDirectory): void {
    IndexReader.unlock(directory);
  }

  /** This writer in the modern API, for adding modern documents to the same index. Closing either closes both. */
  getCoreWriter(): CoreWriter {
    return this.#core;
  }

  /** Where the index is. */
  getDirectory(): Directory {
    this.ensureOpen();
    return this.#directory;
  }

  /** Adds a document, analyzed by the writer's analyzer or by the given one. */
  addDocument(document: Document, analyzer?: Analyzer): void {
    if (analyzer == null) this.#core.addDocument(this.#mapper.map(document));
    else this.#replace(null, [document], analyzer);
  }

  /** Adds documents with consecutive numbers, all or none. */
  addDocuments(documents: Iterable<Document>, analyzer?: Analyzer): void {
    this.#replace(null, documents, analyzer);
  }

  /** Deletes the documents that contain `term`, and adds `document`, in one step. */
  updateDocument(term: Term | null, document: Document, analyzer?: Analyzer): void {
    this.#replace(term, [document], analyzer);
  }

  /** Deletes the documents that contain `term`, and adds `documents` with consecutive numbers, in one step. */
  updateDocuments(term: Term | null, documents: Iterable<Document>, analyzer?: Analyzer): void {
    this.#replace(term, documents, analyzer);
  }

  #replace(term: Term | null, documents: Iterable<Document>, analyzer: Analyzer | undefined): void {
    const settings = this.getConfig().core();
    const usual = settings.analyzer;
    try {
      if (analyzer != null) settings.analyzer = toCoreAnalyzer(analyzer);
      this.#core.updateDocuments(term == null ? null : toTarget(term), this.#mapper.mapAll(documents));
    } finally {
      settings.analyzer = usual;
    }
    if (term != null) this.#afterDeleting([term], true);
  }

  /** Deletes the documents that contain any of the terms, or match any of the queries. */
  deleteDocuments(...targets: (Term | Query | readonly (Term | Query)[])[]): void {
    const all = varargs<Term | Query>(targets);
    this.#core.deleteDocuments(all.map(toTarget));
    this.#afterDeleting(all, false);
  }

  /** After an update the field is known, if the new document has it at all. */
  #afterDeleting(targets: readonly (Term | Query)[], isUpdate: boolean): void {
    for (const term of targets) {
      if (!(term instanceof Term)) continue;
      const info = this.#core.fieldInfo(term.field());
      if (info === null ? isUpdate : info.getIndexOptions() === IndexOptions.NONE) {
        warnOnce(
          `Updating or deleting by field "${term.field()}" matches nothing, as that field is not indexed. ` +
            'Add it to the documents with Field.Index.NOT_ANALYZED.',
        );
      }
    }
    const limit = this.getMaxBufferedDeleteTerms();
    if (limit < 0) return;
    // The core starts a new buffer with each flush.
    const buffer = this.#core.writerCore().changes;
    const count = (this.#deletions.get(buffer) ?? 0) + targets.length;
    this.#deletions.set(buffer, count);
    if (count >= limit) this.#core.flush();
  }

  /** Deletes all documents. */
  deleteAll(): void {
    this.#core.deleteAll();
  }

  /** Appends other indexes: directories as they are, or the live documents of readers as one segment. */
  addIndexes(...sources: (CoreDirectory | IndexReader | readonly (CoreDirectory | IndexReader)[])[]): void {
    this.ensureOpen();
    addIndexes(this.#core, varargs<CoreDirectory | IndexReader>(sources));
    this.#commitIfAutomatic();
  }

  /** The name of `addIndexes` for directories in Lucene 2.1 to 3.0. */
  addIndexesNoOptimize(...directories: (CoreDirectory | readonly CoreDirectory[])[]): void {
    this.addIndexes(...directories);
  }

  /** Merges down to at most `maxNumSegments` segments. With `doWait` false, merges on worker threads go on after the call. */
  forceMerge(maxNumSegments: number, doWait?: boolean): void {
    this.#core.forceMerge(maxNumSegments, doWait);
    this.#commitIfAutomatic();
  }

  /** The name of `forceMerge` up to Lucene 3.4; by default, down to one segment. */
  optimize(maxNumSegmentsOrWait?: number | boolean, doWait?: boolean): void {
    if (typeof maxNumSegmentsOrWait === 'number') this.forceMerge(maxNumSegmentsOrWait, doWait);
    else this.forceMerge(1, maxNumSegmentsOrWait);
  }

  /** Merges deleted documents away. */
  forceMergeDeletes(doWait?: boolean): void {
    this.#core.forceMergeDeletes(doWait);
    this.#commitIfAutomatic();
  }

  /** The name of `forceMergeDeletes` up to Lucene 3.4. */
  expungeDeletes(doWait?: boolean): void {
    this.forceMergeDeletes(doWait);
  }

  /** Runs the merges that the policy asks for. */
  maybeMerge(): void {
    this.#core.maybeMerge();
  }

  /** Blocks until no merge is running. */
  waitForMerges(): void {
    this.ensureOpen();
    this.#core.writerCore().merger.drain();
  }

  /** Writes buffered changes to the directory, and then merges unless `triggerMerge` is false. */
  flush(triggerMerge = true, _applyAllDeletes?: boolean, _flushDeletes?: boolean): void {
    if (triggerMerge) this.#core.flush();
    else this.#core.writerCore().flush();
    this.#commitIfAutomatic();
  }

  /** Called before buffered changes are written. */
  protected doBeforeFlush(): void {}

  /** Called after buffered changes are written. */
  protected doAfterFlush(): void {}

  /** The first phase of a commit; `commit` or `rollback` must follow. */
  prepareCommit(commitUserData?: ReadonlyMap<string, string> | null): void {
    if (commitUserData != null)
      this.#core.setLiveCommitData(
        new Map(expecting(commitUserData, 'entries', 'a Map', 'use new Map(Object.entries(data))')),
      );
    this.#core.prepareCommit();
  }

  /** Makes all changes durable and visible. `commitUserData` is kept with this commit and, until replaced, later ones. */
  commit(commitUserData?: ReadonlyMap<string, string> | null): void {
    const isPrepared = this.#core.writerCore().committer.pending !== null;
    if (commitUserData != null && !isPrepared)
      this.#core.setLiveCommitData(
        new Map(expecting(commitUserData, 'entries', 'a Map', 'use new Map(Object.entries(data))')),
      );
    this.#core.commit();
  }

  #commitIfAutomatic(): void {
    if (this.#autoCommit) this.#core.commit();
  }

  /** Discards all changes since the last commit, and closes the writer. */
  rollback(): void {
    this.#core.rollback();
    if (this.#ownsDirectory) this.#directory.close();
  }

  /** The name of `rollback` up to Lucene 2.3. */
  abort(): void {
    this.rollback();
  }

  /** Commits, and releases the lock. With `waitForMerges` false, merges on worker threads are given up. */
  close(waitForMerges = true): void {
    if (!waitForMerges) this.#core.writerCore().merger.giveUpBackground();
    this.#core.close();
    if (this.#ownsDirectory) this.#directory.close();
  }

  /** Deletes the commits that the deletion policy no longer wants. */
  deleteUnusedFiles(): void {
    this.#core.deleteUnusedFiles();
  }

  /** A read-only view of all changes so far, committed or not. Deletions are always applied. */
  getReader(_termInfosIndexDivisorOrApplyAllDeletes?: number | boolean): IndexReader {
    return new DirectoryReader(CoreDirectoryReader.open(this.#core), { readOnly: true });
  }

  /** The number of documents, buffered and deleted ones included. */
  maxDoc(): number {
    return this.#core.getDocStats().maxDoc;
  }

  /** The name of `maxDoc` up to Lucene 2.3. */
  docCount(): number {
    return this.maxDoc();
  }

  /** The number of documents, less those whose deletion has been flushed. */
  numDocs(): number {
    return this.#core.getDocStats().numDocs;
  }

  /** Whether there are deleted documents or buffered deletions. */
  hasDeletions(): boolean {
    return this.#core.hasDeletions();
  }

  /** The number of buffered documents. */
  numRamDocs(): number {
    return this.#core.numRamDocs();
  }

  /** The memory that buffered changes take. */
  ramSizeInBytes(): number {
    return this.#core.ramBytesUsed();
  }

  /** The segments, for debugging. */
  segString(): string {
    return this.#core.writerCore().segments.infos().asList().join(' ');
  }

  /** The segments that a merge has been chosen for, but has not finished with. */
  getMergingSegments(): ReadonlySet<SegmentCommitInfo> {
    return this.#core.writerCore().merger.getMergingSegments();
  }

  /** The number of deleted documents in a segment that a merge policy was shown. */
  numDeletedDocs(segment: SegmentCommitInfo): number {
    return this.#core.writerCore().merger.numDeletedDocs(segment);
  }

  /** Takes a merge that the scheduler has left waiting, or null. */
  getNextMerge(): MergePolicy.OneMerge | null {
    this.ensureOpen();
    return this.#core.writerCore().merger.getNextMerge();
  }

  /** Runs a merge from `getNextMerge`. */
  merge(merge: MergePolicy.OneMerge): void {
    this.#core.writerCore().merger.merge(merge);
  }

  protected ensureOpen(): void {
    this.#core.writerCore().ensureOpen();
  }
}

function toTarget(target: Term | Query): CoreTerm | CoreQuery {
  if (target instanceof Term) return target.toCore();
  if (target instanceof Query) return toCoreQuery(target);
  throw new IllegalArgumentException(
    `documents are deleted by a Term or a Query of lucene-ts/compat, not ${String(target)}`,
  );
}

/** The classes nested in `IndexWriter`. */
export namespace IndexWriter {
  /** How many tokens of a field are indexed. */
  export import MaxFieldLength = Limits.MaxFieldLength;

  /** Once `getReader` has been called, is shown each merged segment before readers see it. Modern replacement: `IndexWriter.IndexReaderWarmer` of `lucene-ts`. */
  export abstract class IndexReaderWarmer {
    /** Prepares the segment, as by filling the `FieldCache`. */
    abstract warm(reader: IndexReader): void;
  }
}
