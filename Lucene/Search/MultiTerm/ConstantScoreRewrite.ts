import type { IndexReader } from '../../Index/IndexReader';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import type { MultiTermQuery } from './MultiTermQuery';
import { MultiTermWeight } from './MultiTermWeight';
import { RewriteMethod } from './RewriteMethod';

/** Stands for a `MultiTermQuery` once it is rewritten, and finds its terms anew in each segment. */
export class MultiTermQueryConstantScoreWrapper extends Query {
  constructor(protected readonly query: MultiTermQuery) {
    super();
  }

  getQuery(): MultiTermQuery {
    return this.query;
  }

  getField(): string {
    return this.query.getField();
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new MultiTermWeight(this.query, boost, scoreMode);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.getField())) this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.FILTER, this));
  }

  toString(field?: string | null): string {
    return this.query.toString(field ?? '');
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.query.equals(other.query);
  }

  hashCode(): number {
    return (31 * this.classHash() + this.query.hashCode()) | 0;
  }
}

/** Both of Lucene's constant-score methods, which differ only in speed. */
export class ConstantScoreRewrite extends RewriteMethod {
  rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
    return new MultiTermQueryConstantScoreWrapper(query);
  }
}
