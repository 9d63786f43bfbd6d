import { JavaEnum } from '../../../Lucene/Util/JavaEnum';

/** How an index holds a field. Modern replacement: `FieldInfo` of `lucene-ts`. */
export class FieldInfo {
  /** Describes a field. */
  constructor(
    /** The name of the field. */
    readonly name: string,
    /** Whether it has terms. */
    public isIndexed: boolean,
    /** Its number among the fields. */
    readonly number: number,
    /** Whether some document has a term vector for it. */
    public storeTermVector: boolean,
    /** Whether it has no norms. */
    public omitNorms: boolean,
    /** Whether some position has a payload. */
    public storePayloads: boolean,
    /** What its postings record. */
    public indexOptions: FieldInfo.IndexOptions,
  ) {}

  /** An independent copy. */
  clone(): FieldInfo {
    const { name, isIndexed, number, storeTermVector, omitNorms, storePayloads, indexOptions } = this;
    return new FieldInfo(name, isIndexed, number, storeTermVector, omitNorms, storePayloads, indexOptions);
  }
}

/** The settings of a field. */
export namespace FieldInfo {
  /** What postings record. Modern replacement: `IndexOptions` of `lucene-ts`. */
  export class IndexOptions extends JavaEnum {
    /** Only the documents: each counts the term once, and phrases cannot match. */
    static readonly DOCS_ONLY: IndexOptions = new IndexOptions('DOCS_ONLY');
    /** Documents and frequencies. */
    static readonly DOCS_AND_FREQS: IndexOptions = new IndexOptions('DOCS_AND_FREQS');
    /** Documents, frequencies and positions: the default. */
    static readonly DOCS_AND_FREQS_AND_POSITIONS: IndexOptions = new IndexOptions('DOCS_AND_FREQS_AND_POSITIONS');
  }
}
