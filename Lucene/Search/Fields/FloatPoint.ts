import { Field } from '../../Documents/Field';
import type { ByteArrayLike } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { type ByteArray, NumericUtils } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { FLOATS, packPoint, pointType, valuesOf } from './NumberKinds';
import { cannotChange, describePoint, onlyDimension, pointRangeQuery, pointSetQuery, repack } from './pointHelpers';

/** One to eight floats, indexed for range queries. The field is neither stored nor sortable. */
export class FloatPoint extends Field {
  /** A point with one value for each dimension. */
  constructor(name: string, ...point: (number | Iterable<number>)[]) {
    const values = valuesOf<number>(point);
    super(name, packPoint(FLOATS, values), pointType(values.length, 4));
  }

  /** The bytes of a point in the index. */
  static pack(...point: (number | Iterable<number>)[]): BytesRef {
    return new BytesRef(packPoint(FLOATS, valuesOf<number>(point)));
  }

  /** Writes the bytes of one dimension. */
  static encodeDimension(value: number, dest: ByteArray, offset: number): void {
    FLOATS.encode(value, dest, offset);
  }

  /** Reads the bytes of one dimension. */
  static decodeDimension(value: ByteArrayLike, offset: number): number {
    return FLOATS.decode(value, offset);
  }

  /** The next float up, to exclude a lower bound. 0 follows -0. */
  static nextUp(value: number): number {
    return Math.fround(value) < Infinity
      ? NumericUtils.sortableIntToFloat(NumericUtils.floatToSortableInt(value) + 1)
      : Math.fround(value);
  }

  /** The next float down, to exclude an upper bound. */
  static nextDown(value: number): number {
    return -FloatPoint.nextUp(-value);
  }

  /** Matches one value of a one-dimensional field. */
  static newExactQuery(field: string, value: number): Query {
    return pointRangeQuery(FLOATS, field, value, value);
  }

  /** Matches a range, or a box given arrays with one bound per dimension. Bounds are included. */
  static newRangeQuery(
    field: string,
    lowerValue: number | Iterable<number>,
    upperValue: number | Iterable<number>,
  ): Query {
    return pointRangeQuery(FLOATS, field, lowerValue, upperValue);
  }

  /** Matches any of several values of a one-dimensional field. */
  static newSetQuery(field: string, ...values: (number | Iterable<number>)[]): Query {
    return pointSetQuery(FLOATS, field, valuesOf<number>(values));
  }

  override setFloatValue(value: number): void {
    this.setFloatValues(value);
  }

  /** Replaces the values of all dimensions. */
  setFloatValues(...point: (number | Iterable<number>)[]): void {
    this.fieldsData = repack(FLOATS, this, valuesOf<number>(point));
  }

  /** Always throws: use `setFloatValues`. */
  override setBytesValue(_value: BytesRef | ByteArrayLike): void {
    throw cannotChange('float', 'BytesRef');
  }

  /** The value of a one-dimensional point. */
  override numericValue(): number {
    return onlyDimension(FLOATS, this);
  }

  override toString(): string {
    return describePoint(FLOATS, this);
  }
}
