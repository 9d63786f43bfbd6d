import { DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../Util/Exceptions';

/** The documents of another iterator that pass `match`. */
export abstract class FilteredDocIdSetIterator extends DocIdSetIterator {
  /** The iterator that is filtered. */
  protected _innerIter: DocIdSetIterator;

  /** Filters `innerIter`. */
  constructor(innerIter: DocIdSetIterator) {
    super();
    if (innerIter == null) throw new IllegalArgumentException('null iterator');
    this._innerIter = innerIter;
  }

  /** The iterator that is filtered. */
  getDelegate(): DocIdSetIterator {
    return this._innerIter;
  }

  /** Whether to keep `doc`. */
  protected abstract match(doc: number): boolean;

  docID(): number {
    return this._innerIter.docID();
  }

  nextDoc(): number {
    return this.#matchFrom(this._innerIter.nextDoc());
  }

  advance(target: number): number {
    return this.#matchFrom(this._innerIter.advance(target));
  }

  cost(): number {
    return this._innerIter.cost();
  }

  #matchFrom(doc: number): number {
    while (doc !== NO_MORE_DOCS && !this.match(doc)) doc = this._innerIter.nextDoc();
    return doc;
  }
}
