import type { ByteArrayLike } from '../../Util/Arrays';
import type { Query } from '../Query';
import { AbstractVectorSimilarityQuery } from './AbstractVectorSimilarityQuery';
import { toSignedBytes } from './VectorTarget';

/** Matches the documents whose byte vectors score at least `resultSimilarity` against a target. It is approximate. */
export class ByteVectorSimilarityQuery extends AbstractVectorSimilarityQuery {
  /** Only documents that match `filter`, if there is one, are candidates. */
  constructor(field: string, target: ByteArrayLike, resultSimilarity: number, filter?: Query | null);
  /** The search also passes through vectors down to `traversalSimilarity`, and so finds more. */
  constructor(
    field: string,
    target: ByteArrayLike,
    traversalSimilarity: number,
    resultSimilarity: number,
    filter?: Query | null,
  );
  constructor(
    field: string,
    target: ByteArrayLike,
    similarity: number,
    ...rest: (number | Query | null | undefined)[]
  ) {
    super(field, toSignedBytes(target), similarity, rest);
  }
}
