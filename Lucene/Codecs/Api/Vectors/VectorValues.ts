import { VectorEncoding } from '../../../Documents/VectorEncoding';
import type { LeafReader } from '../../../Index/LeafReader';
import type { ByteArrayLike } from '../../../Util/Arrays';
import { DocIdSetIterator } from '../../../Util/DocIdSetIterator';
import { IllegalStateException } from '../../../Util/Exceptions';
import type { VectorScorer } from './VectorScorer';

function checkEncoding(reader: LeafReader, field: string, expected: VectorEncoding): void {
  const info = reader.getFieldInfos().fieldInfo(field);
  if (info != null && info.hasVectorValues() && info.getVectorEncoding() !== expected) {
    throw new IllegalStateException(
      `Unexpected vector encoding (${info.getVectorEncoding()}) for field ${field}(expected=${expected})`,
    );
  }
}

/** Walks the documents that have a float vector in a field. */
export abstract class FloatVectorValues extends DocIdSetIterator {
  /** Throws if `field` holds vectors of bytes. */
  static checkField(reader: LeafReader, field: string): void {
    checkEncoding(reader, field, VectorEncoding.FLOAT32);
  }

  /** The number of components of each vector. */
  abstract dimension(): number;
  /** The number of vectors. */
  abstract size(): number;
  /** The vector of the current document. The next call may overwrite it. */
  abstract vectorValue(): Float32Array;
  /** Scores the vectors against `query`, with an iterator of its own; null if there are none. */
  abstract scorer(query: Float32Array | readonly number[]): VectorScorer | null;

  /**
   * How many candidates a search for nearest vectors should keep at least.
   * @internal
   */
  beamWidth(): number {
    return 0;
  }

  cost(): number {
    return this.size();
  }
}

/** Walks the documents that have a byte vector in a field. */
export abstract class ByteVectorValues extends DocIdSetIterator {
  /** Throws if `field` holds vectors of floats. */
  static checkField(reader: LeafReader, field: string): void {
    checkEncoding(reader, field, VectorEncoding.BYTE);
  }

  /** The number of components of each vector. */
  abstract dimension(): number;
  /** The number of vectors. */
  abstract size(): number;
  /** The vector of the current document. The next call may overwrite it. */
  abstract vectorValue(): Int8Array;
  /** Scores the vectors against `query`, with an iterator of its own; null if there are none. */
  abstract scorer(query: ByteArrayLike): VectorScorer | null;

  /**
   * How many candidates a search for nearest vectors should keep at least.
   * @internal
   */
  beamWidth(): number {
    return 0;
  }

  cost(): number {
    return this.size();
  }
}
