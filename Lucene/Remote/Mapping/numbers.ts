import { ADDRESSES } from '../../Search/Fields/Addresses';
import { DOUBLES, FLOATS, INTS, LONGS, type PointKind } from '../../Search/Fields/NumberKinds';

export type Scalar = string | number;
export type AnyKind = PointKind<never, number | bigint | string>;

/** The types that points are mapped to. */
export const KINDS = new Map<string, AnyKind>([
  ['integer', INTS],
  ['long', LONGS],
  ['float', FLOATS],
  ['double', DOUBLES],
  ['ip', ADDRESSES],
]);

export function isFloating(type: string): boolean {
  return type === 'double' || type.endsWith('float');
}

/** What a JSON number would lose goes as a string, which OpenSearch parses exactly. */
export function toScalar(value: number | bigint | string): Scalar {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (Object.is(value, -0)) return '-0.0';
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

/** OpenSearch indexes neither NaN nor an infinity. */
export function isIndexable(value: number | bigint | string): boolean {
  return typeof value !== 'number' || Number.isFinite(value);
}
