import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { Term } from '../../Index/Term';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Matches } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { advanceToMatch } from '../Scorer';
import { termMatches } from '../TermMatches';
import type { Weight } from '../Weight';
import { SimilarityWeight } from './SimilarityWeight';
import { TermScorer } from './TermScorer';
import { TermStates } from './TermStates';

/** Matches the documents that have a term. The term is not analyzed. */
export class TermQuery extends Query {
  private readonly $term: Term;
  private readonly $states: TermStates | null;

  /** A query for `term`. `states` saves looking it up, and supplies its statistics, on the reader that they are of. */
  constructor(term: Term, states?: TermStates | null) {
    super();
    this.$term = requireNonNull(term, 'term must not be null');
    if (!(term instanceof Term))
      throw new IllegalArgumentException(`expected a Term, got ${String(term)}; use new Term(field, text)`);
    this.$states = states ?? null;
  }

  /** The term. */
  getTerm(): Term {
    return this.$term;
  }

  /** The states that the query was made with, or null. */
  getTermStates(): TermStates | null {
    return this.$states;
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    const given = this.$states?.wasBuiltFor(searcher.getTopReaderContext()) ? this.$states : null;
    return new TermWeight(
      this,
      given ?? TermStates.build(searcher, this.$term, scoreMode.needsScores()),
      searcher,
      scoreMode,
      boost,
    );
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$term.field())) visitor.consumeTerms(this, this.$term);
  }

  toString(field?: string | null): string {
    return this.$term.field() === (field ?? '') ? this.$term.text() : this.$term.toString();
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.$term.equals(other.$term);
  }

  hashCode(): number {
    return this.$term.hashCode() ^ 0x5445524d;
  }
}

class TermWeight extends SimilarityWeight {
  private readonly term: Term;

  constructor(
    query: TermQuery,
    private readonly states: TermStates,
    searcher: IndexSearcher,
    scoreMode: ScoreMode,
    boost: number,
  ) {
    const term = query.getTerm();
    const statistics = scoreMode.needsScores() ? states.statistics(searcher, term) : null;
    super(query, term.field(), searcher, scoreMode, boost, statistics === null ? [] : [statistics]);
    this.term = term;
  }

  scorer(context: LeafReaderContext): TermScorer | null {
    const postings = this.states.postings(
      context,
      this.term,
      this.needsScores ? PostingsEnum.FREQS : PostingsEnum.NONE,
    );
    return postings === null ? null : new TermScorer(this, postings, this.leafScorer(context));
  }

  override count(context: LeafReaderContext): number {
    if (this.states.get(context) === null) return 0;
    return context.reader().hasDeletions() ? -1 : context.reader().docFreq(this.term);
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return MatchesUtils.forField(this.field, () => {
      const postings = this.states.postings(context, this.term, PostingsEnum.OFFSETS);
      return postings?.advance(doc) === doc ? termMatches(this.parentQuery, postings) : null;
    });
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    if (scorer === null || !advanceToMatch(scorer, doc)) return Explanation.noMatch('no matching term');
    return this.explainFreq(context, doc, scorer.freq(), 'freq, occurrences of term within document');
  }
}
