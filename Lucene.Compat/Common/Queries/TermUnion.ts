import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { unionOfPostings } from '../../../Lucene/Search/MultiTerm/PostingsUnion';
import { FilterTermsEnum } from '../../../Lucene/Codecs/Api/FilterTermsEnum';
import { TermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import type { DocIdSetIterator as CoreIterator } from '../../../Lucene/Util/DocIdSetIterator';

type Source = Pick<TermsEnum, 'next' | 'docFreq' | 'postings'>;

/** The documents of `leaf` that have any of `terms`, which may be of several fields. */
export function unionOfTerms(
  leaf: LeafReader,
  terms: Iterable<{ field(): string; bytes(): BytesRef }>,
): CoreIterator | null {
  const remaining = terms[Symbol.iterator]();
  let field: string | null = null;
  let dictionary = TermsEnum.EMPTY;
  let isSameField = false;
  const source: Source = {
    next(): BytesRef | null {
      isSameField = true;
      for (let step = remaining.next(); step.done !== true; step = remaining.next()) {
        if (step.value.field() !== field) {
          field = step.value.field();
          dictionary = leaf.terms(field)?.iterator() ?? TermsEnum.EMPTY;
          isSameField = false;
        }
        if (dictionary.seekExact(step.value.bytes())) return step.value.bytes();
      }
      return null;
    },
    docFreq: () => dictionary.docFreq(),
    postings: (reuse, flags) => dictionary.postings(isSameField ? reuse : null, flags),
  };
  return unionOfPostings(source as TermsEnum, leaf.maxDoc());
}

/** Counts the terms of a dictionary walk, and leaves out those that `confirm` refuses. */
export class ConfirmedTerms extends FilterTermsEnum {
  count = 0;

  constructor(
    terms: TermsEnum,
    private readonly confirm: ((term: BytesRef) => boolean) | undefined,
  ) {
    super(terms);
  }

  override next(): BytesRef | null {
    let term = this.in.next();
    if (this.confirm !== undefined) while (term !== null && !this.confirm(term)) term = this.in.next();
    if (term !== null) this.count++;
    return term;
  }
}
