import type { Analyzer } from '../Analysis/Analyzer';
import type { Reader } from '../Analysis/Reader';
import type { TokenStream } from '../Analysis/TokenStream';
import type { BytesRef } from '../Util/BytesRef';
import type { IndexableFieldType } from './IndexableFieldType';
import type { InvertableType } from './InvertableType';
import type { StoredValue } from './StoredValue';

/** One value of a document, as the index sees it. */
export interface IndexableField {
  /** The name of the field. */
  name(): string;
  /** What the index does with the value. */
  fieldType(): IndexableFieldType;
  /** The tokens to index. `reuse` is what an earlier call returned for this field, or null. */
  tokenStream(analyzer: Analyzer, reuse: TokenStream | null): TokenStream | null;
  /** The value if it is binary, else null. */
  binaryValue(): BytesRef | null;
  /** The value if it is text or a number, as text, else null. */
  stringValue(): string | null;
  /** The value if it is text. */
  getCharSequenceValue?(): string | null;
  /** The value if it is a reader, else null. */
  readerValue(): Reader | null;
  /** The value if it is a number, else null. A long is a `bigint`. */
  numericValue(): number | bigint | null;
  /** What to store, or null if the field is not stored. */
  storedValue(): StoredValue | null;
  /** Where the terms come from. */
  invertableType(): InvertableType | null;
  /**
   * The index-time boost of the old APIs.
   * @internal
   */
  boost?(): number;
  /**
   * Up to 16 bits that are kept with a stored value, and return as `StoredFieldVisitor.storedFlags`.
   * @internal
   */
  storedFlags?(): number;
}
