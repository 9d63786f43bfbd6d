import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { isReader, type Reader, toReader } from '../../../Lucene/Analysis/Reader';
import { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { singleToken } from '../../../Lucene/Documents/SingleTokenStream';
import { type ByteArrayLike, isByteArrayLike } from '../../../Lucene/Util/Arrays';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { doubleToString, floatToString, toInt, toLong } from '../../../Lucene/Util/JavaNumbers';
import {
  Index,
  Index as SharedIndex,
  Store,
  Store as SharedStore,
  TermVector,
  TermVector as SharedTermVector,
} from '../../Common/FieldFlags';
import { NumericType } from '../../Common/NumericType';
import { toPrefixCoded } from '../../Common/PrefixCoding';
import { FieldType, fixedType, type IndexableFieldType } from './FieldType';

/** A value that a writer can index. The modern `IndexableField` has no boost. */
export interface IndexableField extends Pick<
  Field,
  'name' | 'boost' | 'binaryValue' | 'stringValue' | 'readerValue' | 'numericValue' | 'tokenStream'
> {
  /** How the value is indexed and stored. */
  fieldType(): IndexableFieldType;
}

/** The Java classes that a field's number can have. */
export type NumberClass = 'Byte' | 'Short' | 'Integer' | 'Long' | 'Float' | 'Double';

function typeOfFlags(value: unknown, flags: unknown[]): FieldType {
  const store = flags.find((flag) => flag instanceof Store);
  const index = flags.find((flag) => flag instanceof Index);
  const vector = flags.find((flag) => flag instanceof TermVector) ?? TermVector.NO;
  if (isByteArrayLike(value)) return Field.translateFieldType(Store.YES, Index.NO, TermVector.NO);
  if (typeof value !== 'string') return Field.translateFieldType(Store.NO, Index.ANALYZED, vector);
  if (store !== undefined && index !== undefined) return Field.translateFieldType(store, index, vector);
  throw new IllegalArgumentException(
    `a Field with text needs a FieldType of lucene-ts/compat/v4, or Field.Store and Field.Index; got ${flags.join(', ')}`,
  );
}

/** A named value with its `FieldType` and boost. Modern replacement: `Field`, which has neither boosts nor flags. */
export class Field implements IndexableField {
  /** How the value is indexed and stored. */
  protected readonly type: FieldType;
  /** The value. */
  protected fieldsData: unknown = null;
  private readonly $name: string;
  private $numberClass: NumberClass | null = null;
  private $tokens: TokenStream | null = null;
  private $boost = 1;

  /** Creates a field without a value, for a subclass to fill. */
  constructor(name: string, type: FieldType);
  /** Creates a field of a type. */
  constructor(name: string, value: string | BytesRef | ByteArrayLike | Reader | TokenStream, type: FieldType);
  /** Creates a field of part of a byte array, stored unless a type is given. */
  constructor(name: string, value: ByteArrayLike, offset?: number, length?: number, type?: FieldType);
  /** Creates a field by the flags of Lucene 3. */
  constructor(name: string, value: string, store: Field.Store, index: Field.Index, termVector?: Field.TermVector);
  /** Creates a field that is analyzed and not stored. */
  constructor(name: string, value: Reader | TokenStream, termVector?: Field.TermVector);
  constructor(name: string, value: unknown, ...rest: unknown[]) {
    if (typeof name !== 'string')
      throw new IllegalArgumentException(
        name == null ? 'name cannot be null' : `name must be a string, got ${String(name)}`,
      );
    if (value == null) throw new IllegalArgumentException('value cannot be null');
    this.$name = name;
    const last = rest.length === 0 ? value : rest[rest.length - 1];
    const type = (this.type = last instanceof FieldType ? last : typeOfFlags(value, rest));
    if (typeof value === 'string') {
      if (!type.stored() && !type.indexed())
        throw new IllegalArgumentException("it doesn't make sense to have a field that is neither indexed nor stored");
      if (!type.indexed() && type.storeTermVectors())
        throw new IllegalArgumentException('cannot store term vector information for a field that is not indexed');
      this.fieldsData = value;
    } else if (value instanceof BytesRef || isByteArrayLike(value)) {
      if (type.indexed()) throw new IllegalArgumentException('Fields with BytesRef values cannot be indexed');
      this.fieldsData =
        value instanceof BytesRef ? value : new BytesRef(value, ...rest.filter((part) => typeof part === 'number'));
    } else if (value instanceof TokenStream) {
      this.setTokenStream(value);
      if (type.stored()) throw new IllegalArgumentException('TokenStream fields cannot be stored');
    } else if (isReader(value)) {
      if (type.stored()) throw new IllegalArgumentException('fields with a Reader value cannot be stored');
      if (type.indexed() && !type.tokenized())
        throw new IllegalArgumentException('non-tokenized fields must use String values');
      this.fieldsData = value;
    } else if (value !== type) {
      throw new IllegalArgumentException(
        `field "${name}" takes text or bytes, got ${String(value)}; convert it, or use a numeric field`,
      );
    }
  }

  /** The type that a combination of Lucene 3's flags stands for. */
  static translateFieldType(store: Field.Store, index: Field.Index, termVector: Field.TermVector): FieldType {
    return fixedType((type) => {
      type.setStored(store.isStored());
      type.setIndexed(index.isIndexed());
      type.setTokenized(!index.isIndexed() || index.isAnalyzed());
      type.setOmitNorms(index.isIndexed() && index.omitNorms());
      type.setStoreTermVectors(termVector.isStored());
      type.setStoreTermVectorPositions(termVector.withPositions());
      type.setStoreTermVectorOffsets(termVector.withOffsets());
    });
  }

  /** The field's name. */
  name(): string {
    return this.$name;
  }

  /** How the value is indexed and stored. */
  fieldType(): FieldType {
    return this.type;
  }

  /** The factor of this field's scores. */
  boost(): number {
    return this.$boost;
  }

  /** Sets the factor of this field's scores, which needs norms. */
  setBoost(boost: number): void {
    if (boost !== 1 && (!this.type.indexed() || this.type.omitNorms()))
      throw new IllegalArgumentException(
        'You cannot set an index-time boost on an unindexed field, or one that omits norms',
      );
    this.$boost = Math.fround(boost);
  }

  /** The text, a number as text, or null. */
  stringValue(): string | null {
    const data = this.fieldsData;
    if (typeof data === 'string') return data;
    if (typeof data !== 'number' && typeof data !== 'bigint') return null;
    const kind = this.valueClass();
    return kind === 'Float'
      ? floatToString(Number(data))
      : kind === 'Double'
        ? doubleToString(Number(data))
        : String(data);
  }

  /** The reader, or null. */
  readerValue(): Reader | null {
    return typeof this.fieldsData === 'object' && isReader(this.fieldsData) ? this.fieldsData : null;
  }

  /** The tokens given in place of analysis, or null. */
  tokenStreamValue(): TokenStream | null {
    return this.$tokens;
  }

  /** The number, or null. A long is a bigint. */
  numericValue(): number | bigint | null {
    const data = this.fieldsData;
    return typeof data === 'number' || typeof data === 'bigint' ? data : null;
  }

  /** The bytes, or null. */
  binaryValue(): BytesRef | null {
    return this.fieldsData instanceof BytesRef ? this.fieldsData : null;
  }

  /** Replaces a text. */
  setStringValue(value: string): void {
    this.$replace('String', value);
  }

  /** Replaces a reader. */
  setReaderValue(value: Reader | string): void {
    this.$replace('Reader', toReader(value));
  }

  /** Replaces bytes. */
  setBytesValue(value: BytesRef | ByteArrayLike): void {
    this.$replace('BytesRef', value instanceof BytesRef ? value : new BytesRef(value));
  }

  /** Replaces a byte. */
  setByteValue(value: number): void {
    this.$replace('Byte', toInt(value));
  }

  /** Replaces a short. */
  setShortValue(value: number): void {
    this.$replace('Short', toInt(value));
  }

  /** Replaces an int. */
  setIntValue(value: number): void {
    this.$replace('Integer', toInt(value));
  }

  /** Replaces a long. */
  setLongValue(value: number | bigint): void {
    this.$replace('Long', toLong(value));
  }

  /** Replaces a float. */
  setFloatValue(value: number): void {
    this.$replace('Float', NumericType.FLOAT.check(value));
  }

  /** Replaces a double. */
  setDoubleValue(value: number): void {
    this.$replace('Double', NumericType.DOUBLE.check(value));
  }

  /** Gives tokens to index in place of the analyzed value. */
  setTokenStream(tokenStream: TokenStream): void {
    if (!this.type.indexed() || !this.type.tokenized())
      throw new IllegalArgumentException('TokenStream fields must be indexed and tokenized');
    if (this.type.numericType() !== null)
      throw new IllegalArgumentException('cannot set private TokenStream on numeric fields');
    this.$tokens = tokenStream;
  }

  /** The tokens to index, or null if the field is not indexed. A number gives its exact term alone. */
  tokenStream(analyzer: CoreAnalyzer, reuse: TokenStream | null = null): TokenStream | null {
    const type = this.fieldType();
    if (!type.indexed()) return null;
    const numeric = type.numericType();
    if (numeric !== null)
      return singleToken(
        toPrefixCoded(numeric.sortable(numeric.check(this.numericValue() as number)), numeric.width()),
        reuse,
      );
    if (type.tokenized() && this.$tokens !== null) return this.$tokens;
    const text = this.readerValue() ?? this.stringValue();
    if (text === null)
      throw new IllegalArgumentException(
        type.tokenized()
          ? 'Field must have either TokenStream, String, Reader or Number value'
          : 'Non-Tokenized Fields must have a String value',
      );
    return type.tokenized() ? analyzer.tokenStream(this.name(), text) : singleToken(text as string, reuse);
  }

  /** The type, name and value. */
  toString(): string {
    return `${this.type}<${this.$name}:${this.stringValue() ?? String(this.fieldsData ?? '')}>`;
  }

  /** @internal */
  protected initNumber(value: number | bigint, kind: NumberClass): void {
    this.fieldsData = value;
    this.$numberClass = kind;
  }

  /** @internal */
  valueClass(): string {
    const data = this.fieldsData;
    if (typeof data === 'number') return this.$numberClass ?? ((data | 0) === data ? 'Integer' : 'Double');
    return typeof data === 'string'
      ? 'String'
      : typeof data === 'bigint'
        ? 'Long'
        : data instanceof BytesRef
          ? 'BytesRef'
          : data == null
            ? 'null'
            : 'Reader';
  }

  private $replace(kind: string, value: unknown): void {
    if (this.valueClass() !== kind)
      throw new IllegalArgumentException(`cannot change value type from ${this.valueClass()} to ${kind}`);
    if (value == null) throw new IllegalArgumentException('value cannot be null');
    this.fieldsData = value;
  }
}

export namespace Field {
  /** Whether a value is kept for retrieval. */
  export const Store: typeof SharedStore = SharedStore;

  /** Whether a value is kept for retrieval. */
  export type Store = SharedStore;

  /** How Lucene 3 said that a value is indexed. */
  export const Index: typeof SharedIndex = SharedIndex;

  /** How Lucene 3 said that a value is indexed. */
  export type Index = SharedIndex;

  /** How Lucene 3 said what a term vector holds. */
  export const TermVector: typeof SharedTermVector = SharedTermVector;

  /** How Lucene 3 said what a term vector holds. */
  export type TermVector = SharedTermVector;
}
