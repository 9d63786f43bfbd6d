import { Field } from '../../Documents/Field';
import type { ByteArrayLike } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { type ByteArray, NumericUtils } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { DOUBLES, packPoint, pointType, valuesOf } from './NumberKinds';
import { cannotChange, describePoint, onlyDimension, pointRangeQuery, pointSetQuery, repack } from './pointHelpers';

/** One to eight doubles, indexed for range queries. The field is neither stored nor sortable. */
export class DoublePoint extends Field {
  /** A point with one value for each dimension. */
  constructor(name: string, ...point: (number | Iterable<number>)[]) {
    const values = valuesOf<number>(point);
    super(name, packPoint(DOUBLES, values), pointType(values.length, 8));
  }

  /** The bytes of a point in the index. */
  static pack(...point: (number | Iterable<number>)[]): BytesRef {
    return new BytesRef(packPoint(DOUBLES, valuesOf<number>(point)));
  }

  /** Writes the bytes of one dimension. */
  static encodeDimension(value: number, dest: ByteArray, offset: number): void {
    DOUBLES.encode(value, dest, offset);
  }

  /** Reads the bytes of one dimension. */
  static decodeDimension(value: ByteArrayLike, offset: number): number {
    return DOUBLES.decode(value, offset);
  }

  /** The next double up, to exclude a lower bound. 0 follows -0. */
  static nextUp(value: number): number {
    return value < Infinity ? NumericUtils.sortableLongToDouble(NumericUtils.doubleToSortableLong(value) + 1n) : value;
  }

  /** The next double down, to exclude an upper bound. */
  static nextDown(value: number): number {
    return -DoublePoint.nextUp(-value);
  }

  /** Matches one value of a one-dimensional field. */
  static newExactQuery(field: string, value: number): Query {
    return pointRangeQuery(DOUBLES, field, value, value);
  }

  /** Matches a range, or a box given arrays with one bound per dimension. Bounds are included. */
  static newRangeQuery(
    field: string,
    lowerValue: number | Iterable<number>,
    upperValue: number | Iterable<number>,
  ): Query {
    return pointRangeQuery(DOUBLES, field, lowerValue, upperValue);
  }

  /** Matches any of several values of a one-dimensional field. */
  static newSetQuery(field: string, ...values: (number | Iterable<number>)[]): Query {
    return pointSetQuery(DOUBLES, field, valuesOf<number>(values));
  }

  override setDoubleValue(value: number): void {
    this.setDoubleValues(value);
  }

  /** Replaces the values of all dimensions. */
  setDoubleValues(...point: (number | Iterable<number>)[]): void {
    this.fieldsData = repack(DOUBLES, this, valuesOf<number>(point));
  }

  /** Always throws: use `setDoubleValues`. */
  override setBytesValue(_value: BytesRef | ByteArrayLike): void {
    throw cannotChange('double', 'BytesRef');
  }

  /** The value of a one-dimensional point. */
  override numericValue(): number {
    return onlyDimension(DOUBLES, this);
  }

  override toString(): string {
    return describePoint(DOUBLES, this);
  }
}
