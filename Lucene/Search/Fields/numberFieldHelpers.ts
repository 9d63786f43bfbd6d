// What the fields that are both a point and a doc value share.
import { DocValuesType } from '../../Documents/DocValuesType';
import { type Field, isStored } from '../../Documents/Field';
import { type FieldType, frozenType } from '../../Documents/FieldType';
import type { Query } from '../Query';
import { IndexOrDocValuesQuery } from './IndexOrDocValuesQuery';
import { NumberRangeQuery, NumberSetQuery } from './NumberColumnQueries';
import { type NumberKind, pointType } from './NumberKinds';
import { pointRangeQuery, pointSetQuery } from './pointHelpers';

const types: (FieldType | undefined)[] = [];

export function numberFieldType(width: number, store: Field.Store): FieldType {
  const stored = isStored(store);
  return (types[width + (stored ? 1 : 0)] ??= createType(width, stored));
}

function createType(width: number, stored: boolean): FieldType {
  return frozenType(
    (type) => {
      type.setDocValuesType(DocValuesType.SORTED_NUMERIC);
      type.setStored(stored);
    },
    pointType(1, width),
  );
}

export function numberRangeQuery<In>(kind: NumberKind<In, unknown>, field: string, lower: In, upper: In): Query {
  const points = pointRangeQuery(kind, field, lower, upper);
  return new IndexOrDocValuesQuery(points, new NumberRangeQuery(field, kind.sortable(lower), kind.sortable(upper)));
}

export function numberSetQuery<In>(kind: NumberKind<In, unknown>, field: string, values: readonly In[]): Query {
  const longs = values.map((value) => kind.sortable(value));
  return new IndexOrDocValuesQuery(pointSetQuery(kind, field, values), new NumberSetQuery(field, longs));
}
