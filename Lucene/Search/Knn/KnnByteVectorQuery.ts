import type { ByteArrayLike } from '../../Util/Arrays';
import type { Query } from '../Query';
import { AbstractKnnVectorQuery } from './AbstractKnnVectorQuery';
import { toSignedBytes } from './VectorTarget';

/** Matches the `k` documents whose byte vectors are nearest a target. The search is approximate in large segments. */
export class KnnByteVectorQuery extends AbstractKnnVectorQuery {
  /** Only documents that match `filter`, if there is one, are candidates. */
  constructor(field: string, target: ByteArrayLike, k: number, filter: Query | null = null) {
    super(field, toSignedBytes(target), k, filter);
  }

  /** A copy of the target. */
  getTargetCopy(): Int8Array {
    return this.target.slice() as Int8Array;
  }

  toString(_field?: string | null): string {
    return `${this.constructor.name}:${this.field}[${this.target[0]},...][${this.k}]`;
  }
}
