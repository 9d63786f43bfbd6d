import type { Analyzer } from '../Analysis/Analyzer';
import { isReader, type Reader, toReader } from '../Analysis/Reader';
import { TokenStream } from '../Analysis/TokenStream';
import { type ByteArrayLike, isByteArrayLike } from '../Util/Arrays';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../Util/Exceptions';
import { JavaEnum } from '../Util/JavaEnum';
import { doubleToString, floatToString, toInt, toLong } from '../Util/JavaNumbers';
import type { IndexableField } from './IndexableField';
import type { IndexableFieldType } from './IndexableFieldType';
import { IndexOptions } from './IndexOptions';
import { InvertableType } from './InvertableType';
import { singleToken } from './SingleTokenStream';
import { StoredValue } from './StoredValue';

const { NONE } = IndexOptions;
const { INTEGER, LONG, FLOAT, DOUBLE, BINARY, STRING } = StoredValue.Type;
const JAVA_CLASSES = ['Integer', 'Long', 'Float', 'Double', 'BytesRef', 'String'];

/** A named value and what to do with it. `TextField`, `StringField` and the other subclasses cover the usual cases. */
export class Field implements IndexableField {
  /** What the index does with the value. */
  protected readonly type: IndexableFieldType;
  /** The value. A subclass that sets a `number` holds an int if it is whole, and else a double. */
  protected fieldsData: unknown;
  private readonly $name: string;
  private $numberType: StoredValue.Type | null = null;
  private $tokens: TokenStream | null = null;

  /** A field without a value, for subclasses that set `fieldsData`. */
  constructor(name: string, type: IndexableFieldType);
  /** A field with text, bytes, a reader or ready-made tokens. Bytes are not copied. */
  constructor(name: string, value: string | BytesRef | ByteArrayLike | Reader | TokenStream, type: IndexableFieldType);
  /** A field with part of a byte array, which is not copied. */
  constructor(name: string, value: ByteArrayLike, offset: number, length: number, type: IndexableFieldType);
  constructor(
    name: string,
    value: unknown,
    third?: IndexableFieldType | number,
    length?: number,
    fifth?: IndexableFieldType,
  ) {
    if (typeof name !== 'string') {
      throw new IllegalArgumentException(
        name == null ? 'name must not be null' : `name must be a string, got ${String(name)}`,
      );
    }
    const type = (third === undefined ? value : typeof third === 'number' ? fifth : third) as IndexableFieldType;
    if (type == null) throw new IllegalArgumentException('type must not be null');
    if (typeof type.indexOptions !== 'function') {
      throw new IllegalArgumentException(
        `field "${name}" needs a FieldType, got ${String(type)}; use TextField or StringField, or the Field of lucene-ts/compat`,
      );
    }
    this.$name = name;
    this.type = type;
    this.fieldsData = null;
    if (typeof value === 'string') {
      if (!type.stored() && type.indexOptions() === NONE) {
        throw new IllegalArgumentException("it doesn't make sense to have a field that is neither indexed nor stored");
      }
      this.fieldsData = value;
    } else if (typeof third === 'number') {
      this.$initialize(value == null ? null : new BytesRef(value as ByteArrayLike, third, length));
    } else if (third !== undefined) {
      this.$initialize(value);
    }
  }

  private $initialize(value: unknown): void {
    const { type } = this;
    if (value instanceof BytesRef || isByteArrayLike(value)) {
      this.fieldsData = value instanceof BytesRef ? value : new BytesRef(value);
    } else if (value instanceof TokenStream) {
      if (type.indexOptions() === NONE || !type.tokenized()) {
        throw new IllegalArgumentException('TokenStream fields must be indexed and tokenized');
      }
      if (type.stored()) throw new IllegalArgumentException('TokenStream fields cannot be stored');
      this.$tokens = value;
    } else if (isReader(value)) {
      if (type.stored()) throw new IllegalArgumentException('fields with a Reader value cannot be stored');
      if (type.indexOptions() !== NONE && !type.tokenized()) {
        throw new IllegalArgumentException('non-tokenized fields must use String values');
      }
      this.fieldsData = value;
    } else if (value == null) {
      throw new IllegalArgumentException('value must not be null');
    } else {
      throw new IllegalArgumentException(
        `field "${this.$name}" takes text or bytes, got the ${typeof value} ${String(value)}; convert it, or use a numeric field`,
      );
    }
  }

