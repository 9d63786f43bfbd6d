import type { ByteArrayLike } from '../Util/Arrays';
import { BytesRef } from '../Util/BytesRef';
import { Field } from './Field';
import { type FieldType, frozenType } from './FieldType';
import { StoredValue } from './StoredValue';

/** A value that is returned with hits but cannot be searched. */
export class StoredField extends Field {
  /** Stored only. */
  static readonly TYPE: FieldType = frozenType((type) => type.setStored(true));

  /** A field without a value, for subclasses that set `fieldsData`. */
  constructor(name: string, type: FieldType);
  /** Stores text or bytes. */
  constructor(name: string, value: string | BytesRef | ByteArrayLike, type?: FieldType);
  /** Stores part of a byte array. */
  constructor(name: string, value: ByteArrayLike, offset: number, length: number);
  /** Stores a number. Without a `type`, a whole one is an int if it fits and else a long, and any other is a double. */
  constructor(name: string, value: number | bigint, type?: StoredValue.Type);
  constructor(name: string, value: unknown, third?: FieldType | StoredValue.Type | number, length?: number) {
    const numeric = typeof value === 'number' || typeof value === 'bigint';
    if (numeric) super(name, StoredField.TYPE);
    else if (typeof third === 'number') super(name, value as ByteArrayLike, third, length as number, StoredField.TYPE);
    else if (typeof value === 'string' || value instanceof BytesRef || !isType(value)) {
      super(name, value as string, (third as FieldType | undefined) ?? StoredField.TYPE);
    } else super(name, value);
    if (numeric) {
      const stored = new StoredValue(value, third as StoredValue.Type | undefined);
      this.initNumber(stored.value as number | bigint, stored.getType());
    }
  }
}

function isType(value: unknown): value is FieldType {
  return typeof (value as FieldType | null)?.indexOptions === 'function';
}
