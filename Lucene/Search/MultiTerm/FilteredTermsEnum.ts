import { FilterTermsEnum } from '../../Codecs/Api/FilterTermsEnum';
import { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { BytesRef } from '../../Util/BytesRef';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';

/** Some of the terms of another enum, as `accept` picks them. It can only move forward. */
export abstract class FilteredTermsEnum extends FilterTermsEnum {
  /** The enum that is filtered. */
  protected readonly tenum: TermsEnum;
  /** The term that was looked at last. */
  protected actualTerm: BytesRef | null = null;
  #initialSeekTerm: BytesRef | null = null;
  #mustSeek: boolean;

  /** With `startWithSeek`, it starts at `nextSeekTerm`; otherwise at the first term. */
  constructor(tenum: TermsEnum, startWithSeek = true) {
    super(tenum);
    this.tenum = tenum;
    this.#mustSeek = startWithSeek;
  }

  /** Whether to return `term`, and how to go on. */
  protected abstract accept(term: BytesRef): FilteredTermsEnum.AcceptStatus;

  /** Sets what the default `nextSeekTerm` returns on its first call. */
  protected setInitialSeekTerm(term: BytesRef): void {
    this.#initialSeekTerm = term;
  }

  /** Where to seek after `currentTerm`, which is null at the start. Null ends the enum. */
  protected nextSeekTerm(_currentTerm: BytesRef | null): BytesRef | null {
    const term = this.#initialSeekTerm;
    this.#initialSeekTerm = null;
    return term;
  }

  #seek(): BytesRef | null {
    const target = this.nextSeekTerm(this.actualTerm);
    return target == null || this.tenum.seekCeil(target) === TermsEnum.SeekStatus.END ? null : this.tenum.term();
  }

  override next(): BytesRef | null {
    const { YES, YES_AND_SEEK, NO_AND_SEEK, END } = FilteredTermsEnum.AcceptStatus;
    while ((this.actualTerm = this.#mustSeek ? this.#seek() : this.tenum.next()) !== null) {
      const status = this.accept(this.actualTerm);
      if (status === END) break;
      this.#mustSeek = status === YES_AND_SEEK || status === NO_AND_SEEK;
      if (status === YES || status === YES_AND_SEEK) return this.actualTerm;
    }
    return null;
  }

  /** Not supported. */
  override seekCeil(_term: BytesRef): TermsEnum.SeekStatus {
    throw new UnsupportedOperationException(`${this.constructor.name} does not support seeking`);
  }

  /** Not supported. */
  override seekExact(_target: BytesRef | number): boolean {
    throw new UnsupportedOperationException(`${this.constructor.name} does not support seeking`);
  }
}

export namespace FilteredTermsEnum {
  /** What `accept` decides. */
  export class AcceptStatus extends JavaEnum {
    /** Return the term and go on to the next. */
    static readonly YES: AcceptStatus = new AcceptStatus('YES');
    /** Return the term and then seek to `nextSeekTerm`. */
    static readonly YES_AND_SEEK: AcceptStatus = new AcceptStatus('YES_AND_SEEK');
    /** Skip the term and go on to the next. */
    static readonly NO: AcceptStatus = new AcceptStatus('NO');
    /** Skip the term and seek to `nextSeekTerm`. */
    static readonly NO_AND_SEEK: AcceptStatus = new AcceptStatus('NO_AND_SEEK');
    /** Skip the term and stop. */
    static readonly END: AcceptStatus = new AcceptStatus('END');
  }
}
