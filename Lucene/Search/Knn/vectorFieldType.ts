import { type FieldType, frozenType } from '../../Documents/FieldType';
import type { VectorEncoding } from '../../Documents/VectorEncoding';
import { VectorSimilarityFunction } from '../../Documents/VectorSimilarityFunction';
import { IllegalArgumentException } from '../../Util/Exceptions';

const types = new Map<number, FieldType>();

/** The type of a vector field. Fields of one shape share it. */
export function vectorType(
  dimension: number,
  encoding: VectorEncoding,
  similarity: VectorSimilarityFunction,
): FieldType {
  if (similarity == null) throw new IllegalArgumentException('similarity function must not be null');
  const key = dimension * 8 + encoding.ordinal() * 4 + similarity.ordinal();
  let type = types.get(key);
  if (type === undefined)
    types.set(key, (type = frozenType((made) => made.setVectorAttributes(dimension, encoding, similarity))));
  return type;
}

/** The type that the last argument of a vector field's constructor stands for. */
export function typeFor(
  name: string,
  length: number,
  encoding: VectorEncoding,
  choice: VectorSimilarityFunction | FieldType,
): FieldType {
  if (length === 0) throw new IllegalArgumentException('cannot index an empty vector');
  if (choice == null || choice instanceof VectorSimilarityFunction) return vectorType(length, encoding, choice);
  if (choice.vectorEncoding() !== encoding) {
    throw new IllegalArgumentException(
      `Attempt to create a vector for field ${name} using ${encoding.byteSize === 1 ? 'byte' : 'float'}[] but the field encoding is ${choice.vectorEncoding()}`,
    );
  }
  if (choice.vectorDimension() !== length) {
    throw new IllegalArgumentException('The number of vector dimensions does not match the field type');
  }
  return choice;
}

export function checkLength<T extends ArrayLike<number>>(vector: T, dimension: number): T {
  if (vector.length === dimension) return vector;
  throw new IllegalArgumentException(`value length ${vector.length} must match field dimension ${dimension}`);
}
