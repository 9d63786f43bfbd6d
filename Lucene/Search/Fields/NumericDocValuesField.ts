import { DocValuesType } from '../../Documents/DocValuesType';
import { Field } from '../../Documents/Field';
import { type FieldType, frozenType } from '../../Documents/FieldType';
import { StoredValue } from '../../Documents/StoredValue';
import { toLong } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import { NumberRangeQuery, NumberSetQuery } from './NumberColumnQueries';
import { valuesOf } from './NumberKinds';

/** One long per document, kept in a column for sorting and scoring. It is neither stored nor indexed. */
export class NumericDocValuesField extends Field {
  /** A numeric column only. */
  static readonly TYPE: FieldType = frozenType((type) => type.setDocValuesType(DocValuesType.NUMERIC));

  /** A field with `value`. In a doc values update, null removes the value. */
  constructor(name: string, value: number | bigint | null) {
    super(name, NumericDocValuesField.TYPE);
    if (value !== null) this.initNumber(toLong(value), StoredValue.Type.LONG);
  }

  /** Matches a range, bounds included, by checking each document. Pair it with points in an `IndexOrDocValuesQuery`. */
  static newSlowRangeQuery(field: string, lowerValue: number | bigint, upperValue: number | bigint): Query {
    return new NumberRangeQuery(field, toLong(lowerValue), toLong(upperValue));
  }

  /** Matches one value, by checking each document. */
  static newSlowExactQuery(field: string, value: number | bigint): Query {
    return NumericDocValuesField.newSlowRangeQuery(field, value, value);
  }

  /** Matches any of several values, by checking each document. */
  static newSlowSetQuery(field: string, ...values: (number | bigint | Iterable<number | bigint>)[]): Query {
    return new NumberSetQuery(
      field,
      valuesOf<number | bigint>(values).map((value) => toLong(value)),
    );
  }
}
