import { FilteredDocIdSetIterator } from '../../../../Lucene/Search/FilteredDocIdSetIterator';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';

/** A filter's documents in one segment. Modern replacement: a `DocIdSetIterator` or a `FixedBitSet`. */
export abstract class DocIdSet {
  /** No documents. */
  static readonly EMPTY: DocIdSet = new (class extends DocIdSet {
    iterator(): DocIdSetIterator {
      return DocIdSetIterator.empty();
    }

    override isCacheable(): boolean {
      return true;
    }
  })();

  /** The documents in order, or null if there are none. */
  abstract iterator(): DocIdSetIterator | null;

  /** The documents by random access, or null if that is not offered. */
  bits(): Bits | null {
    return null;
  }

  /** Whether the set can be cached as it is. */
  isCacheable(): boolean {
    return false;
  }

  /** The memory that the set holds on to. */
  ramBytesUsed(): number {
    return 0;
  }
}

class TestedDocs extends FilteredDocIdSetIterator {
  constructor(
    docs: DocIdSetIterator,
    private readonly test: (doc: number) => boolean,
  ) {
    super(docs);
  }

  protected match(doc: number): boolean {
    return this.test(doc);
  }
}

/** The documents of another set that pass a test. Modern replacement: a `TwoPhaseIterator`. */
export abstract class FilteredDocIdSet extends DocIdSet {
  private readonly $inner: DocIdSet;

  /** Wraps a set. */
  constructor(innerSet: DocIdSet) {
    super();
    this.$inner = innerSet;
  }

  /** Whether a document of the inner set belongs. */
  protected abstract match(docid: number): boolean;

  iterator(): DocIdSetIterator | null {
    const docs = this.$inner.iterator();
    return docs == null ? null : new TestedDocs(docs, (doc) => this.match(doc));
  }

  override bits(): Bits | null {
    const bits = this.$inner.bits();
    return bits == null ? null : { get: (doc) => bits.get(doc) && this.match(doc), length: () => bits.length() };
  }

  override isCacheable(): boolean {
    return this.$inner.isCacheable();
  }

  override ramBytesUsed(): number {
    return this.$inner.ramBytesUsed();
  }
}

/** The accepted documents of a set. Modern replacement: none; the engine applies deletions. */
export class BitsFilteredDocIdSet extends FilteredDocIdSet {
  private readonly $accepted: Bits;

  /** Wraps a set. */
  constructor(innerSet: DocIdSet, acceptDocs: Bits) {
    super(innerSet);
    this.$accepted = requireNonNull(acceptDocs, 'acceptDocs is null');
  }

  /** The set itself if either argument is null, and else a wrapper. */
  static wrap(set: DocIdSet | null, acceptDocs: Bits | null): DocIdSet | null {
    return set == null || acceptDocs == null ? set : new BitsFilteredDocIdSet(set, acceptDocs);
  }

  protected match(docid: number): boolean {
    return this.$accepted.get(docid);
  }
}

/** The documents that pass a test of cached values. Modern replacement: a `TwoPhaseIterator` over doc values. */
export abstract class FieldCacheDocIdSet extends DocIdSet {
  /** Creates the set of one segment. */
  constructor(
    /** The segment's number of documents. */
    protected readonly maxDoc: number,
    /** The documents that may belong, or null for all. */
    protected readonly acceptDocs: Bits | null,
  ) {
    super();
  }

  /** Whether a document belongs. */
  protected abstract matchDoc(doc: number): boolean;

  iterator(): DocIdSetIterator {
    return new TestedDocs(DocIdSetIterator.all(this.maxDoc), this.bits().get);
  }

  override bits(): Bits {
    return { get: (doc) => this.acceptDocs?.get(doc) !== false && this.matchDoc(doc), length: () => this.maxDoc };
  }

  override isCacheable(): boolean {
    return true;
  }
}

/** The accepted documents of a segment that pass a test. */
export class PassingDocs extends FieldCacheDocIdSet {
  constructor(
    context: AtomicReaderContext,
    acceptDocs: Bits | null,
    private readonly test: (doc: number) => boolean,
  ) {
    super(context.reader().maxDoc(), acceptDocs);
  }

  protected matchDoc(doc: number): boolean {
    return this.test(doc);
  }
}
