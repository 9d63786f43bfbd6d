// Members of Lucene.NET 4.8 that no Java member stands behind. `FooAdditions` is merged into `Foo`, and into its
// implementations, where they lack the name.
import type { Analyzer as CoreAnalyzer } from '../../Lucene/Analysis/Analyzer';
import {
  type Analyzer,
  type AtomicReaderContext,
  BinaryDocValuesField,
  type Bits,
  type BytesRef,
  type Collector,
  DirectoryReader,
  type DocIdSet,
  type DocIdSetIterator,
  type Document,
  DoubleDocValuesField,
  DoubleField,
  Field,
  type FieldType,
  type Filter,
  FloatDocValuesField,
  FloatField,
  type IndexableField,
  type IndexWriter,
  IntField,
  LongField,
  NumericDocValuesField,
  type Reader,
  type Scorer,
  SortedDocValuesField,
  SortedSetDocValuesField,
  StoredField,
  StringField,
  type TermsEnum,
  TextField,
  type TokenStream,
} from '../V4';
import { AnonymousAnalyzer, AnonymousCollector, AnonymousDocIdSet, AnonymousFilter } from './anonymous';
import { NumericFieldType } from './NumericFieldType';
import { currentOf } from './Spelling/adapters';

const NUMERIC_FIELD_TYPES: Readonly<Record<string, NumericFieldType>> = {
  Byte: NumericFieldType.BYTE,
  Short: NumericFieldType.INT16,
  Integer: NumericFieldType.INT32,
  Long: NumericFieldType.INT64,
  Float: NumericFieldType.SINGLE,
  Double: NumericFieldType.DOUBLE,
};

function added<T extends IndexableField>(document: Document, field: T): T {
  document.add(field);
  return field;
}

function integerOf<T>(field: IndexableField, narrow: (value: bigint) => T): T | null {
  const value = field.numericValue();
  if (value === null) return null;
  return narrow(typeof value === 'bigint' ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0));
}

function realOf(field: IndexableField, round: (value: number) => number): number | null {
  const value = field.numericValue();
  return value === null ? null : round(Number(value));
}

export class AnalyzerAdditions {
  /** An analyzer whose `CreateComponents` is the given function. */
  static NewAnonymous(
    createComponents: (fieldName: string, reader: Reader) => Analyzer.TokenStreamComponents,
    reuseStrategy?: CoreAnalyzer.ReuseStrategy,
  ): Analyzer;
  /** An analyzer whose `CreateComponents` and `InitReader` are the given functions. */
  static NewAnonymous(
    createComponents: (fieldName: string, reader: Reader) => Analyzer.TokenStreamComponents,
    initReader: ((fieldName: string, reader: Reader) => Reader) | null,
    reuseStrategy?: CoreAnalyzer.ReuseStrategy,
  ): Analyzer;
  static NewAnonymous(
    createComponents: (fieldName: string, reader: Reader) => Analyzer.TokenStreamComponents,
    second?: CoreAnalyzer.ReuseStrategy | ((fieldName: string, reader: Reader) => Reader) | null,
    third?: CoreAnalyzer.ReuseStrategy,
  ): Analyzer {
    return typeof second === 'function'
      ? new AnonymousAnalyzer(createComponents, second, third)
      : new AnonymousAnalyzer(createComponents, null, second ?? third);
  }
}

export class CollectorAdditions {
  /** A collector whose members are the given functions. */
  static NewAnonymous(
    setScorer: (scorer: Scorer) => void,
    collect: (doc: number) => void,
    setNextReader: (context: AtomicReaderContext) => void,
    acceptsDocsOutOfOrder: () => boolean,
  ): Collector {
    return new AnonymousCollector(setScorer, collect, setNextReader, acceptsDocsOutOfOrder);
  }
}

