import { JavaEnum } from '../../Lucene/Util/JavaEnum';
import { doubleToString, floatToString, toInt, toLong } from '../../Lucene/Util/JavaNumbers';
import { IllegalArgumentException } from '../../Lucene/Util/Exceptions';
import { NumericUtils } from '../../Lucene/Util/NumericUtils';
import type { Width } from './PrefixCoding';

/** The Java type of a numeric field. Modern replacement: `IntField`, `LongField`, `FloatField` and `DoubleField`. */
export class NumericType extends JavaEnum {
  /** A 32-bit integer. */
  static readonly INT: NumericType = new NumericType('INT');
  /** A 64-bit integer. */
  static readonly LONG: NumericType = new NumericType('LONG');
  /** A 32-bit floating-point number. */
  static readonly FLOAT: NumericType = new NumericType('FLOAT');
  /** A 64-bit floating-point number. */
  static readonly DOUBLE: NumericType = new NumericType('DOUBLE');

  /** @internal */
  width(): Width {
    return this === NumericType.INT || this === NumericType.FLOAT ? 32 : 64;
  }

  /**
   * A user's value as this type holds it, or an error.
   * @internal
   */
  check(value: number | bigint): number | bigint {
    if (this === NumericType.LONG) return toLong(value);
    if (this === NumericType.INT) return toInt(value as number);
    if (typeof value !== 'number') throw new IllegalArgumentException(`value must be a number, got ${String(value)}`);
    return this === NumericType.FLOAT ? Math.fround(value) : value;
  }

  /**
   * The integer that sorts as the checked `value` does.
   * @internal
   */
  sortable(value: number | bigint): bigint {
    if (this === NumericType.FLOAT) return BigInt(NumericUtils.floatToSortableInt(value as number));
    return this === NumericType.DOUBLE ? NumericUtils.doubleToSortableLong(value as number) : BigInt(value);
  }

  /**
   * The checked `value` as Java prints it.
   * @internal
   */
  format(value: number | bigint): string {
    if (this === NumericType.FLOAT) return floatToString(value as number);
    return this === NumericType.DOUBLE ? doubleToString(value as number) : String(value);
  }
}
