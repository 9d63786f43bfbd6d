import type { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Searcher } from '../Searcher';

/** The dictionary of `leaf`, positioned on `term`, or null if it lacks the term. */
export function seekTerm(leaf: LeafReader, term: Term): TermsEnum | null {
  const terms = leaf.terms(term.field())?.iterator();
  return terms?.seekExact(term.bytes()) ? terms : null;
}

/** A term within one search. Finding it in each segment once serves both its statistics and its postings. */
export class TermLookup {
  readonly docFreq: number;
  private readonly leaves: LeafReader[] = [];
  private readonly found: (TermsEnum | null)[] = [];

  constructor(
    readonly term: Term,
    searcher: Searcher,
  ) {
    const segments = searcher.statisticsSegments();
    let docFreq = segments === null ? searcher.docFreq(term) : 0;
    for (const segment of segments ?? []) {
      const leaf = segment.coreLeaf();
      const terms = seekTerm(leaf, term);
      if (terms !== null) docFreq += terms.docFreq();
      this.leaves.push(leaf);
      this.found.push(terms);
    }
    this.docFreq = docFreq;
  }

  /** The dictionary of `segment`, positioned on the term, or null. It must not be moved. */
  find(segment: IndexReader): TermsEnum | null {
    const leaf = segment.coreLeaf();
    const index = this.leaves.indexOf(leaf);
    return index < 0 ? seekTerm(leaf, this.term) : this.found[index];
  }
}
