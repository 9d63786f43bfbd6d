import type { IndexReader } from '../../Index/IndexReader';
import { EqualityMap } from '../../Util/EqualityMap';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { floatToString } from '../../Util/JavaNumbers';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import { BooleanQuery } from '../Matching/BooleanQuery';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { searcherOf } from '../Rewriting';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { DisjunctionMaxWeight } from './DisjunctionMaxWeight';
import { expectQuery } from '../../Util/Arguments';

/** Matches any of several queries, and scores by the best of them. It suits one word searched in several fields. */
export class DisjunctionMaxQuery extends Query implements Iterable<Query> {
  private readonly disjuncts: readonly Query[];
  private readonly tieBreaker: number;

  /** The other matching queries add `tieBreakerMultiplier`, from 0 to 1, times their scores. */
  constructor(disjuncts: Iterable<Query>, tieBreakerMultiplier: number) {
    super();
    if (disjuncts instanceof Query && !(Symbol.iterator in disjuncts)) {
      throw new IllegalArgumentException('expected a list of queries, got one query; put it in an array');
    }
    this.disjuncts = [...requireNonNull(disjuncts, 'Collection of Querys must not be null')];
    for (const query of this.disjuncts) expectQuery(requireNonNull(query, 'Query must not be null'));
    this.tieBreaker = Math.fround(tieBreakerMultiplier);
    if (!(this.tieBreaker >= 0 && this.tieBreaker <= 1))
      throw new IllegalArgumentException('tieBreakerMultiplier must be in [0, 1]');
  }

  /** The inner queries. */
  getDisjuncts(): Query[] {
    return [...this.disjuncts];
  }

  /** The share that all but the best query add. */
  getTieBreakerMultiplier(): number {
    return this.tieBreaker;
  }

  /** The inner queries. */
  iterator(): IterableIterator<Query> {
    return this.disjuncts.values();
  }

  /** The inner queries. */
  [Symbol.iterator](): Iterator<Query> {
    return this.iterator();
  }

  override rewrite(source: IndexSearcher | IndexReader): Query {
    const { disjuncts } = this;
    if (disjuncts.length <= 1) return disjuncts[0] ?? new MatchNoDocsQuery('empty DisjunctionMaxQuery');
    if (this.tieBreaker === 1) {
      return disjuncts
        .reduce((sum, query) => sum.add(query, BooleanClause.Occur.SHOULD), new BooleanQuery.Builder())
        .build();
    }
    const searcher = searcherOf(source);
    const rewritten = disjuncts.map((query) => query.rewrite(searcher));
    return rewritten.every((query, i) => query === disjuncts[i])
      ? this
      : new DisjunctionMaxQuery(rewritten, this.tieBreaker);
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    const weights = this.disjuncts.map((query) => searcher.createWeight(query, scoreMode, boost));
    return new DisjunctionMaxWeight(this, weights, this.tieBreaker, scoreMode);
  }

  visit(visitor: QueryVisitor): void {
    const inner = visitor.getSubVisitor(BooleanClause.Occur.SHOULD, this);
    for (const query of this.disjuncts) query.visit(inner);
  }

  toString(field?: string | null): string {
    const parts = this.disjuncts.map((query) => {
      const text = query.toString(field ?? '');
      return query instanceof BooleanQuery ? `(${text})` : text;
    });
    return `(${parts.join(' | ')})${this.tieBreaker === 0 ? '' : `~${floatToString(this.tieBreaker)}`}`;
  }

  /** Whether `other` has the same tie breaker and the same queries, in any order. */
  equals(other: unknown): boolean {
    if (!this.sameClassAs(other) || this.tieBreaker !== other.tieBreaker) return false;
    const surplus = new EqualityMap<Query, number>();
    for (const query of this.disjuncts) surplus.set(query, (surplus.get(query) ?? 0) + 1);
    for (const query of other.disjuncts) surplus.set(query, (surplus.get(query) ?? 0) - 1);
    return [...surplus.values()].every((count) => count === 0);
  }

  hashCode(): number {
    return this.disjuncts.reduce(
      (sum, query) => (sum + query.hashCode()) | 0,
      hashOf(this.classHash(), this.tieBreaker),
    );
  }
}
