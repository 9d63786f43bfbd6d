import type { Analyzer } from '../Analysis/Analyzer';
import type { FieldInfo } from '../Codecs/Api/FieldInfo';
import type { FieldNorms } from '../Codecs/Norms/FieldNorms';
import { DocValuesType } from '../Documents/DocValuesType';
import type { IndexableField } from '../Documents/IndexableField';
import type { Query } from '../Search/Query';
import { Directory } from '../Store/Directory';
import { varargs } from '../Util/Arrays';
import { BytesRef } from '../Util/BytesRef';
import { Closeable } from '../Util/Closeable';
import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';
import type { InfoStream } from '../Util/InfoStream';
import { toLong } from '../Util/JavaNumbers';
import { MAX_DOCS, MAX_POSITION, MAX_TERM_LENGTH } from './IndexLimits';
import { IndexReader } from './IndexReader';
import { IndexWriterConfig } from './IndexWriterConfig';
import type { LeafReader } from './LeafReader';
import type { LiveIndexWriterConfig } from './LiveIndexWriterConfig';
import { MergeTrigger } from './Merging/MergeTrigger';
import { SearchBridge } from './SearchBridge';
import { WRITE_LOCK_NAME } from './Segments/FileNames';
import { Term } from './Term';
import { addDirectories, addReaders, addWholeSegments, leavesOf } from './Writing/addIndexes';
import { type DocValue, docValuesOf } from './Writing/DocValuesChanges';
import * as byNumber from './Writing/editByNumber';
import { WriterCore } from './Writing/WriterCore';

/**
 * Creates and changes an index. Changes are buffered, and become visible and durable together at `commit()` or
 * `close()`; `DirectoryReader.open(writer)` sees them sooner. An index has one writer at a time. Each change returns
 * a sequence number that is greater than those before it.
 *
 * A document that is refused costs only that document. If a flush or a merge fails, the writer closes, and the index
 * stays at its last commit.
 */
export class IndexWriter extends Closeable {
  /** The most documents in an index, deleted ones included. */
  static readonly MAX_DOCS: number = MAX_DOCS;
  /** The greatest position of a token. */
  static readonly MAX_POSITION: number = MAX_POSITION;
  /** The most UTF-8 bytes in a term. */
  static readonly MAX_TERM_LENGTH: number = MAX_TERM_LENGTH;
  /** The name of the lock that a writer holds. */
  static readonly WRITE_LOCK_NAME: string = WRITE_LOCK_NAME;

  readonly #core: WriterCore;

  /** Opens the index in `directory`, or throws `LockObtainFailedException` if it has a writer already. */
  constructor(directory: Directory, config: IndexWriterConfig) {
    super();
    if (!(directory instanceof Directory)) {
      throw new IllegalArgumentException(
        `expected a Directory, got ${String(directory)}; for a path, use FSDirectory.open(path)`,
      );
    }
    if (!(config instanceof IndexWriterConfig)) {
      throw new IllegalArgumentException(
        `expected an IndexWriterConfig, got ${String(config)}; use new IndexWriterConfig(analyzer)`,
      );
    }
    config.take();
    const hooks = { beforeFlush: () => this.doBeforeFlush(), afterFlush: () => this.doAfterFlush() };
    this.#core = new WriterCore(directory, config, hooks);
  }

  /** @internal */
  writerCore(): WriterCore {
    return this.#core;
  }

  /** Adds a document. */
  addDocument(document: Iterable<IndexableField>): number {
    return this.updateDocument(null, document);
  }

  /** Adds documents, all or none, with consecutive numbers. */
  addDocuments(documents: Iterable<Iterable<IndexableField>>): number {
    return this.updateDocuments(null, documents);
  }

  /** Deletes the documents with `term` and adds `document`, as one change. */
  updateDocument(term: Term | null, document: Iterable<IndexableField>): number {
    return this.#replace(term, [document]);
  }

  /** Deletes the documents that have a term or match a query, and adds `documents`, as one change. */
  updateDocuments(target: Term | Query | null, documents: Iterable<Iterable<IndexableField>>): number {
    return this.#replace(target, documents);
  }

