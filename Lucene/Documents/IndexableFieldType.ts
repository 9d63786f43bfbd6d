import type { DocValuesType } from './DocValuesType';
import type { IndexOptions } from './IndexOptions';
import type { VectorEncoding } from './VectorEncoding';
import type { VectorSimilarityFunction } from './VectorSimilarityFunction';

/** What the index does with a field. */
export interface IndexableFieldType {
  /** Whether the value is kept, to be returned with hits. */
  stored(): boolean;
  /** Whether the analyzer splits the value into terms. */
  tokenized(): boolean;
  /** Whether each document keeps a list of its own terms. */
  storeTermVectors(): boolean;
  /** Whether term vectors include character offsets. */
  storeTermVectorOffsets(): boolean;
  /** Whether term vectors include positions. */
  storeTermVectorPositions(): boolean;
  /** Whether term vectors include payloads. */
  storeTermVectorPayloads(): boolean;
  /** Whether the field's length is left out of the index, and so out of scores. */
  omitNorms(): boolean;
  /** How much the postings record. */
  indexOptions(): IndexOptions;
  /** The kind of column that the field keeps. */
  docValuesType(): DocValuesType;
  /** The number of dimensions of the field's points; 0 if it has none. */
  pointDimensionCount(): number;
  /** How many of those dimensions the tree splits on. */
  pointIndexDimensionCount(): number;
  /** The number of bytes in each dimension of a point. */
  pointNumBytes(): number;
  /** The number of components of the field's vectors; 0 if it has none. */
  vectorDimension(): number;
  /** The type of those components. */
  vectorEncoding(): VectorEncoding;
  /** How vectors are compared. */
  vectorSimilarityFunction(): VectorSimilarityFunction;
  /** Free-form settings that are copied to the field's `FieldInfo`, or null. */
  getAttributes(): Map<string, string> | null;
}
