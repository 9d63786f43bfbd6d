import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { Query } from '../Query';
import { expectClassicQuery } from '../arguments';

/**
 * One part of a `BooleanQuery`: a query, and whether it must, may or must not match.
 *
 * Modern replacement: `BooleanClause` of `lucene-ts`.
 */
export class BooleanClause {
  /** The query of the clause, as Lucene 1.4 exposes it. */
  query: Query;
  /** Whether the query must match, as Lucene 1.4 exposes it. */
  required = false;
  /** Whether the query must not match, as Lucene 1.4 exposes it. */
  prohibited = false;

  /** A clause in which `query` occurs as `occur` says. */
  constructor(query: Query, occur: BooleanClause.Occur);
  /** A clause by Lucene 1.4's flags. With neither, it is optional. */
  constructor(query: Query, required: boolean, prohibited: boolean);
  constructor(query: Query, occur: BooleanClause.Occur | boolean, prohibited = false) {
    this.query = query && expectClassicQuery(query);
    if (typeof occur !== 'boolean') this.setOccur(occur);
    else [this.required, this.prohibited] = [occur, prohibited];
  }

  /** How the query occurs. */
  getOccur(): BooleanClause.Occur {
    const { Occur } = BooleanClause;
    return this.required ? Occur.MUST : this.prohibited ? Occur.MUST_NOT : Occur.SHOULD;
  }

  /** Changes how the query occurs. */
  setOccur(occur: BooleanClause.Occur): void {
    if (!(occur instanceof BooleanClause.Occur)) {
      throw new IllegalArgumentException(
        `occur must be MUST, SHOULD or MUST_NOT of the classic BooleanClause.Occur, got ${String(occur)}`,
      );
    }
    this.required = occur === BooleanClause.Occur.MUST;
    this.prohibited = occur === BooleanClause.Occur.MUST_NOT;
  }

  /** The query of the clause. */
  getQuery(): Query {
    return this.query;
  }

  /** Replaces the query. */
  setQuery(query: Query): void {
    this.query = query;
  }

  /** Whether the query must not match. */
  isProhibited(): boolean {
    return this.prohibited;
  }

  /** Whether the query must match. */
  isRequired(): boolean {
    return this.required;
  }

  /** Whether `other` has an equal query that occurs in the same way. */
  equals(other: unknown): boolean {
    return other instanceof BooleanClause && other.getOccur() === this.getOccur() && this.query.equals(other.query);
  }

  /** A hash on which equal clauses agree. */
  hashCode(): number {
    return hashOf(this.query, this.getOccur());
  }

  /** The query after its `+` or `-`. */
  toString(): string {
    return this.getOccur().toString() + this.query.toString('');
  }
}

/** The classes nested in `BooleanClause`. */
export namespace BooleanClause {
  /** How a clause takes part in a match. Modern replacement: `BooleanClause.Occur` of `lucene-ts`. */
  export class Occur extends JavaEnum {
    /** The clause must match. */
    static readonly MUST: Occur = new Occur('MUST');
    /** The clause may match, and raises the score if it does. */
    static readonly SHOULD: Occur = new Occur('SHOULD');
    /** The clause must not match. */
    static readonly MUST_NOT: Occur = new Occur('MUST_NOT');

    /** The operator in query syntax: `+`, nothing or `-`. */
    override toString(): string {
      return ['+', '', '-'][this.ordinal()];
    }
  }
}
