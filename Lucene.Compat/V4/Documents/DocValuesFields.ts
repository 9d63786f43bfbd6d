import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { doubleToLongBits, floatToIntBits, toLong } from '../../../Lucene/Util/JavaNumbers';
import { FieldInfo } from '../Index/FieldInfo';
import { Field } from './Field';
import { type FieldType, fixedType } from './FieldType';

function columnType(kind: FieldInfo.DocValuesType): FieldType {
  return fixedType((type) => type.setDocValueType(kind));
}

/** A long for sorting and scoring. Modern replacement: `NumericDocValuesField` of `lucene-ts`. */
export class NumericDocValuesField extends Field {
  /** Numeric doc values only. */
  static readonly TYPE: FieldType = columnType(FieldInfo.DocValuesType.NUMERIC);

  /** Creates the field. */
  constructor(name: string, value: number | bigint) {
    super(name, NumericDocValuesField.TYPE);
    this.fieldsData = toLong(value);
  }
}

/** A float for sorting and scoring. Modern replacement: `FloatDocValuesField` of `lucene-ts`. */
export class FloatDocValuesField extends NumericDocValuesField {
  /** Creates the field. */
  constructor(name: string, value: number) {
    super(name, floatToIntBits(value));
  }

  override setFloatValue(value: number): void {
    super.setLongValue(floatToIntBits(value));
  }

  override setLongValue(_value: number | bigint): void {
    throw new IllegalArgumentException('cannot change value type from Float to Long');
  }
}

/** A double for sorting and scoring. Modern replacement: `DoubleDocValuesField` of `lucene-ts`. */
export class DoubleDocValuesField extends NumericDocValuesField {
  /** Creates the field. */
  constructor(name: string, value: number) {
    super(name, doubleToLongBits(value));
  }

  override setDoubleValue(value: number): void {
    super.setLongValue(doubleToLongBits(value));
  }

  override setLongValue(_value: number | bigint): void {
    throw new IllegalArgumentException('cannot change value type from Double to Long');
  }
}

/** One of several longs of a document. Modern replacement: `SortedNumericDocValuesField` of `lucene-ts`. */
export class SortedNumericDocValuesField extends Field {
  /** Sorted numeric doc values only. */
  static readonly TYPE: FieldType = columnType(FieldInfo.DocValuesType.SORTED_NUMERIC);

  /** Creates the field. */
  constructor(name: string, value: number | bigint) {
    super(name, SortedNumericDocValuesField.TYPE);
    this.fieldsData = toLong(value);
  }
}

/** Bytes that are read by document. Modern replacement: `BinaryDocValuesField` of `lucene-ts`. */
export class BinaryDocValuesField extends Field {
  /** Binary doc values only. */
  static readonly TYPE: FieldType = columnType(FieldInfo.DocValuesType.BINARY);

  /** Creates the field. */
  constructor(name: string, value: BytesRef) {
    super(name, BinaryDocValuesField.TYPE);
    this.fieldsData = value;
  }
}

/** A term for sorting. Modern replacement: `SortedDocValuesField` of `lucene-ts`. */
export class SortedDocValuesField extends Field {
  /** Sorted doc values only. */
  static readonly TYPE: FieldType = columnType(FieldInfo.DocValuesType.SORTED);

  /** Creates the field. */
  constructor(name: string, bytes: BytesRef) {
    super(name, SortedDocValuesField.TYPE);
    this.fieldsData = bytes;
  }
}

/** One of several terms of a document. Modern replacement: `SortedSetDocValuesField` of `lucene-ts`. */
export class SortedSetDocValuesField extends Field {
  /** Sorted set doc values only. */
  static readonly TYPE: FieldType = columnType(FieldInfo.DocValuesType.SORTED_SET);

  /** Creates the field. */
  constructor(name: string, bytes: BytesRef) {
    super(name, SortedSetDocValuesField.TYPE);
    this.fieldsData = bytes;
  }
}
/** A name of Lucene 4.0 for `NumericDocValuesField`. Modern replacement: `NumericDocValuesField`. */
export class ByteDocValuesField extends NumericDocValuesField {
  override setByteValue(value: number): void {
    this.setLongValue(value);
  }
}

/** A name of Lucene 4.0 for `NumericDocValuesField`. Modern replacement: `NumericDocValuesField`. */
export class ShortDocValuesField extends NumericDocValuesField {
  override setShortValue(value: number): void {
    this.setLongValue(value);
  }
}

/** A name of Lucene 4.0 for `NumericDocValuesField`. Modern replacement: `NumericDocValuesField`. */
export class IntDocValuesField extends NumericDocValuesField {
  override setIntValue(value: number): void {
    this.setLongValue(value);
  }
}

/** A name of Lucene 4.0 for `NumericDocValuesField`. Modern replacement: `NumericDocValuesField`. */
export class LongDocValuesField extends NumericDocValuesField {}

/** A name of Lucene 4.0 for `NumericDocValuesField`. Modern replacement: `NumericDocValuesField`. */
export class PackedLongDocValuesField extends NumericDocValuesField {}

/** A name of Lucene 4.0 for `BinaryDocValuesField`. Modern replacement: `BinaryDocValuesField`. */
export class StraightBytesDocValuesField extends BinaryDocValuesField {
  /** The same as `TYPE`. */
  static readonly TYPE_FIXED_LEN: FieldType = BinaryDocValuesField.TYPE;
  /** The same as `TYPE`. */
  static readonly TYPE_VAR_LEN: FieldType = BinaryDocValuesField.TYPE;

  /** Creates the field. Whether all values have one length changes nothing. */
  constructor(name: string, bytes: BytesRef, _isFixedLength?: boolean) {
    super(name, bytes);
  }
}

/** A name of Lucene 4.0 for `BinaryDocValuesField`. Modern replacement: `BinaryDocValuesField`. */
export class DerefBytesDocValuesField extends BinaryDocValuesField {
  /** The same as `TYPE`. */
  static readonly TYPE_FIXED_LEN: FieldType = BinaryDocValuesField.TYPE;
  /** The same as `TYPE`. */
  static readonly TYPE_VAR_LEN: FieldType = BinaryDocValuesField.TYPE;

  /** Creates the field. Whether all values have one length changes nothing. */
  constructor(name: string, bytes: BytesRef, _isFixedLength?: boolean) {
    super(name, bytes);
  }
}

/** A name of Lucene 4.0 for `SortedDocValuesField`. Modern replacement: `SortedDocValuesField`. */
export class SortedBytesDocValuesField extends SortedDocValuesField {
  /** The same as `TYPE`. */
  static readonly TYPE_FIXED_LEN: FieldType = SortedDocValuesField.TYPE;
  /** The same as `TYPE`. */
  static readonly TYPE_VAR_LEN: FieldType = SortedDocValuesField.TYPE;

  /** Creates the field. Whether all values have one length changes nothing. */
  constructor(name: string, bytes: BytesRef, _isFixedLength?: boolean) {
    super(name, bytes);
  }
}
