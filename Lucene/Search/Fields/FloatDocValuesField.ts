import { floatToIntBits } from '../../Util/JavaNumbers';
import { toDouble } from './NumberKinds';
import { NumericDocValuesField } from './NumericDocValuesField';
import { cannotChange } from './pointHelpers';

/** One float per document, kept as its IEEE bits in a numeric column. */
export class FloatDocValuesField extends NumericDocValuesField {
  /** A field with `value`. */
  constructor(name: string, value: number) {
    super(name, floatToIntBits(toDouble(value)));
  }

  override setFloatValue(value: number): void {
    super.setLongValue(floatToIntBits(toDouble(value)));
  }

  /** Always throws: use `setFloatValue`. */
  override setLongValue(_value: number | bigint): void {
    throw cannotChange('Float', 'Long');
  }
}
