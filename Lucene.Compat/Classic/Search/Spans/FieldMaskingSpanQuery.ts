import { hashOf } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';
import { SpanQuery, rewriteClauses } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';

/**
 * Presents a span query as one on another field, so that positions in parallel fields can be compared.
 * Modern replacement: the core's `FieldMaskingSpanQuery`.
 */
export class FieldMaskingSpanQuery extends SpanQuery {
  private $masked: SpanQuery;
  private readonly $field: string;

  /** Makes `maskedQuery` pass for a query on `maskedField`. */
  constructor(maskedQuery: SpanQuery, maskedField: string) {
    super();
    this.$masked = maskedQuery;
    this.$field = maskedField;
  }

  /** The query that really runs. */
  getMaskedQuery(): SpanQuery {
    return this.$masked;
  }

  getField(): string {
    return this.$field;
  }

  getSpans(reader: IndexReader): Spans {
    return this.$masked.getSpans(reader);
  }

  override extractTerms(terms: Set<Term>): void {
    this.$masked.extractTerms(terms);
  }

  override createWeight(searcher: Searcher): Weight {
    return this.$masked.createWeight(searcher);
  }

  override getSimilarity(searcher: Searcher): Similarity {
    return this.$masked.getSimilarity(searcher);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteClauses(this, [this.$masked], reader, (copy, [masked]) => (copy.$masked = masked));
  }

  toString(field?: string | null): string {
    return `mask(${this.$masked.toString(field ?? '')})${boostSuffix(this.getBoost())} as ${this.$field}`;
  }

  override equals(other: unknown): boolean {
    return (
      super.equals(other) && (other as this).$field === this.$field && this.$masked.equals((other as this).$masked)
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$masked, this.$field);
  }
}
