import { IllegalArgumentException, requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { Query } from '../Query';

/** A query with its role in a `BooleanQuery`. Modern replacement: `BooleanClause`, which is immutable. */
export class BooleanClause {
  private $query: Query;
  private $occur!: BooleanClause.Occur;

  /** Pairs a query with a role. */
  constructor(query: Query, occur: BooleanClause.Occur) {
    this.$query = requireNonNull(query, 'a clause of a BooleanQuery needs a query');
    this.setOccur(occur);
  }

  /** The role. */
  getOccur(): BooleanClause.Occur {
    return this.$occur;
  }

  /** Sets the role. */
  setOccur(occur: BooleanClause.Occur): void {
    if (!(occur instanceof BooleanClause.Occur))
      throw new IllegalArgumentException(
        `occur must be a BooleanClause.Occur of lucene-ts/compat/v4, got ${String(occur)}`,
      );
    this.$occur = occur;
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** Sets the query. */
  setQuery(query: Query): void {
    this.$query = query;
  }

  /** Whether the role is `MUST_NOT`. */
  isProhibited(): boolean {
    return this.$occur === BooleanClause.Occur.MUST_NOT;
  }

  /** Whether the role is `MUST`. */
  isRequired(): boolean {
    return this.$occur === BooleanClause.Occur.MUST;
  }

  /** Whether query and role are the same. */
  equals(other: unknown): boolean {
    return other instanceof BooleanClause && other.$occur === this.$occur && this.$query.equals(other.$query);
  }

  /** A hash of query and role. */
  hashCode(): number {
    return hashOf(this.$query, this.$occur);
  }

  /** The role's sign and the query. */
  toString(): string {
    return `${this.$occur}${this.$query.toString('')}`;
  }
}

export namespace BooleanClause {
  /** The roles of a clause. Modern replacement: `BooleanClause.Occur`, which adds `FILTER`. */
  export class Occur extends JavaEnum {
    /** The clause has to match. */
    static readonly MUST: Occur = new Occur('MUST');
    /** The clause adds to the score; one has to match if none is required. */
    static readonly SHOULD: Occur = new Occur('SHOULD');
    /** The clause may not match. */
    static readonly MUST_NOT: Occur = new Occur('MUST_NOT');

    override toString(): string {
      return ['+', '', '-'][this.ordinal()];
    }
  }
}
