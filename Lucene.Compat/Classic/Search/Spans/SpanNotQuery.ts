import { sharedField } from '../../../../Lucene/Search/Spans/SpanQuery';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Query } from '../Query';
import { SpanQuery, rewriteClauses, cloneOf } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';
import { clearOf } from '../../../Common/Spans/ViewSpans';

/** Matches the spans of one query that no span of another overlaps. Modern replacement: the core's `SpanNotQuery`. */
export class SpanNotQuery extends SpanQuery {
  /** What is included, and what is excluded. */
  private $clauses: SpanQuery[];

  /** Matches the spans of `include` that are clear of `exclude`. */
  constructor(include: SpanQuery, exclude: SpanQuery) {
    super();
    sharedField((this.$clauses = [include, exclude]));
  }

  /** The query whose spans are filtered. */
  getInclude(): SpanQuery {
    return this.$clauses[0];
  }

  /** The query whose spans rule them out. */
  getExclude(): SpanQuery {
    return this.$clauses[1];
  }

  getField(): string {
    return this.getInclude().getField();
  }

  getSpans(reader: IndexReader): Spans {
    const [included, excluded] = this.$clauses.map((clause) => clause.getSpans(reader));
    return clearOf(included, excluded, 0, 0);
  }

  override extractTerms(terms: Set<Term>): void {
    this.getInclude().extractTerms(terms);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteClauses(this, this.$clauses, reader, (copy, clauses) => (copy.$clauses = clauses));
  }

  override clone(): Query {
    return Object.assign(super.clone(), { $clauses: this.$clauses.map(cloneOf) });
  }

  toString(field?: string | null): string {
    return `spanNot(${this.$clauses.map((clause) => clause.toString(field ?? '')).join(', ')})${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.$clauses, (other as this).$clauses);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$clauses);
  }
}
