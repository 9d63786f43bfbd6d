// Turns the postings of a field around, from documents per term to a value per document. Deleted documents are
// included. Where a document has several terms, the last one wins.
import { PostingsEnum } from '../../Lucene/Codecs/Api/PostingsEnum';
import type { TermsEnum } from '../../Lucene/Codecs/Api/TermsEnum';
import { BlockTermsEnum } from '../../Lucene/Codecs/Postings/BlockTermsEnum';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import type { BytesRef } from '../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Lucene/Util/FixedBitSet';

/** An array with an element per document. */
export type PerDocument<T> = Record<number, T>;

/** Reads the documents of one term after another, with one postings object. */
export class TermDocuments {
  private postings: PostingsEnum | null = null;
  private readonly batch = new Int32Array(512);

  constructor(private readonly terms: TermsEnum) {}

  /** Sets `values[doc]` for each document of the current term. */
  assign<T>(values: PerDocument<T>, value: T): void {
    const { batch, terms } = this;
    const only = terms instanceof BlockTermsEnum ? terms.onlyDoc() : -1;
    if (only >= 0) {
      values[only] = value;
      return;
    }
    const postings = (this.postings = terms.postings(this.postings, PostingsEnum.NONE));
    if (postings.nextDoc() === NO_MORE_DOCS) return;
    for (let count; (count = postings.intoArray(NO_MORE_DOCS, batch)) > 0;) {
      for (let i = 0; i < count; i++) values[batch[i]] = value;
    }
  }

  /** Sets the bit of each document of the current term. */
  mark(bits: FixedBitSet): void {
    bits.or((this.postings = this.terms.postings(this.postings, PostingsEnum.NONE)));
  }
}

/** Gives each document what `parse` makes of its term. The first term for which that is undefined ends the walk. */
export function uninvert<T>(
  leaf: LeafReader,
  field: string,
  values: PerDocument<T>,
  parse: (term: BytesRef) => T | undefined,
): void {
  const terms = leaf.terms(field)?.iterator();
  if (terms === undefined) return;
  const documents = new TermDocuments(terms);
  for (let term = terms.next(); term !== null; term = terms.next()) {
    const value = parse(term);
    if (value === undefined) return;
    documents.assign(values, value);
  }
}
