import type { Term } from '../../../../Lucene/Index/Term';
import { IllegalArgumentException, RuntimeException } from '../../../../Lucene/Util/Exceptions';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import type { IndexReader } from '../../Index/IndexReader';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts, timesBoost } from '../Query';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { BooleanWeight } from './BooleanWeight';

// keep
let maxClauseCount = 1024;

const StockBooleanWeight = BooleanWeight;
type StockBooleanWeight = BooleanWeight;

/** Required, optional and prohibited clauses. Modern replacement: `BooleanQuery`, which is made by its `Builder`, and has no coord. */
export class BooleanQuery extends Query implements Iterable<BooleanClause> {
  /** How many optional clauses have to match. */
  protected minNrShouldMatch = 0;
  private $clauses: BooleanClause[] = [];
  private readonly $disableCoord: boolean;

  /** Creates an empty query. With `disableCoord`, matching more clauses earns no extra factor. */
  constructor(disableCoord = false) {
    super();
    this.$disableCoord = disableCoord;
  }

  /** The greatest number of clauses in a query. */
  static getMaxClauseCount(): number {
    return maxClauseCount;
  }

  /** Sets the greatest number of clauses in a query. */
  static setMaxClauseCount(count: number): void {
    if (!(count >= 1)) throw new IllegalArgumentException('maxClauseCount must be >= 1');
    maxClauseCount = count;
  }

  /** Whether coord is left out. */
  isCoordDisabled(): boolean {
    return this.$disableCoord;
  }

  /** Sets how many optional clauses have to match. */
  setMinimumNumberShouldMatch(min: number): void {
    this.minNrShouldMatch = min;
  }

  /** How many optional clauses have to match. */
  getMinimumNumberShouldMatch(): number {
    return this.minNrShouldMatch;
  }

  /** Adds a clause. */
  add(clause: BooleanClause): void;
  /** Adds a query in a role. */
  add(query: Query, occur: BooleanClause.Occur): void;
  add(first: BooleanClause | Query, occur?: BooleanClause.Occur): void {
    if (this.$clauses.length >= maxClauseCount) throw new BooleanQuery.TooManyClauses();
    this.$clauses.push(first instanceof BooleanClause ? first : new BooleanClause(first, occur as BooleanClause.Occur));
  }

  /** A copy of the list of clauses. */
  getClauses(): BooleanClause[] {
    return [...this.$clauses];
  }

  /** The live list of clauses. */
  clauses(): BooleanClause[] {
    return this.$clauses;
  }

  /** The clauses. */
  iterator(): IterableIterator<BooleanClause> {
    return this.$clauses.values();
  }

  /** The clauses. */
  [Symbol.iterator](): Iterator<BooleanClause> {
    return this.iterator();
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new BooleanQuery.BooleanWeight(this, searcher);
  }

  override rewrite(reader: IndexReader): Query {
    const clauses = this.$clauses;
    if (clauses.length === 1 && this.minNrShouldMatch === 0 && !clauses[0].isProhibited())
      return timesBoost(
        nested(() => clauses[0].getQuery().rewrite(reader)),
        this.getBoost(),
      );
    return rewriteParts(
      this,
      clauses.map((clause) => clause.getQuery()),
      reader,
      (copy, queries) => (copy.$clauses = queries.map((query, i) => new BooleanClause(query, clauses[i].getOccur()))),
    );
  }

  override extractTerms(terms: Set<Term>): void {
    for (const clause of this.$clauses) if (!clause.isProhibited()) nested(() => clause.getQuery().extractTerms(terms));
  }

  override clone(): BooleanQuery {
    return super.clone() as BooleanQuery;
  }

  toString(field?: string | null): string {
    const clauses = this.$clauses
      .map((clause) => `${clause.getOccur()}${partText(clause.getQuery(), field)}`)
      .join(' ');
    if (this.getBoost() === 1 && this.minNrShouldMatch <= 0) return clauses;
    return `(${clauses})${this.minNrShouldMatch > 0 ? `~${this.minNrShouldMatch}` : ''}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.minNrShouldMatch, this.$disableCoord, this.$clauses];
  }
}

export namespace BooleanQuery {
  /** A query got more clauses than allowed. Modern replacement: `IndexSearcher.TooManyClauses`. */
  export class TooManyClauses extends RuntimeException {
    /** Creates the error, which names the limit. */
    constructor() {
      super(`maxClauseCount is set to ${maxClauseCount}`);
    }
  }

  /** The weight of a Boolean query. */
  export const BooleanWeight: typeof StockBooleanWeight = StockBooleanWeight;

  /** The weight of a Boolean query. */
  export type BooleanWeight = StockBooleanWeight;
}

/** A query as part of another's text. */
export function partText(query: Query, field: string | null | undefined): string {
  const text = nested(() => query.toString(field === undefined ? '' : field));
  return query instanceof BooleanQuery ? `(${text})` : text;
}

/** Any of the queries, without coord. */
export function unionOf(queries: readonly Query[]): BooleanQuery {
  const union = new BooleanQuery(true);
  for (const query of queries) union.add(query, BooleanClause.Occur.SHOULD);
  return union;
}
