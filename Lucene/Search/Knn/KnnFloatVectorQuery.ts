import { floatToString } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import { AbstractKnnVectorQuery } from './AbstractKnnVectorQuery';
import { toFloats } from './VectorTarget';

/** Matches the `k` documents whose float vectors are nearest a target. The search is approximate in large segments. */
export class KnnFloatVectorQuery extends AbstractKnnVectorQuery {
  /** Only documents that match `filter`, if there is one, are candidates. */
  constructor(field: string, target: Float32Array | readonly number[], k: number, filter: Query | null = null) {
    super(field, toFloats(target), k, filter);
  }

  /** A copy of the target. */
  getTargetCopy(): Float32Array {
    return this.target.slice() as Float32Array;
  }

  toString(_field?: string | null): string {
    return `${this.constructor.name}:${this.field}[${floatToString(this.target[0])},...][${this.k}]`;
  }
}
