import { doubleToLongBits } from '../../Util/JavaNumbers';
import { toDouble } from './NumberKinds';
import { NumericDocValuesField } from './NumericDocValuesField';
import { cannotChange } from './pointHelpers';

/** One double per document, kept as its IEEE bits in a numeric column. */
export class DoubleDocValuesField extends NumericDocValuesField {
  /** A field with `value`. */
  constructor(name: string, value: number) {
    super(name, doubleToLongBits(toDouble(value)));
  }

  override setDoubleValue(value: number): void {
    super.setLongValue(doubleToLongBits(toDouble(value)));
  }

  /** Always throws: use `setDoubleValue`. */
  override setLongValue(_value: number | bigint): void {
    throw cannotChange('Double', 'Long');
  }
}
