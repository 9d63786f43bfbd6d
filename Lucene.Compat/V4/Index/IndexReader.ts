import type { IndexCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import type { IndexReader as CoreIndexReader } from '../../../Lucene/Index/IndexReader';
import type { Term } from '../../../Lucene/Index/Term';
import type { Directory } from '../../../Lucene/Store/Directory';
import { Closeable, closeAll } from '../../../Lucene/Util/Closeable';
import type { Document } from '../Documents/Document';
import { DocumentStoredFieldVisitor } from '../Documents/DocumentStoredFieldVisitor';
import type { DirectoryReader } from './DirectoryReader';
import type { IndexWriter } from './IndexWriter';
import { type AtomicReaderContext, contextOf, type IndexReaderContext, readersByCore } from './ReaderContexts';
import { LoweredVisitor, StoredFieldVisitor } from './StoredFieldVisitor';
import { type Fields, LiftedFields, type Terms } from './Terms';

/** Set by `DirectoryReader`, which this file cannot import. */
export const readerOpener = {} as { open(source: Directory | IndexWriter | IndexCommit): DirectoryReader };

/** A view of an index at one moment. Modern replacement: `IndexReader`, which reads documents through `storedFields()`. */
export abstract class IndexReader extends Closeable {
  /** @internal */
  readonly $core: CoreIndexReader;
  readonly #listeners = new Set<IndexReader.ReaderClosedListener>();

  /** @internal */
  constructor(core: CoreIndexReader) {
    super();
    this.$core = core;
    readersByCore.set(core, this);
  }

  /** The same as `DirectoryReader.open`. */
  static open(source: Directory | IndexWriter | IndexCommit, _option?: boolean | number): DirectoryReader {
    return readerOpener.open(source);
  }

  /** The number of documents that are not deleted. */
  numDocs(): number {
    return this.$core.numDocs();
  }

  /** One more than the greatest document number. */
  maxDoc(): number {
    return this.$core.maxDoc();
  }

  /** The number of deleted documents. */
  numDeletedDocs(): number {
    return this.maxDoc() - this.numDocs();
  }

  /** Whether any document is deleted. */
  hasDeletions(): boolean {
    return this.numDeletedDocs() > 0;
  }

  /** The stored fields of a document: all, or the named ones. */
  document(docID: number, fieldsToLoad?: Iterable<string> | null): Document;
  /** Shows the stored fields of a document to a visitor. */
  document(docID: number, visitor: StoredFieldVisitor): void;
  document(docID: number, choice?: Iterable<string> | StoredFieldVisitor | null): Document | void {
    if (choice instanceof StoredFieldVisitor) return this.$core.document(docID, new LoweredVisitor(choice));
    const visitor = choice == null ? new DocumentStoredFieldVisitor() : new DocumentStoredFieldVisitor([...choice]);
    this.$core.document(docID, new LoweredVisitor(visitor));
    return visitor.getDocument();
  }

  /** The term vectors of a document, or null. */
  getTermVectors(docID: number): Fields | null {
    const vectors = this.$core.getTermVectors(docID);
    return (
      vectors &&
      new LiftedFields(
        () => vectors,
        (field) => vectors.terms(field),
      )
    );
  }

  /** The term vector of one field, or null. */
  getTermVector(docID: number, field: string): Terms | null {
    return this.getTermVectors(docID)?.terms(field) ?? null;
  }

  /** How many documents have a term, deleted ones included. */
  docFreq(term: Term): number {
    return this.$core.docFreq(term);
  }

  /** How often a term occurs, or -1 in a field without frequencies. */
  totalTermFreq(term: Term): number {
    const count = this.$core.totalTermFreq(term);
    return count > 0 && this.$lacksFreqs(term.field()) ? -1 : count;
  }

  /** The sum of the document frequencies of a field's terms. */
  getSumDocFreq(field: string): number {
    return this.$core.getSumDocFreq(field);
  }

  /** How many documents have a term in a field. */
  getDocCount(field: string): number {
    return this.$core.getDocCount(field);
  }

  /** The number of a field's tokens, or -1 if it has no frequencies. */
  getSumTotalTermFreq(field: string): number {
    return this.$lacksFreqs(field) ? -1 : this.$core.getSumTotalTermFreq(field);
  }

  /** The top-level context of this reader. */
  getContext(): IndexReaderContext {
    return contextOf(this.$core.getContext());
  }

  /** The segments. */
  leaves(): AtomicReaderContext[] {
    return this.getContext().leaves();
  }

  /** A key for caches of what deletions do not change. */
  getCoreCacheKey(): object {
    return this;
  }

  /** A key for caches of what deletions change too. */
  getCombinedCoreAndDeletesKey(): object {
    return this;
  }

  /** The number of references, which is 0 once closed. */
  getRefCount(): number {
    return this.$core.getRefCount();
  }

  /** Takes a reference. */
  incRef(): void {
    this.$core.incRef();
  }

  /** Takes a reference, unless the reader is closed. */
  tryIncRef(): boolean {
    return this.$core.tryIncRef();
  }

  /** Gives a reference back. The last one closes the reader. */
  decRef(): void {
    this.$core.decRef();
    this.#notifyIfClosed();
  }

  /** Gives the opener's reference back, once. */
  close(): void {
    this.$core.close();
    this.#notifyIfClosed();
  }

  /** Asks to be told when the reader closes. */
  addReaderClosedListener(listener: IndexReader.ReaderClosedListener): void {
    this.ensureOpen();
    this.#listeners.add(listener);
    this.$core.getReaderCacheHelper()?.addClosedListener(() => this.#notifyIfClosed());
  }

  /** Withdraws a listener. */
  removeReaderClosedListener(listener: IndexReader.ReaderClosedListener): void {
    this.#listeners.delete(listener);
  }

  /** Describes the segments. */
  override toString(): string {
    return String(this.$core);
  }

  /** Throws if the reader is closed. */
  protected ensureOpen(): void {
    this.$core.getContext();
  }

  /** @internal */
  $lacksFreqs(field: string): boolean {
    return this.$core.leaves().some((leaf) => leaf.reader().terms(field)?.hasFreqs() === false);
  }

  #notifyIfClosed(): void {
    if (this.getRefCount() > 0) return;
    const listeners = [...this.#listeners];
    this.#listeners.clear();
    closeAll(listeners.map((listener) => ({ close: () => listener.onClose(this) })));
  }
}

export namespace IndexReader {
  /** Is told when a reader closes. The modern form is `IndexReader.ClosedListener`. */
  export interface ReaderClosedListener {
    /** Called once the last reference is gone. */
    onClose(reader: IndexReader): void;
  }
}
