import type { Fields } from '../Codecs/Api/Fields';
import type { StoredFields } from '../Codecs/Api/StoredFields';
import type { Terms } from '../Codecs/Api/Terms';
import type { TermVectors } from '../Codecs/Api/TermVectors';
import type { Document } from '../Documents/Document';
import type { StoredFieldVisitor } from '../Documents/StoredFieldVisitor';
import { Closeable, closeAll } from '../Util/Closeable';
import { AlreadyClosedException } from '../Util/Exceptions';
import { identityHashCode } from '../Util/Objects';
import type { IndexReaderContext } from './IndexReaderContext';
import type { LeafReaderContext } from './LeafReaderContext';
import type { Term } from './Term';

/** A view of an index at one point in time. Documents are numbered from 0; numbers change as segments merge. */
export abstract class IndexReader extends Closeable {
  #refCount = 1;
  #closeCalled = false;
  /** Readers that this one wraps without holding a reference, and whose closing therefore ends its use too. */
  #children: IndexReader[] | null = null;

  /** The number of documents that are not deleted. */
  abstract numDocs(): number;

  /** One more than the greatest document number. */
  abstract maxDoc(): number;

  /** Access to the stored values of documents. */
  abstract storedFields(): StoredFields;

  /** Access to the term vectors of documents. */
  abstract termVectors(): TermVectors;

  /** The root of the tree of this reader's parts. */
  abstract getContext(): IndexReaderContext;

  /** A key for caching what depends on this reader's exact contents, or null if that must not be cached. */
  abstract getReaderCacheHelper(): IndexReader.CacheHelper | null;

  /** The number of documents with `term`, deleted ones included. */
  abstract docFreq(term: Term): number;

  /** The number of occurrences of `term`, in deleted documents too. */
  abstract totalTermFreq(term: Term): number;

  /** The sum of the document frequencies of all terms of `field`. */
  abstract getSumDocFreq(field: string): number;

  /** The number of documents with at least one term in `field`. */
  abstract getDocCount(field: string): number;

  /** The number of tokens in `field`, over all documents. */
  abstract getSumTotalTermFreq(field: string): number;

  /** Releases what the reader holds, once the last reference is gone. */
  protected abstract doClose(): void;

  /** The number of deleted documents. */
  numDeletedDocs(): number {
    return this.maxDoc() - this.numDocs();
  }

  /** Whether any document is deleted. */
  hasDeletions(): boolean {
    return this.numDeletedDocs() > 0;
  }

  /** The segments of this reader, in document order. */
  leaves(): LeafReaderContext[] {
    return this.getContext().leaves();
  }

  /** Short for `storedFields().document(docID, fieldsToLoad)`. */
  document(docID: number, fieldsToLoad?: Iterable<string> | null): Document;
  /** Short for `storedFields().document(docID, visitor)`. */
  document(docID: number, visitor: StoredFieldVisitor): void;
  document(docID: number, choice?: Iterable<string> | StoredFieldVisitor | null): Document | void {
    return this.storedFields().document(docID, choice as Iterable<string>);
  }

  /** Short for `termVectors().get(docID)`. */
  getTermVectors(docID: number): Fields | null {
    return this.termVectors().get(docID);
  }

  /** Short for `termVectors().get(docID, field)`. */
  getTermVector(docID: number, field: string): Terms | null {
    return this.termVectors().get(docID, field);
  }

  /** The number of references that keep the reader open. */
  getRefCount(): number {
    return this.#refCount;
  }

  /** Keeps the reader open until a matching `decRef()`. */
  incRef(): void {
    if (!this.tryIncRef()) this.ensureOpen();
  }

  /** Like `incRef`, but returns false if the reader is closed. */
  tryIncRef(): boolean {
    if (this.#refCount === 0) return false;
    this.#refCount++;
    return true;
  }

  /** Gives up one reference. The last one closes the reader. */
  decRef(): void {
    if (this.#refCount === 0) throw new AlreadyClosedException('this IndexReader is closed');
    if (--this.#refCount > 0) return;
    closeAll([{ close: () => this.doClose() }, { close: () => this.notifyReaderClosedListeners() }]);
  }

  /** Gives up the reference that opening created. Further calls do nothing. */
  close(): void {
    if (this.#closeCalled) return;
    this.#closeCalled = true;
    this.decRef();
  }

  /** Makes `parent`, which wraps this reader, refuse use once this one is closed. */
  registerParentReader(parent: IndexReader): void {
    this.ensureOpen();
    (parent.#children ??= []).push(this);
  }

  /** Called after the reader has closed. */
  protected notifyReaderClosedListeners(): void {
    // Only readers with a cache helper of their own have listeners.
  }

  /** Throws `AlreadyClosedException` if this reader, or one that it wraps, is closed. */
  protected ensureOpen(): void {
    if (this.#refCount === 0) throw new AlreadyClosedException('this IndexReader is closed');
    if (this.#children !== null && this.#hasClosedChild()) {
      throw new AlreadyClosedException(
        'this IndexReader cannot be used anymore as one of its child readers was closed',
      );
    }
  }

  #hasClosedChild(): boolean {
    return this.#children?.some((child) => child.#refCount === 0 || child.#hasClosedChild()) ?? false;
  }

  /** Whether `other` is this very reader. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash of the reader's identity. */
  hashCode(): number {
    return identityHashCode(this);
  }
}

/** The nested types of `IndexReader`. */
export namespace IndexReader {
  /** Stands for some contents of a reader in a `Map` or `WeakMap`. Only its identity counts. */
  export class CacheKey {
    declare private readonly isCacheKey: true;
  }

  /** Told when the contents behind a key are gone: an object with `onClose`, or a function. */
  export type ClosedListener =
    | {
        /** Called with the key whose contents are gone. */
        onClose(key: CacheKey): void;
      }
    | ((key: CacheKey) => void);

  /** Lets a cache key its entries by a reader's contents, and drop them in time. */
  export interface CacheHelper {
    /** The key, shared by all readers with these contents. */
    getKey(): CacheKey;
    /** Has `listener` called once the last such reader closes. */
    addClosedListener(listener: ClosedListener): void;
  }
}
