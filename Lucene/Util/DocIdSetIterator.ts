import { IllegalArgumentException } from './Exceptions';
import type { FixedBitSet } from './FixedBitSet';

/** The document number of an exhausted iterator. */
export const NO_MORE_DOCS = 0x7fffffff;

/** Walks a set of document numbers in increasing order. It starts at -1 and ends at `NO_MORE_DOCS`. */
export abstract class DocIdSetIterator {
  /** The document number of an exhausted iterator. */
  static readonly NO_MORE_DOCS: number = NO_MORE_DOCS;

  /** An iterator without documents. */
  static empty(): DocIdSetIterator {
    return new RangeIterator(0, 0);
  }

  /** An iterator over all documents below `maxDoc`. */
  static all(maxDoc: number): DocIdSetIterator {
    return new RangeIterator(0, maxDoc);
  }

  /** An iterator over the documents from `minDoc` up to, but without, `maxDoc`. */
  static range(minDoc: number, maxDoc: number): DocIdSetIterator {
    if (minDoc >= maxDoc) {
      throw new IllegalArgumentException(`minDoc must be < maxDoc but got minDoc=${minDoc} maxDoc=${maxDoc}`);
    }
    if (minDoc < 0) throw new IllegalArgumentException(`minDoc must be >= 0 but got minDoc=${minDoc}`);
    return new RangeIterator(minDoc, maxDoc);
  }

  /** The current document. */
  abstract docID(): number;

  /** Moves to the next document and returns it. */
  abstract nextDoc(): number;

  /** Moves to the first document at or after `target`, which must lie beyond the current one, and returns it. */
  abstract advance(target: number): number;

  /** An estimate of the number of documents, used to decide which iterator leads. */
  abstract cost(): number;

  /**
   * The iterator is certain to have at least this many documents.
   * @internal
   */
  minimumCount(): number {
    return 0;
  }

  /** Implements `advance` by calling `nextDoc` repeatedly. */
  protected slowAdvance(target: number): number {
    let doc = this.nextDoc();
    while (doc < target) doc = this.nextDoc();
    return doc;
  }

  /**
   * Sets bit `doc - offset` for the current document and each later one below `upTo`, and stops on the first document
   * at or after `upTo`. The iterator must be on a document.
   */
  intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    for (let doc = this.docID(); doc < upTo; doc = this.nextDoc()) bitSet.set(doc - offset);
  }

  /**
   * Copies the current document and later ones below `upTo` to `docs`, which holds at least 128, and stops on the
   * first one not copied. Returns how many it copied: 0 only if none is left below `upTo`.
   * @internal
   */
  intoArray(upTo: number, docs: Int32Array): number {
    let count = 0;
    for (let doc = this.docID(); doc < upTo && count < docs.length; doc = this.nextDoc()) docs[count++] = doc;
    return count;
  }
}

class RangeIterator extends DocIdSetIterator {
  private doc = -1;

  constructor(
    private readonly start: number,
    private readonly end: number,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const doc = target < this.start ? this.start : target;
    return (this.doc = doc < this.end ? doc : NO_MORE_DOCS);
  }

  cost(): number {
    return this.end - this.start;
  }

  override minimumCount(): number {
    return this.end - this.start;
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    if (this.doc >= upTo) return;
    bitSet.set(this.doc - offset, Math.min(upTo, this.end) - offset);
    this.advance(upTo);
  }

  override intoArray(upTo: number, docs: Int32Array): number {
    const { doc } = this;
    const count = Math.max(0, Math.min(docs.length, Math.min(upTo, this.end) - doc));
    for (let i = 0; i < count; i++) docs[i] = doc + i;
    this.advance(doc + count);
    return count;
  }
}
