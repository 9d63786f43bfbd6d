import { sharedField } from '../../../../Lucene/Search/Spans/SpanQuery';
import { varargs } from '../../../../Lucene/Util/Arrays';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Query } from '../Query';
import { SpanQuery, rewriteClauses, cloneOf } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';
import { MergedSpans } from '../../../Common/Spans/ViewSpans';

/** Matches the spans of any of several queries. Modern replacement: the core's `SpanOrQuery`. */
export class SpanOrQuery extends SpanQuery {
  private $clauses: SpanQuery[] = [];
  private $field: string = sharedField([]);

  /** Matches any of `clauses`, which must share a field. */
  constructor(...clauses: (SpanQuery | readonly SpanQuery[])[]) {
    super();
    for (const clause of varargs<SpanQuery>(clauses)) this.addClause(clause);
  }

  /** Adds a query that may match. */
  addClause(clause: SpanQuery): void {
    this.$field = sharedField([this, clause]);
    this.$clauses.push(clause);
  }

  /** The queries of which any may match. */
  getClauses(): SpanQuery[] {
    return [...this.$clauses];
  }

  getField(): string {
    return this.$field;
  }

  getSpans(reader: IndexReader): Spans {
    const parts = this.$clauses.map((clause) => clause.getSpans(reader));
    return parts.length === 1 ? parts[0] : new MergedSpans(parts);
  }

  override extractTerms(terms: Set<Term>): void {
    for (const clause of this.$clauses) clause.extractTerms(terms);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteClauses(this, this.$clauses, reader, (copy, clauses) => (copy.$clauses = clauses));
  }

  override clone(): Query {
    return Object.assign(super.clone(), { $clauses: this.$clauses.map(cloneOf) });
  }

  toString(field?: string | null): string {
    return `spanOr([${this.$clauses.map((clause) => clause.toString(field ?? '')).join(', ')}])${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.$clauses, (other as this).$clauses);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$clauses);
  }
}
