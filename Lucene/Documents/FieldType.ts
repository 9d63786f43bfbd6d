import { IllegalArgumentException, IllegalStateException, requireNonNull } from '../Util/Exceptions';
import { hashOf, valuesEqual } from '../Util/Objects';
import { DocValuesType } from './DocValuesType';
import type { IndexableFieldType } from './IndexableFieldType';
import { IndexOptions } from './IndexOptions';
import { MAX_POINT_BYTES, MAX_POINT_DIMENSIONS, MAX_POINT_INDEX_DIMENSIONS } from './PointLimits';
import { VectorEncoding } from './VectorEncoding';
import { VectorSimilarityFunction } from './VectorSimilarityFunction';
import { expecting } from '../Util/Arguments';

function checkRange(what: string, value: number, most: number, bound = String(most)): void {
  if (!(value >= 0 && Number.isInteger(value)))
    throw new IllegalArgumentException(`${what} must be >= 0; got ${value}`);
  if (value > most) throw new IllegalArgumentException(`${what} must be <= ${bound}; got ${value}`);
}

/** Settings for a field. Set them, call `freeze()`, and share the object between fields. */
export class FieldType implements IndexableFieldType {
  private $frozen = false;
  private $stored = false;
  private $tokenized = true;
  private $termVectors = false;
  private $vectorOffsets = false;
  private $vectorPositions = false;
  private $vectorPayloads = false;
  private $omitNorms = false;
  private $indexOptions = IndexOptions.NONE;
  private $docValuesType = DocValuesType.NONE;
  private $pointDimensions = 0;
  private $pointIndexDimensions = 0;
  private $pointBytes = 0;
  private $vectorDimension = 0;
  private $vectorEncoding = VectorEncoding.FLOAT32;
  private $vectorSimilarity = VectorSimilarityFunction.EUCLIDEAN;
  private $attributes: Map<string, string> | null = null;

  /** A type that neither stores nor indexes, or a copy of `source` that is not frozen. */
  constructor(source?: IndexableFieldType) {
    if (source === undefined) return;
    this.$stored = source.stored();
    this.$tokenized = source.tokenized();
    this.$termVectors = source.storeTermVectors();
    this.$vectorOffsets = source.storeTermVectorOffsets();
    this.$vectorPositions = source.storeTermVectorPositions();
    this.$vectorPayloads = source.storeTermVectorPayloads();
    this.$omitNorms = source.omitNorms();
    this.$indexOptions = source.indexOptions();
    this.$docValuesType = source.docValuesType();
    this.$pointDimensions = source.pointDimensionCount();
    this.$pointIndexDimensions = source.pointIndexDimensionCount();
    this.$pointBytes = source.pointNumBytes();
    this.$vectorDimension = source.vectorDimension();
    this.$vectorEncoding = source.vectorEncoding();
    this.$vectorSimilarity = source.vectorSimilarityFunction();
    const attributes = source.getAttributes();
    this.$attributes = attributes == null ? null : new Map(attributes);
  }

  /** Throws if the type is frozen. */
  protected checkIfFrozen(): void {
    if (this.$frozen) throw new IllegalStateException('this FieldType is already frozen and cannot be changed');
  }

  /** Forbids further changes. */
  freeze(): void {
    this.$frozen = true;
  }

  /**
   * Whether the settings can no longer change, so that checks of them may be remembered.
   * @internal
   */
  isFrozen(): boolean {
    return this.$frozen;
  }

  stored(): boolean {
    return this.$stored;
  }

  /** Sets whether the value is kept, to be returned with hits. */
  setStored(value: boolean): void {
    this.checkIfFrozen();
    this.$stored = value;
  }

  tokenized(): boolean {
    return this.$tokenized;
  }

  /** Sets whether the analyzer splits the value into terms. */
  setTokenized(value: boolean): void {
    this.checkIfFrozen();
    this.$tokenized = value;
  }

  storeTermVectors(): boolean {
    return this.$termVectors;
  }

  /** Sets whether each document keeps a list of its own terms. */
  setStoreTermVectors(value: boolean): void {
    this.checkIfFrozen();
    this.$termVectors = value;
  }

  storeTermVectorOffsets(): boolean {
    return this.$vectorOffsets;
  }

  /** Sets whether term vectors include character offsets. */
  setStoreTermVectorOffsets(value: boolean): void {
    this.checkIfFrozen();
    this.$vectorOffsets = value;
  }

  storeTermVectorPositions(): boolean {
    return this.$vectorPositions;
  }

  /** Sets whether term vectors include positions. */
  setStoreTermVectorPositions(value: boolean): void {
    this.checkIfFrozen();
    this.$vectorPositions = value;
  }

  storeTermVectorPayloads(): boolean {
    return this.$vectorPayloads;
  }

  /** Sets whether term vectors include payloads, which needs positions. */
  setStoreTermVectorPayloads(value: boolean): void {
    this.checkIfFrozen();
    this.$vectorPayloads = value;
  }

  omitNorms(): boolean {
    return this.$omitNorms;
  }

  /** Sets whether the field's length is left out of scores. */
  setOmitNorms(value: boolean): void {
    this.checkIfFrozen();
    this.$omitNorms = value;
  }

  indexOptions(): IndexOptions {
    return this.$indexOptions;
  }

  /** Sets how much the postings record. */
  setIndexOptions(value: IndexOptions): void {
    this.checkIfFrozen();
    this.$indexOptions = expecting(
      requireNonNull(value, 'IndexOptions must not be null'),
      'ordinal',
      'IndexOptions',
      'use a constant such as IndexOptions.DOCS',
    );
  }

  docValuesType(): DocValuesType {
    return this.$docValuesType;
  }

