import type { FieldInfo as CoreFieldInfo } from '../../../../Lucene/Codecs/Api/FieldInfo';
import { StoredFieldVisitor } from '../../../../Lucene/Documents/StoredFieldVisitor';
import { encodeUtf8 } from '../../../../Lucene/Util/Utf8';
import { Index, Store, TermVector } from '../../../Common/FieldFlags';
import { FLAGS_KNOWN, WAS_COMPRESSED, WAS_TOKENIZED } from '../../../Common/StoredFlags';
import { AbstractField } from '../../Documents/AbstractField';
import { Document } from '../../Documents/Document';
import { Field } from '../../Documents/Field';
import { type FieldSelector, FieldSelectorResult } from '../../Documents/FieldSelector';
import { NumericField } from '../../Documents/NumericField';
import type { FieldInfo } from '../FieldInfo';
import type { FieldInfos } from '../FieldInfos';
import { expecting } from '../../../../Lucene/Util/Arguments';

const { LOAD, LAZY_LOAD, LATENT, NO_LOAD, LOAD_AND_BREAK, SIZE, SIZE_AND_BREAK } = FieldSelectorResult;
const { YES, NO, STOP } = StoredFieldVisitor.Status;

/** Reads the stored fields of one document with a visitor. */
export type Visit = (visitor: StoredFieldVisitor) => void;

/** A stored value that is read again when it is asked for, so that the document does not hold it meanwhile. */
class LazyField extends AbstractField {
  constructor(
    model: Field,
    private readonly load: () => Field,
    private readonly keeps: boolean,
  ) {
    const index = Index.toIndex(model.isIndexed(), model.isTokenized());
    super(model.name(), Store.YES, index, TermVector.toTermVector(model.isTermVectorStored(), false, false));
    this._isBinary = model.isBinary();
    this.binaryLength = model.getBinaryLength();
    this.omitNorms = model.getOmitNorms();
    this.indexOptions = model.getIndexOptions();
    this.lazy = true;
  }

  private value(): unknown {
    if (this.fieldsData !== null) return this.fieldsData;
    const field = this.load();
    const value = field.stringValue() ?? field.getBinaryValue();
    if (this.keeps) this.fieldsData = value;
    return value;
  }

  stringValue(): string | null {
    return this._isBinary ? null : (this.value() as string);
  }

  override getBinaryValue(): Uint8Array | null {
    return this._isBinary ? (this.value() as Uint8Array) : null;
  }

  readerValue(): null {
    return null;
  }

  tokenStreamValue(): null {
    return null;
  }
}

function sizeField(name: string, size: number): Field {
  return new Field(name, Uint8Array.of(size >>> 24, size >>> 16, size >>> 8, size));
}

/** Builds a classic document. A value keeps whether it was tokenized; its other flags are those of its field. */
class DocumentLoader extends StoredFieldVisitor {
  readonly document = new Document();
  private choice = LOAD;
  /** How many values came before the current one. */
  private place = -1;

  constructor(
    private readonly visit: Visit,
    private readonly fields: FieldInfos,
    private readonly selector: FieldSelector | null,
  ) {
    super();
  }

  needsField(info: CoreFieldInfo): StoredFieldVisitor.Status {
    if (this.selector === null) return YES;
    if (this.choice === LOAD_AND_BREAK || this.choice === SIZE_AND_BREAK) return STOP;
    this.place++;
    this.choice = this.selector.accept(info.name) ?? NO_LOAD;
    return this.choice === NO_LOAD ? NO : YES;
  }

  private wantsSize(): boolean {
    return this.choice === SIZE || this.choice === SIZE_AND_BREAK;
  }

  override stringField(core: CoreFieldInfo, value: string): void {
    if (this.wantsSize()) return this.document.add(sizeField(core.name, 2 * encodeUtf8(value).length));
    const info = this.fields.fieldInfo(core.name) as FieldInfo;
    const flags = this.storedFlags;
    // The modern API records no flags, and its untokenized fields have no positions.
    const tokenized = flags & FLAGS_KNOWN ? (flags & WAS_TOKENIZED) !== 0 : core.hasPositions();
    const store = flags & WAS_COMPRESSED ? Store.COMPRESS : Store.YES;
    const vector = info.storeTermVector ? TermVector.YES : TermVector.NO;
    this.addValue(this.flagged(new Field(core.name, value, store, Index.toIndex(info.isIndexed, tokenized), vector)));
  }

  override binaryField({ name }: CoreFieldInfo, value: Uint8Array): void {
    if (this.wantsSize()) return this.document.add(sizeField(name, value.length));
    this.addValue(this.flagged(new Field(name, value, this.storedFlags & WAS_COMPRESSED ? Store.COMPRESS : Store.YES)));
  }

  private flagged<F extends AbstractField>(field: F): F {
    const info = this.fields.fieldInfo(field.name()) as FieldInfo;
    field.setOmitNorms(info.omitNorms);
    field.setIndexOptions(info.indexOptions);
    return field;
  }

  private addValue(field: Field): void {
    if (this.choice !== LAZY_LOAD && this.choice !== LATENT) return this.document.add(field);
    const { visit, fields, place } = this;
    this.document.add(new LazyField(field, () => loadValue(visit, fields, place), this.choice === LAZY_LOAD));
  }

  private addNumber(info: CoreFieldInfo, size: number, set: (field: NumericField) => NumericField): void {
    if (this.wantsSize()) return this.document.add(sizeField(info.name, size));
    const indexed = (this.fields.fieldInfo(info.name) as FieldInfo).isIndexed;
    this.document.add(this.flagged(set(new NumericField(info.name, Store.YES, indexed))));
  }

  override intField(info: CoreFieldInfo, value: number): void {
    this.addNumber(info, 4, (field) => field.setIntValue(value));
  }

  override longField(info: CoreFieldInfo, value: bigint): void {
    this.addNumber(info, 8, (field) => field.setLongValue(value));
  }

  override floatField(info: CoreFieldInfo, value: number): void {
    this.addNumber(info, 4, (field) => field.setFloatValue(value));
  }

  override doubleField(info: CoreFieldInfo, value: number): void {
    this.addNumber(info, 8, (field) => field.setDoubleValue(value));
  }
}

function loadValue(visit: Visit, fields: FieldInfos, place: number): Field {
  const selector = { accept: () => (place-- === 0 ? LOAD_AND_BREAK : NO_LOAD) };
  return loadDocument(visit, fields, selector).getFields()[0] as Field;
}

/** The stored fields that `selector` accepts; all if it is null. */
export function loadDocument(visit: Visit, fields: FieldInfos, selector: FieldSelector | null): Document {
  if (selector !== null)
    expecting(selector, 'accept', 'a FieldSelector', 'for a list of names, use new MapFieldSelector(names)');
  const loader = new DocumentLoader(visit, fields, selector);
  visit(loader);
  return loader.document;
}
