import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { BytesRef } from '../../Util/BytesRef';
import { requireNonNull } from '../../Util/Exceptions';
import type { ImpactsEnum } from './ImpactsEnum';
import { PostingsEnum } from './PostingsEnum';
import { TermsEnum } from './TermsEnum';
import type { TermState } from './TermState';

/** Passes every call on to another `TermsEnum`. Subclasses override what they change. */
export class FilterTermsEnum extends TermsEnum {
  /** The wrapped enumeration. */
  protected readonly in: TermsEnum;

  /** Wraps `terms`. */
  constructor(terms: TermsEnum) {
    super();
    this.in = requireNonNull(terms, 'incoming TermsEnum must not be null');
  }

  attributes(): AttributeSource {
    return this.in.attributes();
  }

  next(): BytesRef | null {
    return this.in.next();
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    return this.in.seekCeil(text);
  }

  seekExact(target: BytesRef | number, state?: TermState): boolean {
    return this.in.seekExact(target, state);
  }

  term(): BytesRef {
    return this.in.term();
  }

  ord(): number {
    return this.in.ord();
  }

  docFreq(): number {
    return this.in.docFreq();
  }

  totalTermFreq(): number {
    return this.in.totalTermFreq();
  }

  postings(reuse: PostingsEnum | null = null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    return this.in.postings(reuse, flags);
  }

  impacts(flags: number): ImpactsEnum {
    return this.in.impacts(flags);
  }

  termState(): TermState {
    return this.in.termState();
  }
}
