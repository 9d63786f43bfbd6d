import type { FieldInfo as CoreFieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { FieldInfos as CoreFieldInfos } from '../../../Lucene/Codecs/Api/FieldInfos';
import { DocValuesType as CoreDocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { JavaEnum } from '../../../Lucene/Util/JavaEnum';
import { isImpliedColumn } from '../../Uninverting/SegmentCache';

/** What a segment knows of a field. Modern replacement: `FieldInfo`, in which `NONE` takes the place of null. */
export class FieldInfo {
  /** The field's name. */
  readonly name: string;
  /** The field's number. */
  readonly number: number;
  readonly #core: CoreFieldInfo;

  /** @internal */
  constructor(core: CoreFieldInfo) {
    this.#core = core;
    this.name = core.name;
    this.number = core.number;
  }

  /** Whether the field has terms. */
  isIndexed(): boolean {
    return this.getIndexOptions() !== null;
  }

  /** What the postings hold, or null if the field is not indexed. */
  getIndexOptions(): FieldInfo.IndexOptions | null {
    return FieldInfo.IndexOptions.values()[this.#core.getIndexOptions().ordinal() - 1] ?? null;
  }

  /** Whether the field has doc values. */
  hasDocValues(): boolean {
    return this.getDocValuesType() !== null;
  }

  /** The kind of doc values, or null. */
  getDocValuesType(): FieldInfo.DocValuesType | null {
    const type = this.#core.getDocValuesType();
    return type === CoreDocValuesType.NONE || isImpliedColumn(this.#core)
      ? null
      : FieldInfo.DocValuesType.valueOf(type.name());
  }

  /** `NUMERIC` if the field has norms, else null. */
  getNormType(): FieldInfo.DocValuesType | null {
    return this.hasNorms() ? FieldInfo.DocValuesType.NUMERIC : null;
  }

  /** Whether norms were switched off. */
  omitsNorms(): boolean {
    return this.isIndexed() && this.#core.omitsNorms();
  }

  /** Whether the field has norms. */
  hasNorms(): boolean {
    return this.#core.hasNorms();
  }

  /** Whether any position has a payload. */
  hasPayloads(): boolean {
    return this.#core.hasPayloads();
  }

  /** Whether any document has a term vector. */
  hasVectors(): boolean {
    return this.#core.hasVectors();
  }
}

export namespace FieldInfo {
  /** What postings hold. Modern replacement: `IndexOptions`, which calls the first `DOCS`. */
  export class IndexOptions extends JavaEnum {
    /** Documents. */
    static readonly DOCS_ONLY: IndexOptions = new IndexOptions('DOCS_ONLY');
    /** Documents and frequencies. */
    static readonly DOCS_AND_FREQS: IndexOptions = new IndexOptions('DOCS_AND_FREQS');
    /** Positions too, as phrases need. */
    static readonly DOCS_AND_FREQS_AND_POSITIONS: IndexOptions = new IndexOptions('DOCS_AND_FREQS_AND_POSITIONS');
    /** Character offsets too. */
    static readonly DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS: IndexOptions = new IndexOptions(
      'DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS',
    );
  }

  /** The kinds of doc values. Modern replacement: `DocValuesType`, which is a class of its own. */
  export class DocValuesType extends JavaEnum {
    /** One long. */
    static readonly NUMERIC: DocValuesType = new DocValuesType('NUMERIC');
    /** One byte string. */
    static readonly BINARY: DocValuesType = new DocValuesType('BINARY');
    /** One term, with its rank. */
    static readonly SORTED: DocValuesType = new DocValuesType('SORTED');
    /** Any number of longs. */
    static readonly SORTED_NUMERIC: DocValuesType = new DocValuesType('SORTED_NUMERIC');
    /** Any number of terms, with their ranks. */
    static readonly SORTED_SET: DocValuesType = new DocValuesType('SORTED_SET');
  }
}

/** The fields of a segment. Modern replacement: `FieldInfos` of `lucene-ts`. */
export class FieldInfos implements Iterable<FieldInfo> {
  readonly #core: CoreFieldInfos;

  /** @internal */
  constructor(core: CoreFieldInfos) {
    this.#core = core;
  }

  /** The field of this name or number, or null. */
  fieldInfo(field: string | number): FieldInfo | null {
    const info = this.#core.fieldInfo(field);
    return info && new FieldInfo(info);
  }

  /** The number of fields. */
  size(): number {
    return this.#core.size();
  }

  /** Whether any field has positions. */
  hasProx(): boolean {
    return this.#core.hasProx();
  }

  /** Whether any field has payloads. */
  hasPayloads(): boolean {
    return this.#core.hasPayloads();
  }

  /** Whether any field has term vectors. */
  hasVectors(): boolean {
    return this.#core.hasVectors();
  }

  /** Whether any field has norms. */
  hasNorms(): boolean {
    return this.#core.hasNorms();
  }

  /** Whether any field has doc values. */
  hasDocValues(): boolean {
    return [...this].some((info) => info.hasDocValues());
  }

  /** The fields by number. */
  [Symbol.iterator](): Iterator<FieldInfo> {
    return Array.from(this.#core, (info) => new FieldInfo(info)).values();
  }
}
