import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import { TermScorer } from '../../../../Lucene/Search/Matching/TermScorer';
import { advanceToMatch } from '../../../../Lucene/Search/Scorer';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import type { Explanation } from '../../../Common/Results/Explanation';
import { TermLookup } from '../Lowering/TermLookup';
import { TfIdfWeight } from '../Lowering/TfIdfWeight';
import { addTerms, termText } from '../../../Common/Queries/termText';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

class TermWeight extends TfIdfWeight {
  constructor(
    query: TermQuery,
    searcher: Searcher,
    private readonly lookup: TermLookup,
  ) {
    const similarity = query.getSimilarity(searcher);
    super(query, lookup.term.field(), similarity, similarity.idfExplain(lookup.term, searcher, lookup.docFreq));
  }

  coreScorer(reader: IndexReader): TermScorer | null {
    const postings = this.lookup.find(reader)?.impacts(PostingsEnum.FREQS);
    return postings === undefined ? null : new TermScorer(NO_WEIGHT, postings, this.simScorer(reader));
  }

  override prunes(): boolean {
    return this.isMonotonic();
  }

  override hasOnlyTerms(): boolean {
    return true;
  }

  override count(reader: IndexReader): number {
    return reader.hasDeletions() ? -1 : (this.lookup.find(reader)?.docFreq() ?? 0);
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const scorer = this.coreScorer(reader);
    const freq = scorer !== null && !reader.isDeleted(doc) && advanceToMatch(scorer, doc) ? scorer.freq() : 0;
    const term = this.lookup.term.toString();
    return this.explainMatch(reader, doc, { subject: term, freq, frequency: `termFreq(${term})=${freq}` });
  }
}

/**
 * Matches the documents that have a term.
 *
 * Modern replacement: `TermQuery` of `lucene-ts`.
 */
export class TermQuery extends Query {
  private readonly $term: Term;

  /** A query for `term`, which is not analyzed. */
  constructor(term: Term) {
    super();
    this.$term = expectTerm(term);
  }

  /** The term. */
  getTerm(): Term {
    return this.$term;
  }

  override createWeight(searcher: Searcher): Weight {
    return new TermWeight(this, searcher, new TermLookup(this.$term, searcher));
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, [this.getTerm()]);
  }

  toString(field?: string | null): string {
    return termText(this.$term, field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    return other instanceof TermQuery && other.getBoost() === this.getBoost() && this.$term.equals(other.$term);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$term);
  }
}
