import type { FieldInvertState } from '../Index/FieldInvertState';
import type { Term } from '../Index/Term';
import type { Searcher } from './Searcher';
import { defaults, Similarity } from './Similarity';

const { fround, log, sqrt } = Math;

/**
 * Lucene's stock TF-IDF factors.
 *
 * Modern replacement: `ClassicSimilarity` of `lucene-ts`, or its default `BM25Similarity`.
 */
export class DefaultSimilarity extends Similarity {
  /** Whether tokens with a position increment of 0 are left out of a field's length. */
  protected discountOverlaps = true;

  /** The boost times `lengthNorm`. */
  override computeNorm(field: string, state: FieldInvertState): number {
    const numTokens = state.getLength() - (this.discountOverlaps ? state.getNumOverlap() : 0);
    return fround(state.getBoost() * fround(this.lengthNorm(field, numTokens)));
  }

  /** `1 / sqrt(numTokens)`. */
  override lengthNorm(_field: string, numTokens: number): number {
    return fround(1 / sqrt(numTokens));
  }

  /** `1 / sqrt(sumOfSquaredWeights)`. */
  queryNorm(sumOfSquaredWeights: number): number {
    return fround(1 / sqrt(sumOfSquaredWeights));
  }

  /** `sqrt(freq)`. */
  tf(freq: number): number {
    return fround(sqrt(freq));
  }

  /** `1 / (distance + 1)`. */
  sloppyFreq(distance: number): number {
    return fround(1 / (distance + 1));
  }

  /** `1 + ln(numDocs / (docFreq + 1))`. Given terms and a searcher, the sum of that over the terms. */
  idf(docFreq: number | Term | Iterable<Term>, numDocs: number | Searcher): number {
    if (typeof docFreq !== 'number') return this.idfExplain(docFreq, numDocs as Searcher).getIdf();
    return fround(log((numDocs as number) / (docFreq + 1)) + 1);
  }

  /** `overlap / maxOverlap`. */
  coord(overlap: number, maxOverlap: number): number {
    return fround(overlap / maxOverlap);
  }

  /** Sets whether tokens with a position increment of 0 are left out of a field's length, as they are by default. */
  setDiscountOverlaps(discount: boolean): void {
    this.discountOverlaps = discount;
  }

  /** Whether tokens with a position increment of 0 are left out of a field's length. */
  getDiscountOverlaps(): boolean {
    return this.discountOverlaps;
  }
}

defaults.similarity = new DefaultSimilarity();
