import type { Query } from '../Query';
import { AbstractVectorSimilarityQuery } from './AbstractVectorSimilarityQuery';
import { toFloats } from './VectorTarget';

/** Matches the documents whose float vectors score at least `resultSimilarity` against a target. It is approximate. */
export class FloatVectorSimilarityQuery extends AbstractVectorSimilarityQuery {
  /** Only documents that match `filter`, if there is one, are candidates. */
  constructor(field: string, target: Float32Array | readonly number[], resultSimilarity: number, filter?: Query | null);
  /** The search also passes through vectors down to `traversalSimilarity`, and so finds more. */
  constructor(
    field: string,
    target: Float32Array | readonly number[],
    traversalSimilarity: number,
    resultSimilarity: number,
    filter?: Query | null,
  );
  constructor(
    field: string,
    target: Float32Array | readonly number[],
    similarity: number,
    ...rest: (number | Query | null | undefined)[]
  ) {
    super(field, toFloats(target), similarity, rest);
  }
}
