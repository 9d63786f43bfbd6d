import { varargs } from '../../../Lucene/Util/Arrays';
import { NumericType } from '../../Common/NumericType';
import type { FieldInfo } from '../Index/FieldInfo';
import { StoredFieldVisitor } from '../Index/StoredFieldVisitor';
import { Document } from './Document';
import { Field } from './Field';
import { FieldType } from './FieldType';
import { StoredField, TextField } from './ValueFields';

/** Gathers stored values into a document. Modern replacement: `DocumentStoredFieldVisitor` of `lucene-ts`. */
export class DocumentStoredFieldVisitor extends StoredFieldVisitor {
  readonly #document = new Document();
  readonly #wanted: Set<string> | null;

  /** Loads the named fields, or all. */
  constructor(...fields: (string | Iterable<string>)[]) {
    super();
    this.#wanted = fields.length === 0 || fields[0] == null ? null : new Set(varargs<string>(fields));
  }

  /** What has been gathered. */
  getDocument(): Document {
    return this.#document;
  }

  needsField(fieldInfo: FieldInfo): StoredFieldVisitor.Status {
    return this.#wanted === null || this.#wanted.has(fieldInfo.name)
      ? StoredFieldVisitor.Status.YES
      : StoredFieldVisitor.Status.NO;
  }

  override stringField(fieldInfo: FieldInfo, value: string): void {
    const type = new FieldType(TextField.TYPE_STORED);
    type.setIndexed(fieldInfo.isIndexed());
    type.setStoreTermVectors(fieldInfo.hasVectors());
    type.setOmitNorms(fieldInfo.omitsNorms());
    type.setIndexOptions(fieldInfo.getIndexOptions() ?? type.indexOptions());
    this.#document.add(new Field(fieldInfo.name, value, type));
  }

  override binaryField(fieldInfo: FieldInfo, value: Uint8Array): void {
    this.#document.add(new StoredField(fieldInfo.name, value));
  }

  override intField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, NumericType.INT));
  }

  override longField(fieldInfo: FieldInfo, value: bigint): void {
    this.#document.add(new StoredField(fieldInfo.name, value));
  }

  override floatField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, NumericType.FLOAT));
  }

  override doubleField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, NumericType.DOUBLE));
  }
}
