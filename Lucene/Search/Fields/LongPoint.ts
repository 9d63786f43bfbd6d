import { Field } from '../../Documents/Field';
import type { ByteArrayLike } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { toLong } from '../../Util/JavaNumbers';
import type { ByteArray } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import { distanceFeatureQuery } from './LongDistanceFeatureQuery';
import { LONGS, packPoint, pointType, valuesOf } from './NumberKinds';
import { cannotChange, describePoint, onlyDimension, pointRangeQuery, pointSetQuery, repack } from './pointHelpers';

/** One to eight longs, indexed for range queries. The field is neither stored nor sortable. */
export class LongPoint extends Field {
  /** A point with one value for each dimension. */
  constructor(name: string, ...point: (number | bigint | Iterable<number | bigint>)[]) {
    const values = valuesOf<number | bigint>(point);
    super(name, packPoint(LONGS, values), pointType(values.length, 8));
  }

  /** The bytes of a point in the index. */
  static pack(...point: (number | bigint | Iterable<number | bigint>)[]): BytesRef {
    return new BytesRef(packPoint(LONGS, valuesOf<number | bigint>(point)));
  }

  /** Fills `buf` with the dimensions of a packed point, from byte `start` of its array on. */
  static unpack(bytesRef: BytesRef, start: number, buf: BigInt64Array | bigint[]): void {
    for (let dim = 0; dim < buf.length; dim++) buf[dim] = LONGS.decode(bytesRef.bytes, start + 8 * dim);
  }

  /** Writes the bytes of one dimension. */
  static encodeDimension(value: number | bigint, dest: ByteArray, offset: number): void {
    LONGS.encode(value, dest, offset);
  }

  /** Reads the bytes of one dimension. */
  static decodeDimension(value: ByteArrayLike, offset: number): bigint {
    return LONGS.decode(value, offset);
  }

  /** Matches one value of a one-dimensional field. */
  static newExactQuery(field: string, value: number | bigint): Query {
    return pointRangeQuery(LONGS, field, value, value);
  }

  /** Matches a range, or a box given arrays with one bound per dimension. Bounds are included. */
  static newRangeQuery(
    field: string,
    lowerValue: number | bigint | Iterable<number | bigint>,
    upperValue: number | bigint | Iterable<number | bigint>,
  ): Query {
    return pointRangeQuery(LONGS, field, lowerValue, upperValue);
  }

  /** Matches any of several values of a one-dimensional field. */
  static newSetQuery(field: string, ...values: (number | bigint | Iterable<number | bigint>)[]): Query {
    return pointSetQuery(LONGS, field, valuesOf<number | bigint>(values));
  }

  /** Scores `weight * pivotDistance / (pivotDistance + |value - origin|)`. The field needs points and doc values. */
  static newDistanceFeatureQuery(
    field: string,
    weight: number,
    origin: number | bigint,
    pivotDistance: number | bigint,
  ): Query {
    return distanceFeatureQuery(field, weight, toLong(origin), toLong(pivotDistance));
  }

  override setLongValue(value: number | bigint): void {
    this.setLongValues(value);
  }

  /** Replaces the values of all dimensions. */
  setLongValues(...point: (number | bigint | Iterable<number | bigint>)[]): void {
    this.fieldsData = repack(LONGS, this, valuesOf<number | bigint>(point));
  }

  /** Always throws: use `setLongValues`. */
  override setBytesValue(_value: BytesRef | ByteArrayLike): void {
    throw cannotChange('long', 'BytesRef');
  }

  /** The value of a one-dimensional point. */
  override numericValue(): bigint {
    return onlyDimension(LONGS, this);
  }

  override toString(): string {
    return describePoint(LONGS, this);
  }
}
