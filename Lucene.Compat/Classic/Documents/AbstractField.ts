import type { Reader } from '../../../Lucene/Analysis/Reader';
import { IllegalArgumentException, requireNonNull } from '../../../Lucene/Util/Exceptions';
import { Index, Store, TermVector } from '../../Common/FieldFlags';
import type { TokenStream } from '../Analysis/TokenStream';
import { FieldInfo } from '../Index/FieldInfo';
import type { Fieldable } from './Fieldable';

const { DOCS_ONLY, DOCS_AND_FREQS_AND_POSITIONS } = FieldInfo.IndexOptions;
const fround = Math.fround;

/** Throws unless `flag` is a constant of `kind`: a mistyped constant is `undefined`, and must not pass for a default. */
export function checkFlag(flag: unknown, kind: typeof Store | typeof Index | typeof TermVector): void {
  if (flag instanceof (kind as unknown as new () => object)) return;
  throw new IllegalArgumentException(
    `unknown ${kind.name} parameter ${String(flag)}; use a constant of Field.${kind.name}`,
  );
}

/**
 * The flags of a field, for subclasses that supply the value. Modern replacement: `IndexableField` with a `FieldType`.
 *
 * Where Java has a field and a method of one name, the field has a leading underscore: `_name`, `_isStored`.
 */
export abstract class AbstractField implements Fieldable {
  /** The name of the field. */
  protected _name = 'body';
  /** Whether the value is kept for retrieval. */
  protected _isStored = false;
  /** Whether the value is searchable. */
  protected _isIndexed = true;
  /** Whether the analyzer splits the value. */
  protected _isTokenized = true;
  /** Whether the value is bytes. */
  protected _isBinary = false;
  /** Whether the field was given `Store.COMPRESS`. */
  protected _isCompressed = false;
  /** Whether there is a term vector. */
  protected storeTermVector = false;
  /** Whether the term vector has offsets. */
  protected storeOffsetWithTermVector = false;
  /** Whether the term vector has positions. */
  protected storePositionWithTermVector = false;
  /** Whether boosts and length are left out of the score. */
  protected omitNorms = false;
  /** Whether the value is read on demand. */
  protected lazy = false;
  /** What the postings record. */
  protected indexOptions: FieldInfo.IndexOptions = DOCS_AND_FREQS_AND_POSITIONS;
  /** The factor that this value adds to the norm. */
  protected boost = 1;
  /** The value. */
  protected fieldsData: unknown = null;
  /** The tokens to index in place of the analyzed value. */
  protected tokenStream: TokenStream | null = null;
  /** The length of a binary value. */
  protected binaryLength = 0;
  /** Where a binary value starts in its array. */
  protected binaryOffset = 0;

  /** An analyzed field named `body` that is not stored. */
  constructor();
  /** A field with the given flags. */
  constructor(name: string, store: Store, index: Index, termVector: TermVector);
  constructor(name?: string, store?: Store, index?: Index, termVector?: TermVector) {
    if (name === undefined && store === undefined) return;
    this._name = requireNonNull(name, 'name cannot be null');
    this.setFlags(store as Store, index as Index, termVector as TermVector);
  }

  /** @internal */
  protected setFlags(store: Store, index: Index, termVector: TermVector): void {
    checkFlag(store, Store);
    checkFlag(index, Index);
    this._isStored = store.isStored();
    this._isCompressed = store === Store.COMPRESS;
    this._isIndexed = index.isIndexed();
    this._isTokenized = index.isAnalyzed();
    this.omitNorms = index.omitNorms();
    this.setStoreTermVector(termVector);
  }

  /** Sets the three term vector flags. */
  protected setStoreTermVector(termVector: TermVector): void {
    checkFlag(termVector, TermVector);
    this.storeTermVector = termVector.isStored();
    this.storePositionWithTermVector = termVector.withPositions();
    this.storeOffsetWithTermVector = termVector.withOffsets();
  }

  abstract stringValue(): string | null;
  abstract readerValue(): Reader | null;
  abstract tokenStreamValue(): TokenStream | null;

