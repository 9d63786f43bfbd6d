import { EqualityMap } from '../../Util/EqualityMap';
import { BoostQuery } from '../BoostQuery';
import { ConstantScoreQuery } from '../ConstantScoreQuery';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchAllDocsQuery } from '../MatchAllDocsQuery';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import type { Query } from '../Query';
import { getMaxClauseCount, TooManyClauses } from '../TooManyClauses';
import { BooleanClause } from './BooleanClause';
import type { BooleanQuery } from './BooleanQuery';

const { MUST, FILTER, SHOULD, MUST_NOT } = BooleanClause.Occur;
type Clauses = readonly BooleanClause[];

/** Up to this many clauses, comparing every pair is quicker than hashing. */
const FEW_CLAUSES = 8;

function unboosted(query: Query): Query {
  while (query instanceof BoostQuery) query = query.getQuery();
  return query;
}

function hasRepeatedQuery(clauses: Clauses): boolean {
  if (clauses.length > FEW_CLAUSES) {
    const seen = new EqualityMap<Query, true>();
    for (const clause of clauses) seen.set(unboosted(clause.getQuery()), true);
    return seen.size < clauses.length;
  }
  for (let i = 1; i < clauses.length; i++) {
    const query = unboosted(clauses[i].getQuery());
    for (let j = 0; j < i; j++) if (query.equals(unboosted(clauses[j].getQuery()))) return true;
  }
  return false;
}

function countOf(clauses: Clauses, occur: BooleanClause.Occur): number {
  let count = 0;
  for (const clause of clauses) if (clause.getOccur() === occur) count++;
  return count;
}

function queriesOf(clauses: Clauses, occur: BooleanClause.Occur): EqualityMap<Query, true> {
  const queries = new EqualityMap<Query, true>();
  for (const clause of clauses) if (clause.getOccur() === occur) queries.set(clause.getQuery(), true);
  return queries;
}

function isMatchAll(query: Query): boolean {
  return query.constructor === MatchAllDocsQuery;
}

/**
 * The simplifications of a boolean query. They are those of Lucene 9.12, because merging and flattening clauses decides
 * where scores are rounded. Each step returns null if it does not apply.
 */
export class BooleanRewriter {
  /** The class is passed in, as it is the one that imports this file. */
  constructor(private readonly type: typeof BooleanQuery) {}

  rewrite(query: BooleanQuery, searcher: IndexSearcher): Query {
    const clauses = query.clauses();
    const minimum = query.getMinimumNumberShouldMatch();
    if (clauses.length === 0) return new MatchNoDocsQuery('empty BooleanQuery');
    return (
      (clauses.length === 1 ? this.unwrap(clauses[0], minimum) : null) ??
      this.rewriteClauses(clauses, minimum, searcher) ??
      (hasRepeatedQuery(clauses) ? this.mergeRepeats(clauses, minimum) : null) ??
      (clauses.some((clause) => isMatchAll(unboosted(clause.getQuery())))
        ? this.absorbMatchAll(clauses, minimum)
        : null) ??
      this.flatten(clauses, minimum) ??
      this.requireAllOptional(clauses, minimum) ??
      query
    );
  }

  withoutScoring(query: BooleanQuery): Query {
    const minimum = query.getMinimumNumberShouldMatch();
    const keepsOptional = minimum > 0 || !query.clauses().some((clause) => clause.isRequired());
    let changed = false;
    const clauses: BooleanClause[] = [];
    for (const clause of query.clauses()) {
      const occur = clause.getOccur() === MUST ? FILTER : clause.getOccur();
      const inner = clause.getQuery().withoutScoring();
      const isKept = keepsOptional || occur !== SHOULD;
      if (isKept) clauses.push(new BooleanClause(inner, occur));
      changed ||= !isKept || occur !== clause.getOccur() || inner !== clause.getQuery();
    }
    return changed ? this.type.of(clauses, minimum) : query;
  }

  private unwrap(clause: BooleanClause, minimum: number): Query | null {
    const occur = clause.getOccur();
    if (minimum !== 0) return minimum === 1 && occur === SHOULD ? clause.getQuery() : null;
    if (occur === MUST_NOT) return new MatchNoDocsQuery('pure negative BooleanQuery');
    return occur === FILTER ? new BoostQuery(new ConstantScoreQuery(clause.getQuery()), 0) : clause.getQuery();
  }

  private rewriteClauses(clauses: Clauses, minimum: number, searcher: IndexSearcher): Query | null {
    let changed: BooleanClause[] | null = null;
    for (let i = 0; i < clauses.length; i++) {
      const clause = clauses[i];
      const rewritten = clause.getQuery().rewrite(searcher);
      const query = clause.isScoring() ? rewritten : rewritten.withoutScoring();
      const matchesNothing = query.constructor === MatchNoDocsQuery;
      if (matchesNothing && clause.isRequired()) return query;
      if (matchesNothing || query !== clause.getQuery()) changed ??= clauses.slice(0, i);
      if (!matchesNothing) changed?.push(new BooleanClause(query, clause.getOccur()));
    }
    return changed && this.type.of(changed, minimum);
  }

