import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { NumericRange, type TermRange } from '../../../Common/NumericRange';
import { NumericType } from '../../../Common/NumericType';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { FilteredTermEnum } from '../MultiTerm/FilteredTermEnum';
import { MultiTermQuery } from '../MultiTerm/MultiTermQuery';

/** The arguments of a range after its field: an optional precision step, two bounds, and whether each is included. */
export type NumericRangeArguments<T> =
  | [min: T | null, max: T | null, minInclusive: boolean, maxInclusive: boolean]
  | [precisionStep: number, min: T | null, max: T | null, minInclusive: boolean, maxInclusive: boolean];

/** The full-precision terms of a range, which every index has. */
class ExactTerms extends FilteredTermEnum {
  private passed = false;

  constructor(
    reader: IndexReader,
    private readonly field: string,
    private readonly range: TermRange | undefined,
  ) {
    super();
    if (range !== undefined) this.setEnum(reader.terms(new Term(field, range[0])));
  }

  protected termCompare(term: Term): boolean {
    this.passed = term.field() !== this.field || term.text() > (this.range as TermRange)[1];
    return !this.passed;
  }

  protected endEnum(): boolean {
    return this.passed;
  }

  difference(): number {
    return 1;
  }
}

/**
 * Matches the documents whose `NumericField` lies in a range, all with the same score. A null bound leaves that end
 * open. Modern replacement: `IntField.newRangeQuery` and its kin.
 */
export class NumericRangeQuery<T extends number | bigint = number | bigint> extends MultiTermQuery {
  private readonly $range: NumericRange;

  private constructor(field: string, type: NumericType, args: NumericRangeArguments<number | bigint>) {
    super();
    const [step, min, max, minInclusive, maxInclusive] = args.length === 5 ? args : ([4, ...args] as const);
    if (typeof minInclusive !== 'boolean' || typeof maxInclusive !== 'boolean') {
      throw new IllegalArgumentException(
        `the range of field "${field}" needs two bounds, then two booleans that say whether they are included`,
      );
    }
    this.$range = new NumericRange(field, type, step, min, max, minInclusive, maxInclusive);
    this.setRewriteMethod(MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE);
  }

  /** A range of 32-bit integers. */
  static newIntRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.INT, range);
  }

  /** A range of 64-bit integers. */
  static newLongRange(field: string, ...range: NumericRangeArguments<number | bigint>): NumericRangeQuery<bigint> {
    return new NumericRangeQuery(field, NumericType.LONG, range);
  }

  /** A range of 32-bit floating-point numbers. */
  static newFloatRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.FLOAT, range);
  }

  /** A range of 64-bit floating-point numbers. */
  static newDoubleRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeQuery<number> {
    return new NumericRangeQuery(field, NumericType.DOUBLE, range);
  }

  /** The name of the field. */
  getField(): string {
    return this.$range.field;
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

  /** The step, which matters only for the speed on indexes that Lucene wrote. */
  getPrecisionStep(): number {
    return this.$range.precisionStep;
  }

  protected getEnum(reader: IndexReader): FilteredTermEnum {
    return new ExactTerms(reader, this.getField(), this.$range.termRanges(64)[0]);
  }

  /** @internal */
  override matchingDocs(reader: IndexReader): CoreIterator | null {
    return this.$range.matchingDocs(reader.coreLeaf());
  }

  override toString(field?: string | null): string {
    return `${field === this.getField() ? '' : `${this.getField()}:`}${this.$range}${boostSuffix(this.getBoost())}`;
  }

  private $identity(): unknown[] {
    const { field, type, precisionStep, min, max, minInclusive, maxInclusive } = this.$range;
    return [field, type, precisionStep, min, max, minInclusive, maxInclusive];
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.$identity(), (other as NumericRangeQuery).$identity());
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$identity());
  }
}