export class FilterAdditions {
  /** A filter whose `GetDocIdSet` is the given function. */
  static NewAnonymous(getDocIdSet: (context: AtomicReaderContext, acceptDocs: Bits | null) => DocIdSet | null): Filter {
    return new AnonymousFilter(getDocIdSet);
  }
}

export class DocIdSetAdditions {
  /** A set whose `GetIterator` and `IsCacheable` are the given functions. */
  static NewAnonymous(getIterator: () => DocIdSetIterator | null, isCacheable?: () => boolean): DocIdSet;
  /** A set whose `GetIterator`, `Bits` and `IsCacheable` are the given functions. */
  static NewAnonymous(
    getIterator: () => DocIdSetIterator | null,
    bits: (() => Bits | null) | null,
    isCacheable?: (() => boolean) | null,
  ): DocIdSet;
  static NewAnonymous(
    getIterator: () => DocIdSetIterator | null,
    ...others: ((() => Bits | boolean | null) | null | undefined)[]
  ): DocIdSet {
    return new AnonymousDocIdSet(getIterator, others);
  }
}

export class IndexWriterAdditions {
  /** A reader that sees all changes so far, committed or not. */
  GetReader(this: IndexWriter, applyAllDeletes: boolean): DirectoryReader {
    return DirectoryReader.open(this, applyAllDeletes);
  }
}

export class TermsEnumAdditions {
  /** This enumerator, on the term that `MoveNext` moved to. */
  get Current(): TermsEnum {
    return this as unknown as TermsEnum;
  }
}

export class InputIteratorAdditions {
  /** The bytes that `MoveNext` moved to. */
  get Current(): BytesRef {
    return currentOf(this) as BytesRef;
  }
}

export class DocValuesTypeAdditions {
  /** No doc values, for which Java has null. */
  static readonly NONE: null = null;
}

export class IndexOptionsAdditions {
  /** Not indexed, for which Java has null. */
  static readonly NONE: null = null;
}

export class NumericTypeAdditions {
  /** Not numeric, for which Java has null. */
  static readonly NONE: null = null;
}

export class DocumentAdditions {
  /** Adds text to analyze, and returns its field. */
  AddTextField(this: Document, name: string, value: string | Reader | TokenStream, store?: Field.Store): TextField {
    return added(this, new TextField(name, value, store));
  }

  /** Adds text as one term, and returns its field. */
  AddStringField(this: Document, name: string, value: string, store: Field.Store): StringField {
    return added(this, new StringField(name, value, store));
  }

  /** Adds a value that is only stored, and returns its field. */
  AddStoredField(this: Document, name: string, value: string | BytesRef | Uint8Array | number | bigint): StoredField {
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    return added(this, isNumber ? new StoredField(name, value) : new StoredField(name, value));
  }

  /** Adds a 32-bit integer, and returns its field. */
  AddInt32Field(this: Document, name: string, value: number, store: Field.Store | FieldType): IntField {
    return added(this, new IntField(name, value, store));
  }

  /** Adds a 64-bit integer, and returns its field. */
  AddInt64Field(this: Document, name: string, value: number | bigint, store: Field.Store | FieldType): LongField {
    return added(this, new LongField(name, value, store));
  }

  /** Adds a float, and returns its field. */
  AddSingleField(this: Document, name: string, value: number, store: Field.Store | FieldType): FloatField {
    return added(this, new FloatField(name, value, store));
  }

  /** Adds a double, and returns its field. */
  AddDoubleField(this: Document, name: string, value: number, store: Field.Store | FieldType): DoubleField {
    return added(this, new DoubleField(name, value, store));
  }

  /** Adds an integer doc value, and returns its field. */
  AddNumericDocValuesField(this: Document, name: string, value: number | bigint): NumericDocValuesField {
    return added(this, new NumericDocValuesField(name, value));
  }

  /** Adds a float doc value, and returns its field. */
  AddSingleDocValuesField(this: Document, name: string, value: number): FloatDocValuesField {
    return added(this, new FloatDocValuesField(name, value));
  }

