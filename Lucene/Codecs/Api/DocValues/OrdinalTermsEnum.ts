import type { CompiledAutomaton } from '../../../Util/Automaton/CompiledAutomaton';
import { BytesRef } from '../../../Util/BytesRef';
import { UnsupportedOperationException } from '../../../Util/Exceptions';
import { BaseTermsEnum } from '../BaseTermsEnum';
import { Terms } from '../Terms';
import { TermsEnum } from '../TermsEnum';
import type { TermState } from '../TermState';

/** The numbered terms of a sorted column. */
export interface OrdinalTerms {
  lookupOrd(ord: number): BytesRef;
  lookupTerm(key: BytesRef): number;
  getValueCount(): number;
  termsEnum(): TermsEnum;
}

export function findOrdinal(terms: Pick<OrdinalTerms, 'lookupOrd' | 'getValueCount'>, key: BytesRef): number {
  let start = 0;
  for (let end = terms.getValueCount(); start < end;) {
    const middle = (start + end) >>> 1;
    const order = terms.lookupOrd(middle).compareTo(key);
    if (order === 0) return middle;
    if (order < 0) start = middle + 1;
    else end = middle;
  }
  return -start - 1;
}

function noPostings(): never {
  throw new UnsupportedOperationException('the terms of doc values have no postings or statistics');
}

export class OrdinalTermsEnum extends BaseTermsEnum {
  private ordinal = -1;
  // A copy, since the column may overwrite its own whenever someone else looks up a term.
  private readonly current = new BytesRef();

  constructor(private readonly terms: Omit<OrdinalTerms, 'termsEnum'>) {
    super();
  }

  private moveTo(ordinal: number): BytesRef | null {
    this.ordinal = ordinal;
    if (ordinal >= this.terms.getValueCount()) return null;
    const { bytes, offset, length } = this.terms.lookupOrd(ordinal);
    const { current } = this;
    if (current.bytes.length < length) current.bytes = new Uint8Array(2 * length);
    for (let i = 0; i < length; i++) current.bytes[i] = bytes[offset + i];
    current.length = length;
    return current;
  }

  next(): BytesRef | null {
    return this.moveTo(this.ordinal + 1);
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    const found = this.terms.lookupTerm(text);
    if (this.moveTo(found < 0 ? -found - 1 : found) === null) return TermsEnum.SeekStatus.END;
    return found < 0 ? TermsEnum.SeekStatus.NOT_FOUND : TermsEnum.SeekStatus.FOUND;
  }

  override seekExact(target: BytesRef | number, _state?: TermState): boolean {
    if (typeof target === 'number') return this.moveTo(target) !== null;
    return this.seekCeil(target) === TermsEnum.SeekStatus.FOUND;
  }

  term(): BytesRef {
    return this.current;
  }

  override ord(): number {
    return this.ordinal;
  }

  docFreq(): number {
    return noPostings();
  }

  totalTermFreq(): number {
    return noPostings();
  }

  postings(): never {
    return noPostings();
  }

  override impacts(): never {
    return noPostings();
  }
}

/** The terms of a sorted column in the shape that multi-term queries enumerate. */
export class OrdinalTermsView extends Terms {
  constructor(private readonly terms: OrdinalTerms) {
    super();
  }

  iterator(): TermsEnum {
    return this.terms.termsEnum();
  }

  size(): number {
    return this.terms.getValueCount();
  }

  getSumTotalTermFreq(): number {
    return noPostings();
  }

  getSumDocFreq(): number {
    return noPostings();
  }

  getDocCount(): number {
    return noPostings();
  }

  hasFreqs(): boolean {
    return false;
  }

  hasOffsets(): boolean {
    return false;
  }

  hasPositions(): boolean {
    return false;
  }

  hasPayloads(): boolean {
    return false;
  }
}

export function intersectOrdinals(terms: OrdinalTerms, automaton: CompiledAutomaton): TermsEnum {
  return automaton.getTermsEnum(new OrdinalTermsView(terms));
}
