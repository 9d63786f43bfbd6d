import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { SpanWeight } from './SpanWeight';
import type { Spans } from '../../../Common/Spans/Spans';
import { nested } from '../../../Common/Scoring/nesting';

/** A query that matches ranges of positions. Modern replacement: the core's `SpanQuery`. */
export abstract class SpanQuery extends Query {
  /** The matches in `reader`. */
  abstract getSpans(reader: IndexReader): Spans;

  /** The field in which it matches. */
  abstract getField(): string;

  /** The terms that it matches, as before Lucene 3.0. */
  getTerms(): Term[] {
    const terms = new Set<Term>();
    this.extractTerms(terms);
    return [...terms];
  }

  override createWeight(searcher: Searcher): Weight {
    return new SpanWeight(this, searcher);
  }
}

/** `query` if rewriting changes none of `clauses`, else a clone to which `install` has given the rewritten ones. */
export function rewriteClauses<Q extends SpanQuery>(
  query: Q,
  clauses: readonly SpanQuery[],
  reader: IndexReader,
  install: (copy: Q, clauses: SpanQuery[]) => unknown,
): Q {
  const rewritten = nested(() => clauses.map((clause) => clause.rewrite(reader) as SpanQuery));
  if (rewritten.every((clause, i) => clause === clauses[i])) return query;
  const copy = query.clone() as Q;
  install(copy, rewritten);
  return copy;
}

/** A clone that keeps the type. */
export function cloneOf(query: SpanQuery): SpanQuery {
  return query.clone() as SpanQuery;
}
