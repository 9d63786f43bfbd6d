import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { DocIdSet } from '../DocIdSet';
import { DocIdSetIterator } from '../DocIdSetIterator';

/**
 * Walks those documents of another iterator that `match` accepts.
 *
 * Modern replacement: `TwoPhaseIterator` of `lucene-ts`.
 */
export abstract class FilteredDocIdSetIterator extends DocIdSetIterator {
  /** The iterator that is being filtered. */
  protected _innerIter: DocIdSetIterator;
  #doc = -1;

  /** Filters `innerIter`. */
  constructor(innerIter: DocIdSetIterator) {
    super();
    if (innerIter == null) throw new IllegalArgumentException('null iterator');
    this._innerIter = innerIter;
  }

  /** Whether `doc` is wanted. */
  protected abstract match(doc: number): boolean;

  override docID(): number {
    return this.#doc;
  }

  override nextDoc(): number {
    return this.#settle(this._innerIter.nextDoc());
  }

  override advance(target: number): number {
    return this.#settle(this._innerIter.advance(target));
  }

  #settle(doc: number): number {
    while (doc !== NO_MORE_DOCS && !this.match(doc)) doc = this._innerIter.nextDoc();
    return (this.#doc = doc);
  }
}

class TestingIterator extends FilteredDocIdSetIterator {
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

/**
 * Those documents of another set that `match` accepts, tested only as a search reaches them.
 *
 * Modern replacement: `TwoPhaseIterator` of `lucene-ts`.
 */
export abstract class FilteredDocIdSet extends DocIdSet {
  readonly #inner: DocIdSet;

  /** Filters `innerSet`. */
  constructor(innerSet: DocIdSet) {
    super();
    this.#inner = innerSet;
  }

  /** Whether `docid` is wanted. */
  protected abstract match(docid: number): boolean;

  override isCacheable(): boolean {
    return this.#inner.isCacheable();
  }

  iterator(): DocIdSetIterator | null {
    const docs = this.#inner.iterator();
    return docs == null ? null : new TestingIterator(docs, (doc) => this.match(doc));
  }
}
