// What the range fields of all kinds share.
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { Field } from '../../Documents/Field';
import type { FieldType } from '../../Documents/FieldType';
import type { LeafReader } from '../../Index/LeafReader';
import { compareBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../../Util/Exceptions';
import type { Query } from '../Query';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import { ColumnQuery, ValueCheck } from './ColumnQuery';
import { packPoint, type PointKind, pointType, printAt } from './NumberKinds';
import { RangeFieldQuery } from './RangeFieldQuery';

type AnyKind = PointKind<never, unknown>;

function checkDimensions(kind: AnyKind, dimensions: number): void {
  if (dimensions > 4)
    throw new IllegalArgumentException(`${kind.name}Range does not support greater than 4 dimensions`);
}

export function rangeType(kind: AnyKind, min: ArrayLike<unknown>): FieldType {
  const dimensions = min?.length ?? 1;
  checkDimensions(kind, dimensions);
  return pointType(2 * dimensions, kind.width);
}

export function packRange<In>(kind: PointKind<In, unknown>, min: ArrayLike<In>, max: ArrayLike<In>): Uint8Array {
  if (!(min?.length > 0 && max?.length > 0))
    throw new IllegalArgumentException('min/max range values cannot be null or empty');
  if (min.length !== max.length) throw new IllegalArgumentException('min/max ranges must agree');
  checkDimensions(kind, min.length);
  const packed = packPoint(kind, [...Array.from(min), ...Array.from(max)]);
  const { width } = kind;
  for (let low = 0, high = min.length; low < min.length; low++, high++) {
    if (Number.isNaN(min[low])) throw new IllegalArgumentException(`invalid min value (NaN) in ${kind.name}Range`);
    if (Number.isNaN(max[low])) throw new IllegalArgumentException(`invalid max value (NaN) in ${kind.name}Range`);
    // The bytes put -0 before 0, but as numbers they are equal.
    if (min[low] !== max[low] && compareBytes(packed, low * width, width, packed, high * width, width) > 0) {
      throw new IllegalArgumentException(
        `min value (${printAt(kind, packed, low)}) is greater than max value (${printAt(kind, packed, high)})`,
      );
    }
  }
  return packed;
}

/** The new value of a range field, which keeps its number of dimensions. */
export function repackRange<In>(
  kind: PointKind<In, unknown>,
  field: Field,
  min: ArrayLike<In>,
  max: ArrayLike<In>,
): BytesRef {
  const packed = packRange(kind, min, max);
  const dimensions = field.fieldType().pointDimensionCount() / 2;
  if (min.length === dimensions) return new BytesRef(packed);
  throw new IllegalArgumentException(
    `field (name=${field.name()}) uses ${dimensions} dimensions; cannot change to (incoming) ${min.length} dimensions`,
  );
}

/** The minimum (`side` 0) or maximum (1) of one dimension of a range field, of points or of doc values. */
export function boundOf<Out>(kind: PointKind<never, Out>, field: Field, side: number, dimension: number): Out {
  const { bytes, offset, length } = field.binaryValue() as BytesRef;
  const dimensions = length / kind.width / 2;
  if (dimension >= 0 && dimension < dimensions)
    return kind.decode(bytes, offset + (side * dimensions + dimension) * kind.width);
  if (field.fieldType().pointDimensionCount() === 0) throw new IllegalArgumentException('Dimension out of valid range');
  throw new IndexOutOfBoundsException(`Index ${dimension} out of bounds for length ${dimensions}`);
}

function printRange(kind: AnyKind, packed: Uint8Array, dimension: number): string {
  return `[${printAt(kind, packed, dimension)} : ${printAt(kind, packed, dimension + packed.length / kind.width / 2)}]`;
}

export function describeRange(kind: AnyKind, field: Field): string {
  const { bytes } = field.binaryValue() as BytesRef;
  const ranges = Array.from({ length: bytes.length / kind.width / 2 }, (_, dim) => printRange(kind, bytes, dim));
  return `${field.constructor.name} <${field.name()}: ${ranges.join(' ')}>`;
}

export class KindRangeFieldQuery extends RangeFieldQuery {
  constructor(
    private readonly kind: AnyKind,
    field: string,
    packed: Uint8Array,
    type: RangeFieldQuery.QueryType,
  ) {
    super(field, packed, packed.length / kind.width / 2, type);
  }

  protected override printDimension(ranges: Uint8Array, dimension: number): string {
    return printRange(this.kind, ranges, dimension);
  }

  protected override equalsTo(other: KindRangeFieldQuery): boolean {
    return other.kind === this.kind && super.equalsTo(other);
  }
}

export function relationQuery<In>(
  kind: PointKind<In, unknown>,
  type: RangeFieldQuery.QueryType,
  field: string,
  min: ArrayLike<In>,
  max: ArrayLike<In>,
): Query {
  return new KindRangeFieldQuery(kind, field, packRange(kind, min, max), type);
}

/** Matches documents whose range, kept as a binary doc value, intersects a given one. */
export class SlowIntersectsQuery extends ColumnQuery {
  constructor(
    private readonly kind: AnyKind,
    field: string,
    private readonly packed: Uint8Array,
  ) {
    super(field);
  }

  protected identity(): unknown[] {
    return [this.kind.name, this.packed];
  }

  check(reader: LeafReader): TwoPhaseIterator {
    const { packed, field } = this;
    const { width } = this.kind;
    const values = DocValues.getBinary(reader, field);
    return new ValueCheck(values, () => {
      const { bytes, offset, length } = values.binaryValue();
      if (length !== packed.length) {
        throw new IllegalArgumentException(
          `field="${field}" has ranges of ${length} bytes but this query has ${packed.length}`,
        );
      }
      const range = offset === 0 ? bytes : bytes.subarray(offset);
      return RangeFieldQuery.QueryType.INTERSECTS.matches(packed, range, length / width / 2, width);
    });
  }

  toString(field?: string | null): string {
    const { kind, packed } = this;
    const bounds = Array.from({ length: packed.length / kind.width }, (_, i) => printAt(kind, packed, i));
    const max = bounds.splice(bounds.length / 2);
    return `${this.prefix(field)}[[${bounds.join(', ')}] TO [${max.join(', ')}]]`;
  }
}
