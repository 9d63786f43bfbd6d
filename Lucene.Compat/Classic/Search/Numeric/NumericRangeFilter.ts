import { MultiTermQueryWrapperFilter } from '../MultiTerm/MultiTermQueryWrapperFilter';
import { type NumericRangeArguments, NumericRangeQuery } from './NumericRangeQuery';

/** A `NumericRangeQuery` as a filter. Modern replacement: `IntField.newRangeQuery` and its kin, as a `FILTER` clause. */
export class NumericRangeFilter<T extends number | bigint = number | bigint> extends MultiTermQueryWrapperFilter<
  NumericRangeQuery<T>
> {
  /** A range of 32-bit integers. */
  static newIntRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newIntRange(field, ...range));
  }

  /** A range of 64-bit integers. */
  static newLongRange(field: string, ...range: NumericRangeArguments<number | bigint>): NumericRangeFilter<bigint> {
    return new NumericRangeFilter(NumericRangeQuery.newLongRange(field, ...range));
  }

  /** A range of 32-bit floating-point numbers. */
  static newFloatRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newFloatRange(field, ...range));
  }

  /** A range of 64-bit floating-point numbers. */
  static newDoubleRange(field: string, ...range: NumericRangeArguments<number>): NumericRangeFilter<number> {
    return new NumericRangeFilter(NumericRangeQuery.newDoubleRange(field, ...range));
  }

  /** The name of the field. */
  getField(): string {
    return this.query.getField();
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

  /** The step, which matters only for the speed on indexes that Lucene wrote. */
  getPrecisionStep(): number {
    return this.query.getPrecisionStep();
  }
}
