import type { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import type { TermState } from '../../../Lucene/Codecs/Api/TermState';
import { FilteredTermsEnum as CoreFilteredTermsEnum } from '../../../Lucene/Search/MultiTerm/FilteredTermsEnum';
import type { Bits } from '../../../Lucene/Util/Bits';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { DocsAndPositionsEnum, DocsEnum } from './DocsEnum';
import { coreTermsEnum, TermsEnum } from './TermsEnum';

class Walk extends CoreFilteredTermsEnum {
  owner!: FilteredTermsEnum;

  protected accept(term: BytesRef): CoreFilteredTermsEnum.AcceptStatus {
    return this.owner['accept'](term);
  }

  protected override nextSeekTerm(current: BytesRef | null): BytesRef | null {
    return this.owner['nextSeekTerm'](current);
  }
}

/** Passes every call to other terms. Modern replacement: `FilterTermsEnum`. */
export class DelegatingTermsEnum extends TermsEnum {
  /** The terms that are wrapped. */
  protected readonly in: TermsEnum;

  /** Wraps terms. */
  constructor(terms: TermsEnum) {
    super();
    this.in = terms;
  }

  next(): BytesRef | null {
    return this.in.next();
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    return this.in.seekCeil(text);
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

  override termState(): TermState {
    return this.in.termState();
  }

  override attributes(): AttributeSource {
    return this.in.attributes();
  }

  docs(liveDocs: Bits | null, reuse: DocsEnum | null, flags?: number): DocsEnum {
    return this.in.docs(liveDocs, reuse, flags);
  }

  docsAndPositions(
    liveDocs: Bits | null,
    reuse: DocsAndPositionsEnum | null,
    flags?: number,
  ): DocsAndPositionsEnum | null {
    return this.in.docsAndPositions(liveDocs, reuse, flags);
  }
}

/** The terms that a subclass accepts. Modern replacement: `FilteredTermsEnum` of `lucene-ts`. */
export abstract class FilteredTermsEnum extends DelegatingTermsEnum {
  readonly #walk: Walk;
  #firstTarget: BytesRef | null = null;

  /** Filters terms, starting from the initial seek term unless `startWithSeek` is false. */
  constructor(tenum: TermsEnum, startWithSeek = true) {
    super(tenum);
    this.#walk = Object.assign(new Walk(coreTermsEnum(tenum), startWithSeek), { owner: this });
  }

  /** Whether to return a term, and how to go on. */
  protected abstract accept(term: BytesRef): FilteredTermsEnum.AcceptStatus;

  /** Sets where the walk begins. */
  protected setInitialSeekTerm(term: BytesRef): void {
    this.#firstTarget = term;
  }

  /** Where to seek next, or null to end. */
  protected nextSeekTerm(_currentTerm: BytesRef | null): BytesRef | null {
    const target = this.#firstTarget;
    this.#firstTarget = null;
    return target;
  }

  override next(): BytesRef | null {
    return this.#walk.next();
  }

  override seekCeil(_text: BytesRef): TermsEnum.SeekStatus {
    throw new UnsupportedOperationException(`${this.constructor.name} does not support seeking`);
  }
}

export namespace FilteredTermsEnum {
  /** The answers of `accept`. */
  export const AcceptStatus: typeof CoreFilteredTermsEnum.AcceptStatus = CoreFilteredTermsEnum.AcceptStatus;

  /** An answer of `accept`. */
  export type AcceptStatus = CoreFilteredTermsEnum.AcceptStatus;
}

/** The terms within a range. Modern replacement: `TermRangeQuery.getTermsEnum`. */
export class TermRangeTermsEnum extends FilteredTermsEnum {
  readonly #excluded: BytesRef | null;
  readonly #upper: BytesRef | null;
  readonly #includeUpper: boolean;

  /** Filters terms; a null bound is open. */
  constructor(
    tenum: TermsEnum,
    lowerTerm: BytesRef | null,
    upperTerm: BytesRef | null,
    includeLower: boolean,
    includeUpper: boolean,
  ) {
    super(tenum);
    this.#excluded = includeLower ? null : lowerTerm;
    this.#upper = upperTerm;
    this.#includeUpper = includeUpper;
    this.setInitialSeekTerm(lowerTerm ?? new BytesRef());
  }

  protected accept(term: BytesRef): FilteredTermsEnum.AcceptStatus {
    const { YES, NO, END } = FilteredTermsEnum.AcceptStatus;
    if (this.#upper != null && term.compareTo(this.#upper) >= Number(this.#includeUpper)) return END;
    return term.equals(this.#excluded) ? NO : YES;
  }
}

/** One term if it exists. Modern replacement: `SingleTermsEnum` of `lucene-ts`. */
export class SingleTermsEnum extends TermRangeTermsEnum {
  /** Filters terms. */
  constructor(tenum: TermsEnum, termText: BytesRef) {
    super(tenum, termText, termText, true, true);
  }
}

/** The terms with a prefix. Modern replacement: `PrefixQuery.getTermsEnum`. */
export class PrefixTermsEnum extends FilteredTermsEnum {
  readonly #prefix: BytesRef;

  /** Filters terms. */
  constructor(tenum: TermsEnum, prefixText: BytesRef) {
    super(tenum);
    this.setInitialSeekTerm((this.#prefix = prefixText));
  }

  protected accept(term: BytesRef): FilteredTermsEnum.AcceptStatus {
    const start = new BytesRef(term.bytes, term.offset, Math.min(term.length, this.#prefix.length));
    return FilteredTermsEnum.AcceptStatus[start.equals(this.#prefix) ? 'YES' : 'END'];
  }
}
