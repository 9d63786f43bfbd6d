import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalStateException } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';
import type { ImpactsEnum } from './ImpactsEnum';
import type { PostingsEnum } from './PostingsEnum';
import type { TermState } from './TermState';

/** Walks and searches the terms of a field in byte order. It starts before the first term. */
export abstract class TermsEnum {
  /** An enumeration without terms. */
  static get EMPTY(): TermsEnum {
    return EMPTY_TERMS;
  }

  /** Moves to the next term and returns it, or null at the end. The bytes are overwritten by the next move. */
  abstract next(): BytesRef | null;

  /** Moves to the first term at or after `text`. */
  abstract seekCeil(text: BytesRef): TermsEnum.SeekStatus;

  /**
   * Moves to a term and tells whether it exists; if not, the position is undefined. `target` is the term or its
   * ordinal. A `state` from `termState()` saves the search.
   */
  abstract seekExact(target: BytesRef | number, state?: TermState): boolean;

  /** The current term. */
  abstract term(): BytesRef;

  /** The ordinal of the current term. Not every enumeration has ordinals. */
  abstract ord(): number;

  /** The number of documents with the current term, deleted ones included. */
  abstract docFreq(): number;

  /** The number of occurrences of the current term, in deleted documents too. */
  abstract totalTermFreq(): number;

  /** The documents with the current term, deleted ones included. `flags` is `PostingsEnum.FREQS` by default. */
  abstract postings(reuse?: PostingsEnum | null, flags?: number): PostingsEnum;

  /** Like `postings`, with upper bounds for scoring. */
  abstract impacts(flags: number): ImpactsEnum;

  /** A handle with which `seekExact` returns to the current term. */
  abstract termState(): TermState;

  /** Attributes shared with the caller, such as the boost of a fuzzy match. */
  abstract attributes(): AttributeSource;
}

/** The nested types of `TermsEnum`. */
export namespace TermsEnum {
  /** Where `seekCeil` landed. */
  export class SeekStatus extends JavaEnum {
    /** Past the last term. */
    static readonly END: SeekStatus = new SeekStatus('END');
    /** On the wanted term. */
    static readonly FOUND: SeekStatus = new SeekStatus('FOUND');
    /** On a later term. */
    static readonly NOT_FOUND: SeekStatus = new SeekStatus('NOT_FOUND');
  }
}

function noTerm(): never {
  throw new IllegalStateException('this method should never be called');
}

class EmptyTermsEnum extends TermsEnum {
  next(): null {
    return null;
  }

  seekCeil(): TermsEnum.SeekStatus {
    return TermsEnum.SeekStatus.END;
  }

  seekExact(): boolean {
    return false;
  }

  term(): never {
    return noTerm();
  }

  ord(): never {
    return noTerm();
  }

  docFreq(): never {
    return noTerm();
  }

  totalTermFreq(): never {
    return noTerm();
  }

  postings(): never {
    return noTerm();
  }

  impacts(): never {
    return noTerm();
  }

  termState(): never {
    return noTerm();
  }

  attributes(): AttributeSource {
    return new AttributeSource();
  }
}

const EMPTY_TERMS = new EmptyTermsEnum();