  private mergeRepeats(clauses: Clauses, minimum: number): Query | null {
    const [must, filter, should, mustNot] = [MUST, FILTER, SHOULD, MUST_NOT].map((occur) => queriesOf(clauses, occur));
    if ([...mustNot.keys()].some((query) => must.has(query) || filter.has(query))) {
      return new MatchNoDocsQuery('FILTER or MUST clause also in MUST_NOT');
    }
    const filters = [...filter.keys()].filter((query) => !must.has(query));
    if (filters.length < countOf(clauses, FILTER) || mustNot.size < countOf(clauses, MUST_NOT)) {
      const unscored = [
        ...filters.map((query) => new BooleanClause(query, FILTER)),
        ...[...mustNot.keys()].map((query) => new BooleanClause(query, MUST_NOT)),
      ];
      return this.type.of([...clauses.filter((clause) => clause.isScoring()), ...unscored], minimum);
    }
    if (filters.some((query) => should.has(query))) {
      // A filter that is also an optional clause is one required, scored clause.
      const isBoth = (clause: BooleanClause): boolean => filter.has(clause.getQuery()) && should.has(clause.getQuery());
      const kept = clauses.filter((clause) => !isBoth(clause) || clause.getOccur() === SHOULD);
      const merged = kept.map((clause) => (isBoth(clause) ? new BooleanClause(clause.getQuery(), MUST) : clause));
      return this.type.of(merged, Math.max(0, minimum - kept.filter(isBoth).length));
    }
    return (minimum <= 1 ? this.sumBoosts(clauses, minimum, SHOULD) : null) ?? this.sumBoosts(clauses, minimum, MUST);
  }

  private sumBoosts(clauses: Clauses, minimum: number, occur: BooleanClause.Occur): Query | null {
    const boosts = new EqualityMap<Query, number>();
    for (const clause of clauses) {
      if (clause.getOccur() !== occur) continue;
      let boost = 1;
      let query = clause.getQuery();
      for (; query instanceof BoostQuery; query = query.getQuery()) boost *= query.getBoost();
      boosts.set(query, (boosts.get(query) ?? 0) + boost);
    }
    if (boosts.size === countOf(clauses, occur)) return null;
    const merged = [...boosts].map(
      ([query, boost]) => new BooleanClause(Math.fround(boost) === 1 ? query : new BoostQuery(query, boost), occur),
    );
    return this.type.of([...merged, ...clauses.filter((clause) => clause.getOccur() !== occur)], minimum);
  }

  private absorbMatchAll(clauses: Clauses, minimum: number): Query | null {
    if (clauses.some((clause) => clause.isProhibited() && isMatchAll(clause.getQuery()))) {
      return new MatchNoDocsQuery('MUST_NOT clause is MatchAllDocsQuery');
    }
    const needed = clauses.filter((clause) => clause.getOccur() !== FILTER || !isMatchAll(clause.getQuery()));
    if (needed.length < clauses.length && needed.some((clause) => clause.isRequired()))
      return this.type.of(needed, minimum);

    const must = clauses.filter((clause) => clause.getOccur() === MUST).map((clause) => clause.getQuery());
    if (must.length !== 1 || !isMatchAll(unboosted(must[0])) || countOf(clauses, FILTER) === 0) return null;
    const constant = new ConstantScoreQuery(this.type.of(clauses.filter((clause) => !clause.isScoring())));
    const required = must[0] instanceof BoostQuery ? new BoostQuery(constant, must[0].getBoost()) : constant;
    return this.type.of(
      [new BooleanClause(required, MUST), ...clauses.filter((clause) => clause.getOccur() === SHOULD)],
      minimum,
    );
  }

  /** The clauses of an optional clause that is itself a plain disjunction, or null. */
  private alternativesOf(clause: BooleanClause): Clauses | null {
    const query = clause.getQuery();
    if (clause.getOccur() !== SHOULD || !(query instanceof (this.type as unknown as new () => BooleanQuery)))
      return null;
    return query.getMinimumNumberShouldMatch() <= 1 && countOf(query.clauses(), SHOULD) === query.clauses().length
      ? query.clauses()
      : null;
  }

  private flatten(clauses: Clauses, minimum: number): Query | null {
    if (minimum > 1 || clauses.every((clause) => this.alternativesOf(clause) === null)) return null;
    const flat = clauses.flatMap((clause) => this.alternativesOf(clause) ?? clause);
    if (flat.length > getMaxClauseCount()) throw new TooManyClauses();
    return this.type.of(flat, minimum);
  }

  private requireAllOptional(clauses: Clauses, minimum: number): Query | null {
    const optional = countOf(clauses, SHOULD);
    if (optional === 0 || optional > minimum) return null;
    if (optional < minimum) return new MatchNoDocsQuery('SHOULD clause count less than minimumNumberShouldMatch');
    return this.type.of(
      clauses.map((clause) => (clause.getOccur() === SHOULD ? new BooleanClause(clause.getQuery(), MUST) : clause)),
    );
  }
}
