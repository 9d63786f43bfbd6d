import { varargs } from '../../../Lucene/Util/Arrays';
import { UnsupportedOperationException, IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { hashOf } from '../../../Lucene/Util/Objects';
import type { IndexReader } from '../Index/IndexReader';
import type { Term } from '../Index/Term';
import type { BooleanQuery } from './Queries/BooleanQuery';
import type { Searcher } from './Searcher';
import type { Similarity } from './Similarity';
import type { Weight } from './Weight';
import { describe } from '../../../Lucene/Util/Arguments';

/** What `Query` needs of its subclass `BooleanQuery`, which fills this in as it loads. */
export const booleanUnions = {} as {
  combine(queries: readonly Query[]): Query;
  merge(queries: readonly BooleanQuery[]): Query;
};

/**
 * What to search for. Classic queries are mutable and carry a boost.
 *
 * Modern replacement: the immutable `Query` of `lucene-ts`, with `BoostQuery` for the boost.
 */
export abstract class Query {
  // Queries have no #private state, which clone() could not copy. The $ keeps clear of a subclass's own names.
  private $boost = 1;

  /** One query that has the distinct clauses of all of `queries`. */
  static mergeBooleanQueries(...queries: (BooleanQuery | readonly BooleanQuery[])[]): Query {
    return booleanUnions.merge(varargs<BooleanQuery>(queries));
  }

  /** Weighs this query against the other clauses of a search. The default is 1. */
  setBoost(boost: number): void {
    if (typeof boost !== 'number')
      throw new IllegalArgumentException(`a boost must be a number, got ${describe(boost)}`);
    this.$boost = Math.fround(boost);
  }

  /** The weight of this query against the other clauses of a search. */
  getBoost(): number {
    return this.$boost;
  }

  /** The query in the parser's syntax, leaving out the name of the default `field`. */
  abstract toString(field?: string | null): string;

  /** Prepares this query for one search. Only queries that rewrite to themselves implement it. */
  createWeight(_searcher: Searcher): Weight {
    throw new UnsupportedOperationException(
      `${this.constructor.name} has no createWeight: rewrite it first, or override createWeight or rewrite`,
    );
  }

  /** Rewrites this query and returns its normalised weight. */
  weight(searcher: Searcher): Weight {
    return searcher.createNormalizedWeight(this);
  }

  /** An equivalent query made of simpler ones, or this query if it can be searched as it is. */
  rewrite(_reader: IndexReader): Query {
    return this;
  }

  /** Joins what this query was rewritten to on each index of a `MultiSearcher`. */
  combine(queries: readonly Query[]): Query {
    return booleanUnions.combine(queries);
  }

  /** Adds the terms of this query, which must be rewritten, to `terms`. */
  extractTerms(_terms: Set<Term>): void {
    throw new UnsupportedOperationException(
      `${this.constructor.name} has no extractTerms: rewrite it first, or override extractTerms`,
    );
  }

  /** The similarity that scores this query: the searcher's, unless overridden. */
  getSimilarity(searcher: Searcher): Similarity {
    return searcher.getSimilarity();
  }

  /** A shallow copy. A subclass with `#private` fields must override this, since those cannot be copied. */
  clone(): Query {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as Query, this);
  }

  /** Whether `other` is of the same class, with the same boost and, in subclasses, the same contents. */
  equals(other: unknown): boolean {
    return other instanceof Query && other.constructor === this.constructor && other.getBoost() === this.getBoost();
  }

  /** A hash on which equal queries agree. */
  hashCode(): number {
    return hashOf(this.getBoost());
  }
}
