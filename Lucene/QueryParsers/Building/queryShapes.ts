import { BoostQuery } from '../../Search/BoostQuery';
import { BooleanClause } from '../../Search/Matching/BooleanClause';
import { BooleanQuery } from '../../Search/Matching/BooleanQuery';
import { MultiPhraseQuery } from '../../Search/Matching/MultiPhraseQuery';
import { PhraseQuery } from '../../Search/Matching/PhraseQuery';
import type { Query } from '../../Search/Query';

/** A query that matches what any of `queries` does. */
export function anyOfQueries(queries: Iterable<Query>, builder = new BooleanQuery.Builder()): BooleanQuery {
  for (const query of queries) builder.add(query, BooleanClause.Occur.SHOULD);
  return builder.build();
}

/** `query` with a boost, unless that is 1. */
export function withBoost(query: Query, boost: number): Query {
  return boost === 1 ? query : new BoostQuery(query, boost);
}

/** A phrase query with another slop. Any other query is returned as it is. */
export function withSlop(query: Query | null, slop: number): Query | null {
  if (query instanceof MultiPhraseQuery && query.getSlop() !== slop) {
    return new MultiPhraseQuery.Builder(query).setSlop(slop).build();
  }
  if (!(query instanceof PhraseQuery) || query.getSlop() === slop) return query;
  const builder = new PhraseQuery.Builder().setSlop(slop);
  const positions = query.getPositions();
  query.getTerms().forEach((term, i) => builder.add(term, positions[i]));
  return builder.build();
}
