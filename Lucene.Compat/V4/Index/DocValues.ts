import type { BinaryDocValues as CoreBinaryDocValues } from '../../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import type { DocValuesIterator } from '../../../Lucene/Codecs/Api/DocValues/DocValuesIterator';
import type { NumericDocValues as CoreNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import { findOrdinal, OrdinalTermsEnum } from '../../../Lucene/Codecs/Api/DocValues/OrdinalTermsEnum';
import type { SortedDocValues as CoreSortedDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues as CoreSortedNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues as CoreSortedSetDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import type { TermRanks } from '../../Uninverting/TermRanks';
import { LiftedTermsEnum, type TermsEnum } from './TermsEnum';

const NO_BYTES = new BytesRef();

/** Lets an iterator over a column go to any document, by opening a new one to go back. */
export class Rewinder<C extends DocValuesIterator> {
  private doc = -1;
  column: C;

  constructor(private readonly open: () => C) {
    this.column = open();
  }

  /** Moves to a document, and tells whether it has a value. `consumes` says that reading its values uses them up. */
  seek(doc: number, consumes = false): boolean {
    if (doc < this.doc || (consumes && doc === this.doc)) this.column = this.open();
    return this.column.advanceExact((this.doc = doc));
  }
}

/** Returns a term, and for code of Lucene 4.8 also points `result` at it. */
function deliver(term: BytesRef, result: BytesRef | undefined): BytesRef {
  result?.copyBytes(term);
  return result ?? term;
}

/** A long for each document. Modern replacement: `NumericDocValues`, which is an iterator. */
export abstract class NumericDocValues {
  /** The document's value, or 0. */
  abstract get(docID: number): bigint;
}

/** Bytes for each document. Modern replacement: `BinaryDocValues`, which is an iterator. */
export abstract class BinaryDocValues {
  /** The document's value, or no bytes; valid until the next call. As in Lucene 4.8, `result` is pointed at it if given. */
  abstract get(docID: number, result?: BytesRef): BytesRef;
}

/** A term for each document, with its rank. Modern replacement: `SortedDocValues`, which is an iterator. */
export abstract class SortedDocValues extends BinaryDocValues {
  /** The rank of the document's term, or -1. */
  abstract getOrd(docID: number): number;

  /** The term of a rank. As in Lucene 4.8, `result` is pointed at it if given. */
  abstract lookupOrd(ord: number, result?: BytesRef): BytesRef;

  /** The number of distinct terms. */
  abstract getValueCount(): number;

  get(docID: number, result?: BytesRef): BytesRef {
    const ord = this.getOrd(docID);
    return deliver(ord < 0 ? NO_BYTES : this.lookupOrd(ord), result);
  }

  /** The rank of a term, or `-1 - rank` of where it would go. */
  lookupTerm(key: BytesRef): number {
    return findOrdinal(this, key);
  }

  /** Walks the distinct terms. */
  termsEnum(): TermsEnum {
    return new LiftedTermsEnum(new OrdinalTermsEnum(this), null);
  }
}

/** Any number of terms for each document. Modern replacement: `SortedSetDocValues`, which is an iterator. */
export abstract class SortedSetDocValues {
  /** What `nextOrd` returns after the last rank. */
  static readonly NO_MORE_ORDS: number = -1;

  /** Moves to a document. */
  abstract setDocument(docID: number): void;

  /** The document's next rank, or `NO_MORE_ORDS`. */
  abstract nextOrd(): number;

  /** The term of a rank. As in Lucene 4.8, `result` is pointed at it if given. */
  abstract lookupOrd(ord: number, result?: BytesRef): BytesRef;

  /** The number of distinct terms. */
  abstract getValueCount(): number;

  /** The rank of a term, or `-1 - rank` of where it would go. */
  lookupTerm(key: BytesRef): number {
    return findOrdinal(this, key);
  }

  /** Walks the distinct terms. */
  termsEnum(): TermsEnum {
    return new LiftedTermsEnum(new OrdinalTermsEnum(this), null);
  }
}

/** Any number of longs for each document. Modern replacement: `SortedNumericDocValues`, which is an iterator. */
export abstract class SortedNumericDocValues {
  /** Moves to a document. */
  abstract setDocument(docID: number): void;

  /** The number of its values. */
  abstract count(): number;

  /** One of its values, which are in increasing order. */
  abstract valueAt(index: number): bigint;
}

export class LiftedNumbers extends NumericDocValues {
  constructor(private readonly values: Rewinder<CoreNumericDocValues>) {
    super();
  }

  get(docID: number): bigint {
    return this.values.seek(docID) ? this.values.column.longValue() : 0n;
  }
}

export class LiftedBytes extends BinaryDocValues {
  constructor(private readonly values: Rewinder<CoreBinaryDocValues>) {
    super();
  }

  get(docID: number, result?: BytesRef): BytesRef {
    return deliver(this.values.seek(docID) ? this.values.column.binaryValue() : NO_BYTES, result);
  }
}

export class LiftedSorted extends SortedDocValues {
  constructor(private readonly values: Rewinder<CoreSortedDocValues>) {
    super();
  }

  getOrd(docID: number): number {
    return this.values.seek(docID) ? this.values.column.ordValue() : -1;
  }

  lookupOrd(ord: number, result?: BytesRef): BytesRef {
    return deliver(this.values.column.lookupOrd(ord), result);
  }

  getValueCount(): number {
    return this.values.column.getValueCount();
  }
}

/** Uninverted terms, read straight from their arrays. */
export class RankedTerms extends SortedDocValues {
  constructor(readonly $ranks: TermRanks) {
    super();
  }

  getOrd(docID: number): number {
    return this.$ranks.order[docID] - 1;
  }

  lookupOrd(ord: number, result?: BytesRef): BytesRef {
    return deliver(this.$ranks.terms.get(ord), result);
  }

  getValueCount(): number {
    return this.$ranks.terms.size;
  }
}

export class LiftedSet extends SortedSetDocValues {
  private left = 0;

  constructor(private readonly values: Rewinder<CoreSortedSetDocValues>) {
    super();
  }

  setDocument(docID: number): void {
    this.left = this.values.seek(docID, true) ? this.values.column.docValueCount() : 0;
  }

  nextOrd(): number {
    return this.left-- > 0 ? this.values.column.nextOrd() : -1;
  }

  lookupOrd(ord: number, result?: BytesRef): BytesRef {
    return deliver(this.values.column.lookupOrd(Number(ord)), result);
  }

  getValueCount(): number {
    return this.values.column.getValueCount();
  }
}

export class LiftedNumberLists extends SortedNumericDocValues {
  private list: bigint[] = [];

  constructor(private readonly values: Rewinder<CoreSortedNumericDocValues>) {
    super();
  }

  setDocument(docID: number): void {
    const length = this.values.seek(docID, true) ? this.values.column.docValueCount() : 0;
    this.list = Array.from({ length }, () => this.values.column.nextValue());
  }

  count(): number {
    return this.list.length;
  }

  valueAt(index: number): bigint {
    return this.list[index];
  }
}