  /** Sets the kind of column that the field keeps. */
  setDocValuesType(type: DocValuesType): void {
    this.checkIfFrozen();
    this.$docValuesType = expecting(
      requireNonNull(type, 'DocValuesType must not be null'),
      'ordinal',
      'a DocValuesType',
      'use a constant such as DocValuesType.NUMERIC',
    );
  }

  /** Makes the field hold points, with all dimensions indexed. */
  setDimensions(dimensionCount: number, dimensionNumBytes: number): void;
  /** Makes the field hold points, of which the first `indexDimensionCount` dimensions are indexed. */
  setDimensions(dimensionCount: number, indexDimensionCount: number, dimensionNumBytes: number): void;
  setDimensions(count: number, second: number, third?: number): void {
    this.checkIfFrozen();
    const indexed = third === undefined ? count : second;
    const bytes = third ?? second;
    checkRange('dimensionCount', count, MAX_POINT_DIMENSIONS);
    checkRange('indexDimensionCount', indexed, count, `dimensionCount: ${count}`);
    checkRange('indexDimensionCount', indexed, MAX_POINT_INDEX_DIMENSIONS);
    checkRange('dimensionNumBytes', bytes, MAX_POINT_BYTES);
    if (count === 0 && bytes !== 0) {
      throw new IllegalArgumentException(`when dimensionCount is 0, dimensionNumBytes must be 0; got ${bytes}`);
    }
    if (count !== 0 && indexed === 0) {
      throw new IllegalArgumentException('when dimensionCount is > 0, indexDimensionCount must be > 0; got 0');
    }
    if (count !== 0 && bytes === 0) {
      throw new IllegalArgumentException(`when dimensionNumBytes is 0, dimensionCount must be 0; got ${count}`);
    }
    this.$pointDimensions = count;
    this.$pointIndexDimensions = indexed;
    this.$pointBytes = bytes;
  }

  pointDimensionCount(): number {
    return this.$pointDimensions;
  }

  pointIndexDimensionCount(): number {
    return this.$pointIndexDimensions;
  }

  pointNumBytes(): number {
    return this.$pointBytes;
  }

  /** Makes the field hold vectors. */
  setVectorAttributes(numDimensions: number, encoding: VectorEncoding, similarity: VectorSimilarityFunction): void {
    this.checkIfFrozen();
    if (!(numDimensions > 0 && Number.isInteger(numDimensions))) {
      throw new IllegalArgumentException(`vector numDimensions must be > 0; got ${numDimensions}`);
    }
    this.$vectorSimilarity = requireNonNull(similarity, 'similarity must not be null');
    this.$vectorEncoding = requireNonNull(encoding, 'encoding must not be null');
    this.$vectorDimension = numDimensions;
  }

  vectorDimension(): number {
    return this.$vectorDimension;
  }

  vectorEncoding(): VectorEncoding {
    return this.$vectorEncoding;
  }

  vectorSimilarityFunction(): VectorSimilarityFunction {
    return this.$vectorSimilarity;
  }

  /** Sets a free-form attribute and returns its previous value, or null. */
  putAttribute(key: string, value: string): string | null {
    this.checkIfFrozen();
    const previous = (this.$attributes ??= new Map()).get(key) ?? null;
    this.$attributes.set(key, value);
    return previous;
  }

  getAttributes(): Map<string, string> | null {
    return this.$attributes;
  }

  /** The settings that differ from the defaults, such as `stored,indexed,tokenized`. */
  toString(): string {
    const parts = this.stored() ? ['stored'] : [];
    const options = this.$indexOptions;
    if (options !== IndexOptions.NONE) {
      parts.push('indexed');
      if (this.tokenized()) parts.push('tokenized');
      if (this.storeTermVectors()) parts.push('termVector');
      if (this.storeTermVectorOffsets()) parts.push('termVectorOffsets');
      if (this.storeTermVectorPositions()) parts.push('termVectorPosition');
      if (this.storeTermVectorPayloads()) parts.push('termVectorPayloads');
      if (this.omitNorms()) parts.push('omitNorms');
      if (options !== IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) parts.push(`indexOptions=${options}`);
    }
    if (this.$pointDimensions !== 0) {
      parts.push(
        `pointDimensionCount=${this.$pointDimensions}`,
        `pointIndexDimensionCount=${this.$pointIndexDimensions}`,
        `pointNumBytes=${this.$pointBytes}`,
      );
    }
    if (this.$docValuesType !== DocValuesType.NONE) parts.push(`docValuesType=${this.$docValuesType}`);
    return parts.join(',');
  }

  private $settings(): unknown[] {
    return [
      [this.$stored, this.$tokenized, this.$omitNorms, this.$indexOptions, this.$docValuesType],
      [this.$termVectors, this.$vectorOffsets, this.$vectorPositions, this.$vectorPayloads],
      [this.$pointDimensions, this.$pointIndexDimensions, this.$pointBytes],
      [this.$vectorDimension, this.$vectorEncoding, this.$vectorSimilarity],
    ];
  }

  /** Whether `other` has the same settings, attributes aside. */
  equals(other: unknown): boolean {
    return (
      other instanceof FieldType &&
      other.constructor === this.constructor &&
      valuesEqual(this.$settings(), other.$settings())
    );
  }

  /** A hash of the settings. */
  hashCode(): number {
    return hashOf(this.$settings());
  }
}

/**
 * A frozen type with the settings that `configure` makes.
 * @internal
 */
export function frozenType(configure: (type: FieldType) => void, source?: IndexableFieldType): FieldType {
  const type = new FieldType(source);
  configure(type);
  type.freeze();
  return type;
}