  #replace(target: Term | Query | null, documents: Iterable<Iterable<IndexableField>>): number {
    if (target != null) checkTarget(target);
    const first = this.#core.add(documents);
    if (target != null) this.#delete(target, first);
    return this.#core.finishChange();
  }

  /** Deletes the documents that have any of the terms or match any of the queries. */
  deleteDocuments(...targets: (Term | Query | readonly (Term | Query)[])[]): number {
    this.#core.ensureIdle();
    const all = varargs<Term | Query>(targets).map(checkTarget);
    if (all.some((target) => !(target instanceof Term) && SearchBridge.matchesAll(target))) return this.deleteAll();
    for (const target of all) this.#delete(target, this.#core.ramDocs());
    return this.#core.finishChange();
  }

  #delete(target: Term | Query, limit: number): void {
    if (target instanceof Term) this.#core.changes.deleteTerm(target, limit);
    else this.#core.changes.deleteQuery(target, limit);
  }

  /** Deletes a document by its number in `reader`, a reader of this index. Returns -1 if its segment was merged away. */
  tryDeleteDocument(reader: IndexReader, docID: number): number {
    return byNumber.tryDelete(this.#core, reader, docID);
  }

  /** Deletes all documents and forgets all fields. Like any change, this can be rolled back. */
  deleteAll(): number {
    this.#core.deleteAll();
    return ++this.#core.sequence;
  }

  /** Sets a numeric doc value in the documents with `term`. The field must exist, and be doc values alone. */
  updateNumericDocValue(term: Term, field: string, value: number | bigint): number {
    this.#core.ensureIdle();
    this.#core.schema.checkUpdate(field, DocValuesType.NUMERIC, false);
    return this.#update(term, [{ field, value: toLong(value) }]);
  }

  /** Sets a binary doc value in the documents with `term`. The field must exist, and be doc values alone. */
  updateBinaryDocValue(term: Term, field: string, value: BytesRef): number {
    this.#core.ensureIdle();
    if (value == null) throw new IllegalArgumentException(`cannot update a field to a null value: ${field}`);
    if (!(value instanceof BytesRef)) throw new IllegalArgumentException(`expected a BytesRef, got ${String(value)}`);
    this.#core.schema.checkUpdate(field, DocValuesType.BINARY, false);
    return this.#update(term, [{ field, value: BytesRef.deepCopyOf(value) }]);
  }

  /** Sets several numeric or binary doc values at once in the documents with `term`. A null value removes the old one. */
  updateDocValues(term: Term, ...updates: (IndexableField | readonly IndexableField[])[]): number {
    this.#core.ensureIdle();
    return this.#update(term, docValuesOf(varargs<IndexableField>(updates), this.#core.schema));
  }

  #update(term: Term, values: readonly DocValue[]): number {
    if (!(term instanceof Term)) throw new IllegalArgumentException(`expected a Term, got ${String(term)}`);
    this.#core.changes.update(term, this.#core.ramDocs(), values);
    return this.#core.finishChange();
  }

  /** Like `updateDocValues`, for a document number in `reader`. Returns -1 if its segment was merged away. */
  tryUpdateDocValue(
    reader: IndexReader,
    docID: number,
    ...fields: (IndexableField | readonly IndexableField[])[]
  ): number {
    this.#core.ensureIdle();
    return byNumber.tryUpdate(
      this.#core,
      reader,
      docID,
      docValuesOf(varargs<IndexableField>(fields), this.#core.schema),
    );
  }

  /** Copies in the segments of other indexes, all or none. They must not have a writer. */
  addIndexes(...directories: (Directory | readonly Directory[])[]): number;
  /** Merges the live documents of `readers` into one new segment. */
  addIndexes(...readers: (IndexReader | readonly IndexReader[])[]): number;
  addIndexes(...sources: (Directory | IndexReader | readonly (Directory | IndexReader)[])[]): number {
    this.#core.ensureIdle();
    const all = varargs<Directory | IndexReader>(sources);
    if (all.every((source) => source instanceof Directory)) addDirectories(this.#core, all);
    else if (all.every((source) => source instanceof IndexReader)) addReaders(this.#core, all.map(leavesOf));
    else throw new IllegalArgumentException(`addIndexes takes either directories or readers, got ${all.join(', ')}`);
    return ++this.#core.sequence;
  }

  /** Merges until at most `maxNumSegments` segments are left. This rewrites much of the index. With `doWait` false, merges on worker threads go on after the call. */
  forceMerge(maxNumSegments: number, doWait = true): void {
    this.#core.ensureIdle();
    if (!(maxNumSegments >= 1))
      throw new IllegalArgumentException(`maxNumSegments must be >= 1; got ${maxNumSegments}`);
    this.#core.flush();
    this.#core.merger.forceMerge(Math.floor(maxNumSegments));
    if (doWait) this.#core.merger.drain();
  }

  /** Merges away deleted documents, in the segments where the merge policy finds that worthwhile. */
  forceMergeDeletes(doWait = true): void {
    this.flush();
    this.#core.merger.forceMergeDeletes(doWait);
  }

  /** Asks the merge policy for merges now. The writer does so by itself after each flush. */
  maybeMerge(): void {
    this.#core.ensureIdle();
    this.#core.merger.collect();
    this.#core.merger.maybeMerge(MergeTrigger.EXPLICIT);
  }

  /** Whether merges are waiting for the scheduler. */
  hasPendingMerges(): boolean {
    this.ensureOpen();
    return this.#core.merger.hasPendingMerges();
  }

  /** Writes the buffered changes as a segment, without committing them. */
  flush(): void {
    if (this.#core.flush()) this.#core.merger.maybeMerge(MergeTrigger.FULL_FLUSH);
  }

  /** Like `flush`, if documents are buffered. Tells whether there were any. */
  flushNextBuffer(): boolean {
    if (this.numRamDocs() === 0) return false;
    this.flush();
    return true;
  }

  /** Does all of a commit but the last step. `commit()` or `rollback()` must follow; later changes are not part of it. */
  prepareCommit(): number {
    this.#core.prepareCommit();
    return ++this.#core.sequence;
  }

  /** Makes all changes durable and visible to new readers, in one step. Once it returns, no crash can undo it. */
  commit(): number {
    if (this.#core.commit()) this.#core.merger.maybeMerge(MergeTrigger.FULL_FLUSH);
    return ++this.#core.sequence;
  }

  /** Sets the data that goes into the next commits. It is read anew at each of them. */
  setLiveCommitData(data: Iterable<readonly [string, string]> | null, _doIncrementVersion = true): void {
    this.#core.ensureIdle();
    if (data != null && typeof data[Symbol.iterator] !== 'function') {
      throw new IllegalArgumentException(
        `commit data is a Map or a list of pairs, got ${String(data)}; try Object.entries`,
      );
    }
    this.#core.setUserData(data);
  }

  /** The data that goes into the next commit. */
  getLiveCommitData(): Iterable<readonly [string, string]> | null {
    return this.#core.userData;
  }

  /** Whether a commit might have anything to write. */
  hasUncommittedChanges(): boolean {
    return this.#core.hasUncommittedChanges();
  }

  /** Discards all changes since the last commit, and closes the writer. */
  rollback(): void {
    this.#core.close(false);
  }

  /** Commits, unless `setCommitOnClose(false)` was set, and gives up the lock. It closes even if the commit fails. */
  close(): void {
    this.#core.close(this.#core.config.getCommitOnClose());
  }

  /** Asks the deletion policy again, and deletes all files that nothing needs. */
  deleteUnusedFiles(): void {
    this.#core.ensureIdle();
    this.#core.committer.askPolicy();
  }

  /** Raises the version of the index to `newVersion`, if it is lower. */
  advanceSegmentInfosVersion(newVersion: number): void {
    this.#core.ensureIdle();
    this.#core.segments.version = Math.max(this.#core.segments.version + 1, Number(toLong(newVersion)));
  }

  /** The numbers of documents, buffered ones included. Buffered deletions do not count yet. */
  getDocStats(): IndexWriter.DocStats {
    const maxDoc = this.getPendingNumDocs();
    return { maxDoc, numDocs: this.#core.segments.all.reduce((left, { record }) => left - record.delCount, maxDoc) };
  }

  /** The number of documents, buffered and deleted ones included. */
  getPendingNumDocs(): number {
    return this.numRamDocs() + this.#core.segments.maxDoc;
  }

  /** The number of buffered documents. */
  numRamDocs(): number {
    this.ensureOpen();
    return this.#core.ramDocs();
  }

  /** The memory that buffered documents and deletions take. */
  ramBytesUsed(): number {
    this.ensureOpen();
    return this.#core.ramBytesUsed();
  }

  /** Whether any document is deleted, or any deletion is buffered. */
  hasDeletions(): boolean {
    this.ensureOpen();
    return !this.#core.changes.isEmpty() || this.#core.segments.all.some(({ record }) => record.delCount > 0);
  }

  /** The sequence number of the last change. */
  getMaxCompletedSequenceNumber(): number {
    this.ensureOpen();
    return this.#core.sequence;
  }

  /** The names of all fields that the index has seen. */
  getFieldNames(): Set<string> {
    return this.#core.schema.names();
  }

  /** The settings, some of which may still be changed. */
  getConfig(): LiveIndexWriterConfig {
    this.ensureOpen();
    return this.#core.config;
  }

  /** The directory of the index. */
  getDirectory(): Directory {
    return this.#core.directory;
  }

  /** What turns text into terms. */
  getAnalyzer(): Analyzer {
    return this.getConfig().getAnalyzer();
  }

  /** Where the writer's messages go. */
  getInfoStream(): InfoStream {
    return this.#core.config.getInfoStream();
  }

  /** Whether the writer can still be used. */
  isOpen(): boolean {
    return this.#core.isOpen();
  }

  /** The error that closed the writer, or null. */
  getTragicException(): unknown {
    return this.#core.tragedy;
  }

  /** Throws `AlreadyClosedException` if the writer is closed. */
  protected ensureOpen(): void {
    this.#core.ensureOpen();
  }

  /** Called before buffered changes are flushed. */
  protected doBeforeFlush(): void {
    // For subclasses.
  }

  /** Called after buffered changes were flushed. */
  protected doAfterFlush(): void {
    // For subclasses.
  }

  /**
   * What the index has agreed on for a field, or null.
   * @internal
   */
  fieldInfo(name: string): FieldInfo | null {
    return this.#core.schema.get(name);
  }

  /** @internal */
  undeleteAll(): void {
    byNumber.undeleteAll(this.#core);
  }

  /**
   * Replaces the norms of a field in the segment that `leaf` reads. False if that is gone or has no such norms.
   * @internal
   */
  replaceNorms(leaf: LeafReader, field: string, norms: FieldNorms): boolean {
    return byNumber.replaceNorms(this.#core, leaf, field, norms);
  }

  /**
   * Adds a segment for each leaf of `reader`, with the same document numbers and deletions, as migration needs.
   * @internal
   */
  addWholeSegments(reader: IndexReader): void {
    addWholeSegments(this.#core, leavesOf(reader));
  }
}

/** The nested types of `IndexWriter`. */
export namespace IndexWriter {
  /** The numbers of documents in a writer. */
  export interface DocStats {
    /** All documents, deleted ones included. */
    readonly maxDoc: number;
    /** The documents that are not deleted. */
    readonly numDocs: number;
  }

  /** Prepares a merged segment for searching: an object with `warm`, or a function. */
  export type IndexReaderWarmer =
    | {
        /** Called with the new segment. */
        warm(reader: LeafReader): void;
      }
    | ((reader: LeafReader) => void);
}

function checkTarget(target: Term | Query): Term | Query {
  if (requireNonNull(target, 'a term or query must not be null') instanceof Term || 'createWeight' in Object(target))
    return target;
  throw new IllegalArgumentException(`documents are deleted by a Term or a Query, got ${String(target)}`);
}
