import { DocValuesType } from '../../Documents/DocValuesType';
import { Field } from '../../Documents/Field';
import { type FieldType, frozenType } from '../../Documents/FieldType';
import { StoredValue } from '../../Documents/StoredValue';
import { toLong } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import { NumberRangeQuery, NumberSetQuery } from './NumberColumnQueries';
import { valuesOf } from './NumberKinds';

/** One of any number of longs of a document, kept in a column for sorting and scoring. It is neither stored nor indexed. */
export class SortedNumericDocValuesField extends Field {
  /** A sorted numeric column only. */
  static readonly TYPE: FieldType = frozenType((type) => type.setDocValuesType(DocValuesType.SORTED_NUMERIC));

  /** A field with `value`. */
  constructor(name: string, value: number | bigint) {
    super(name, SortedNumericDocValuesField.TYPE);
    this.initNumber(toLong(value), StoredValue.Type.LONG);
  }

  /** Matches a range, bounds included, by checking each document. Pair it with points in an `IndexOrDocValuesQuery`. */
  static newSlowRangeQuery(field: string, lowerValue: number | bigint, upperValue: number | bigint): Query {
    return new NumberRangeQuery(field, toLong(lowerValue), toLong(upperValue));
  }

  /** Matches one value, by checking each document. */
  static newSlowExactQuery(field: string, value: number | bigint): Query {
    return SortedNumericDocValuesField.newSlowRangeQuery(field, value, value);
  }

  /** Matches any of several values, by checking each document. */
  static newSlowSetQuery(field: string, ...values: (number | bigint | Iterable<number | bigint>)[]): Query {
    return new NumberSetQuery(
      field,
      valuesOf<number | bigint>(values).map((value) => toLong(value)),
    );
  }
}
