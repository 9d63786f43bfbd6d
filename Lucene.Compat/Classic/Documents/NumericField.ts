import { Index, Store, TermVector } from '../../Common/FieldFlags';
import * as Numbers from '../../Common/NumericType';
import { checkPrecisionStep } from '../../Common/PrefixCoding';
import { NumericTokenStream } from '../Analysis/NumericTokenStream';
import { FieldInfo } from '../Index/FieldInfo';
import { AbstractField } from './AbstractField';

type NumericType = Numbers.NumericType;
const { NumericType } = Numbers;

/**
 * A number, indexed for `NumericRangeQuery`, sorting and the `FieldCache`. Modern replacement: `IntField`, `LongField`,
 * `FloatField` and `DoubleField`, whose queries and sorts also work on what this class wrote.
 */
export class NumericField extends AbstractField {
  private $type: NumericType | null = null;
  private readonly $precisionStep: number;

  /** A field that waits for a value. By default it is indexed and not stored. */
  constructor(name: string, store?: Store, index?: boolean);
  /** The same with a `precisionStep`, which needs no tuning: ranges are answered from a tree of points. */
  constructor(name: string, precisionStep: number, store?: Store, index?: boolean);
  constructor(name: string, a?: number | Store, b?: Store | boolean, c?: boolean) {
    const stepped = typeof a === 'number';
    const index = ((stepped ? c : b) ?? true) ? Index.ANALYZED_NO_NORMS : Index.NO;
    super(name, ((stepped ? b : a) ?? Store.NO) as Store, index, TermVector.NO);
    this.$precisionStep = stepped ? checkPrecisionStep(a) : 4;
    this.indexOptions = FieldInfo.IndexOptions.DOCS_ONLY;
  }

  private $set(type: NumericType, value: number | bigint): this {
    this.fieldsData = type.check(value);
    this.$type = type;
    return this;
  }

  /** Sets a 32-bit integer. */
  setIntValue(value: number): this {
    return this.$set(NumericType.INT, value);
  }

  /** Sets a 64-bit integer. */
  setLongValue(value: number | bigint): this {
    return this.$set(NumericType.LONG, value);
  }

  /** Sets a 32-bit floating-point number. */
  setFloatValue(value: number): this {
    return this.$set(NumericType.FLOAT, value);
  }

  /** Sets a 64-bit floating-point number. */
  setDoubleValue(value: number): this {
    return this.$set(NumericType.DOUBLE, value);
  }

  /** The value, as a `bigint` if it is a long; null until one is set. */
  getNumericValue(): number | bigint | null {
    return this.fieldsData as number | bigint | null;
  }

  /** The type of the value; null until one is set. */
  getDataType(): NumericField.DataType | null {
    return this.$type;
  }

  /** The step given to the constructor. */
  getPrecisionStep(): number {
    return this.$precisionStep;
  }

  /** The number as Java prints it. */
  stringValue(): string | null {
    return this.$type?.format(this.fieldsData as number | bigint) ?? null;
  }

  readerValue(): null {
    return null;
  }

  /** The terms of the value at every precision, or null if the field is not indexed. */
  tokenStreamValue(): NumericTokenStream | null {
    if (!this._isIndexed) return null;
    const stream = (this.tokenStream ??= new NumericTokenStream(this.$precisionStep)) as NumericTokenStream;
    if (this.$type === NumericType.INT) stream.setIntValue(this.fieldsData as number);
    else if (this.$type === NumericType.LONG) stream.setLongValue(this.fieldsData as bigint);
    else if (this.$type === NumericType.FLOAT) stream.setFloatValue(this.fieldsData as number);
    else if (this.$type === NumericType.DOUBLE) stream.setDoubleValue(this.fieldsData as number);
    return stream;
  }

  /** @internal */
  protected override describeValue(): string {
    return this.stringValue() ?? '';
  }
}

/** The types of a numeric field. */
export namespace NumericField {
  /** The Java type of the value. */
  export import DataType = Numbers.NumericType;
}