  /**
   * Sets a numeric value that has been checked, and its Java type.
   * @internal
   */
  protected initNumber(value: number | bigint, type: StoredValue.Type): void {
    this.fieldsData = value;
    this.$numberType = type;
  }

  name(): string {
    return this.$name;
  }

  fieldType(): IndexableFieldType {
    return this.type;
  }

  stringValue(): string | null {
    const data = this.fieldsData;
    if (typeof data === 'string') return data;
    return typeof data === 'number' || typeof data === 'bigint' ? this.$print() : null;
  }

  getCharSequenceValue(): string | null {
    return this.stringValue();
  }

  readerValue(): Reader | null {
    return typeof this.fieldsData === 'object' && isReader(this.fieldsData) ? this.fieldsData : null;
  }

  /** The ready-made tokens, or null. */
  tokenStreamValue(): TokenStream | null {
    return this.$tokens;
  }

  numericValue(): number | bigint | null {
    const data = this.fieldsData;
    return typeof data === 'number' || typeof data === 'bigint' ? data : null;
  }

  binaryValue(): BytesRef | null {
    return this.fieldsData instanceof BytesRef ? this.fieldsData : null;
  }

  /** Replaces the text, so that the field can serve another document. */
  setStringValue(value: string): void {
    if (typeof this.fieldsData !== 'string') throw this.$cannotChange('String');
    if (value == null) throw new IllegalArgumentException('value must not be null');
    if (typeof value !== 'string') throw new IllegalArgumentException(`value must be a string, got ${String(value)}`);
    this.fieldsData = value;
  }

  /** Replaces the reader. */
  setReaderValue(value: Reader | string): void {
    if (!isReader(this.fieldsData)) throw this.$cannotChange('Reader');
    this.fieldsData = toReader(value);
  }

  /** Replaces the bytes. They are not copied. */
  setBytesValue(value: BytesRef | ByteArrayLike): void {
    if (!(this.fieldsData instanceof BytesRef)) throw this.$cannotChange('BytesRef');
    if (this.type.indexOptions() !== NONE)
      throw new IllegalArgumentException('cannot set a BytesRef value on an indexed field');
    if (value == null) throw new IllegalArgumentException('value must not be null');
    this.fieldsData = value instanceof BytesRef ? value : new BytesRef(value);
  }

  /** Replaces the value of a subclass that holds a byte. */
  setByteValue(value: number): void {
    this.$setNarrow(value, 'Byte', 24);
  }

  /** Replaces the value of a subclass that holds a short. */
  setShortValue(value: number): void {
    this.$setNarrow(value, 'Short', 16);
  }

  private $setNarrow(value: number, javaClass: string, unusedBits: number): void {
    if (typeof this.fieldsData !== 'number' || this.$numberType !== null) throw this.$cannotChange(javaClass);
    if ((value << unusedBits) >> unusedBits !== value)
      throw new IllegalArgumentException(`${value} is not a ${javaClass}`);
    this.fieldsData = value;
  }

  /** Replaces an int value. */
  setIntValue(value: number): void {
    this.$setNumber(toInt(value), INTEGER);
  }

  /** Replaces a long value. */
  setLongValue(value: number | bigint): void {
    this.$setNumber(toLong(value), LONG);
  }

  /** Replaces a float value. */
  setFloatValue(value: number): void {
    this.$setNumber(Math.fround(value), FLOAT);
  }

