import type { Reader } from '../../../Lucene/Analysis/Reader';
import { type ByteArrayLike, isByteArrayLike, toBytes } from '../../../Lucene/Util/Arrays';
import { IllegalArgumentException, NullPointerException } from '../../../Lucene/Util/Exceptions';
import * as Flags from '../../Common/FieldFlags';
import { TokenStream } from '../Analysis/TokenStream';
import { AbstractField } from './AbstractField';
import { DateField } from './DateField';

const { Index, Store, TermVector } = Flags;

function isReader(value: unknown): value is Reader {
  return typeof (value as Reader | null)?.read === 'function';
}

/** A named value of a document. Modern replacement: `TextField`, `StringField`, `StoredField`, or `Field` with a `FieldType`. */
export class Field extends AbstractField {
  /** A text value. */
  constructor(name: string, value: string, store: Field.Store, index: Field.Index, termVector?: Field.TermVector);
  /** A text value. `internName` makes no difference in JavaScript. */
  constructor(
    name: string,
    internName: boolean,
    value: string,
    store: Field.Store,
    index: Field.Index,
    termVector: Field.TermVector,
  );
  /** A text value, with the flags of Lucene 1.4. */
  constructor(name: string, value: string, store: boolean, index: boolean, token: boolean, storeTermVector?: boolean);
  /** Text to analyze, or ready tokens. The value is indexed and not stored. */
  constructor(name: string, value: Reader | TokenStream, termVector?: Field.TermVector);
  /** Bytes, which are stored and not indexed. */
  constructor(name: string, value: ByteArrayLike, store?: Field.Store);
  /** A part of an array of bytes, which is stored and not indexed. */
  constructor(name: string, value: ByteArrayLike, offset: number, length: number, store?: Field.Store);
  constructor(name: string, value: unknown, a?: unknown, b?: unknown, c?: unknown, d?: unknown) {
    super();
    if (typeof value === 'boolean' && (typeof a === 'string' || d !== undefined)) [value, a, b, c] = [a, b, c, d];
    if (typeof name !== 'string') {
      throw name == null ? new NullPointerException('name cannot be null') : badValue('name', name, 'a string');
    }
    this._name = name;
    if (typeof value === 'string') {
      this.fieldsData = value;
      if (typeof a === 'boolean') {
        const store = a ? Store.YES : Store.NO;
        this.setTextFlags(store, Index.toIndex(b === true, c === true), d ? TermVector.YES : TermVector.NO);
        this._isTokenized = c === true;
      } else {
        if (a === Store.NO && b === Index.NO) {
          throw new IllegalArgumentException(
            "it doesn't make sense to have a field that is neither indexed nor stored",
          );
        }
        this.setTextFlags(a as Field.Store, b as Field.Index, (c ?? TermVector.NO) as Field.TermVector);
      }
    } else if (value == null) {
      throw new NullPointerException('value cannot be null');
    } else if (isByteArrayLike(value)) {
      const sliced = typeof a === 'number';
      const store = ((sliced ? c : a) ?? Store.YES) as Field.Store;
      if (store === Store.NO) throw new IllegalArgumentException("binary values can't be unstored");
      this.setFlags(store, Index.NO, TermVector.NO);
      this._isBinary = true;
      this.setBytes(value, sliced ? (a as number) : 0, sliced ? (b as number) : value.length);
    } else {
      if (value instanceof TokenStream) this.tokenStream = value;
      else if (isReader(value)) this.fieldsData = value;
      else
        throw badValue(
          `the value of field "${name}"`,
          value,
          'a string, bytes, a Reader or a TokenStream; use NumericField for numbers',
        );
      this.setStoreTermVector((a ?? TermVector.NO) as Field.TermVector);
    }
  }

  /** A stored value that is indexed as one term. A date is encoded by `DateField`. */
  static Keyword(name: string, value: string | Date): Field {
    const text = typeof value === 'object' && value !== null ? DateField.dateToString(value) : value;
    return new Field(name, text, true, true, false);
  }

