import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { BytesRef } from '../../Util/BytesRef';
import { FilteredTermsEnum } from './FilteredTermsEnum';

/** One term of another enum, if it has it. */
export class SingleTermsEnum extends FilteredTermsEnum {
  readonly #wanted: BytesRef;

  /** Picks `term` out of `tenum`. */
  constructor(tenum: TermsEnum, term: BytesRef) {
    super(tenum);
    this.#wanted = term;
    this.setInitialSeekTerm(term);
  }

  protected accept(term: BytesRef): FilteredTermsEnum.AcceptStatus {
    return term.bytesEquals(this.#wanted) ? FilteredTermsEnum.AcceptStatus.YES : FilteredTermsEnum.AcceptStatus.END;
  }
}
