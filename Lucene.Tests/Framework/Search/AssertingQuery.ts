import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import type { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import { Query } from '../../../Lucene/Search/Query';
import type { QueryVisitor } from '../../../Lucene/Search/QueryVisitor';
import type { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import type { Weight } from '../../../Lucene/Search/Weight';
import { forked, type Random } from '../Random';
import { AssertingWeight } from './AssertingWeight';

/** Matches and scores as another query does, with that query's scorers checked, in any searcher. */
export class AssertingQuery extends Query {
  readonly #random: Random;
  readonly #inner: Query;

  /** Checks `query`. */
  constructor(random: Random | number, query: Query) {
    super();
    this.#random = forked(random);
    this.#inner = query;
  }

  /** `query` with checks, unless it has them already. */
  static wrap(random: Random | number, query: Query): Query {
    return query instanceof AssertingQuery ? query : new AssertingQuery(random, query);
  }

  /** The wrapped query. */
  getIn(): Query {
    return this.#inner;
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new AssertingWeight(forked(this.#random), this.#inner.createWeight(searcher, scoreMode, boost), scoreMode);
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const rewritten = this.#inner.rewrite(searcher);
    return rewritten === this.#inner ? this : AssertingQuery.wrap(this.#random, rewritten);
  }

  visit(visitor: QueryVisitor): void {
    this.#inner.visit(visitor);
  }

  toString(field?: string | null): string {
    return this.#inner.toString(field);
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.#inner.equals(other.#inner);
  }

  hashCode(): number {
    return this.classHash() ^ this.#inner.hashCode();
  }
}
