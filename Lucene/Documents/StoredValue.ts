import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';
import { JavaEnum } from '../Util/JavaEnum';
import { toInt, toLong } from '../Util/JavaNumbers';

type Value = string | number | bigint | BytesRef;

/** A value to store, with its Java type. */
export class StoredValue {
  private readonly type: StoredValue.Type;
  /** @internal */
  value: Value;

  /** Without a `type`, a whole number is an int if it fits and else a long, and any other number is a double. */
  constructor(value: string | number | bigint | BytesRef, type?: StoredValue.Type) {
    this.type = type ?? typeOf(value);
    this.value = checked(value, this.type);
  }

  /** The type of the value. */
  getType(): StoredValue.Type {
    return this.type;
  }

  /** The value, which must be of type `INTEGER`. */
  getIntValue(): number {
    return this.get(INTEGER, 'an integer') as number;
  }

  /** Replaces a value of type `INTEGER`. */
  setIntValue(value: number): void {
    this.set(INTEGER, 'an integer', value);
  }

  /** The value, which must be of type `LONG`. */
  getLongValue(): bigint {
    return this.get(LONG, 'a long') as bigint;
  }

  /** Replaces a value of type `LONG`. */
  setLongValue(value: number | bigint): void {
    this.set(LONG, 'a long', value);
  }

  /** The value, which must be of type `FLOAT`. */
  getFloatValue(): number {
    return this.get(FLOAT, 'a float') as number;
  }

  /** Replaces a value of type `FLOAT`. */
  setFloatValue(value: number): void {
    this.set(FLOAT, 'a float', value);
  }

  /** The value, which must be of type `DOUBLE`. */
  getDoubleValue(): number {
    return this.get(DOUBLE, 'a double') as number;
  }

  /** Replaces a value of type `DOUBLE`. */
  setDoubleValue(value: number): void {
    this.set(DOUBLE, 'a double', value);
  }

  /** The value, which must be of type `BINARY`. */
  getBinaryValue(): BytesRef {
    return this.get(BINARY, 'a binary value') as BytesRef;
  }

  /** Replaces a value of type `BINARY`. */
  setBinaryValue(value: BytesRef): void {
    this.set(BINARY, 'a binary value', value);
  }

  /** The value, which must be of type `STRING`. */
  getStringValue(): string {
    return this.get(STRING, 'a string value') as string;
  }

  /** Replaces a value of type `STRING`. */
  setStringValue(value: string): void {
    this.set(STRING, 'a string value', value);
  }

  private get(type: StoredValue.Type, what: string): Value {
    if (this.type !== type) throw new IllegalArgumentException(`Cannot get ${what} on a ${this.type} value`);
    return this.value;
  }

  private set(type: StoredValue.Type, what: string, value: Value): void {
    if (this.type !== type) throw new IllegalArgumentException(`Cannot set ${what} on a ${this.type} value`);
    this.value = checked(value, type);
  }
}

/** The types of stored values. */
export namespace StoredValue {
  /** The Java type of a stored value. */
  export class Type extends JavaEnum {
    /** A 32-bit integer. */
    static readonly INTEGER: Type = new Type('INTEGER');
    /** A 64-bit integer. */
    static readonly LONG: Type = new Type('LONG');
    /** A 32-bit float. */
    static readonly FLOAT: Type = new Type('FLOAT');
    /** A 64-bit float. */
    static readonly DOUBLE: Type = new Type('DOUBLE');
    /** Bytes. */
    static readonly BINARY: Type = new Type('BINARY');
    /** Text. */
    static readonly STRING: Type = new Type('STRING');
  }
}

const { INTEGER, LONG, FLOAT, DOUBLE, BINARY, STRING } = StoredValue.Type;

function typeOf(value: Value): StoredValue.Type {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'bigint') return LONG;
  if (typeof value !== 'number') return BINARY;
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return DOUBLE;
  return (value | 0) === value ? INTEGER : LONG;
}

function checked(value: Value, type: StoredValue.Type): Value {
  if (typeof value === 'string' && type === STRING) return value;
  if (type === INTEGER) return toInt(value as number);
  if (type === LONG) return toLong(value as number);
  if (typeof value === 'number' && type === FLOAT) return Math.fround(value);
  if ((typeof value === 'number' && type === DOUBLE) || (value instanceof BytesRef && type === BINARY)) return value;
  requireNonNull(value, 'value must not be null');
  throw new IllegalArgumentException(`${String(value)} is not a ${type} value`);
}
