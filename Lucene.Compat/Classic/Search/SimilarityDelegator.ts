import type { FieldInvertState } from '../Index/FieldInvertState';
import type { Term } from '../Index/Term';
import { scorePayload } from './Lowering/scorePayload';
import type { Searcher } from './Searcher';
import { Similarity } from './Similarity';

/**
 * A similarity that asks another for every factor that a subclass does not override.
 *
 * Modern replacement: a subclass of `TFIDFSimilarity`, or `PerFieldSimilarityWrapper`, of `lucene-ts`.
 */
export class SimilarityDelegator extends Similarity {
  private readonly $delegee: Similarity;

  /** Delegates to `delegee`. */
  constructor(delegee: Similarity) {
    super();
    this.$delegee = delegee;
  }

  override computeNorm(field: string, state: FieldInvertState): number {
    const hasOwnLengthNorm = this.lengthNorm !== SimilarityDelegator.prototype.lengthNorm;
    return hasOwnLengthNorm ? super.computeNorm(field, state) : this.$delegee.computeNorm(field, state);
  }

  override lengthNorm(field: string, numTokens: number): number {
    return this.$delegee.lengthNorm(field, numTokens);
  }

  queryNorm(sumOfSquaredWeights: number): number {
    return this.$delegee.queryNorm(sumOfSquaredWeights);
  }

  tf(freq: number): number {
    return this.$delegee.tf(freq);
  }

  sloppyFreq(distance: number): number {
    return this.$delegee.sloppyFreq(distance);
  }

  idf(docFreq: number | Term | Iterable<Term>, numDocs: number | Searcher): number {
    if (typeof docFreq !== 'number') return this.idfExplain(docFreq, numDocs as Searcher).getIdf();
    return this.$delegee.idf(docFreq, numDocs);
  }

  coord(overlap: number, maxOverlap: number): number {
    return this.$delegee.coord(overlap, maxOverlap);
  }

  override scorePayload(
    docId: number | string,
    fieldName: string | Uint8Array | null,
    start: number,
    end: number,
    payload?: Uint8Array | null,
    offset?: number,
    length?: number,
  ): number {
    const delegee = this.$delegee;
    if (typeof docId === 'number') {
      return scorePayload(delegee, docId, fieldName as string, start, end, payload ?? null, offset ?? 0, length ?? 0);
    }
    return scorePayload(delegee, Similarity.NO_DOC_ID_PROVIDED, docId, -1, -1, fieldName as Uint8Array, start, end);
  }
}
