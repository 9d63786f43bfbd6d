import type { IndexReader } from '../Index/IndexReader';
import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';
import { compareFloats, floatToIntBits, floatToString } from '../Util/JavaNumbers';
import { ConstantScoreQuery } from './ConstantScoreQuery';
import type { IndexSearcher } from './IndexSearcher';
import { BooleanClause } from './Matching/BooleanClause';
import { MatchNoDocsQuery } from './MatchNoDocsQuery';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import { searcherOf } from './Rewriting';
import type { ScoreMode } from './ScoreMode';
import type { Weight } from './Weight';
import { expectQuery } from '../Util/Arguments';

const fround = Math.fround;

/** Multiplies the scores of another query. */
export class BoostQuery extends Query {
  private readonly query: Query;
  private readonly boost: number;

  /** Wraps `query`. `boost` must be finite and not negative. */
  constructor(query: Query, boost: number) {
    super();
    this.query = expectQuery(requireNonNull(query, 'Query must not be null'));
    this.boost = fround(boost);
    if (!Number.isFinite(this.boost) || compareFloats(this.boost, 0) < 0) {
      throw new IllegalArgumentException(`boost must be a positive float, got ${floatToString(boost)}`);
    }
  }

  /** The wrapped query. */
  getQuery(): Query {
    return this.query;
  }

  /** The factor. */
  getBoost(): number {
    return this.boost;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const inner = this.query.rewrite(searcherOf(searcher));
    if (this.boost === 1 || inner.constructor === MatchNoDocsQuery) return inner;
    if (inner instanceof BoostQuery) return new BoostQuery(inner.query, this.boost * inner.boost);
    if (this.boost === 0 && !(inner instanceof ConstantScoreQuery))
      return new BoostQuery(new ConstantScoreQuery(inner), 0);
    return inner === this.query ? this : new BoostQuery(inner, this.boost);
  }

  /** @internal */
  override withoutScoring(): Query {
    return this.query;
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return this.query.createWeight(searcher, scoreMode, fround(this.boost * boost));
  }

  visit(visitor: QueryVisitor): void {
    this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return `(${this.query.toString(field ?? '')})^${floatToString(this.boost)}`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.boost === other.boost && this.query.equals(other.query);
  }

  hashCode(): number {
    return (31 * (31 * this.classHash() + this.query.hashCode()) + floatToIntBits(this.boost)) | 0;
  }
}
