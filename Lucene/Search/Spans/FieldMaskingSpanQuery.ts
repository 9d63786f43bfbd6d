import type { IndexReader } from '../../Index/IndexReader';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { rewriteClauses } from './CompositeSpanWeight';
import { SpanQuery } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';

/** Presents a span query as one on another field, so that positions in parallel fields can be compared. */
export class FieldMaskingSpanQuery extends SpanQuery {
  private readonly $masked: SpanQuery;
  private readonly $field: string;

  /** Makes `maskedQuery` pass for a query on `maskedField`. */
  constructor(maskedQuery: SpanQuery, maskedField: string) {
    super();
    this.$masked = requireNonNull(maskedQuery, 'maskedQuery must not be null');
    this.$field = requireNonNull(maskedField, 'maskedField must not be null');
  }

  /** The query that really runs. */
  getMaskedQuery(): SpanQuery {
    return this.$masked;
  }

  getField(): string {
    return this.$field;
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    return this.$masked.createWeight(searcher, scoreMode, boost);
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(this, [this.$masked], searcher, ([masked]) => new FieldMaskingSpanQuery(masked, this.$field));
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$field)) this.$masked.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return `mask(${this.$masked.toString(field ?? '')}) as ${this.$field}`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.$field === this.$field && this.$masked.equals(other.$masked);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$masked, this.$field);
  }
}
