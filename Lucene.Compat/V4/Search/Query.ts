import type { Term } from '../../../Lucene/Index/Term';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../Lucene/Util/Objects';
import { nested } from '../../Common/Scoring/nesting';
import type { IndexReader } from '../Index/IndexReader';
import type { IndexSearcher } from './IndexSearcher';
import type { Weight } from './Weight';

/** A mutable query with a boost. Modern replacement: `Query`, which is immutable, and is boosted by a `BoostQuery`. */
export abstract class Query {
  // Queries have no #private state, which clone() could not copy. The $ keeps clear of a subclass's own names.
  private $boost = 1;

  /** Sets the factor of this query's scores. */
  setBoost(boost: number): void {
    this.$boost = Math.fround(boost);
  }

  /** The factor of this query's scores. */
  getBoost(): number {
    return this.$boost;
  }

  /** The query in the parser's syntax, leaving out the name of this field. */
  abstract toString(field?: string | null): string;

  /** Prepares a rewritten query for one searcher. */
  createWeight(_searcher: IndexSearcher): Weight {
    throw new UnsupportedOperationException(`Query ${this.toString()} does not implement createWeight`);
  }

  /** An equivalent made of more basic queries, or this one. */
  rewrite(_reader: IndexReader): Query {
    return this;
  }

  /** Adds the terms of a rewritten query to a set. */
  extractTerms(_terms: Set<Term>): void {
    throw new UnsupportedOperationException(`${this.constructor.name} has no extractTerms: rewrite it first`);
  }

  /** A copy that can be changed apart from this one. */
  clone(): Query {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as Record<string, unknown>;
    for (const [name, value] of Object.entries(this)) copy[name] = Array.isArray(value) ? [...value] : value;
    return copy as unknown as Query;
  }

  /** Whether the other is of the same class, boost and content. */
  equals(other: unknown): boolean {
    return (
      other instanceof Query &&
      other.constructor === this.constructor &&
      other.getBoost() === this.getBoost() &&
      nested(() => valuesEqual(this.$parts(), other.$parts()))
    );
  }

  /** A hash of the boost and content. */
  hashCode(): number {
    return nested(() => hashOf(this.getBoost(), this.$parts()));
  }

  /** @internal */
  protected $parts(): readonly unknown[] {
    return [];
  }
}

/** Gives a new query a boost. */
export function boosted<Q extends Query>(query: Q, boost: number): Q {
  query.setBoost(boost);
  return query;
}

/** The query, or a copy with its boost multiplied. */
export function timesBoost(query: Query, boost: number): Query {
  return boost === 1 ? query : boosted(query.clone(), boost * query.getBoost());
}

/** Rewrites the parts of a query, and if any changes, has them installed in a copy. */
export function rewriteParts<Q extends Query, P extends Query>(
  query: Q,
  parts: readonly P[],
  reader: IndexReader,
  install: (copy: Q, parts: P[]) => unknown,
): Q {
  const rewritten = nested(() => parts.map((part) => part.rewrite(reader) as P));
  if (rewritten.every((part, i) => part === parts[i])) return query;
  const copy = query.clone() as Q;
  install(copy, rewritten);
  return copy;
}
