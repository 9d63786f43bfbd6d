import { NormEncoding } from '../../Codecs/Api/NormEncoding';
import { IndexOptions } from '../../Documents/IndexOptions';
import type { FieldInvertState } from '../../Index/Inverter/FieldInvertState';
import { SmallFloat } from '../../Util/SmallFloat';
import type { ScoreKernel } from '../Bulk/ScoreKernel';
import type { CollectionStatistics } from '../CollectionStatistics';
import { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';

/** A scoring model: what is recorded about a field's length when indexing, and how matches are scored. */
export abstract class Similarity {
  private readonly $discountOverlaps: boolean;

  /** With `discountOverlaps`, tokens at the same position as the one before do not add to a field's length. */
  constructor(discountOverlaps = true) {
    this.$discountOverlaps = discountOverlaps;
  }

  /** Whether tokens at the same position as the one before are left out of a field's length. */
  getDiscountOverlaps(): boolean {
    return this.$discountOverlaps;
  }

  /** The byte to keep for a field of a document: by default its length, by `SmallFloat.intToByte4`. Never 0. */
  computeNorm(state: FieldInvertState): number {
    if (state.getIndexOptions() === IndexOptions.DOCS) return SmallFloat.intToByte4(state.getUniqueTermCount());
    return SmallFloat.intToByte4(state.getLength() - (this.$discountOverlaps ? state.getNumOverlap() : 0));
  }

  /**
   * What the bytes of `computeNorm` mean.
   * @internal
   */
  normEncoding(_field?: string): NormEncoding {
    return NormEncoding.LENGTH;
  }

  /** Prepares to score one term, or one phrase of several, in a field. */
  abstract scorer(
    boost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatistics[]
  ): Similarity.SimScorer;
}

/** The classes nested in `Similarity`. */
export namespace Similarity {
  /** Scores one term or phrase. */
  export abstract class SimScorer {
    /**
     * The score for a frequency and a norm, which is a signed byte, or 1 without norms. It must not be negative, fall as
     * `freq` rises, or rise as the unsigned norm rises: skipping relies on that.
     */
    abstract score(freq: number, norm: number): number;

    /** How `score` comes about. */
    explain(freq: Explanation, norm: number): Explanation {
      const score = Math.fround(this.score(freq.getValue(), norm));
      return Explanation.match(score, `score(freq=${freq.valueText()}), with freq of:`, freq);
    }

    /**
     * The formula of `score` in a form that SIMD kernels run, or null if it has none.
     * @internal
     */
    kernel(): ScoreKernel | null {
      return null;
    }
  }
}

/** The values of a `termStats` varargs parameter, without a copy. */
export function termStatsOf(args: TermStatistics[]): TermStatistics[] {
  return Array.isArray(args[0]) ? args[0] : args;
}
