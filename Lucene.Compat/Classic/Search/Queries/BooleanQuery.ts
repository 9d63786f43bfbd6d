import { EqualityMap } from '../../../../Lucene/Util/EqualityMap';
import { IllegalArgumentException, requireNonNull, RuntimeException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import { BooleanClause } from './BooleanClause';
import { BooleanWeight as StockBooleanWeight } from './BooleanWeight';
import { booleanUnions, Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';

/**
 * Combines queries that must, may or must not match. The score is the sum over the matching clauses, times the
 * similarity's `coord` for their share. With only prohibited clauses, nothing matches.
 *
 * Modern replacement: `BooleanQuery.Builder` of `lucene-ts`, which has no coord.
 */
export class BooleanQuery extends Query implements Iterable<BooleanClause> {
  /** The most clauses of one `BooleanQuery`, as Lucene 1.4 exposes it. Those of nested queries count apart. */
  static maxClauseCount = 1024;
  private static $allowDocsOutOfOrder = true;

  /** How many optional clauses must match. */
  protected minNrShouldMatch = 0;
  private $clauses: BooleanClause[] = [];
  private readonly $disableCoord: boolean;

  /** A query without clauses. With `disableCoord`, the share of matching clauses does not affect the score. */
  constructor(disableCoord = false) {
    super();
    this.$disableCoord = disableCoord;
  }

  /** The most clauses of one `BooleanQuery`: 1024 unless changed. */
  static getMaxClauseCount(): number {
    return BooleanQuery.maxClauseCount;
  }

  /** Sets the most clauses of one `BooleanQuery`. */
  static setMaxClauseCount(maxClauseCount: number): void {
    if (!(maxClauseCount >= 1)) throw new IllegalArgumentException('maxClauseCount must be >= 1');
    BooleanQuery.maxClauseCount = maxClauseCount;
  }

  /** Keeps a tuning switch of Lucene 2.2 to 2.9 that is not needed: matches always come in order. */
  static setAllowDocsOutOfOrder(allow: boolean): void {
    BooleanQuery.$allowDocsOutOfOrder = allow;
  }

  /** What `setAllowDocsOutOfOrder` was given. */
  static getAllowDocsOutOfOrder(): boolean {
    return BooleanQuery.$allowDocsOutOfOrder;
  }

  /** The older name of `setAllowDocsOutOfOrder`. */
  static setUseScorer14(use14: boolean): void {
    BooleanQuery.setAllowDocsOutOfOrder(use14);
  }

  /** The older name of `getAllowDocsOutOfOrder`. */
  static getUseScorer14(): boolean {
    return BooleanQuery.getAllowDocsOutOfOrder();
  }

  /** Whether the share of matching clauses is left out of the score. */
  isCoordDisabled(): boolean {
    return this.$disableCoord;
  }

  /** Sets how many optional clauses must match. With 0, one must only if no clause is required. */
  setMinimumNumberShouldMatch(min: number): void {
    this.minNrShouldMatch = min;
  }

  /** How many optional clauses must match. */
  getMinimumNumberShouldMatch(): number {
    return this.minNrShouldMatch;
  }

  /** Adds a clause. Throws `TooManyClauses` past the limit. */
  add(clause: BooleanClause): void;
  /** Adds `query` as a clause. */
  add(query: Query, occur: BooleanClause.Occur): void;
  /** Adds `query` as a clause by Lucene 1.4's flags. */
  add(query: Query, required: boolean, prohibited: boolean): void;
  add(first: BooleanClause | Query, occur?: BooleanClause.Occur | boolean, prohibited = false): void {
    if (this.$clauses.length >= BooleanQuery.maxClauseCount) throw new BooleanQuery.TooManyClauses();
    requireNonNull(first, 'a clause of a BooleanQuery needs a query');
    if (first instanceof BooleanClause) this.$clauses.push(first);
    else if (typeof occur === 'boolean') this.$clauses.push(new BooleanClause(first, occur, prohibited));
    else this.$clauses.push(new BooleanClause(first, occur as BooleanClause.Occur));
  }

  /** A copy of the list of clauses. */
  getClauses(): BooleanClause[] {
    return [...this.$clauses];
  }

  /** The list of clauses itself. */
  clauses(): BooleanClause[] {
    return this.$clauses;
  }

  /** Walks the clauses. */
  iterator(): IterableIterator<BooleanClause> {
    return this.clauses().values();
  }

  /** Walks the clauses. */
  [Symbol.iterator](): Iterator<BooleanClause> {
    return this.iterator();
  }

  override createWeight(searcher: Searcher): Weight {
    return new StockBooleanWeight(this, searcher, this.$disableCoord);
  }

  override rewrite(reader: IndexReader): Query {
    const clauses = this.$clauses;
    const queries = nested(() => clauses.map((clause) => clause.getQuery().rewrite(reader)));
    if (clauses.length === 1 && this.minNrShouldMatch === 0 && !clauses[0].isProhibited()) {
      return reboosted(queries[0], this.getBoost());
    }
    if (queries.every((query, i) => query === clauses[i].getQuery())) return this;
    const copy = this.clone();
    copy.$clauses = queries.map((query, i) => new BooleanClause(query, clauses[i].getOccur()));
    return copy;
  }

  override extractTerms(terms: Set<Term>): void {
    nested(() => {
      for (const clause of this.$clauses) if (!clause.isProhibited()) clause.getQuery().extractTerms(terms);
    });
  }

  /** A copy with a list of its own, which holds the same clauses. */
  override clone(): BooleanQuery {
    const copy = super.clone() as BooleanQuery;
    copy.$clauses = [...this.$clauses];
    return copy;
  }

  toString(field?: string | null): string {
    const clauses = nested(() =>
      this.$clauses.map((clause) => clause.getOccur().toString() + clauseText(clause.getQuery(), field)),
    );
    const minimum = this.getMinimumNumberShouldMatch();
    if (this.getBoost() === 1 && minimum <= 0) return clauses.join(' ');
    return `(${clauses.join(' ')})${minimum > 0 ? `~${minimum}` : ''}${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BooleanQuery &&
      other.getBoost() === this.getBoost() &&
      other.minNrShouldMatch === this.minNrShouldMatch &&
      other.$disableCoord === this.$disableCoord &&
      nested(() => valuesEqual(this.$clauses, other.$clauses))
    );
  }

  override hashCode(): number {
    return nested(() => hashOf(super.hashCode(), this.$clauses, this.minNrShouldMatch));
  }
}

/** The classes nested in `BooleanQuery`. */
export namespace BooleanQuery {
  /** A `BooleanQuery` has, or a query expands to, too many clauses. Modern replacement: `IndexSearcher.TooManyClauses`. */
  export class TooManyClauses extends RuntimeException {
    /** The message states the limit. */
    constructor() {
      super(`maxClauseCount is set to ${BooleanQuery.maxClauseCount}`);
    }
  }

  /** The weight of a `BooleanQuery`. */
  export type BooleanWeight = StockBooleanWeight;
  /** The weight of a `BooleanQuery`, for subclasses. Modern replacement: `BooleanQuery.createWeight`. */
  export const BooleanWeight = StockBooleanWeight;
}

/** `query` with its boost multiplied by `boost`, as a copy if that changes it. */
export function reboosted(query: Query, boost: number): Query {
  if (boost === 1) return query;
  const copy = query.clone();
  copy.setBoost(boost * query.getBoost());
  return copy;
}

/** A query as part of another: in brackets if it is boolean. */
export function clauseText(query: Query, field: string | null | undefined): string {
  const text = query.toString(field === undefined ? '' : field);
  return query instanceof BooleanQuery ? `(${text})` : text;
}

/** Whether `query` only lists alternatives, as the rewrite of a `MultiTermQuery` does. */
export function isPlainUnion(query: Query): query is BooleanQuery {
  return (
    query instanceof BooleanQuery && query.clauses().every((clause) => clause.getOccur() === BooleanClause.Occur.SHOULD)
  );
}

function distinct<T extends Query | BooleanClause>(values: T[]): T[] {
  const seen = new EqualityMap<T, null>();
  for (const value of values) seen.set(value, null);
  return [...seen.keys()];
}

booleanUnions.combine = (queries) => {
  const parts = distinct(
    queries.flatMap((query) =>
      isPlainUnion(query) && query.isCoordDisabled() ? query.clauses().map((clause) => clause.getQuery()) : [query],
    ),
  );
  if (parts.length === 1) return parts[0];
  const union = new BooleanQuery(true);
  for (const part of parts) union.add(part, BooleanClause.Occur.SHOULD);
  return union;
};

booleanUnions.merge = (queries) => {
  const merged = new BooleanQuery(queries.length > 0 && queries[0].isCoordDisabled());
  for (const clause of distinct(queries.flatMap((query) => query.clauses()))) merged.add(clause);
  return merged;
};
