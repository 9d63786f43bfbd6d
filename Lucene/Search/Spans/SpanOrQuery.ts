import type { IndexReader } from '../../Index/IndexReader';
import { varargs } from '../../Util/Arrays';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from './CompositeSpanWeight';
import { MergedSpans } from './MergedSpans';
import { SpanQuery, sharedField } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';

/** Matches the spans of any of several queries. */
export class SpanOrQuery extends SpanQuery {
  private readonly $clauses: SpanQuery[];
  private readonly $field: string;

  /** Matches any of `clauses`, which must share a field. */
  constructor(...clauses: (SpanQuery | readonly SpanQuery[])[]) {
    super();
    this.$clauses = varargs<SpanQuery>(clauses);
    this.$field = sharedField(this.$clauses);
  }

  /** The queries of which any may match. */
  getClauses(): SpanQuery[] {
    return [...this.$clauses];
  }

  getField(): string {
    return this.$field;
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, {
      clauses: this.$clauses,
      combine(found) {
        const parts = found.filter((part) => part !== null);
        return parts.length > 1 ? new MergedSpans(parts) : (parts[0] ?? null);
      },
    });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(this, this.$clauses, searcher, (clauses) => new SpanOrQuery(clauses));
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.$field)) return;
    const inner = visitor.getSubVisitor(BooleanClause.Occur.SHOULD, this);
    for (const clause of this.$clauses) clause.visit(inner);
  }

  toString(field?: string | null): string {
    return `spanOr([${this.$clauses.map((clause) => clause.toString(field ?? '')).join(', ')}])`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$clauses, other.$clauses);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$clauses);
  }
}
