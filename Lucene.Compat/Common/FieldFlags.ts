// The Store, Index and TermVector flags, which Lucene 1.9 to 4.10 share.
import { JavaEnum } from '../../Lucene/Util/JavaEnum';

/** Whether a field's value is kept for retrieval. Modern replacement: `FieldType.setStored`. */
export class Store extends JavaEnum {
  /** Keep the value. */
  static readonly YES: Store = new Store('YES');
  /** Do not keep the value. */
  static readonly NO: Store = new Store('NO');
  /** Keep the value. All stored values are compressed, so this differs from `YES` only in `isCompressed()`. */
  static readonly COMPRESS: Store = new Store('COMPRESS');

  /** Whether the value is kept. */
  isStored(): boolean {
    return this !== Store.NO;
  }
}

/** Whether and how a field is made searchable. Modern replacement: `TextField`, `StringField` or a `FieldType`. */
export class Index extends JavaEnum {
  /** Not searchable. */
  static readonly NO: Index = new Index('NO');
  /** Split into terms by the analyzer. */
  static readonly ANALYZED: Index = new Index('ANALYZED');
  /** One term, the whole value. */
  static readonly NOT_ANALYZED: Index = new Index('NOT_ANALYZED');
  /** One term, with neither boost nor length in the score. */
  static readonly NOT_ANALYZED_NO_NORMS: Index = new Index('NOT_ANALYZED_NO_NORMS');
  /** Split into terms, with neither boost nor length in the score. */
  static readonly ANALYZED_NO_NORMS: Index = new Index('ANALYZED_NO_NORMS');
  /** The name of `ANALYZED` up to Lucene 2.3. */
  static readonly TOKENIZED: Index = Index.ANALYZED;
  /** The name of `NOT_ANALYZED` up to Lucene 2.3. */
  static readonly UN_TOKENIZED: Index = Index.NOT_ANALYZED;
  /** The name of `NOT_ANALYZED_NO_NORMS` up to Lucene 2.3. */
  static readonly NO_NORMS: Index = Index.NOT_ANALYZED_NO_NORMS;

  /** The constant with these properties. */
  static toIndex(indexed: boolean, analyzed: boolean, omitNorms = false): Index {
    if (!indexed) return Index.NO;
    if (analyzed) return omitNorms ? Index.ANALYZED_NO_NORMS : Index.ANALYZED;
    return omitNorms ? Index.NOT_ANALYZED_NO_NORMS : Index.NOT_ANALYZED;
  }

  /** Whether the field is searchable. */
  isIndexed(): boolean {
    return this !== Index.NO;
  }

  /** Whether the analyzer splits the value. */
  isAnalyzed(): boolean {
    return this === Index.ANALYZED || this === Index.ANALYZED_NO_NORMS;
  }

  /** Whether the field goes without norms. */
  omitNorms(): boolean {
    return this !== Index.ANALYZED && this !== Index.NOT_ANALYZED;
  }
}

/** Whether a document keeps the list of a field's terms. Modern replacement: `FieldType.setStoreTermVectors`. */
export class TermVector extends JavaEnum {
  /** No term vector. */
  static readonly NO: TermVector = new TermVector('NO');
  /** Terms and their frequencies. */
  static readonly YES: TermVector = new TermVector('YES');
  /** Terms, frequencies and positions. */
  static readonly WITH_POSITIONS: TermVector = new TermVector('WITH_POSITIONS');
  /** Terms, frequencies and offsets. */
  static readonly WITH_OFFSETS: TermVector = new TermVector('WITH_OFFSETS');
  /** Terms, frequencies, positions and offsets. */
  static readonly WITH_POSITIONS_OFFSETS: TermVector = new TermVector('WITH_POSITIONS_OFFSETS');

  /** The constant with these properties. */
  static toTermVector(stored: boolean, withOffsets: boolean, withPositions: boolean): TermVector {
    if (!stored) return TermVector.NO;
    if (withOffsets) return withPositions ? TermVector.WITH_POSITIONS_OFFSETS : TermVector.WITH_OFFSETS;
    return withPositions ? TermVector.WITH_POSITIONS : TermVector.YES;
  }

  /** Whether there is a term vector. */
  isStored(): boolean {
    return this !== TermVector.NO;
  }

  /** Whether it has positions. */
  withPositions(): boolean {
    return this === TermVector.WITH_POSITIONS || this === TermVector.WITH_POSITIONS_OFFSETS;
  }

  /** Whether it has offsets. */
  withOffsets(): boolean {
    return this === TermVector.WITH_OFFSETS || this === TermVector.WITH_POSITIONS_OFFSETS;
  }
}
