import type { Analyzer } from '../../../../Lucene/Analysis/Analyzer';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../../Lucene/Analysis/TokenStream';
import type { FieldInfo } from '../../../../Lucene/Codecs/Api/FieldInfo';
import type { FieldType } from '../../../../Lucene/Documents/FieldType';
import type { IndexableField } from '../../../../Lucene/Documents/IndexableField';
import { InvertableType } from '../../../../Lucene/Documents/InvertableType';
import { StoredValue } from '../../../../Lucene/Documents/StoredValue';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { IndexedNumber, PointWidths } from '../../../Common/IndexedNumber';
import * as Types from '../../../Common/MappedTypes';
import { Document } from '../../Documents/Document';
import type { Fieldable } from '../../Documents/Fieldable';
import { NumericField } from '../../Documents/NumericField';
import { storedFlagsOf } from '../../Documents/storedFlagsOf';
import { toCoreOptions } from '../IndexOptionsMapping';

const fround = Math.fround;
const { STORED, TOKENIZED, OMITS_NORMS, VECTORS, VECTOR_OFFSETS, VECTOR_POSITIONS, mappedType } = Types;

function flagsOf(field: Fieldable): number {
  let flags = field.isStored() ? STORED : 0;
  if (!field.isIndexed()) return flags;
  flags |= toCoreOptions(field.getIndexOptions()).ordinal();
  if (field.isTokenized()) flags |= TOKENIZED;
  if (field.getOmitNorms()) flags |= OMITS_NORMS;
  if (!field.isTermVectorStored()) return flags;
  if (field.isStorePositionWithTermVector()) flags |= VECTOR_POSITIONS;
  return flags | VECTORS | (field.isStoreOffsetWithTermVector() ? VECTOR_OFFSETS : 0);
}

/** A classic field as the core's writer sees it. It is pointed at one field after another. */
class MappedField implements IndexableField {
  private field!: Fieldable;
  private flags = -1;
  private type!: FieldType;
  private factor = 1;
  private isNumber = false;
  private number: IndexedNumber | null = null;
  private readonly text = new StoredValue('');

  /** `documentBoost` is 1 for all but the first indexed value of a name. */
  pointAt(field: Fieldable, documentBoost: number, widths: PointWidths): void {
    let flags = flagsOf(field);
    this.field = field;
    this.factor = fround(documentBoost * field.getBoost());
    this.isNumber = field instanceof NumericField;
    if (field instanceof NumericField) {
      const type = field.getDataType();
      if (type === null) throw new IllegalStateException('call set???Value() before usage');
      (this.number ??= new IndexedNumber()).set(type, field.getNumericValue() as number | bigint);
      if (field.isIndexed()) flags = (flags & ~TOKENIZED) | widths.flagFor(field.name(), type);
    }
    if (flags !== this.flags) this.type = mappedType((this.flags = flags));
  }

  name(): string {
    return this.field.name();
  }

  fieldType(): FieldType {
    return this.type;
  }

  boost(): number {
    return this.factor;
  }

  /** Lets the inverter do without a token stream. */
  plainText(): string | null {
    const { field } = this;
    if (this.isNumber) return (this.number as IndexedNumber).term;
    const hasOtherSource =
      (this.flags & TOKENIZED) !== 0 && (field.tokenStreamValue() != null || field.readerValue() != null);
    return hasOtherSource ? null : (field.stringValue() ?? null);
  }

  tokenStream(analyzer: Analyzer): TokenStream {
    const { field } = this;
    const stream = field.tokenStreamValue();
    if (stream != null) return stream;
    const text = field.readerValue() ?? field.stringValue();
    if (text == null) throw new IllegalArgumentException('field must have either TokenStream, String or Reader value');
    return analyzer.tokenStream(field.name(), text);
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
    return this.isNumber ? (this.number as IndexedNumber).point : null;
  }

  numericValue(): number | bigint | null {
    return this.isNumber ? (this.number as IndexedNumber).sortable : null;
  }

  storedValue(): StoredValue {
    const { field } = this;
    if (this.isNumber) return (this.number as IndexedNumber).storedValue();
    if (field.isBinary()) {
      return new StoredValue(
        new BytesRef(field.getBinaryValue() as Uint8Array, field.getBinaryOffset(), field.getBinaryLength()),
      );
    }
    const text = field.stringValue();
    if (typeof text !== 'string')
      throw new IllegalArgumentException(`field "${field.name()}" is stored, but its value is ${String(text)}`);
    this.text.value = text;
    return this.text;
  }

  storedFlags(): number {
    return storedFlagsOf(this.field);
  }
}

/** Presents classic documents to the core's writer, without allocating for each. */
export class DocumentMapper {
  private readonly pool: MappedField[] = [];
  private readonly current: MappedField[] = [];
  private readonly widths: PointWidths;

  constructor(knownField: (name: string) => FieldInfo | null) {
    this.widths = new PointWidths(knownField);
  }

  /** The fields of `document`, valid until the next call. */
  map(document: Document): IndexableField[] {
    if (!(document instanceof Document)) {
      throw new IllegalArgumentException(
        `a classic IndexWriter takes a Document of lucene-ts/compat, not ${String(document)}`,
      );
    }
    const { pool, current } = this;
    const fields = document.getFields();
    const boost = document.getBoost();
    const boosted = boost === 1 ? null : new Set<string>();
    if (current.length > fields.length) current.length = fields.length;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const takesBoost = boosted !== null && field.isIndexed() && !boosted.has(field.name());
      if (takesBoost) boosted.add(field.name());
      current[i] = pool[i] ??= new MappedField();
      current[i].pointAt(field, takesBoost ? boost : 1, this.widths);
    }
    return current;
  }

  *mapAll(documents: Iterable<Document>): Generator<IndexableField[]> {
    for (const document of documents) yield this.map(document);
  }
}
