// What the point fields of all kinds share.
import type { Field } from '../../Documents/Field';
import { compareBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import type { Query } from '../Query';
import { packPoint, packValue, type PointKind, printAt, valuesOf } from './NumberKinds';
import { PointInSetQuery } from './PointInSetQuery';
import { PointRangeQuery } from './PointRangeQuery';

type AnyKind = PointKind<never, unknown>;

export class KindRangeQuery extends PointRangeQuery {
  constructor(
    private readonly kind: AnyKind,
    field: string,
    lower: Uint8Array,
    upper: Uint8Array,
  ) {
    super(field, lower, upper, lower.length / kind.width);
  }

  protected override printBound(_dimension: number, value: Uint8Array): string {
    return printAt(this.kind, value, 0);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && (other as KindRangeQuery).kind === this.kind;
  }
}

export class KindSetQuery extends PointInSetQuery {
  constructor(
    private readonly kind: AnyKind,
    field: string,
    points: Uint8Array[],
  ) {
    super(field, 1, kind.width, sortedStream(points));
  }

  protected override printPoint(value: Uint8Array): string {
    return printAt(this.kind, value, 0);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && (other as KindSetQuery).kind === this.kind;
  }
}

export function sortedStream(points: Uint8Array[]): PointInSetQuery.Stream {
  points.sort((a, b) => compareBytes(a, 0, a.length, b, 0, b.length));
  let next = 0;
  return { next: () => (next < points.length ? new BytesRef(points[next++]) : null) };
}

export function packedRangeQuery(kind: AnyKind, field: string, lower: Uint8Array, upper: Uint8Array): Query {
  return new KindRangeQuery(kind, field, lower, upper);
}

export function pointRangeQuery<In>(
  kind: PointKind<In, unknown>,
  field: string,
  lower: In | Iterable<In>,
  upper: In | Iterable<In>,
): Query {
  PointRangeQuery.checkArgs(field, lower, upper);
  return new KindRangeQuery(
    kind,
    field,
    packPoint(kind, valuesOf<In>([lower])),
    packPoint(kind, valuesOf<In>([upper])),
  );
}

export function pointSetQuery<In>(kind: PointKind<In, unknown>, field: string, values: readonly In[]): Query {
  return new KindSetQuery(
    kind,
    field,
    values.map((value) => packValue(kind, value)),
  );
}

/** The new value of a point field, which keeps its number of dimensions. */
export function repack<In>(kind: PointKind<In, unknown>, field: Field, values: readonly In[]): BytesRef {
  const dimensions = field.fieldType().pointDimensionCount();
  if (dimensions !== values.length) {
    throw new IllegalArgumentException(
      `this field (name=${field.name()}) uses ${dimensions} dimensions; cannot change to (incoming) ${values.length} dimensions`,
    );
  }
  return new BytesRef(packPoint(kind, values));
}

export function onlyDimension<Out>(kind: PointKind<never, Out>, field: Field): Out {
  const dimensions = field.fieldType().pointDimensionCount();
  if (dimensions === 1) return kind.decode((field.binaryValue() as BytesRef).bytes, 0);
  throw new IllegalStateException(
    `this field (name=${field.name()}) uses ${dimensions} dimensions; cannot convert to a single numeric value`,
  );
}

export function describePoint(kind: AnyKind, field: Field): string {
  const { bytes } = field.binaryValue() as BytesRef;
  const values = Array.from({ length: bytes.length / kind.width }, (_, dim) => printAt(kind, bytes, dim));
  return `${field.constructor.name} <${field.name()}:${values.join(',')}>`;
}

export function cannotChange(from: string, to: string): IllegalArgumentException {
  return new IllegalArgumentException(`cannot change value type from ${from} to ${to}`);
}
