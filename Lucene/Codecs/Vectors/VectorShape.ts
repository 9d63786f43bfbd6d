import { VectorEncoding } from '../../Documents/VectorEncoding';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { VectorLike } from '../../Util/VectorUtil';
import type { FieldInfo } from '../Api/FieldInfo';

/** Lucene's limit. A float vector of this size is also the most that a page guarantees to be contiguous. */
export const MAX_DIMENSION = 1024;

export function checkVectorDimension(field: string, dimension: number): void {
  if (dimension > MAX_DIMENSION) {
    throw new IllegalArgumentException(
      `Field [${field}] vector's dimensions must be <= [${MAX_DIMENSION}]; got ${dimension}`,
    );
  }
}

export function sectionOf(field: string): string {
  return `vectors:${field}`;
}

/** The size and comparison of a field's vectors, as the kernels take them. */
export class VectorShape {
  readonly dimension: number;
  readonly similarity: number;
  /** 0 for floats. */
  readonly byteDimension: number;
  /** The bytes of a vector, without and with padding. */
  readonly size: number;
  readonly stride: number;

  constructor(info: FieldInfo) {
    const encoding = info.getVectorEncoding();
    this.dimension = info.getVectorDimension();
    checkVectorDimension(info.name, this.dimension);
    this.similarity = info.getVectorSimilarityFunction().ordinal();
    this.byteDimension = encoding === VectorEncoding.BYTE ? this.dimension : 0;
    this.size = this.dimension * encoding.byteSize;
    this.stride = (this.size + 15) & ~15;
  }

  /** Writes a vector, but not its padding, at an offset that is a multiple of 4. */
  encode(vector: VectorLike, target: Uint8Array, offset: number): void {
    if (vector.length !== this.dimension) {
      throw new IllegalArgumentException(
        `vector query dimension: ${vector.length} differs from field dimension: ${this.dimension}`,
      );
    }
    if (this.byteDimension > 0) target.set(vector, offset);
    else new Float32Array(target.buffer, target.byteOffset + offset, this.dimension).set(vector);
  }
}
