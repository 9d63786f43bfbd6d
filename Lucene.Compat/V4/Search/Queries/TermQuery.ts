import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import type { Term } from '../../../../Lucene/Index/Term';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import type { Explanation } from '../../../Common/Results/Explanation';
import { addTerms, termText } from '../../../Common/Queries/termText';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { TermContext } from '../../Index/TermContext';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { Weight } from '../Weight';
import { FrequencyWeight, located, termScorer } from './FrequencyWeight';

class TermWeight extends FrequencyWeight {
  constructor(
    query: TermQuery,
    searcher: IndexSearcher,
    private readonly term: Term,
    private readonly found: TermContext,
  ) {
    super(query, searcher, term.field(), [[term, found]]);
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const postings = this.postings(context);
    return postings && termScorer(postings, this.$simScorer(context), context);
  }

  override $prunes(): boolean {
    return this.stats?.$isMonotonic?.() ?? false;
  }

  override $count(context: AtomicReaderContext): number {
    const leaf = leafIn(context);
    return leaf.getLiveDocs() === null ? (this.postings(context)?.cost() ?? 0) : -1;
  }

  protected override $explainFreq(context: AtomicReaderContext, doc: number): Explanation | null {
    return super.$explainFreq(context, doc, 'termFreq');
  }

  private postings(context: AtomicReaderContext): PostingsEnum | null {
    return postingsOf(this.term, this.found, context, PostingsEnum.FREQS);
  }
}

/** A term's postings in a segment, by its bookmark if the segment is one that it was looked up in. */
export function postingsOf(
  term: Term,
  found: TermContext,
  context: AtomicReaderContext,
  flags: number,
): PostingsEnum | null {
  return found.topReaderContext.leaves()[context.ord] === context
    ? found.$core.postings(context.$core, term, flags)
    : leafIn(context).postings(term, flags);
}

/** The documents that have a term. Modern replacement: `TermQuery` of `lucene-ts`. */
export class TermQuery extends Query {
  private readonly $term: Term;
  private readonly $known: TermContext | number;

  /** Creates the query, optionally with the document frequency to score by, or with the term already looked up. */
  constructor(term: Term, docFreqOrStates: number | TermContext = -1) {
    super();
    this.$term = requireNonNull(term, 'a TermQuery needs a term');
    this.$known = docFreqOrStates;
  }

  /** The term. */
  getTerm(): Term {
    return this.$term;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    const known = this.$known;
    const found =
      known instanceof TermContext && known.topReaderContext === searcher.getTopReaderContext()
        ? known
        : located(this.$term, searcher)[1];
    if (typeof known === 'number' && known !== -1) found.setDocFreq(known);
    return new TermWeight(this, searcher, this.$term, found);
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, [this.$term]);
  }

  toString(field?: string | null): string {
    return termText(this.$term, field) + boostSuffix(this.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$term];
  }
}
