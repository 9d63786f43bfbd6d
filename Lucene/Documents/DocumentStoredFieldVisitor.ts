import type { FieldInfo } from '../Codecs/Api/FieldInfo';
import { varargs } from '../Util/Arrays';
import { Document } from './Document';
import { type FieldType, frozenType } from './FieldType';
import { StoredField } from './StoredField';
import { StoredFieldVisitor } from './StoredFieldVisitor';
import { StoredValue } from './StoredValue';
import { TextField } from './TextField';

const textTypes: (FieldType | undefined)[] = [];

/** Loaded text has the type that the index knows of its field. There are twenty such types, shared by all documents. */
function textType(info: FieldInfo): FieldType {
  const options = info.getIndexOptions();
  const key = 4 * options.ordinal() + (info.hasVectors() ? 2 : 0) + (info.omitsNorms() ? 1 : 0);
  return (textTypes[key] ??= frozenType((type) => {
    type.setStoreTermVectors(info.hasVectors());
    type.setOmitNorms(info.omitsNorms());
    type.setIndexOptions(options);
  }, TextField.TYPE_STORED));
}

/** Gathers stored values into a `Document`. */
export class DocumentStoredFieldVisitor extends StoredFieldVisitor {
  readonly #document = new Document();
  readonly #wanted: ReadonlySet<string> | null;

  /** Loads the fields in the set, or all if there is none. */
  constructor(fieldsToAdd?: ReadonlySet<string> | readonly string[] | null);
  /** Loads the named fields. */
  constructor(...fields: string[]);
  constructor(...fields: (string | Iterable<string> | null | undefined)[]) {
    super();
    this.#wanted = fields[0] == null ? null : new Set(varargs(fields as string[]));
  }

  needsField(fieldInfo: FieldInfo): StoredFieldVisitor.Status {
    const wanted = this.#wanted === null || this.#wanted.has(fieldInfo.name);
    return wanted ? StoredFieldVisitor.Status.YES : StoredFieldVisitor.Status.NO;
  }

  override binaryField(fieldInfo: FieldInfo, value: Uint8Array): void {
    this.#document.add(new StoredField(fieldInfo.name, value));
  }

  override stringField(fieldInfo: FieldInfo, value: string): void {
    this.#document.add(new StoredField(fieldInfo.name, value, textType(fieldInfo)));
  }

  override intField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, StoredValue.Type.INTEGER));
  }

  override longField(fieldInfo: FieldInfo, value: bigint): void {
    this.#document.add(new StoredField(fieldInfo.name, value));
  }

  override floatField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, StoredValue.Type.FLOAT));
  }

  override doubleField(fieldInfo: FieldInfo, value: number): void {
    this.#document.add(new StoredField(fieldInfo.name, value, StoredValue.Type.DOUBLE));
  }

  /** The values gathered so far. */
  getDocument(): Document {
    return this.#document;
  }
}
