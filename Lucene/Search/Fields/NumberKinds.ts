// What differs between int, long, float and double fields. The public classes are thin faces over these.
import { type FieldType, frozenType } from '../../Documents/FieldType';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { doubleToString, floatToString, toInt, toLong } from '../../Util/JavaNumbers';
import { type ByteArray, NumericUtils } from '../../Util/NumericUtils';

/** How values of one type are kept in a dimension of a point. */
export interface PointKind<In, Out = In> {
  readonly name: string;
  readonly width: number;
  encode(value: In, target: ByteArray, offset: number): void;
  decode(source: ArrayLike<number>, offset: number): Out;
  print(value: Out): string;
}

export interface NumberKind<In, Out = In> extends PointKind<In, Out> {
  /** The long that stands for a value in a sorted numeric column. */
  sortable(value: In): bigint;
}

export function toDouble(value: number): number {
  if (typeof value === 'number') return value;
  throw new IllegalArgumentException(`value must be a number, got the ${typeof value} ${String(value)}`);
}

export const INTS: NumberKind<number> = {
  name: 'Int',
  width: 4,
  encode: (value, target, offset) => NumericUtils.intToSortableBytes(toInt(value), target, offset),
  decode: NumericUtils.sortableBytesToInt,
  print: String,
  sortable: (value) => BigInt(toInt(value)),
};

export const LONGS: NumberKind<number | bigint, bigint> = {
  name: 'Long',
  width: 8,
  encode: NumericUtils.longToSortableBytes,
  decode: NumericUtils.sortableBytesToLong,
  print: String,
  sortable: (value) => toLong(value),
};

export const FLOATS: NumberKind<number> = {
  name: 'Float',
  width: 4,
  encode: (value, target, offset) =>
    NumericUtils.intToSortableBytes(NumericUtils.floatToSortableInt(toDouble(value)), target, offset),
  decode: (source, offset) => NumericUtils.sortableIntToFloat(NumericUtils.sortableBytesToInt(source, offset)),
  print: floatToString,
  sortable: (value) => BigInt(NumericUtils.floatToSortableInt(toDouble(value))),
};

export const DOUBLES: NumberKind<number> = {
  name: 'Double',
  width: 8,
  encode: (value, target, offset) => NumericUtils.longToSortableBytes(DOUBLES.sortable(value), target, offset),
  decode: (source, offset) => NumericUtils.sortableLongToDouble(NumericUtils.sortableBytesToLong(source, offset)),
  print: doubleToString,
  sortable: (value) => NumericUtils.doubleToSortableLong(toDouble(value)),
};

/** The values of a varargs parameter, which also takes one array, typed array or set. */
export function valuesOf<T>(args: readonly (T | Iterable<T>)[]): readonly T[] {
  const first = args[0];
  return args.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first
    ? [...(first as Iterable<T>)]
    : (args as T[]);
}

export function packValue<In>(kind: PointKind<In, unknown>, value: In): Uint8Array {
  const packed = new Uint8Array(kind.width);
  kind.encode(value, packed, 0);
  return packed;
}

export function packPoint<In>(kind: PointKind<In, unknown>, values: readonly In[]): Uint8Array {
  if (values.length === 0) throw new IllegalArgumentException('point must not be 0 dimensions');
  if (values[0] == null) throw new IllegalArgumentException('point must not be null');
  const packed = new Uint8Array(values.length * kind.width);
  for (let dim = 0; dim < values.length; dim++) kind.encode(values[dim], packed, dim * kind.width);
  return packed;
}

export function printAt(kind: PointKind<never, unknown>, packed: Uint8Array, dimension: number): string {
  return kind.print(kind.decode(packed, dimension * kind.width));
}

const pointTypes = new Map<number, FieldType>();

/** The type of a field that is only a point. Fields of one shape share it. */
export function pointType(dimensions: number, width: number): FieldType {
  const key = dimensions * 0x10000 + Math.min(width, 0xffff);
  let type = pointTypes.get(key);
  if (type === undefined) pointTypes.set(key, (type = frozenType((made) => made.setDimensions(dimensions, width))));
  return type;
}
