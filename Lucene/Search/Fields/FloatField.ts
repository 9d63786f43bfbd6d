import { Field } from '../../Documents/Field';
import { StoredValue } from '../../Documents/StoredValue';
import { BytesRef } from '../../Util/BytesRef';
import { NumericUtils } from '../../Util/NumericUtils';
import type { Query } from '../Query';
import type { SortedNumericSelector } from '../Sorting/SortedNumericSelector';
import { SortedNumericSortField } from '../Sorting/SortedNumericSortField';
import { SortField } from '../Sorting/SortField';
import { numberFieldType, numberRangeQuery, numberSetQuery } from './numberFieldHelpers';
import { FLOATS, packValue, valuesOf } from './NumberKinds';
import { cannotChange } from './pointHelpers';

/** A float that is both a point and a doc value, so that it serves ranges and sorting. */
export class FloatField extends Field {
  /** A field with one value. A document may have several. */
  constructor(name: string, value: number, stored: Field.Store = Field.Store.NO) {
    super(name, numberFieldType(4, stored));
    this.initNumber(FLOATS.sortable(value), StoredValue.Type.LONG);
  }

  /** Matches one value. */
  static newExactQuery(field: string, value: number): Query {
    return FloatField.newRangeQuery(field, value, value);
  }

  /** Matches a range, bounds included. Use infinities for open ends. */
  static newRangeQuery(field: string, lowerValue: number, upperValue: number): Query {
    return numberRangeQuery(FLOATS, field, lowerValue, upperValue);
  }

  /** Matches any of several values. */
  static newSetQuery(field: string, ...values: (number | Iterable<number>)[]): Query {
    return numberSetQuery(FLOATS, field, valuesOf<number>(values));
  }

  /** Sorts by the value that `selector` picks among a document's. */
  static newSortField(field: string, reverse: boolean, selector: SortedNumericSelector.Type): SortField {
    return new SortedNumericSortField(field, SortField.Type.FLOAT, reverse, selector);
  }

  private $value(): number {
    return NumericUtils.sortableIntToFloat(Number(this.fieldsData));
  }

  override setFloatValue(value: number): void {
    super.setLongValue(FLOATS.sortable(value));
  }

  /** Always throws: use `setFloatValue`. */
  override setLongValue(_value: number | bigint): void {
    throw cannotChange('Float', 'Long');
  }

  override storedValue(): StoredValue | null {
    return this.type.stored() ? new StoredValue(this.$value(), StoredValue.Type.FLOAT) : null;
  }

  /** The bytes of the point. */
  override binaryValue(): BytesRef {
    return new BytesRef(packValue(FLOATS, this.$value()));
  }

  override toString(): string {
    return `FloatField <${this.name()}:${FLOATS.print(this.$value())}>`;
  }
}
