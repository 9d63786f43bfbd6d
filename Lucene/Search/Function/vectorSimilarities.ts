import { VectorEncoding } from '../../Documents/VectorEncoding';
import type { LeafReader } from '../../Index/LeafReader';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { DoubleValues } from './DoubleValues';

/** The similarity of each document's vector to `query`. A plain array takes the encoding of the field. */
export function vectorSimilarities(
  reader: LeafReader,
  query: Float32Array | Int8Array | Uint8Array | readonly number[],
  field: string,
): DoubleValues {
  const info = reader.getFieldInfos().fieldInfo(field);
  if (info == null || info.getVectorDimension() === 0) return DoubleValues.EMPTY;
  const floats = info.getVectorEncoding() === VectorEncoding.FLOAT32;
  if (ArrayBuffer.isView(query) && (query.BYTES_PER_ELEMENT === 4) !== floats) {
    const expected = floats ? VectorEncoding.BYTE : VectorEncoding.FLOAT32;
    throw new IllegalArgumentException(`Field ${field} does not have the expected vector encoding: ${expected}`);
  }
  const vectors = floats ? reader.getFloatVectorValues(field) : reader.getByteVectorValues(field);
  if (vectors == null) return DoubleValues.EMPTY;
  const target = floats ? Float32Array.from(query) : Int8Array.from(query);
  const similarity = info.getVectorSimilarityFunction();
  return {
    advanceExact: (doc) => (vectors.docID() < doc ? vectors.advance(doc) : vectors.docID()) === doc,
    doubleValue: () => similarity.compare(target as Float32Array, vectors.vectorValue() as Float32Array),
  };
}
