import type { Term } from '../../Index/Term';
import { varargs } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { IndexSearcher } from '../IndexSearcher';
import type { TermStates } from '../Matching/TermStates';
import { Query } from '../Query';
import type { ScoreMode } from '../ScoreMode';
import type { SpanWeight } from './SpanWeight';
import { expectSpanQuery } from '../../Util/Arguments';

/** A query that matches ranges of positions, and so can be combined with others by where they match. */
export abstract class SpanQuery extends Query {
  /** The distinct terms of `weights`, in order, with their statistics. */
  static getTermStates(...weights: (SpanWeight | Iterable<SpanWeight>)[]): Map<Term, TermStates> {
    const all = new Map<Term, TermStates>();
    for (const weight of varargs<SpanWeight>(weights)) weight.extractTermStates(all);
    const sorted = [...all].sort(([a], [b]) => a.compareTo(b));
    return new Map(sorted.filter(([term], i) => !term.equals(sorted[i + 1]?.[0])));
  }

  /** The field in which it matches. */
  abstract getField(): string;

  abstract override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight;
}

/** The field that all of `clauses` share. One that has no field, being empty, goes with any. */
export function sharedField(clauses: readonly { getField(): string }[]): string {
  const fields = new Set(clauses.map((clause) => expectSpanQuery(clause).getField()).filter((field) => field != null));
  if (fields.size > 1) throw new IllegalArgumentException('Clauses must have same field.');
  return [...fields][0] ?? null;
}
