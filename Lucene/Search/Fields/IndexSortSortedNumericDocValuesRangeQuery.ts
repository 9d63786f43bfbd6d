import type { IndexReader } from '../../Index/IndexReader';
import { MAX_LONG, MIN_LONG, toLong } from '../../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchAllDocsQuery } from '../MatchAllDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { FieldExistsQuery } from './FieldExistsQuery';

/** A range of a numeric field, as `IntField` and `LongField` make it. The search is done by an equivalent query. */
export class IndexSortSortedNumericDocValuesRangeQuery extends Query {
  private readonly $range: [field: string, lower: bigint, upper: bigint];
  private readonly $fallback: Query;

  /** `fallbackQuery` must match the documents with a value from `lowerValue` to `upperValue`. */
  constructor(field: string, lowerValue: number | bigint, upperValue: number | bigint, fallbackQuery: Query) {
    super();
    this.$range = [field, toLong(lowerValue), toLong(upperValue)];
    this.$fallback = fallbackQuery;
  }

  /** The query that does the search. */
  getFallbackQuery(): Query {
    return this.$fallback;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const [field, lower, upper] = this.$range;
    if (lower === MIN_LONG && upper === MAX_LONG) return new FieldExistsQuery(field);
    const fallback = this.$fallback.rewrite(searcher);
    if (fallback instanceof MatchAllDocsQuery) return fallback;
    return fallback === this.$fallback
      ? this
      : new IndexSortSortedNumericDocValuesRangeQuery(field, lower, upper, fallback);
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return this.$fallback.createWeight(searcher, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.$range[0])) return;
    visitor.visitLeaf(this);
    this.$fallback.visit(visitor);
  }

  toString(field?: string | null): string {
    const [name, lower, upper] = this.$range;
    return `${field === name ? '' : `${name}:`}[${lower} TO ${upper}]`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$range, other.$range) && this.$fallback.equals(other.$fallback);
  }

  hashCode(): number {
    return hashOf(this.$range, this.$fallback);
  }
}
