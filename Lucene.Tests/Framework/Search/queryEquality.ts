import { MatchNoDocsQuery } from '../../../Lucene/Search/MatchNoDocsQuery';
import { fail } from '../verdicts';
import type { AnyQuery } from './AnySearcher';

class StrangeQuery extends MatchNoDocsQuery {}

export function checkEqual(a: AnyQuery, b: AnyQuery): void {
  if (!a.equals(b) || !b.equals(a)) fail(`${a} and ${b} should be equal`);
  if (a.hashCode() !== b.hashCode()) fail(`${a} and ${b} are equal, but hash to ${a.hashCode()} and ${b.hashCode()}`);
}

export function checkUnequal(a: AnyQuery, b: AnyQuery): void {
  if (a.equals(b) || b.equals(a)) fail(`${a} and ${b} should not be equal`);
}

/** What the query cache needs of one query. */
export function checkEquality(query: AnyQuery): void {
  checkEqual(query, query);
  if (query.equals(null)) fail(`${query} equals null`);
  if (query.equals(new StrangeQuery())) fail(`${query} equals a query of another class`);
  const mutable = query as AnyQuery & { clone?(): typeof mutable; getBoost(): number; setBoost(boost: number): void };
  if (mutable.clone === undefined || mutable.setBoost === undefined) return;
  const copy = mutable.clone();
  checkEqual(query, copy);
  copy.setBoost(mutable.getBoost() + 1);
  if (copy.equals(query)) fail(`${query} equals a copy of itself with another boost`);
}
