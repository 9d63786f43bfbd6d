import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import type { IndexSearcher } from '../IndexSearcher';
import type { TermStates } from '../Matching/TermStates';
import { searcherOf } from '../Rewriting';
import type { ScoreMode } from '../ScoreMode';
import { SpanQuery } from './SpanQuery';
import { SpanWeight } from './SpanWeight';
import type { Spans } from './Spans';

/** How a query is made of others. */
export interface Composition {
  readonly clauses: readonly SpanQuery[];
  /** How many of the clauses, from the first, count toward the score. All by default. */
  readonly scoring?: number;
  /** The least that must be read of the postings. */
  readonly postings?: SpanWeight.Postings;
  /** Makes the query's spans from those of its clauses in one segment. */
  combine(parts: (Spans | null)[]): Spans | null;
}

/** The weight of every span query that has clauses. */
export class CompositeSpanWeight extends SpanWeight {
  private readonly weights: SpanWeight[];

  constructor(
    query: SpanQuery,
    searcher: IndexSearcher,
    scoreMode: ScoreMode,
    boost: number,
    private readonly composition: Composition,
  ) {
    const weights = composition.clauses.map((clause) => clause.createWeight(searcher, scoreMode, boost));
    super(
      query,
      searcher,
      scoreMode.needsScores() ? SpanQuery.getTermStates(weights.slice(0, composition.scoring)) : null,
      boost,
    );
    this.weights = weights;
  }

  extractTermStates(contexts: Map<Term, TermStates>): void {
    for (const weight of this.weights.slice(0, this.composition.scoring)) weight.extractTermStates(contexts);
  }

  getSpans(context: LeafReaderContext, requiredPostings: SpanWeight.Postings): Spans | null {
    const postings = requiredPostings.atLeast(this.composition.postings ?? requiredPostings);
    return this.composition.combine(this.weights.map((weight) => weight.getSpans(context, postings) ?? null));
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.weights.every((weight) => weight.isCacheable(context));
  }
}

/** `query` if rewriting changes none of `clauses`, else what `rebuild` makes of the rewritten ones. */
export function rewriteClauses(
  query: SpanQuery,
  clauses: readonly SpanQuery[],
  searcher: IndexSearcher | IndexReader,
  rebuild: (clauses: SpanQuery[]) => SpanQuery,
): SpanQuery {
  const rewritten = clauses.map((clause) => clause.rewrite(searcherOf(searcher)) as SpanQuery);
  return rewritten.every((clause, i) => clause === clauses[i]) ? query : rebuild(rewritten);
}