  /** Adds a double doc value, and returns its field. */
  AddDoubleDocValuesField(this: Document, name: string, value: number): DoubleDocValuesField {
    return added(this, new DoubleDocValuesField(name, value));
  }

  /** Adds a binary doc value, and returns its field. */
  AddBinaryDocValuesField(this: Document, name: string, value: BytesRef): BinaryDocValuesField {
    return added(this, new BinaryDocValuesField(name, value));
  }

  /** Adds a doc value to sort by, and returns its field. */
  AddSortedDocValuesField(this: Document, name: string, value: BytesRef): SortedDocValuesField {
    return added(this, new SortedDocValuesField(name, value));
  }

  /** Adds one of a set of doc values, and returns its field. */
  AddSortedSetDocValuesField(this: Document, name: string, value: BytesRef): SortedSetDocValuesField {
    return added(this, new SortedSetDocValuesField(name, value));
  }
}

export class IndexableFieldAdditions {
  /** The kind of number that the value is. */
  get NumericType(): NumericFieldType {
    const field = this as unknown as IndexableField;
    const value = field.numericValue();
    if (value === null) return NumericFieldType.NONE;
    const guess = typeof value === 'bigint' ? NumericFieldType.INT64 : NumericFieldType.DOUBLE;
    return (field instanceof Field ? NUMERIC_FIELD_TYPES[field.valueClass()] : undefined) ?? guess;
  }

  /** The number as an unsigned byte, or null if the value is not a number. */
  GetByteValue(this: IndexableField): number | null {
    return integerOf(this, (value) => Number(BigInt.asUintN(8, value)));
  }

  /** The number as an unsigned byte, or 0 if the value is not a number. */
  GetByteValueOrDefault(this: IndexableField): number {
    return IndexableFieldAdditions.prototype.GetByteValue.call(this) ?? 0;
  }

  /** The number as a 16-bit integer, or null if the value is not a number. */
  GetInt16Value(this: IndexableField): number | null {
    return integerOf(this, (value) => Number(BigInt.asIntN(16, value)));
  }

  /** The number as a 16-bit integer, or 0 if the value is not a number. */
  GetInt16ValueOrDefault(this: IndexableField): number {
    return IndexableFieldAdditions.prototype.GetInt16Value.call(this) ?? 0;
  }

  /** The number as a 32-bit integer, or null if the value is not a number. */
  GetInt32Value(this: IndexableField): number | null {
    return integerOf(this, (value) => Number(BigInt.asIntN(32, value)));
  }

  /** The number as a 32-bit integer, or 0 if the value is not a number. */
  GetInt32ValueOrDefault(this: IndexableField): number {
    return IndexableFieldAdditions.prototype.GetInt32Value.call(this) ?? 0;
  }

  /** The number as a 64-bit integer, or null if the value is not a number. */
  GetInt64Value(this: IndexableField): bigint | null {
    return integerOf(this, (value) => BigInt.asIntN(64, value));
  }

  /** The number as a 64-bit integer, or 0 if the value is not a number. */
  GetInt64ValueOrDefault(this: IndexableField): bigint {
    return IndexableFieldAdditions.prototype.GetInt64Value.call(this) ?? 0n;
  }

  /** The number as a float, or null if the value is not a number. */
  GetSingleValue(this: IndexableField): number | null {
    return realOf(this, Math.fround);
  }

  /** The number as a float, or 0 if the value is not a number. */
  GetSingleValueOrDefault(this: IndexableField): number {
    return IndexableFieldAdditions.prototype.GetSingleValue.call(this) ?? 0;
  }

  /** The number as a double, or null if the value is not a number. */
  GetDoubleValue(this: IndexableField): number | null {
    return realOf(this, Number);
  }

  /** The number as a double, or 0 if the value is not a number. */
  GetDoubleValueOrDefault(this: IndexableField): number {
    return IndexableFieldAdditions.prototype.GetDoubleValue.call(this) ?? 0;
  }
}
