import { Field } from '../../Documents/Field';
import type { FieldType } from '../../Documents/FieldType';
import { VectorEncoding } from '../../Documents/VectorEncoding';
import { VectorSimilarityFunction } from '../../Documents/VectorSimilarityFunction';
import type { Query } from '../Query';
import { KnnFloatVectorQuery } from './KnnFloatVectorQuery';
import { checkLength, typeFor, vectorType } from './vectorFieldType';
import { toFloats } from './VectorTarget';

/** One vector of floats per document, indexed to find its nearest neighbours. */
export class KnnFloatVectorField extends Field {
  /** The last argument is the similarity function, or a type from `createFieldType`. A typed array is not copied. */
  constructor(
    name: string,
    vector: Float32Array | readonly number[],
    similarityOrType: VectorSimilarityFunction | FieldType = VectorSimilarityFunction.EUCLIDEAN,
  ) {
    const value = toFloats(vector);
    super(name, typeFor(name, value.length, VectorEncoding.FLOAT32, similarityOrType));
    this.fieldsData = value;
  }

  /** The frozen type of such a field. */
  static createFieldType(dimension: number, similarityFunction: VectorSimilarityFunction): FieldType {
    return vectorType(dimension, VectorEncoding.FLOAT32, similarityFunction);
  }

  /** Matches the `k` documents nearest `queryVector`. */
  static newVectorQuery(field: string, queryVector: Float32Array | readonly number[], k: number): Query {
    return new KnnFloatVectorQuery(field, queryVector, k);
  }

  /** The vector. */
  vectorValue(): Float32Array {
    return this.fieldsData as Float32Array;
  }

  /** Replaces the vector by one of the same dimension. */
  setVectorValue(value: Float32Array | readonly number[]): void {
    this.fieldsData = checkLength(toFloats(value), this.type.vectorDimension());
  }
}
