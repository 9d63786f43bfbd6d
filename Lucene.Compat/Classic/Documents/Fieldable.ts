import type { Reader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../Analysis/TokenStream';
import type { FieldInfo } from '../Index/FieldInfo';

/** One named value of a document, and how to index it. Modern replacement: `IndexableField`. */
export interface Fieldable {
  /** The name of the field. */
  name(): string;
  /** Sets the factor that this value adds to the field's norm. */
  setBoost(boost: number): void;
  /** The boost. A retrieved field always has 1. */
  getBoost(): number;
  /** The value if it is text, else null. */
  stringValue(): string | null;
  /** The value if it is a reader, else null. */
  readerValue(): Reader | null;
  /** The tokens to index in place of the analyzed value, or null. */
  tokenStreamValue(): TokenStream | null;
  /** The array that holds a binary value, or null. `result` is never needed and is left alone. */
  getBinaryValue(result?: Uint8Array | null): Uint8Array | null;
  /** Where the binary value starts in its array. */
  getBinaryOffset(): number;
  /** The length of the binary value. */
  getBinaryLength(): number;
  /** Whether the value is kept for retrieval. */
  isStored(): boolean;
  /** Whether the value is searchable. */
  isIndexed(): boolean;
  /** Whether the analyzer splits the value. */
  isTokenized(): boolean;
  /** Whether the document keeps the list of the field's terms. */
  isTermVectorStored(): boolean;
  /** Whether the term vector has offsets. */
  isStoreOffsetWithTermVector(): boolean;
  /** Whether the term vector has positions. */
  isStorePositionWithTermVector(): boolean;
  /** Whether the value is bytes. */
  isBinary(): boolean;
  /** Whether the value is read from the index only when it is asked for. */
  isLazy(): boolean;
  /** Whether boosts and length are left out of the score. */
  getOmitNorms(): boolean;
  /** Leaves boosts and length out of the score, or puts them back. */
  setOmitNorms(omitNorms: boolean): void;
  /** What the postings record. */
  getIndexOptions(): FieldInfo.IndexOptions;
  /** Chooses what the postings record. */
  setIndexOptions(indexOptions: FieldInfo.IndexOptions): void;
}
