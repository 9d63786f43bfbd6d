import type { IndexReader as CoreReader } from '../../../Lucene/Index/IndexReader';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { MultiReader as CoreMultiReader } from '../../../Lucene/Index/MultiReader';
import { closeAll } from '../../../Lucene/Util/Closeable';
import {
  AlreadyClosedException,
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../../Lucene/Util/Exceptions';
import { identityHashCode } from '../../../Lucene/Util/Objects';
import { SmallFloat } from '../../../Lucene/Util/SmallFloat';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import type { Directory } from '../../Common/Store/Directory';
import type { FieldInfos } from './FieldInfos';
import * as Options from './FieldOption';
import type { IndexCommit } from './IndexCommit';
import type { IndexWriter } from './IndexWriter';
import { ReaderStatics } from './ReaderStatics';
import { restoreOverloads } from './restoreOverloads';
import type { Term } from './Term';
import type { TermDocs } from './TermDocs';
import type { TermEnum } from './TermEnum';
import type { TermPositions } from './TermPositions';
import type { TermFreqVector } from './Vectors/TermFreqVector';
import type { TermVectorMapper } from './Vectors/TermVectorMapper';
import { LeafView } from './View/LeafView';

const { FieldOption, fieldNames } = Options;

/** A reader without sub-readers, and the number that its first document has in the whole. */
export interface ReaderSegment {
  readonly reader: IndexReader;
  readonly docBase: number;
}

/**
 * An index as it was when the reader was opened. A reader can also delete documents and change norms, which it commits
 * when it is closed. Modern replacement: `DirectoryReader` and its `leaves()`; deleting is done by `IndexWriter`.
 */
export abstract class IndexReader extends ReaderStatics {
  /** Whether there are deletions or norms to commit. */
  protected hasChanges = false;
  #refCount = 1;
  #closeCalled = false;
  #listeners: Set<IndexReader.ReaderClosedListener> | null = null;
  #segments: readonly ReaderSegment[] | null = null;
  #view: LeafReader | null = null;
  #composite: { leaves: LeafReader[]; reader: CoreReader } | null = null;

  /** For subclasses. */
  constructor() {
    super();
    restoreOverloads(this);
  }

  /** The number of live documents. */
  abstract numDocs(): number;

  /** One more than the greatest document number. */
  abstract maxDoc(): number;

  /** The stored fields of a document: all, or those that `fieldSelector` accepts. */
  abstract document(doc: number, fieldSelector?: FieldSelector | null): Document;

  /** Whether a document is deleted. */
  abstract isDeleted(doc: number): boolean;

  /** Whether any document is deleted. */
  abstract hasDeletions(): boolean;

  /** The norm byte of every document, or null if the field has no norms. With `bytes`, copies them there from `offset`. */
  abstract norms(field: string, bytes?: Uint8Array, offset?: number): Uint8Array | null;

  /** All terms, standing before the first; or, given `from`, standing on the first at or after it. */
  abstract terms(from?: Term): TermEnum;

  /** The number of documents that contain `term`, deleted ones included. */
  abstract docFreq(term: Term): number;

  /** The live documents that contain `term`; for null, all of them. Without an argument, call `seek` first. */
  abstract termDocs(term?: Term | null): TermDocs;

  /** The occurrences of `term`. Without an argument, call `seek` first. */
  abstract termPositions(term?: Term): TermPositions;

  /** The term vectors of a document, by field name, or null if it has none. */
  abstract getTermFreqVectors(doc: number): TermFreqVector[] | null;

  /**
   * The term vector of one field of a document, or null. Given a mapper, hands it the terms and returns null: those
   * of the field or, with the mapper in its place, of all fields.
   */
  abstract getTermFreqVector(
    doc: number,
    field: string | TermVectorMapper,
    mapper?: TermVectorMapper,
  ): TermFreqVector | null;

  /** The fields and how they are indexed. */
  abstract getFieldInfos(): FieldInfos;

  /** Marks a document as deleted. */
  protected abstract doDelete(doc: number): void;

  /** Clears all marks of deletion. */
  protected abstract doUndeleteAll(): void;

  /** Changes a norm byte. */
  protected abstract doSetNorm(doc: number, field: string, value: number): void;

  /** Writes the changes. */
  protected abstract doCommit(commitUserData: Map<string, string> | null): void;

  /** Releases what the reader holds. */
  protected abstract doClose(): void;

  /** The number of deleted documents. */
  numDeletedDocs(): number {
    return this.maxDoc() - this.numDocs();
  }

  /** Whether the field has norms. */
  hasNorms(field: string): boolean {
    return this.norms(field) !== null;
  }

  /** The names of the fields of one kind, by default all. A boolean chooses the indexed or the unindexed ones. */
  getFieldNames(option: IndexReader.FieldOption | boolean = FieldOption.ALL): Set<string> {
    return fieldNames(this, option === true ? FieldOption.INDEXED : option === false ? FieldOption.UNINDEXED : option);
  }

  /** The names of the indexed fields with, or without, term vectors. */
  getIndexedFieldNames(storedTermVector: boolean): Set<string> {
    return this.getFieldNames(
      storedTermVector ? FieldOption.INDEXED_WITH_TERMVECTOR : FieldOption.INDEXED_NO_TERMVECTOR,
    );
  }

  /** The readers that this one joins end to end, or null if it is a single segment. */
  getSequentialSubReaders(): IndexReader[] | null {
    return null;
  }

  /** @internal */
  segments(): readonly ReaderSegment[] {
    if (this.#segments !== null) return this.#segments;
    const parts = this.getSequentialSubReaders();
    const segments: ReaderSegment[] = parts == null ? [{ reader: this, docBase: 0 }] : [];
    let base = 0;
    for (const part of parts ?? []) {
      for (const { reader, docBase } of part.segments()) segments.push({ reader, docBase: base + docBase });
      base += part.maxDoc();
    }
    return (this.#segments = segments);
  }

  /**
   * This reader as one leaf of the core. Ask again for each search, as deleting may replace it.
   * @internal
   */
  coreLeaf(): LeafReader {
    return (this.#view ??= new LeafView(this));
  }

  /** The same documents for the modern API. It stays this reader's: do not close it, and ask again after deleting. */
  getCoreReader(): CoreReader {
    this.ensureOpen();
    if (this.getSequentialSubReaders() == null) return this.coreLeaf();
    const leaves = this.segments().map((segment) => segment.reader.coreLeaf());
    if (this.#composite?.leaves.every((leaf, i) => leaf === leaves[i]) !== true) {
      this.#composite = { leaves, reader: new CoreMultiReader(leaves, true) };
    }
    return (this.#composite as { reader: CoreReader }).reader;
  }

  /** What caches of terms and field values use as their key. Reopening keeps it for an unchanged segment. */
  getCoreCacheKey(): object {
    return this;
  }

  /** The name of `getCoreCacheKey` in Lucene 2.9 and 3.0. */
  getFieldCacheKey(): object {
    return this.getCoreCacheKey();
  }

  /** What caches that depend on deletions use as their key. */
  getDeletesCacheKey(): object {
    return this;
  }

  #unsupported(method: string): never {
    this.ensureOpen();
    throw new UnsupportedOperationException(
      `This reader does not support this method: ${this.constructor.name}.${method}`,
    );
  }

  /** The number of different terms. Only a single segment knows it. */
  getUniqueTermCount(): number {
    throw new UnsupportedOperationException('this reader does not implement getUniqueTermCount()');
  }

  /** Always 1, as no term index is held in memory. */
  getTermInfosIndexDivisor(): number {
    return 1;
  }

  /** Where the index is. */
  directory(): Directory {
    return this.#unsupported('directory');
  }

  /** The version of the index when the reader was opened. */
  getVersion(): number {
    return this.#unsupported('getVersion');
  }

  /** The commit that the reader shows. */
  getIndexCommit(): IndexCommit {
    return this.#unsupported('getIndexCommit');
  }

  /** The data that was given to that commit. */
  getCommitUserData(): Map<string, string> {
    return this.#unsupported('getCommitUserData');
  }

  /** Whether the index is still as the reader shows it. */
  isCurrent(): boolean {
    return this.#unsupported('isCurrent');
  }

  /** Whether the index is one segment without deletions. */
  isOptimized(): boolean {
    return this.#unsupported('isOptimized');
  }

  /** This reader if it is current, else a new one that shares the unchanged segments. */
  reopen(openReadOnly?: boolean): IndexReader;
  /** This reader if it shows `commit`, else a new one that does. */
  reopen(commit: IndexCommit): IndexReader;
  /** This reader if it shows all that `writer` has taken, else a new one that does. */
  reopen(writer: IndexWriter, applyAllDeletes: boolean): IndexReader;
  reopen(target?: boolean | IndexCommit | IndexWriter, applyAllDeletes?: boolean): IndexReader {
    this.ensureOpen();
    return this.doOpenIfChanged(target, applyAllDeletes) ?? this;
  }

  /** Implements `reopen` and `openIfChanged`: a new reader, or null. */
  protected doOpenIfChanged(
    target?: boolean | IndexCommit | IndexWriter,
    applyAllDeletes?: boolean,
  ): IndexReader | null {
    if (typeof target === 'object' && 'getReader' in target) return target.getReader(applyAllDeletes);
    throw new UnsupportedOperationException('This reader does not support reopen().');
  }

  /** A reader of the same documents whose later changes are its own. It takes over changes that are not committed. */
  clone(_openReadOnly?: boolean): IndexReader {
    throw new UnsupportedOperationException('This reader does not implement clone()');
  }

  /** Deletes a document. This reader shows it at once, and holds the write lock until it commits. */
  deleteDocument(doc: number): void {
    this.#change(doc);
    this.doDelete(doc);
  }

  /** Deletes the documents that contain `term`, and returns how many. */
  deleteDocuments(term: Term): number {
    const docs = this.termDocs(term);
    let count = 0;
    for (; docs.next(); count++) this.deleteDocument(docs.doc());
    docs.close();
    return count;
  }

  /** The name of `deleteDocument` in Lucene 1.4. */
  delete(doc: number): void;
  /** The name of `deleteDocuments` in Lucene 1.4. */
  delete(term: Term): number;
  delete(target: number | Term): number | void {
    return typeof target === 'number' ? this.deleteDocument(target) : this.deleteDocuments(target);
  }

  /** Brings back all deleted documents that no merge has removed. */
  undeleteAll(): void {
    this.#change();
    this.doUndeleteAll();
  }

  /**
   * Sets the factor by which a field of a document scores: Java's `float` form. For its `byte` form, whose argument
   * comes from `Similarity.encodeNorm` or `norms`, call `setNormByte`.
   */
  setNorm(doc: number, field: string, value: number): void {
    this.setNormByte(doc, field, SmallFloat.floatToByte315(value));
  }

  /** Sets the encoded norm of a field of a document. The byte may be signed or unsigned. */
  setNormByte(doc: number, field: string, value: number): void {
    if (!(Number.isInteger(value) && value >= -128 && value <= 255)) {
      throw new IllegalArgumentException(
        `a norm byte lies between -128 and 255, got ${value}; use setNorm for a factor`,
      );
    }
    this.#change(doc);
    this.doSetNorm(doc, field, value & 0xff);
  }

  #change(doc?: number): void {
    this.ensureOpen();
    if (doc !== undefined) this.checkDocument(doc);
    this.acquireWriteLock();
    this.hasChanges = true;
  }

  /** @internal */
  protected checkDocument(doc: number): void {
    if (doc >= 0 && doc < this.maxDoc() && Number.isInteger(doc)) return;
    throw new IllegalArgumentException(`docID must be >= 0 and < maxDoc=${this.maxDoc()} (got docID=${doc})`);
  }

  /** Called before each change, to take the write lock or refuse. */
  protected acquireWriteLock(): void {
    // A reader that passes its changes on leaves locking to the one that takes them.
  }

  /** Commits the changes and releases the write lock. */
  flush(commitUserData?: Map<string, string> | null): void {
    this.ensureOpen();
    this.commit(commitUserData);
  }

  /** The same as `flush`. */
  commit(commitUserData: Map<string, string> | null = null): void {
    this.doCommit(commitUserData);
    this.hasChanges = false;
  }

  /** How many users the reader has. It closes when the last one calls `decRef`. */
  getRefCount(): number {
    return this.#refCount;
  }

  /** Adds a user. */
  incRef(): void {
    this.ensureOpen();
    this.#refCount++;
  }

  /** Adds a user unless the reader is closed, and tells whether it did. */
  tryIncRef(): boolean {
    if (this.#refCount > 0) this.#refCount++;
    return this.#refCount > 0;
  }

  /** Removes a user. If the last one's commit fails, the reader stays open. */
  decRef(): void {
    this.ensureOpen();
    if (this.#refCount === 1) this.commit();
    if (--this.#refCount > 0) return;
    const listeners = Array.from(this.#listeners ?? [], (listener) => ({ close: () => listener.onClose(this) }));
    closeAll([{ close: () => this.doClose() }, ...listeners]);
  }

  /** Gives up the reference that opening took. Further calls do nothing. */
  close(): void {
    if (!this.#closeCalled && this.#refCount > 0) this.decRef();
    this.#closeCalled = true;
  }

  /** Has `listener` called when the reader closes. */
  addReaderClosedListener(listener: IndexReader.ReaderClosedListener): void {
    this.ensureOpen();
    (this.#listeners ??= new Set()).add(listener);
  }

  /** Undoes `addReaderClosedListener`. */
  removeReaderClosedListener(listener: IndexReader.ReaderClosedListener): void {
    this.ensureOpen();
    this.#listeners?.delete(listener);
  }

  /** Throws if the reader is closed. */
  protected ensureOpen(): void {
    if (this.#refCount === 0) throw new AlreadyClosedException('this IndexReader is closed');
  }

  /** Whether `other` is this reader. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash of the reader's identity. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The class and its sub-readers, after a star if there are changes to commit. */
  override toString(): string {
    return `${this.hasChanges ? '*' : ''}${this.constructor.name}(${this.getSequentialSubReaders()?.join(' ') ?? ''})`;
  }
}

/** The types nested in `IndexReader`. */
export namespace IndexReader {
  /** A kind of field. */
  export import FieldOption = Options.FieldOption;

  /** Learns that a reader has closed. Modern replacement: `IndexReader.ClosedListener` of `lucene-ts`. */
  export interface ReaderClosedListener {
    /** Called once, after the reader has closed. */
    onClose(reader: IndexReader): void;
  }
}
