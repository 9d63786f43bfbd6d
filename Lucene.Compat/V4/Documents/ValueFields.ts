import type { Reader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { StoredValue } from '../../../Lucene/Documents/StoredValue';
import type { ByteArrayLike } from '../../../Lucene/Util/Arrays';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { Store } from '../../Common/FieldFlags';
import { NumericType } from '../../Common/NumericType';
import { FieldInfo } from '../Index/FieldInfo';
import { Field, type NumberClass } from './Field';
import { FieldType, fixedType } from './FieldType';

function indexedType(stored: boolean, configure: (type: FieldType) => void = () => {}): FieldType {
  return fixedType((type) => {
    type.setIndexed(true);
    type.setStored(stored);
    configure(type);
  });
}

function keyword(type: FieldType): void {
  type.setOmitNorms(true);
  type.setIndexOptions(FieldInfo.IndexOptions.DOCS_ONLY);
}

function stringType(stored: boolean): FieldType {
  return indexedType(stored, (type) => {
    keyword(type);
    type.setTokenized(false);
  });
}

function numberType(stored: boolean, numeric: NumericType): FieldType {
  return indexedType(stored, (type) => {
    keyword(type);
    type.setNumericType(numeric);
    type.setNumericPrecisionStep(numeric.width() / 4);
  });
}

function chosen(
  choice: Field.Store | FieldType,
  types: { TYPE_STORED: FieldType; TYPE_NOT_STORED: FieldType },
): FieldType {
  if (choice instanceof Store) return choice.isStored() ? types.TYPE_STORED : types.TYPE_NOT_STORED;
  const wanted = types.TYPE_STORED.numericType();
  if (!(choice instanceof FieldType) || wanted === null)
    throw new IllegalArgumentException(`expected Field.Store of lucene-ts/compat/v4, got ${String(choice)}`);
  if (choice.numericType() !== wanted)
    throw new IllegalArgumentException(`type.numericType() must be ${wanted} but got ${choice.numericType()}`);
  return choice;
}

/** A text indexed as one term. Modern replacement: `StringField` of `lucene-ts`. */
export class StringField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = stringType(false);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = stringType(true);

  /** Creates the field. */
  constructor(name: string, value: string, stored: Field.Store) {
    super(name, value, chosen(stored, StringField));
  }
}

/** An analyzed text. Modern replacement: `TextField` of `lucene-ts`. */
export class TextField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = indexedType(false);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = indexedType(true);

  /** Creates the field. Only a string can be stored. */
  constructor(name: string, value: string | Reader | TokenStream, store: Field.Store = Store.NO) {
    super(name, value, chosen(store, TextField));
  }
}

const CLASSES: NumberClass[] = ['Integer', 'Long', 'Float', 'Double'];

/** A value that is only stored. Modern replacement: `StoredField` of `lucene-ts`. */
export class StoredField extends Field {
  /** Stored only. */
  static readonly TYPE: FieldType = fixedType((type) => type.setStored(true));

  /** Stores text or bytes. */
  constructor(name: string, value: string | BytesRef | ByteArrayLike, offset?: number, length?: number);
  /** Stores a number. Unless the type is given, a whole number is an int if it fits and else a long, and a fraction is a double. */
  constructor(name: string, value: number | bigint, type?: FieldType.NumericType);
  constructor(
    name: string,
    value: string | BytesRef | ByteArrayLike | number | bigint,
    third?: number | NumericType,
    length?: number,
  ) {
    super(name, StoredField.TYPE);
    if (value == null) throw new IllegalArgumentException('value cannot be null');
    if (typeof value === 'string' || value instanceof BytesRef) this.fieldsData = value;
    else if (typeof value === 'object') this.fieldsData = new BytesRef(value, third as number | undefined, length);
    else {
      const type =
        (third as NumericType | undefined) ?? NumericType.values()[new StoredValue(value).getType().ordinal()];
      this.initNumber(type.check(value), CLASSES[type.ordinal()]);
    }
  }
}
/** An int for ranges and sorting. Modern replacement: `IntField`, which is the same without a term. */
export class IntField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = numberType(false, NumericType.INT);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = numberType(true, NumericType.INT);

  /** Creates the field, stored or not, or of a type for such numbers. */
  constructor(name: string, value: number, stored: Field.Store | FieldType) {
    super(name, chosen(stored, IntField));
    this.initNumber(NumericType.INT.check(value), 'Integer');
  }
}

/** A long for ranges and sorting. Modern replacement: `LongField`, which is the same without a term. */
export class LongField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = numberType(false, NumericType.LONG);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = numberType(true, NumericType.LONG);

  /** Creates the field, stored or not, or of a type for such numbers. */
  constructor(name: string, value: number | bigint, stored: Field.Store | FieldType) {
    super(name, chosen(stored, LongField));
    this.initNumber(NumericType.LONG.check(value), 'Long');
  }
}

/** A float for ranges and sorting. Modern replacement: `FloatField`, which is the same without a term. */
export class FloatField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = numberType(false, NumericType.FLOAT);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = numberType(true, NumericType.FLOAT);

  /** Creates the field, stored or not, or of a type for such numbers. */
  constructor(name: string, value: number, stored: Field.Store | FieldType) {
    super(name, chosen(stored, FloatField));
    this.initNumber(NumericType.FLOAT.check(value), 'Float');
  }
}

/** A double for ranges and sorting. Modern replacement: `DoubleField`, which is the same without a term. */
export class DoubleField extends Field {
  /** Indexed only. */
  static readonly TYPE_NOT_STORED: FieldType = numberType(false, NumericType.DOUBLE);
  /** Indexed and stored. */
  static readonly TYPE_STORED: FieldType = numberType(true, NumericType.DOUBLE);

  /** Creates the field, stored or not, or of a type for such numbers. */
  constructor(name: string, value: number, stored: Field.Store | FieldType) {
    super(name, chosen(stored, DoubleField));
    this.initNumber(NumericType.DOUBLE.check(value), 'Double');
  }
}
