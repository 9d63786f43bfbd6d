import { Field } from '../../Documents/Field';
import type { ByteArrayLike } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import type { ByteArray } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { INTS, packPoint, pointType, valuesOf } from './NumberKinds';
import { cannotChange, describePoint, onlyDimension, pointRangeQuery, pointSetQuery, repack } from './pointHelpers';

/** One to eight ints, indexed for range queries. The field is neither stored nor sortable. */
export class IntPoint extends Field {
  /** A point with one value for each dimension. */
  constructor(name: string, ...point: (number | Iterable<number>)[]) {
    const values = valuesOf<number>(point);
    super(name, packPoint(INTS, values), pointType(values.length, 4));
  }

  /** The bytes of a point in the index. */
  static pack(...point: (number | Iterable<number>)[]): BytesRef {
    return new BytesRef(packPoint(INTS, valuesOf<number>(point)));
  }

  /** Writes the bytes of one dimension. */
  static encodeDimension(value: number, dest: ByteArray, offset: number): void {
    INTS.encode(value, dest, offset);
  }

  /** Reads the bytes of one dimension. */
  static decodeDimension(value: ByteArrayLike, offset: number): number {
    return INTS.decode(value, offset);
  }

  /** Matches one value of a one-dimensional field. */
  static newExactQuery(field: string, value: number): Query {
    return pointRangeQuery(INTS, field, value, value);
  }

  /** Matches a range, or a box given arrays with one bound per dimension. Bounds are included. */
  static newRangeQuery(
    field: string,
    lowerValue: number | Iterable<number>,
    upperValue: number | Iterable<number>,
  ): Query {
    return pointRangeQuery(INTS, field, lowerValue, upperValue);
  }

  /** Matches any of several values of a one-dimensional field. */
  static newSetQuery(field: string, ...values: (number | Iterable<number>)[]): Query {
    return pointSetQuery(INTS, field, valuesOf<number>(values));
  }

  override setIntValue(value: number): void {
    this.setIntValues(value);
  }

  /** Replaces the values of all dimensions. */
  setIntValues(...point: (number | Iterable<number>)[]): void {
    this.fieldsData = repack(INTS, this, valuesOf<number>(point));
  }

  /** Always throws: use `setIntValues`. */
  override setBytesValue(_value: BytesRef | ByteArrayLike): void {
    throw cannotChange('int', 'BytesRef');
  }

  /** The value of a one-dimensional point. */
  override numericValue(): number {
    return onlyDimension(INTS, this);
  }

  override toString(): string {
    return describePoint(INTS, this);
  }
}
