import { Field } from '../../Documents/Field';
import type { IndexableFieldType } from '../../Documents/IndexableFieldType';
import { type ByteArrayLike, toBytes } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import type { Query } from '../Query';
import { pointType } from './NumberKinds';
import { sortedStream } from './pointHelpers';
import { PointInSetQuery } from './PointInSetQuery';
import { PointRangeQuery } from './PointRangeQuery';

export class BinaryRangeQuery extends PointRangeQuery {
  protected override printBound(_dimension: number, value: Uint8Array): string {
    return `binary(${Array.from(value, (byte) => byte.toString(16)).join(' ')})`;
  }
}

export class BinarySetQuery extends PointInSetQuery {}

/** Byte arrays given one by one, or as one array of them. */
function arraysOf(args: readonly unknown[]): Uint8Array[] {
  const [first] = args;
  const nested = args.length === 1 && Array.isArray(first) && typeof first[0] !== 'number';
  return ((nested ? first : args) as ByteArrayLike[]).map((bytes) => {
    if (bytes == null) throw new IllegalArgumentException('point must not have null values');
    return toBytes(bytes);
  });
}

function join(dimensions: Uint8Array[]): Uint8Array {
  if (dimensions.length === 0) throw new IllegalArgumentException('point must not be 0 dimensions');
  const width = dimensions[0].length;
  const packed = new Uint8Array(width * dimensions.length);
  dimensions.forEach((bytes, dim) => {
    if (bytes.length === 0) throw new IllegalArgumentException('point must not have 0-length values');
    if (bytes.length !== width) {
      throw new IllegalArgumentException(
        `all dimensions must have same bytes length; got ${width} and ${bytes.length}`,
      );
    }
    packed.set(bytes, dim * width);
  });
  return packed;
}

/** A point whose dimensions are byte strings of one length, compared as unsigned. It is neither stored nor sortable. */
export class BinaryPoint extends Field {
  /** A point with one byte array for each dimension. */
  constructor(name: string, ...point: (ByteArrayLike | readonly ByteArrayLike[])[]);
  /** A point whose dimensions are joined already, as `type` describes them. */
  constructor(name: string, packedPoint: ByteArrayLike, type: IndexableFieldType);
  constructor(name: string, ...args: unknown[]) {
    const given =
      typeof (args[1] as IndexableFieldType)?.pointNumBytes === 'function' ? (args.pop() as IndexableFieldType) : null;
    const dimensions = arraysOf(args);
    const packed = join(dimensions);
    const type = given ?? pointType(dimensions.length, dimensions[0].length);
    super(name, packed, type);
    if (packed.length !== type.pointDimensionCount() * type.pointNumBytes()) {
      throw new IllegalArgumentException(
        `packedPoint is length=${packed.length} but type.pointDimensionCount()=${type.pointDimensionCount()} and type.pointNumBytes()=${type.pointNumBytes()}`,
      );
    }
  }

  /** Matches one value of a one-dimensional field. */
  static newExactQuery(field: string, value: ByteArrayLike): Query {
    return BinaryPoint.newRangeQuery(field, value, value);
  }

  /** Matches a range, or a box given one bound per dimension. Bounds are included. */
  static newRangeQuery(
    field: string,
    lowerValue: ByteArrayLike | readonly ByteArrayLike[],
    upperValue: ByteArrayLike | readonly ByteArrayLike[],
  ): Query {
    PointRangeQuery.checkArgs(field, lowerValue, upperValue);
    const lower = arraysOf([lowerValue]);
    return new BinaryRangeQuery(field, join(lower), join(arraysOf([upperValue])), lower.length);
  }

  /** Matches any of several values of a one-dimensional field. */
  static newSetQuery(field: string, ...values: (ByteArrayLike | readonly ByteArrayLike[])[]): Query {
    const points = arraysOf(values);
    if (points.length === 0) return new MatchNoDocsQuery('empty BinaryPoint.newSetQuery');
    const width = points[0].length;
    const odd = points.find((point) => point.length !== width);
    if (odd)
      throw new IllegalArgumentException(`all byte[] must be the same length, but saw ${width} and ${odd.length}`);
    return new BinarySetQuery(field, 1, width, sortedStream(points));
  }
}
