import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import { IllegalStateException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { TermStates } from '../Matching/TermStates';
import { fieldPrefix } from '../MultiTerm/fieldPrefix';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { SpanQuery } from './SpanQuery';
import { SpanWeight } from './SpanWeight';
import type { Spans } from './Spans';
import { TermSpans } from './TermSpans';
import { expectTerm } from '../../Util/Arguments';

/** Matches each occurrence of a term as a span. */
export class SpanTermQuery extends SpanQuery {
  /** The term. */
  protected readonly term: Term;
  /** Where the term was found already, or null. */
  protected readonly termStates: TermStates | null;

  /** `termStates` saves looking the term up again in the reader that it was built for. */
  constructor(term: Term, termStates: TermStates | null = null) {
    super();
    this.term = expectTerm(requireNonNull(term, 'term must not be null'));
    this.termStates = termStates;
  }

  /** The term. */
  getTerm(): Term {
    return this.term;
  }

  /** Where the term was found already, or null. */
  getTermStates(): TermStates | null {
    return this.termStates;
  }

  getField(): string {
    return this.term.field();
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    const known = this.termStates?.wasBuiltFor(searcher.getTopReaderContext()) ? this.termStates : null;
    const states = known ?? TermStates.build(searcher, this.term, scoreMode.needsScores());
    return new SpanTermWeight(this, searcher, states, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.term.field())) visitor.consumeTerms(this, this.term);
  }

  toString(field?: string | null): string {
    return fieldPrefix(this.term.field(), field) + this.term.text();
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.term.equals(other.term);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.term);
  }
}

class SpanTermWeight extends SpanWeight {
  private readonly term: Term;

  constructor(
    query: SpanTermQuery,
    searcher: IndexSearcher,
    private readonly states: TermStates,
    scoreMode: ScoreMode,
    boost: number,
  ) {
    super(query, searcher, scoreMode.needsScores() ? new Map([[query.getTerm(), states]]) : null, boost);
    this.term = query.getTerm();
  }

  extractTermStates(contexts: Map<Term, TermStates>): void {
    contexts.set(this.term, this.states);
  }

  getSpans(context: LeafReaderContext, requiredPostings: SpanWeight.Postings): Spans | null {
    const { term } = this;
    const state = this.states.get(context);
    const terms = context.reader().terms(term.field());
    if (state == null || terms === null) return null;
    if (!terms.hasPositions()) {
      throw new IllegalStateException(
        `field "${term.field()}" was indexed without position data; cannot run SpanTermQuery (term=${term.text()})`,
      );
    }
    const found = terms.iterator();
    found.seekExact(term.bytes(), state);
    const positionsPerDoc = found.totalTermFreq() / found.docFreq();
    return new TermSpans(
      null,
      found.postings(null, requiredPostings.getRequiredPostings()),
      term,
      128 + 7 * positionsPerDoc,
    );
  }

  isCacheable(): boolean {
    return true;
  }
}
