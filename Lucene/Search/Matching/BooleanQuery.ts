import type { IndexReader } from '../../Index/IndexReader';
import { EqualityMap } from '../../Util/EqualityMap';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { searcherOf } from '../Rewriting';
import type { ScoreMode } from '../ScoreMode';
import * as limits from '../TooManyClauses';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { BooleanRewriter } from './BooleanRewriter';
import { BooleanWeight } from './BooleanWeight';

/** Combines queries. A hit's score is the sum of those of its matching `MUST` and `SHOULD` clauses. */
export class BooleanQuery extends Query implements Iterable<BooleanClause> {
  private hash = 0;

  private constructor(
    private readonly list: readonly BooleanClause[],
    private readonly minimumShouldMatch: number,
  ) {
    super();
  }

  /** @internal */
  static of(clauses: readonly BooleanClause[], minimumShouldMatch = 0): BooleanQuery {
    return new BooleanQuery(clauses, minimumShouldMatch);
  }

  /** The same as `IndexSearcher.getMaxClauseCount`. */
  static getMaxClauseCount(): number {
    return limits.getMaxClauseCount();
  }

  /** The same as `IndexSearcher.setMaxClauseCount`. */
  static setMaxClauseCount(maxClauseCount: number): void {
    limits.setMaxClauseCount(maxClauseCount);
  }

  /** How many `SHOULD` clauses a hit has to match. */
  getMinimumNumberShouldMatch(): number {
    return this.minimumShouldMatch;
  }

  /** The clauses, in the order in which they were added. */
  clauses(): readonly BooleanClause[] {
    return this.list;
  }

  /** The queries of the clauses with a role. */
  getClauses(occur: BooleanClause.Occur): Query[] {
    return this.list.filter((clause) => clause.getOccur() === occur).map((clause) => clause.getQuery());
  }

  /** The clauses. */
  [Symbol.iterator](): Iterator<BooleanClause> {
    return this.list[Symbol.iterator]();
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new BooleanWeight(this, searcher, scoreMode, boost);
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriter.rewrite(this, searcherOf(searcher));
  }

  /** @internal */
  override withoutScoring(): Query {
    return rewriter.withoutScoring(this);
  }

  visit(visitor: QueryVisitor): void {
    const required = visitor.getSubVisitor(BooleanClause.Occur.MUST, this);
    for (const occur of ROLES) {
      let forRole: QueryVisitor | null = occur === BooleanClause.Occur.MUST ? required : null;
      for (const clause of this.list) {
        if (clause.getOccur() === occur) clause.getQuery().visit((forRole ??= required.getSubVisitor(occur, this)));
      }
    }
  }

  toString(field?: string | null): string {
    const parts = this.list.map((clause) => {
      const text = clause.getQuery().toString(field ?? '');
      return clause.getOccur().toString() + (clause.getQuery() instanceof BooleanQuery ? `(${text})` : text);
    });
    return this.minimumShouldMatch > 0 ? `(${parts.join(' ')})~${this.minimumShouldMatch}` : parts.join(' ');
  }

  /** How often each clause occurs. Repeating one that is not scored changes nothing. */
  private tally(): EqualityMap<BooleanClause, number> {
    const counts = new EqualityMap<BooleanClause, number>();
    for (const clause of this.list) counts.set(clause, clause.isScoring() ? (counts.get(clause) ?? 0) + 1 : 1);
    return counts;
  }

  /** Whether `other` has the same clauses, in any order. */
  equals(other: unknown): boolean {
    if (!this.sameClassAs(other) || other.minimumShouldMatch !== this.minimumShouldMatch) return false;
    if (other.hashCode() !== this.hashCode()) return false;
    const [own, others] = [this.tally(), other.tally()];
    return own.size === others.size && [...own].every(([clause, count]) => others.get(clause) === count);
  }

  hashCode(): number {
    if (this.hash !== 0) return this.hash;
    let hash = this.minimumShouldMatch;
    for (const [clause, count] of this.tally())
      hash = (hash + Math.imul(clause.hashCode() ^ (clause.hashCode() >>> 15), 0x2545f491) * count) | 0;
    return (this.hash = hash || 1);
  }
}

const ROLES = BooleanClause.Occur.values();
const rewriter = new BooleanRewriter(BooleanQuery);

/** The builder of boolean queries. */
export namespace BooleanQuery {
  /** Gathers the clauses of a `BooleanQuery`. */
  export class Builder {
    readonly #clauses: BooleanClause[] = [];
    #minimumShouldMatch = 0;

    /** Sets how many `SHOULD` clauses a hit has to match. With 0, it needs one only if no clause is required. */
    setMinimumNumberShouldMatch(minimum: number): this {
      this.#minimumShouldMatch = minimum;
      return this;
    }

    /** Adds a clause, or several. */
    add(clause: BooleanClause | readonly BooleanClause[]): this;
    /** Adds `query` in a role. */
    add(query: Query, occur: BooleanClause.Occur): this;
    add(first: Query | BooleanClause | readonly BooleanClause[], occur?: BooleanClause.Occur): this {
      if (Array.isArray(first)) {
        for (const clause of first) this.add(clause);
        return this;
      }
      const clause =
        first instanceof BooleanClause ? first : new BooleanClause(first as Query, occur as BooleanClause.Occur);
      if (!(clause.getQuery() instanceof Query)) {
        throw new IllegalArgumentException(`a clause needs a Query of lucene-ts, got ${String(clause.getQuery())}`);
      }
      if (this.#clauses.length >= limits.getMaxClauseCount()) throw new limits.TooManyClauses();
      this.#clauses.push(clause);
      return this;
    }

    /** The query of the clauses so far. */
    build(): BooleanQuery {
      return BooleanQuery.of(this.#clauses.slice(), this.#minimumShouldMatch);
    }
  }

  /** The same as `IndexSearcher.TooManyClauses`. */
  export const TooManyClauses: typeof limits.TooManyClauses = limits.TooManyClauses;
  /** A query has more clauses than the limit. */
  export type TooManyClauses = limits.TooManyClauses;
}
