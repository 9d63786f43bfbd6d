import { Field } from '../../Documents/Field';
import type { FieldType } from '../../Documents/FieldType';
import { VectorEncoding } from '../../Documents/VectorEncoding';
import { VectorSimilarityFunction } from '../../Documents/VectorSimilarityFunction';
import type { ByteArrayLike } from '../../Util/Arrays';
import type { Query } from '../Query';
import { KnnByteVectorQuery } from './KnnByteVectorQuery';
import { checkLength, typeFor, vectorType } from './vectorFieldType';
import { toSignedBytes } from './VectorTarget';

/** One vector of signed bytes per document, indexed to find its nearest neighbours. */
export class KnnByteVectorField extends Field {
  /** The last argument is the similarity function, or a type from `createFieldType`. A typed array is not copied. */
  constructor(
    name: string,
    vector: ByteArrayLike,
    similarityOrType: VectorSimilarityFunction | FieldType = VectorSimilarityFunction.EUCLIDEAN,
  ) {
    const value = toSignedBytes(vector);
    super(name, typeFor(name, value.length, VectorEncoding.BYTE, similarityOrType));
    this.fieldsData = value;
  }

  /** The frozen type of such a field. */
  static createFieldType(dimension: number, similarityFunction: VectorSimilarityFunction): FieldType {
    return vectorType(dimension, VectorEncoding.BYTE, similarityFunction);
  }

  /** Matches the `k` documents nearest `queryVector`. */
  static newVectorQuery(field: string, queryVector: ByteArrayLike, k: number): Query {
    return new KnnByteVectorQuery(field, queryVector, k);
  }

  /** The vector. */
  vectorValue(): Int8Array {
    return this.fieldsData as Int8Array;
  }

  /** Replaces the vector by one of the same dimension. */
  setVectorValue(value: ByteArrayLike): void {
    this.fieldsData = checkLength(toSignedBytes(value), this.type.vectorDimension());
  }
}
