import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { callUnhidden } from '../../../Lucene/Util/Arguments';

/**
 * Walks a set of document numbers in increasing order. A subclass implements either `docID`, `nextDoc` and `advance`
 * (Lucene 2.9 and later) or `doc`, `next` and `skipTo`; callers may use both.
 *
 * Modern replacement: `DocIdSetIterator` of `lucene-ts`.
 */
export abstract class DocIdSetIterator {
  /** The document number of an exhausted iterator. */
  static readonly NO_MORE_DOCS: number = NO_MORE_DOCS;

  #doc = -1;

  /** The current document: -1 before the first, `NO_MORE_DOCS` after the last. */
  docID(): number {
    return this.#doc;
  }

  /** Moves to the next document and returns it. */
  nextDoc(): number {
    if (this.next === stock.next) {
      throw new UnsupportedOperationException(`${this.constructor.name} must implement nextDoc() or next()`);
    }
    return (this.#doc = this.next() ? callUnhidden<DocIdSetIterator, 'doc'>(this, 'doc') : NO_MORE_DOCS);
  }

  /** Moves to the first later document at or after `target`, and returns it. */
  advance(target: number): number {
    if (target === NO_MORE_DOCS) return (this.#doc = NO_MORE_DOCS);
    if (this.skipTo !== stock.skipTo)
      return (this.#doc = this.skipTo(target) ? callUnhidden<DocIdSetIterator, 'doc'>(this, 'doc') : NO_MORE_DOCS);
    let doc = this.nextDoc();
    while (doc < target) doc = this.nextDoc();
    return doc;
  }

  /** The current document, as Lucene up to 2.4 spells it. */
  doc(): number {
    return this.docID();
  }

  /** Moves to the next document and tells whether there was one. */
  next(): boolean {
    return this.nextDoc() !== NO_MORE_DOCS;
  }

  /** Moves to the first later document at or after `target`, and tells whether there was one. */
  skipTo(target: number): boolean {
    return this.advance(target) !== NO_MORE_DOCS;
  }
}

const stock = DocIdSetIterator.prototype;
