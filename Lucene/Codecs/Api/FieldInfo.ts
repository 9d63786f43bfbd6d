import { DocValuesType } from '../../Documents/DocValuesType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { VectorEncoding } from '../../Documents/VectorEncoding';
import { VectorSimilarityFunction } from '../../Documents/VectorSimilarityFunction';
import type { NormEncoding } from './NormEncoding';

/** What a segment holds for one field: postings, norms, term vectors, doc values, points or vectors. */
export class FieldInfo {
  /** How the field's norms are encoded, or null if that is not known. The first similarity to write them decides. */
  normEncoding: NormEncoding | null = null;

  /** Describes field `name`. What is left out is absent: by default the field is only stored. */
  constructor(
    /** The name of the field. */
    readonly name: string,
    /** The number by which the segment refers to the field. */
    readonly number: number,
    private storeTermVector = false,
    private omitNorms = false,
    private storePayloads = false,
    private indexOptions: IndexOptions = IndexOptions.NONE,
    private docValuesType: DocValuesType = DocValuesType.NONE,
    private docValuesGen = -1,
    private attributeMap: Map<string, string> | null = null,
    private pointDimensionCount = 0,
    private pointIndexDimensionCount = 0,
    private pointNumBytes = 0,
    private vectorDimension = 0,
    private vectorEncoding: VectorEncoding = VectorEncoding.FLOAT32,
    private vectorSimilarityFunction: VectorSimilarityFunction = VectorSimilarityFunction.EUCLIDEAN,
  ) {}

  /** The name of the field. */
  getName(): string {
    return this.name;
  }

  /** The number by which the segment refers to the field. */
  getFieldNumber(): number {
    return this.number;
  }

  /** What the postings record; `NONE` if the field is not indexed. */
  getIndexOptions(): IndexOptions {
    return this.indexOptions;
  }

  /** The kind of doc values; `NONE` if there are none. */
  getDocValuesType(): DocValuesType {
    return this.docValuesType;
  }

  /** The generation of the last update to the doc values, or -1. */
  getDocValuesGen(): number {
    return this.docValuesGen;
  }

  /** The number of dimensions of each point, or 0. */
  getPointDimensionCount(): number {
    return this.pointDimensionCount;
  }

  /** How many of the dimensions are searchable. */
  getPointIndexDimensionCount(): number {
    return this.pointIndexDimensionCount;
  }

  /** The number of bytes in each dimension of a point. */
  getPointNumBytes(): number {
    return this.pointNumBytes;
  }

  /** The length of each vector, or 0. */
  getVectorDimension(): number {
    return this.vectorDimension;
  }

  /** Whether vectors hold floats or bytes. */
  getVectorEncoding(): VectorEncoding {
    return this.vectorEncoding;
  }

  /** How vectors are compared. */
  getVectorSimilarityFunction(): VectorSimilarityFunction {
    return this.vectorSimilarityFunction;
  }

  /** Whether the field is indexed without norms. */
  omitsNorms(): boolean {
    return this.omitNorms;
  }

  /** Whether the field is indexed with norms. */
  hasNorms(): boolean {
    return this.indexOptions !== IndexOptions.NONE && !this.omitNorms;
  }

  /** Whether any position has a payload. */
  hasPayloads(): boolean {
    return this.storePayloads;
  }

  /** Whether any document has a term vector for the field. */
  hasVectors(): boolean {
    return this.storeTermVector;
  }

  /** Whether the field has numeric vectors. */
  hasVectorValues(): boolean {
    return this.vectorDimension > 0;
  }

  /** The note kept under `key`, or null. */
  getAttribute(key: string): string | null {
    return this.attributeMap?.get(key) ?? null;
  }

  /** Keeps a note with the field, and returns the one it replaces, or null. */
  putAttribute(key: string, value: string): string | null {
    const previous = this.getAttribute(key);
    this.attributes().set(key, value);
    return previous;
  }

  /** All notes kept with the field. */
  attributes(): Map<string, string> {
    return (this.attributeMap ??= new Map());
  }

  /** @internal */
  attributeEntries(): [string, string][] {
    return this.attributeMap === null ? [] : [...this.attributeMap];
  }

  /** Records the kind of doc values. */
  setDocValuesType(type: DocValuesType): void {
    this.docValuesType = type;
  }

  /** Records the shape of the points. */
  setPointDimensions(dimensionCount: number, indexDimensionCount: number, numBytes: number): void {
    this.pointDimensionCount = dimensionCount;
    this.pointIndexDimensionCount = indexDimensionCount;
    this.pointNumBytes = numBytes;
  }

  /** Records that the field has no norms. */
  setOmitsNorms(): void {
    this.omitNorms = true;
  }

  /** @internal */
  setIndexOptions(options: IndexOptions): void {
    this.indexOptions = options;
    if (!this.hasPositions()) this.storePayloads = false;
  }

  /**
   * Has no effect on a field without positions.
   * @internal
   */
  setStorePayloads(): void {
    if (this.hasPositions()) this.storePayloads = true;
  }

  /** @internal */
  setStoreTermVectors(): void {
    this.storeTermVector = true;
  }

  /** @internal */
  setDocValuesGen(generation: number): void {
    this.docValuesGen = generation;
  }

  /** @internal */
  setVectorAttributes(dimension: number, encoding: VectorEncoding, similarity: VectorSimilarityFunction): void {
    this.vectorDimension = dimension;
    this.vectorEncoding = encoding;
    this.vectorSimilarityFunction = similarity;
  }

  /** @internal */
  hasFreqs(): boolean {
    return this.indexOptions.compareTo(IndexOptions.DOCS_AND_FREQS) >= 0;
  }

  /** @internal */
  hasPositions(): boolean {
    return this.indexOptions.compareTo(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) >= 0;
  }

  /** @internal */
  hasOffsets(): boolean {
    return this.indexOptions === IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
  }

  /**
   * Widens this to describe the union with `other`. Where both are indexed, the lesser options win, and
   * `normsWin` decides if only one has norms.
   * @internal
   */
  absorb(other: FieldInfo, normsWin = true): void {
    if (other.indexOptions !== IndexOptions.NONE) {
      const first = this.indexOptions === IndexOptions.NONE;
      if (first || other.indexOptions.compareTo(this.indexOptions) < 0) this.setIndexOptions(other.indexOptions);
      if (first || other.omitNorms !== normsWin) this.omitNorms = other.omitNorms;
      this.storeTermVector ||= other.storeTermVector;
      if (other.storePayloads) this.setStorePayloads();
    }
    this.normEncoding ??= other.normEncoding;
    if (this.docValuesType === DocValuesType.NONE) this.docValuesType = other.docValuesType;
    if (this.pointDimensionCount === 0) {
      this.setPointDimensions(other.pointDimensionCount, other.pointIndexDimensionCount, other.pointNumBytes);
    }
    if (this.vectorDimension === 0) {
      this.setVectorAttributes(other.vectorDimension, other.vectorEncoding, other.vectorSimilarityFunction);
    }
    other.attributeMap?.forEach((value, key) => this.putAttribute(key, value));
  }

  /**
   * An independent copy, without the generation of doc values.
   * @internal
   */
  copy(number = this.number): FieldInfo {
    const copy = new FieldInfo(this.name, number);
    copy.absorb(this);
    return copy;
  }
}