  /** Replaces a double value. */
  setDoubleValue(value: number): void {
    this.$setNumber(value, DOUBLE);
  }

  private $setNumber(value: number | bigint, type: StoredValue.Type): void {
    const fits = this.$numberType === null ? typeof this.fieldsData === typeof value : this.$numberType === type;
    if (!fits) throw this.$cannotChange(JAVA_CLASSES[type.ordinal()]);
    this.initNumber(value, type);
  }

  /** Sets the tokens to index. The text or bytes, if any, are then only stored. */
  setTokenStream(tokenStream: TokenStream): void {
    if (this.type.indexOptions() === NONE || !this.type.tokenized()) {
      throw new IllegalArgumentException('TokenStream fields must be indexed and tokenized');
    }
    this.$tokens = tokenStream;
  }

  invertableType(): InvertableType {
    return InvertableType.TOKEN_STREAM;
  }

  tokenStream(analyzer: Analyzer, reuse: TokenStream | null): TokenStream | null {
    const type = this.fieldType();
    if (type.indexOptions() === NONE) return null;
    if (!type.tokenized()) {
      const term = this.stringValue() ?? this.binaryValue();
      if (term === null) throw new IllegalArgumentException('Non-Tokenized Fields must have a String value');
      return singleToken(term, reuse);
    }
    if (this.$tokens !== null) return this.$tokens;
    const text = this.readerValue() ?? this.stringValue();
    if (text !== null) return analyzer.tokenStream(this.name(), text);
    throw new IllegalArgumentException(
      `Field must have either TokenStream, String, Reader or Number value; got ${this}`,
    );
  }

  storedValue(): StoredValue | null {
    if (!this.fieldType().stored()) return null;
    const data = this.fieldsData;
    if (data == null) throw new IllegalArgumentException('fieldsData is unset');
    const type = this.$dataType();
    if (type === null) throw new IllegalStateException(`Cannot store value of type ${this.$javaClass()}`);
    return new StoredValue(data as string, type);
  }

  /** The type, name and value, such as `stored<title:Herons>`. */
  toString(): string {
    return `${this.type.toString()}<${this.$name}:${this.$print()}>`;
  }

  private $dataType(): StoredValue.Type | null {
    const data = this.fieldsData;
    if (typeof data === 'string') return STRING;
    if (typeof data === 'bigint') return LONG;
    if (typeof data === 'number') return this.$numberType ?? ((data | 0) === data ? INTEGER : DOUBLE);
    return data instanceof BytesRef ? BINARY : null;
  }

  private $print(): string {
    const type = this.$dataType();
    if (type === FLOAT) return floatToString(this.fieldsData as number);
    return type === DOUBLE ? doubleToString(this.fieldsData as number) : String(this.fieldsData ?? '');
  }

  private $javaClass(): string {
    const type = this.$dataType();
    return type === null ? (this.fieldsData?.constructor.name ?? 'null') : JAVA_CLASSES[type.ordinal()];
  }

  private $cannotChange(javaClass: string): IllegalArgumentException {
    return new IllegalArgumentException(`cannot change value type from ${this.$javaClass()} to ${javaClass}`);
  }
}

/** The choices that field constructors take. */
export namespace Field {
  /** Whether a value is kept, to be returned with hits. */
  export class Store extends JavaEnum {
    /** Keep the value. */
    static readonly YES: Store = new Store('YES');
    /** Only index it. */
    static readonly NO: Store = new Store('NO');
  }
}

/**
 * Reads a `Field.Store` argument. Anything else is refused, as a mistaken `true` would silently lose the value.
 * @internal
 */
export function isStored(store: Field.Store | undefined): boolean {
  if (store === Field.Store.YES) return true;
  if (store === Field.Store.NO) return false;
  throw new IllegalArgumentException(`expected Field.Store.YES or Field.Store.NO, got ${String(store)}`);
}
