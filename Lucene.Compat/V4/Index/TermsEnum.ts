import { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { BaseTermsEnum } from '../../../Lucene/Codecs/Api/BaseTermsEnum';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import type { Terms as CoreTerms } from '../../../Lucene/Codecs/Api/Terms';
import { TermsEnum as CoreTermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import type { TermState } from '../../../Lucene/Codecs/Api/TermState';
import type { Bits } from '../../../Lucene/Util/Bits';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { type DocsAndPositionsEnum, DocsEnum, LivePostings } from './DocsEnum';

/** Walks the terms of a field in byte order. Modern replacement: `TermsEnum`, which has `postings` in place of `docs` and `docsAndPositions`. */
export abstract class TermsEnum {
  #attributes: AttributeSource | null = null;

  /** An enumeration without terms. */
  static get EMPTY(): TermsEnum {
    return new LiftedTermsEnum(CoreTermsEnum.EMPTY, null);
  }

  /** Moves to the next term, and returns it or null. */
  abstract next(): BytesRef | null;

  /** Moves to the first term that is not less than this one. */
  abstract seekCeil(text: BytesRef): TermsEnum.SeekStatus;

  /** The current term. */
  abstract term(): BytesRef;

  /** The rank of the current term, where terms have ranks. */
  abstract ord(): number;

  /** How many documents have the term, deleted ones included. */
  abstract docFreq(): number;

  /** How often the term occurs, or -1 in a field without frequencies. */
  abstract totalTermFreq(): number;

  /** The documents of the term that `liveDocs` accepts. */
  abstract docs(liveDocs: Bits | null, reuse: DocsEnum | null, flags?: number): DocsEnum;

  /** The same with positions, or null if the field has none. */
  abstract docsAndPositions(
    liveDocs: Bits | null,
    reuse: DocsAndPositionsEnum | null,
    flags?: number,
  ): DocsAndPositionsEnum | null;

  /** Moves to this term or rank, and tells whether it exists. */
  seekExact(target: BytesRef | number, _state?: TermState): boolean {
    if (typeof target === 'number') throw new UnsupportedOperationException('these terms have no ordinals');
    return this.seekCeil(target) === TermsEnum.SeekStatus.FOUND;
  }

  /** A bookmark of the current term. */
  termState(): TermState {
    return new LoweredTermsEnum(this).termState();
  }

  /** The order of the terms. */
  getComparator(): (a: BytesRef, b: BytesRef) => number {
    return (a, b) => a.compareTo(b);
  }

  /** Attributes that belong to this enumeration. */
  attributes(): AttributeSource {
    return (this.#attributes ??= new AttributeSource());
  }
}

export namespace TermsEnum {
  /** The outcomes of `seekCeil`. */
  export const SeekStatus: typeof CoreTermsEnum.SeekStatus = CoreTermsEnum.SeekStatus;

  /** An outcome of `seekCeil`. */
  export type SeekStatus = CoreTermsEnum.SeekStatus;
}

/** The core's terms in the API of Lucene 4. */
export class LiftedTermsEnum extends TermsEnum {
  constructor(
    readonly $core: CoreTermsEnum,
    private readonly $field: CoreTerms | null,
  ) {
    super();
  }

  next(): BytesRef | null {
    return this.$core.next();
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    return this.$core.seekCeil(text);
  }

  override seekExact(target: BytesRef | number, state?: TermState): boolean {
    // Before Lucene 4.5, the second argument could also be a Boolean that asked for caching.
    return this.$core.seekExact(target, typeof state === 'object' ? state : undefined);
  }

  term(): BytesRef {
    return this.$core.term();
  }

  ord(): number {
    return this.$core.ord();
  }

  docFreq(): number {
    return this.$core.docFreq();
  }

  totalTermFreq(): number {
    return this.$field?.hasFreqs() === false ? -1 : this.$core.totalTermFreq();
  }

  override termState(): TermState {
    return this.$core.termState();
  }

  override attributes(): AttributeSource {
    return this.$core.attributes();
  }

  docs(liveDocs: Bits | null, _reuse: DocsEnum | null, flags: number = DocsEnum.FLAG_FREQS): DocsEnum {
    return new LivePostings(
      this.$core.postings(null, flags === DocsEnum.FLAG_NONE ? PostingsEnum.NONE : PostingsEnum.FREQS),
      liveDocs,
    );
  }

  docsAndPositions(liveDocs: Bits | null): DocsAndPositionsEnum | null {
    return this.$field?.hasPositions() || this.$field?.hasOffsets()
      ? new LivePostings(this.$core.postings(null, PostingsEnum.ALL), liveDocs)
      : null;
  }
}

/** Presents any terms of Lucene 4 to the core. */
class LoweredTermsEnum extends BaseTermsEnum {
  constructor(private readonly terms: TermsEnum) {
    super();
  }

  next(): BytesRef | null {
    return this.terms.next() ?? null;
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    return this.terms.seekCeil(text);
  }

  override seekExact(target: BytesRef | number): boolean {
    return this.terms.seekExact(target);
  }

  term(): BytesRef {
    return this.terms.term();
  }

  docFreq(): number {
    return this.terms.docFreq();
  }

  totalTermFreq(): number {
    return Math.max(this.terms.totalTermFreq(), this.docFreq());
  }

  override attributes(): AttributeSource {
    return this.terms.attributes();
  }

  postings(_reuse?: PostingsEnum | null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    const positions = PostingsEnum.featureRequested(flags, PostingsEnum.POSITIONS)
      ? this.terms.docsAndPositions(null, null)
      : null;
    // The two classes have the same methods, but for the positions that were not asked for.
    const docs = positions ?? this.terms.docs(null, null);
    return docs instanceof LivePostings && docs['live'] == null ? docs.$core : (docs as DocsAndPositionsEnum);
  }
}

/** The core's form of an enumeration. */
export function coreTermsEnum(terms: TermsEnum): CoreTermsEnum {
  return terms.constructor === LiftedTermsEnum ? (terms as LiftedTermsEnum).$core : new LoweredTermsEnum(terms);
}