  /** An analyzed value. A string is also stored; a reader is not. */
  static Text(name: string, value: string | Reader, storeTermVector = false): Field {
    if (isReader(value)) return new Field(name, value, storeTermVector ? TermVector.YES : TermVector.NO);
    return new Field(name, value, true, true, true, storeTermVector);
  }

  /** A stored value that is not searchable. */
  static UnIndexed(name: string, value: string): Field {
    return new Field(name, value, true, false, false);
  }

  /** An analyzed value that is not stored. */
  static UnStored(name: string, value: string, storeTermVector = false): Field {
    return new Field(name, value, false, true, true, storeTermVector);
  }

  private setTextFlags(store: Field.Store, index: Field.Index, termVector: Field.TermVector): void {
    if (index === Index.NO && termVector !== TermVector.NO) {
      throw new IllegalArgumentException('cannot store term vector information for a field that is not indexed');
    }
    this.setFlags(store, index, termVector);
  }

  private setBytes(value: ByteArrayLike, offset: number, length: number): void {
    if (!(offset >= 0 && length >= 0 && offset + length <= value.length)) {
      throw new IllegalArgumentException(`offset ${offset} and length ${length} do not fit ${value.length} bytes`);
    }
    this.fieldsData = toBytes(value);
    this.binaryOffset = offset;
    this.binaryLength = length;
  }

  stringValue(): string | null {
    return typeof this.fieldsData === 'string' ? this.fieldsData : null;
  }

  readerValue(): Reader | null {
    return typeof this.fieldsData === 'object' && isReader(this.fieldsData) ? this.fieldsData : null;
  }

  tokenStreamValue(): TokenStream | null {
    return this.tokenStream;
  }

  /** Replaces the value, so that one field can serve many documents. */
  setValue(value: string | Reader | TokenStream): void;
  /** Replaces the value of a binary field. */
  setValue(value: ByteArrayLike, offset?: number, length?: number): void;
  setValue(value: string | Reader | TokenStream | ByteArrayLike, offset = 0, length?: number): void {
    if (typeof value === 'string' || value == null) {
      if (this._isBinary) throw new IllegalArgumentException('cannot set a String value on a binary field');
      this.fieldsData = value ?? null;
    } else if (isByteArrayLike(value)) {
      if (!this._isBinary) throw new IllegalArgumentException('cannot set a byte[] value on a non-binary field');
      this.setBytes(value, offset, length ?? value.length - offset);
    } else if (value instanceof TokenStream) {
      if (this._isBinary) throw new IllegalArgumentException('cannot set a TokenStream value on a binary field');
      if (this._isStored) throw new IllegalArgumentException('cannot set a TokenStream value on a stored field');
      this.fieldsData = null;
      this.tokenStream = value;
    } else {
      if (!isReader(value)) throw badValue(`the value of field "${this._name}"`, value, 'a string, bytes or a Reader');
      if (this._isBinary) throw new IllegalArgumentException('cannot set a Reader value on a binary field');
      if (this._isStored) throw new IllegalArgumentException('cannot set a Reader value on a stored field');
      this.fieldsData = value;
    }
  }

  /** Indexes these tokens in place of the value, which can still be stored. */
  setTokenStream(tokenStream: TokenStream | null): void {
    this._isIndexed = true;
    this._isTokenized = true;
    this.tokenStream = tokenStream;
  }
}

function badValue(what: string, value: unknown, wanted: string): IllegalArgumentException {
  return new IllegalArgumentException(`${what} is the ${typeof value} ${String(value)}, but must be ${wanted}`);
}

/** The flags of a field. */
export namespace Field {
  /** Whether the value is kept for retrieval. */
  export import Store = Flags.Store;
  /** Whether and how the value is made searchable. */
  export import Index = Flags.Index;
  /** Whether the document keeps the list of the field's terms. */
  export import TermVector = Flags.TermVector;
}
