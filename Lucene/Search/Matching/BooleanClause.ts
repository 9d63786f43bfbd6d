import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';
import type { Query } from '../Query';

/** A query and its role in a `BooleanQuery`. */
export class BooleanClause {
  private readonly clauseQuery: Query;
  private readonly role: BooleanClause.Occur;

  /** A clause in which `query` occurs as `occur` says. */
  constructor(query: Query, occur: BooleanClause.Occur) {
    this.clauseQuery = requireNonNull(query, 'Query must not be null');
    this.role = requireNonNull(occur, 'Occur must not be null');
    if (!(occur instanceof BooleanClause.Occur)) {
      throw new IllegalArgumentException(
        `occur must be a BooleanClause.Occur, such as Occur.MUST, got ${String(occur)}`,
      );
    }
  }

  /** The query. */
  getQuery(): Query {
    return this.clauseQuery;
  }

  /** The role of the query. */
  getOccur(): BooleanClause.Occur {
    return this.role;
  }

  /** The query, by its name in Lucene 10. */
  query(): Query {
    return this.clauseQuery;
  }

  /** The role of the query, by its name in Lucene 10. */
  occur(): BooleanClause.Occur {
    return this.role;
  }

  /** Whether a hit must not match the query. */
  isProhibited(): boolean {
    return this.role === BooleanClause.Occur.MUST_NOT;
  }

  /** Whether a hit must match the query. */
  isRequired(): boolean {
    return this.role === BooleanClause.Occur.MUST || this.role === BooleanClause.Occur.FILTER;
  }

  /** Whether the query adds to the score. */
  isScoring(): boolean {
    return this.role === BooleanClause.Occur.MUST || this.role === BooleanClause.Occur.SHOULD;
  }

  /** Whether `other` has an equal query in the same role. */
  equals(other: unknown): boolean {
    return other instanceof BooleanClause && other.role === this.role && this.clauseQuery.equals(other.clauseQuery);
  }

  /** A hash of the query and its role. */
  hashCode(): number {
    return (Math.imul(31, this.clauseQuery.hashCode()) + this.role.ordinal()) | 0;
  }

  /** The query after the sign of its role. */
  toString(): string {
    return this.role.toString() + this.clauseQuery.toString('');
  }
}

/** The roles of clauses. */
export namespace BooleanClause {
  /** The role of a clause. */
  export class Occur extends JavaEnum {
    /** The clause has to match, and is scored. */
    static readonly MUST: Occur = new Occur('MUST', '+');
    /** The clause has to match, and is not scored. */
    static readonly FILTER: Occur = new Occur('FILTER', '#');
    /** The clause is scored if it matches. Without a required clause, one of these has to match. */
    static readonly SHOULD: Occur = new Occur('SHOULD', '');
    /** The clause must not match. */
    static readonly MUST_NOT: Occur = new Occur('MUST_NOT', '-');

    private constructor(
      name: string,
      private readonly sign: string,
    ) {
      super(name);
    }

    /** The sign that precedes such a clause in a query's text. */
    override toString(): string {
      return this.sign;
    }
  }
}

/** The role of a clause: `BooleanClause.Occur`, under the name by which Java code imports it. */
export const Occur: typeof BooleanClause.Occur = BooleanClause.Occur;
/** The role of a clause. */
export type Occur = BooleanClause.Occur;
