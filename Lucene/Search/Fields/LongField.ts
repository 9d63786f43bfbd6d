import { Field } from '../../Documents/Field';
import { StoredValue } from '../../Documents/StoredValue';
import { BytesRef } from '../../Util/BytesRef';
import { toLong } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import type { SortedNumericSelector } from '../Sorting/SortedNumericSelector';
import { SortedNumericSortField } from '../Sorting/SortedNumericSortField';
import { SortField } from '../Sorting/SortField';
import { IndexSortSortedNumericDocValuesRangeQuery } from './IndexSortSortedNumericDocValuesRangeQuery';
import { distanceFeatureQuery } from './LongDistanceFeatureQuery';
import { numberFieldType, numberRangeQuery, numberSetQuery } from './numberFieldHelpers';
import { LONGS, packValue, valuesOf } from './NumberKinds';

/** A long that is both a point and a doc value, so that it serves ranges and sorting. */
export class LongField extends Field {
  /** A field with one value. A document may have several. */
  constructor(name: string, value: number | bigint, stored: Field.Store = Field.Store.NO) {
    super(name, numberFieldType(8, stored));
    this.initNumber(toLong(value), StoredValue.Type.LONG);
  }

  /** Matches one value. */
  static newExactQuery(field: string, value: number | bigint): Query {
    return LongField.newRangeQuery(field, value, value);
  }

  /** Matches a range, bounds included. */
  static newRangeQuery(field: string, lowerValue: number | bigint, upperValue: number | bigint): Query {
    const query = numberRangeQuery(LONGS, field, lowerValue, upperValue);
    return new IndexSortSortedNumericDocValuesRangeQuery(field, lowerValue, upperValue, query);
  }

  /** Matches any of several values. */
  static newSetQuery(field: string, ...values: (number | bigint | Iterable<number | bigint>)[]): Query {
    return numberSetQuery(LONGS, field, valuesOf<number | bigint>(values));
  }

  /** Sorts by the value that `selector` picks among a document's. */
  static newSortField(field: string, reverse: boolean, selector: SortedNumericSelector.Type): SortField {
    return new SortedNumericSortField(field, SortField.Type.LONG, reverse, selector);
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

  /** The bytes of the point. */
  override binaryValue(): BytesRef {
    return new BytesRef(packValue(LONGS, this.fieldsData as bigint));
  }

  override toString(): string {
    return `LongField <${this.name()}:${LONGS.print(this.fieldsData as bigint)}>`;
  }
}
