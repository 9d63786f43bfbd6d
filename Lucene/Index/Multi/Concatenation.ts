import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../Util/Exceptions';

/** The iterator of one segment, and the document numbers that the segment covers in the whole. */
export interface Stretch<T> {
  readonly iterator: T;
  readonly docBase: number;
  readonly end: number;
  /** The position of the segment among the reader's leaves. */
  readonly ord: number;
}

/** Walks the iterators of several segments as one. */
export class Concatenation<T extends DocIdSetIterator> {
  doc = -1;
  private index = 0;

  constructor(private readonly stretches: readonly Stretch<T>[]) {}

  /** The stretch of the current document. */
  get current(): Stretch<T> {
    return this.stretches[this.index];
  }

  cost(): number {
    return this.stretches.reduce((sum, { iterator }) => sum + iterator.cost(), 0);
  }

  nextDoc(): number {
    for (; this.index < this.stretches.length; this.index++) {
      const { iterator, docBase } = this.current;
      const doc = iterator.nextDoc();
      if (doc !== NO_MORE_DOCS) return (this.doc = docBase + doc);
    }
    return (this.doc = NO_MORE_DOCS);
  }

  advance(target: number): number {
    if (target <= this.doc) throw this.backwards(target);
    if (!this.reach(target)) return this.nextDoc();
    const { iterator, docBase } = this.current;
    const doc = iterator.advance(target - docBase);
    if (doc !== NO_MORE_DOCS) return (this.doc = docBase + doc);
    this.index++;
    return this.nextDoc();
  }

  advanceExact(this: Concatenation<T & { advanceExact(target: number): boolean }>, target: number): boolean {
    if (target < this.doc) throw this.backwards(target);
    this.doc = target;
    return this.reach(target) && this.current.iterator.advanceExact(target - this.current.docBase);
  }

  /** Passes the stretches before `target`, and tells whether one covers it. */
  private reach(target: number): boolean {
    while (this.index < this.stretches.length && this.current.end <= target) this.index++;
    return this.index < this.stretches.length && this.current.docBase <= target;
  }

  private backwards(target: number): Error {
    return new IllegalArgumentException(
      `can only advance beyond current document: on docID=${this.doc} but targetDocID=${target}`,
    );
  }
}
