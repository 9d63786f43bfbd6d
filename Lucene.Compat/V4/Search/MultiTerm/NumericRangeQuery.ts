import type { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { NumericRange } from '../../../Common/NumericRange';
import { NumericType } from '../../../Common/NumericType';
import { fieldPrefix } from '../../../Common/Queries/termText';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { TermRangeTermsEnum } from '../../Index/FilteredTermsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { Terms } from '../../Index/Terms';
import { TermsEnum } from '../../Index/TermsEnum';
import type { Bounds } from '../Cache/FieldCacheFilters';
import type { Query } from '../Query';
import { MultiTermQuery, MultiTermQueryWrapperFilter } from './MultiTermQuery';

/** The bounds of a numeric range, optionally after the field's precision step. */
export type SteppedBounds<T> = Bounds<T> | [precisionStep: number, ...bounds: Bounds<T>];

/** The documents with a number in a range. Modern replacement: `IntPoint.newRangeQuery` and its kin. */
export class NumericRangeQuery<T extends number | bigint = number | bigint> extends MultiTermQuery {
  private readonly $range: NumericRange;

  private constructor(field: string, type: NumericType, args: SteppedBounds<number | bigint>) {
    super(field);
    const [step, ...bounds] = args.length === 5 ? args : ([type.width() / 4, ...args] as const);
    this.$range = new NumericRange(field, type, step, ...bounds);
  }

  /** A range of ints. */
  static newIntRange(field: string, ...range: SteppedBounds<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.INT, range);
  }

  /** A range of longs. */
  static newLongRange(field: string, ...range: SteppedBounds<number | bigint>): NumericRangeQuery<bigint> {
    return new NumericRangeQuery(field, NumericType.LONG, range);
  }

  /** A range of floats. */
  static newFloatRange(field: string, ...range: SteppedBounds<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.FLOAT, range);
  }

  /** A range of doubles. */
  static newDoubleRange(field: string, ...range: SteppedBounds<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.DOUBLE, range);
  }

  /** The lower bound, or null. */
  getMin(): T | null {
    return this.$range.min as T | null;
  }

  /** The upper bound, or null. */
  getMax(): T | null {
    return this.$range.max as T | null;
  }

  /** Whether the lower bound matches. */
  includesMin(): boolean {
    return this.$range.minInclusive;
  }

  /** Whether the upper bound matches. */
  includesMax(): boolean {
    return this.$range.maxInclusive;
  }

  /** The precision step, which matters only in an index that Lucene wrote. */
  getPrecisionStep(): number {
    return this.$range.precisionStep;
  }

  protected getTermsEnum(terms: Terms, _atts?: AttributeSource): TermsEnum {
    const [range] = this.$range.termRanges(this.$range.type.width());
    return range === undefined
      ? TermsEnum.EMPTY
      : new TermRangeTermsEnum(terms.iterator(null), new BytesRef(range[0]), new BytesRef(range[1]), true, true);
  }

  override rewrite(reader: IndexReader): Query {
    // Points find the same documents, with the same score, sooner than any terms.
    return this.rewriteMethod === MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT
      ? MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE.rewrite(reader, this)
      : super.rewrite(reader);
  }

  toString(field?: string | null): string {
    return `${fieldPrefix(this.field, field)}${this.$range.toString()}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    return this.$range.matchingDocs(leafIn(context));
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.$range.type, this.getPrecisionStep(), this.$range.toString()];
  }
}

/** The documents with a number in a range, as a filter. Modern replacement: `IntPoint.newRangeQuery` and its kin. */
export class NumericRangeFilter<T extends number | bigint = number | bigint> extends MultiTermQueryWrapperFilter<
  NumericRangeQuery<T>
> {
  /** A range of ints. */
  static newIntRange(field: string, ...range: SteppedBounds<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newIntRange(field, ...range));
  }

  /** A range of longs. */
  static newLongRange(field: string, ...range: SteppedBounds<number | bigint>): NumericRangeFilter<bigint> {
    return new NumericRangeFilter(NumericRangeQuery.newLongRange(field, ...range));
  }

  /** A range of floats. */
  static newFloatRange(field: string, ...range: SteppedBounds<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newFloatRange(field, ...range));
  }

  /** A range of doubles. */
  static newDoubleRange(field: string, ...range: SteppedBounds<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newDoubleRange(field, ...range));
  }

  /** The lower bound, or null. */
  getMin(): T | null {
    return this.query.getMin();
  }

  /** The upper bound, or null. */
  getMax(): T | null {
    return this.query.getMax();
  }

  /** Whether the lower bound passes. */
  includesMin(): boolean {
    return this.query.includesMin();
  }

  /** Whether the upper bound passes. */
  includesMax(): boolean {
    return this.query.includesMax();
  }

  /** The precision step, which matters only in an index that Lucene wrote. */
  getPrecisionStep(): number {
    return this.query.getPrecisionStep();
  }
}
