import { Field } from '../../Documents/Field';
import { StoredValue } from '../../Documents/StoredValue';
import { BytesRef } from '../../Util/BytesRef';
import { toInt } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import type { SortedNumericSelector } from '../Sorting/SortedNumericSelector';
import { SortedNumericSortField } from '../Sorting/SortedNumericSortField';
import { SortField } from '../Sorting/SortField';
import { IndexSortSortedNumericDocValuesRangeQuery } from './IndexSortSortedNumericDocValuesRangeQuery';
import { numberFieldType, numberRangeQuery, numberSetQuery } from './numberFieldHelpers';
import { INTS, packValue, valuesOf } from './NumberKinds';

/** An int that is both a point and a doc value, so that it serves ranges and sorting. */
export class IntField extends Field {
  /** A field with one value. A document may have several. */
  constructor(name: string, value: number, stored: Field.Store = Field.Store.NO) {
    super(name, numberFieldType(4, stored));
    this.initNumber(toInt(value), StoredValue.Type.INTEGER);
  }

  /** Matches one value. */
  static newExactQuery(field: string, value: number): Query {
    return IntField.newRangeQuery(field, value, value);
  }

  /** Matches a range, bounds included. */
  static newRangeQuery(field: string, lowerValue: number, upperValue: number): Query {
    const query = numberRangeQuery(INTS, field, lowerValue, upperValue);
    return new IndexSortSortedNumericDocValuesRangeQuery(field, lowerValue, upperValue, query);
  }

  /** Matches any of several values. */
  static newSetQuery(field: string, ...values: (number | Iterable<number>)[]): Query {
    return numberSetQuery(INTS, field, valuesOf<number>(values));
  }

  /** Sorts by the value that `selector` picks among a document's. */
  static newSortField(field: string, reverse: boolean, selector: SortedNumericSelector.Type): SortField {
    return new SortedNumericSortField(field, SortField.Type.INT, reverse, selector);
  }

  /** The bytes of the point. */
  override binaryValue(): BytesRef {
    return new BytesRef(packValue(INTS, this.fieldsData as number));
  }

  override toString(): string {
    return `IntField <${this.name()}:${INTS.print(this.fieldsData as number)}>`;
  }
}
