// The parts of a FilterLeafReader. Each passes every call on to the object that it wraps.
import type { BytesRef } from '../../Util/BytesRef';
import { requireNonNull } from '../../Util/Exceptions';
import { Fields } from './Fields';
import { PostingsEnum } from './PostingsEnum';
import { Terms } from './Terms';
import type { TermsEnum } from './TermsEnum';

/** Passes every call on to other `Fields`. Subclasses override what they change. */
export class FilterFields extends Fields {
  /** The wrapped fields. */
  protected readonly in: Fields;

  /** Wraps `fields`. */
  constructor(fields: Fields) {
    super();
    this.in = requireNonNull(fields, 'incoming Fields must not be null');
  }

  iterator(): Iterator<string> {
    return this.in.iterator();
  }

  terms(field: string): Terms | null {
    return this.in.terms(field);
  }

  size(): number {
    return this.in.size();
  }
}

/** Passes every call on to other `Terms`. Subclasses override what they change. */
export class FilterTerms extends Terms {
  /** The wrapped terms. */
  protected readonly in: Terms;

  /** Wraps `terms`. */
  constructor(terms: Terms) {
    super();
    this.in = requireNonNull(terms, 'incoming Terms must not be null');
  }

  iterator(): TermsEnum {
    return this.in.iterator();
  }

  size(): number {
    return this.in.size();
  }

  getSumTotalTermFreq(): number {
    return this.in.getSumTotalTermFreq();
  }

  getSumDocFreq(): number {
    return this.in.getSumDocFreq();
  }

  getDocCount(): number {
    return this.in.getDocCount();
  }

  hasFreqs(): boolean {
    return this.in.hasFreqs();
  }

  hasOffsets(): boolean {
    return this.in.hasOffsets();
  }

  hasPositions(): boolean {
    return this.in.hasPositions();
  }

  hasPayloads(): boolean {
    return this.in.hasPayloads();
  }
}

/** Passes every call on to another `PostingsEnum`. Subclasses override what they change. */
export class FilterPostingsEnum extends PostingsEnum {
  /** The wrapped postings. */
  protected readonly in: PostingsEnum;

  /** Wraps `postings`. */
  constructor(postings: PostingsEnum) {
    super();
    this.in = requireNonNull(postings, 'incoming PostingsEnum must not be null');
  }

  /** The wrapped postings. */
  unwrap(): PostingsEnum {
    return this.in;
  }

  docID(): number {
    return this.in.docID();
  }

  nextDoc(): number {
    return this.in.nextDoc();
  }

  advance(target: number): number {
    return this.in.advance(target);
  }

  cost(): number {
    return this.in.cost();
  }

  freq(): number {
    return this.in.freq();
  }

  nextPosition(): number {
    return this.in.nextPosition();
  }

  startOffset(): number {
    return this.in.startOffset();
  }

  endOffset(): number {
    return this.in.endOffset();
  }

  getPayload(): BytesRef | null {
    return this.in.getPayload();
  }
}