  name(): string {
    return this._name;
  }

  setBoost(boost: number): void {
    this.boost = fround(boost);
  }

  getBoost(): number {
    return this.boost;
  }

  isStored(): boolean {
    return this._isStored;
  }

  isIndexed(): boolean {
    return this._isIndexed;
  }

  isTokenized(): boolean {
    return this._isTokenized;
  }

  /** Whether the field was given `Store.COMPRESS`. */
  isCompressed(): boolean {
    return this._isCompressed;
  }

  isTermVectorStored(): boolean {
    return this.storeTermVector;
  }

  isStoreOffsetWithTermVector(): boolean {
    return this.storeOffsetWithTermVector;
  }

  isStorePositionWithTermVector(): boolean {
    return this.storePositionWithTermVector;
  }

  isBinary(): boolean {
    return this._isBinary;
  }

  isLazy(): boolean {
    return this.lazy;
  }

  getBinaryValue(_result?: Uint8Array | null): Uint8Array | null {
    return ArrayBuffer.isView(this.fieldsData) ? (this.fieldsData as Uint8Array) : null;
  }

  /** Exactly the bytes of a binary value, or null. */
  binaryValue(): Uint8Array | null {
    const bytes = this.getBinaryValue();
    if (bytes === null || bytes.length === this.getBinaryLength()) return bytes;
    return bytes.slice(this.getBinaryOffset(), this.getBinaryOffset() + this.getBinaryLength());
  }

  getBinaryLength(): number {
    return this._isBinary ? this.binaryLength : (this.getBinaryValue()?.length ?? 0);
  }

  getBinaryOffset(): number {
    return this.binaryOffset;
  }

  getOmitNorms(): boolean {
    return this.omitNorms;
  }

  setOmitNorms(omitNorms: boolean): void {
    this.omitNorms = omitNorms;
  }

  getIndexOptions(): FieldInfo.IndexOptions {
    return this.indexOptions;
  }

  setIndexOptions(indexOptions: FieldInfo.IndexOptions): void {
    this.indexOptions = requireNonNull(indexOptions, 'indexOptions cannot be null');
  }

  /** Whether the postings record only documents. */
  getOmitTermFreqAndPositions(): boolean {
    return this.indexOptions === DOCS_ONLY;
  }

  /** Makes the postings record only documents, or everything. */
  setOmitTermFreqAndPositions(omit: boolean): void {
    this.indexOptions = omit ? DOCS_ONLY : DOCS_AND_FREQS_AND_POSITIONS;
  }

  /** The name of `getOmitTermFreqAndPositions` in Lucene 2.4. */
  getOmitTf(): boolean {
    return this.getOmitTermFreqAndPositions();
  }

  /** The name of `setOmitTermFreqAndPositions` in Lucene 2.4. */
  setOmitTf(omit: boolean): void {
    this.setOmitTermFreqAndPositions(omit);
  }

  /**
   * The value as `toString` shows it.
   * @internal
   */
  protected describeValue(): string {
    const value = this.fieldsData;
    if (value == null || this.lazy) return '';
    return ArrayBuffer.isView(value) ? `byte[${this.getBinaryLength()}]` : String(value);
  }

  /** The flags, the name and the value, such as `stored,indexed<id:7>`. */
  toString(): string {
    const flags = [
      this._isStored && 'stored',
      this._isIndexed && 'indexed',
      this._isTokenized && 'tokenized',
      this.storeTermVector && 'termVector',
      this.storeOffsetWithTermVector && 'termVectorOffsets',
      this.storePositionWithTermVector && 'termVectorPosition',
      this._isBinary && 'binary',
      this.omitNorms && 'omitNorms',
      this.indexOptions !== DOCS_AND_FREQS_AND_POSITIONS && `indexOptions=${this.indexOptions}`,
      this.lazy && 'lazy',
    ];
    return `${flags.filter(Boolean).join(',')}<${this._name}:${this.describeValue()}>`;
  }
}
