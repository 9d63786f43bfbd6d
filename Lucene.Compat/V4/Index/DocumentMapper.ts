import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import type { Reader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { DocValuesType as CoreDocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { type FieldType as CoreFieldType, frozenType } from '../../../Lucene/Documents/FieldType';
import type { IndexableField as CoreIndexableField } from '../../../Lucene/Documents/IndexableField';
import { InvertableType } from '../../../Lucene/Documents/InvertableType';
import { StoredValue } from '../../../Lucene/Documents/StoredValue';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException, UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { IndexedNumber, type PointWidths } from '../../Common/IndexedNumber';
import {
  mappedType,
  OMITS_NORMS,
  STORED,
  TOKENIZED,
  VECTOR_OFFSETS,
  VECTOR_PAYLOADS,
  VECTOR_POSITIONS,
  VECTORS,
} from '../../Common/MappedTypes';
import { FLAGS_KNOWN, WAS_TOKENIZED } from '../../Common/StoredFlags';
import { Document } from '../Documents/Document';
import { Field, type IndexableField } from '../Documents/Field';
import { FieldType, type IndexableFieldType } from '../Documents/FieldType';
import type { FieldInfo } from './FieldInfo';

const columnTypes = new Map<string, CoreFieldType>();
const STORED_TYPES = new Map([
  ['Float', StoredValue.Type.FLOAT],
  ['Double', StoredValue.Type.DOUBLE],
]);

function flagsOf(name: string, type: IndexableFieldType): number {
  const vectors =
    (type.storeTermVectors() ? VECTORS : 0) |
    (type.storeTermVectorPositions() ? VECTOR_POSITIONS : 0) |
    (type.storeTermVectorOffsets() ? VECTOR_OFFSETS : 0) |
    (type.storeTermVectorPayloads() ? VECTOR_PAYLOADS : 0);
  const stored = type.stored() ? STORED : 0;
  if (type.indexed())
    return (
      stored |
      vectors |
      (type.indexOptions().ordinal() + 1) |
      (type.tokenized() ? TOKENIZED : 0) |
      (type.omitNorms() ? OMITS_NORMS : 0)
    );
  if (type.storeTermVectors())
    throw new IllegalArgumentException(`cannot store term vectors for a field that is not indexed (field="${name}")`);
  return stored;
}

function coreType(flags: number, column: FieldInfo.DocValuesType | null): CoreFieldType {
  if (column == null) return mappedType(flags);
  const key = flags + column.name();
  if (!columnTypes.has(key))
    columnTypes.set(
      key,
      frozenType((type) => type.setDocValuesType(CoreDocValuesType.valueOf(column.name())), mappedType(flags)),
    );
  return columnTypes.get(key) as CoreFieldType;
}

/** Presents one field after another to the core. */
class MappedField implements CoreIndexableField {
  private field!: IndexableField;
  private type!: CoreFieldType;
  private hasNumber = false;
  private hasPoint = false;
  private readonly number = new IndexedNumber();

  /** `columns` names the fields of this document that have doc values of their own, so that a number there is only a term. */
  pointAt(field: IndexableField, widths: PointWidths, columns: ReadonlySet<string>): this {
    const type = field.fieldType();
    const name = field.name();
    const numeric = type instanceof FieldType && type.indexed() ? type.numericType() : null;
    let flags = flagsOf(name, type);
    if (field.boost() !== 1 && type.omitNorms())
      throw new UnsupportedOperationException(
        `You cannot set an index-time boost: norms are omitted for field '${name}'`,
      );
    const point = numeric === null || columns.has(name) ? 0 : widths.flagFor(name, numeric);
    if (numeric !== null) {
      this.number.set(numeric, numeric.check(field.numericValue() as number));
      flags = (flags & ~TOKENIZED) | point;
    }
    this.field = field;
    this.hasNumber = numeric !== null;
    this.hasPoint = point !== 0;
    this.type = coreType(flags, type.docValueType());
    return this;
  }

  name(): string {
    return this.field.name();
  }

  fieldType(): CoreFieldType {
    return this.type;
  }

  boost(): number {
    return this.field.boost();
  }

  plainText(): string | null {
    const { field } = this;
    if (this.hasNumber) return this.number.term;
    if (!this.type.tokenized()) return field.stringValue();
    return field.tokenStream === Field.prototype.tokenStream &&
      (field as Field).tokenStreamValue() === null &&
      field.readerValue() === null
      ? field.stringValue()
      : null;
  }

  tokenStream(analyzer: CoreAnalyzer): TokenStream | null {
    return this.field.tokenStream(analyzer, null);
  }

  invertableType(): InvertableType {
    return InvertableType.TOKEN_STREAM;
  }

  stringValue(): string | null {
    return this.field.stringValue();
  }

  readerValue(): Reader | null {
    return this.field.readerValue();
  }

  binaryValue(): BytesRef | null {
    return this.hasPoint ? this.number.point : this.field.binaryValue();
  }

  numericValue(): number | bigint | null {
    return this.hasPoint ? this.number.sortable : this.field.numericValue();
  }

  storedValue(): StoredValue {
    const { field } = this;
    if (this.hasNumber) return this.number.storedValue();
    const value = field.numericValue() ?? field.binaryValue() ?? field.stringValue();
    if (value == null)
      throw new IllegalArgumentException(
        `field ${field.name()} is stored but does not have binaryValue, stringValue nor numericValue`,
      );
    return new StoredValue(value, field instanceof Field ? STORED_TYPES.get(field.valueClass()) : undefined);
  }

  storedFlags(): number {
    return FLAGS_KNOWN | (this.type.tokenized() ? WAS_TOKENIZED : 0);
  }
}

/** Maps documents of Lucene 4 onto the core's. A result is valid until the next one. */
export class DocumentMapper {
  private readonly pool: MappedField[] = [];
  private readonly columns = new Set<string>();

  constructor(readonly widths: PointWidths) {}

  map(document: Iterable<IndexableField>): CoreIndexableField[] {
    const { pool, columns } = this;
    const fields = document instanceof Document ? document.$fields : [...document];
    if (columns.size > 0) columns.clear();
    for (const field of fields) {
      if (typeof field?.fieldType?.().indexed !== 'function')
        throw new IllegalArgumentException(`expected a field of lucene-ts/compat/v4, got ${String(field)}`);
      if (field.fieldType().docValueType() != null) columns.add(field.name());
    }
    return fields.map((field, i) => (pool[i] ??= new MappedField()).pointAt(field, this.widths, columns));
  }

  *mapAll(documents: Iterable<Iterable<IndexableField>>): Generator<CoreIndexableField[]> {
    for (const document of documents) yield this.map(document);
  }
}
