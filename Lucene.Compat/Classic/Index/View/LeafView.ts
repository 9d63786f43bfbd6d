import { FieldInfo } from '../../../../Lucene/Codecs/Api/FieldInfo';
import { FieldInfos } from '../../../../Lucene/Codecs/Api/FieldInfos';
import { NormEncoding } from '../../../../Lucene/Codecs/Api/NormEncoding';
import { StoredFields } from '../../../../Lucene/Codecs/Api/StoredFields';
import type { Terms } from '../../../../Lucene/Codecs/Api/Terms';
import type { TermVectors } from '../../../../Lucene/Codecs/Api/TermVectors';
import { FieldNorms } from '../../../../Lucene/Codecs/Norms/FieldNorms';
import { NormValues } from '../../../../Lucene/Codecs/Norms/NormValues';
import { IndexOptions } from '../../../../Lucene/Documents/IndexOptions';
import { StoredFieldVisitor } from '../../../../Lucene/Documents/StoredFieldVisitor';
import { LeafReader } from '../../../../Lucene/Index/LeafReader';
import { toBytes } from '../../../../Lucene/Util/Arrays';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { NumericType } from '../../../Common/NumericType';
import type { Fieldable } from '../../Documents/Fieldable';
import { NumericField } from '../../Documents/NumericField';
import { storedFlagsOf } from '../../Documents/storedFlagsOf';
import type { FieldInfos as ClassicFieldInfos } from '../FieldInfos';
import { toCoreOptions } from '../IndexOptionsMapping';
import type { IndexReader } from '../IndexReader';
import { ViewTerms } from './ViewTerms';
import { ViewVectors } from './ViewVectors';

function showValue(field: Fieldable, info: FieldInfo, visitor: StoredFieldVisitor): void {
  if (field instanceof NumericField) {
    const [type, value] = [field.getDataType(), field.getNumericValue()];
    if (type === NumericType.INT) visitor.intField(info, value as number);
    else if (type === NumericType.LONG) visitor.longField(info, value as bigint);
    else if (type === NumericType.FLOAT) visitor.floatField(info, value as number);
    else visitor.doubleField(info, value as number);
  } else if (field.isBinary()) {
    const start = field.getBinaryOffset();
    visitor.binaryField(info, (field.getBinaryValue() as Uint8Array).slice(start, start + field.getBinaryLength()));
  } else {
    visitor.stringField(info, field.stringValue() as string);
  }
}

class ViewStoredFields extends StoredFields {
  constructor(
    private readonly reader: IndexReader,
    private readonly infos: FieldInfos,
  ) {
    super();
  }

  visitDocument(doc: number, visitor: StoredFieldVisitor): void {
    for (const field of this.reader.document(doc, null).getFields()) {
      const info = this.infos.fieldInfo(field.name());
      if (info === null) continue;
      visitor.storedFlags = storedFlagsOf(field);
      const status = visitor.needsField(info);
      if (status === StoredFieldVisitor.Status.STOP) return;
      if (status === StoredFieldVisitor.Status.YES) showValue(field, info, visitor);
    }
  }
}

/** Any classic reader as one leaf of the core. It calls only the classic methods, so a subclass's overrides count. */
export class LeafView extends LeafReader {
  private fields: ClassicFieldInfos | null = null;
  private infos: FieldInfos | null = null;
  private readonly termsByField = new Map<string, Terms>();

  constructor(private readonly reader: IndexReader) {
    super();
  }

  maxDoc(): number {
    return this.reader.maxDoc();
  }

  numDocs(): number {
    return this.reader.numDocs();
  }

  getLiveDocs(): Bits | null {
    const { reader } = this;
    return reader.hasDeletions() ? { get: (doc) => !reader.isDeleted(doc), length: () => reader.maxDoc() } : null;
  }

  getFieldInfos(): FieldInfos {
    return (this.infos ??= new FieldInfos(
      Array.from(this.reader.getFieldInfos(), (field) => {
        const options = field.isIndexed ? toCoreOptions(field.indexOptions) : IndexOptions.NONE;
        const hasNorms = field.isIndexed && this.reader.hasNorms(field.name);
        const info = new FieldInfo(
          field.name,
          field.number,
          field.storeTermVector,
          field.isIndexed && !hasNorms,
          field.storePayloads,
          options,
        );
        if (hasNorms) info.normEncoding = NormEncoding.CLASSIC;
        return info;
      }),
    ));
  }

  terms(field: string): Terms | null {
    const info = (this.fields ??= this.reader.getFieldInfos()).fieldInfo(field);
    if (info === null || !info.isIndexed) return null;
    if (!this.termsByField.has(field)) this.termsByField.set(field, new ViewTerms(this.reader, info));
    return this.termsByField.get(field) as Terms;
  }

  getNormValues(field: string): NormValues | null {
    const bytes = this.reader.norms(field);
    return bytes == null ? null : new NormValues(new FieldNorms(toBytes(bytes), NormEncoding.CLASSIC, null));
  }

  storedFields(): StoredFields {
    return new ViewStoredFields(this.reader, this.getFieldInfos());
  }

  termVectors(): TermVectors {
    return new ViewVectors(this.reader);
  }

  getNumericDocValues(): null {
    return null;
  }

  getBinaryDocValues(): null {
    return null;
  }

  getSortedDocValues(): null {
    return null;
  }

  getSortedNumericDocValues(): null {
    return null;
  }

  getSortedSetDocValues(): null {
    return null;
  }

  getPointValues(): null {
    return null;
  }

  getCoreCacheHelper(): null {
    return null;
  }

  getReaderCacheHelper(): null {
    return null;
  }

  checkIntegrity(): void {
    // The classic API has no such check; pages are verified as they are read.
  }

  protected doClose(): void {
    // The classic reader is closed by its owner.
  }
}
