import { requireNonNull } from '../../Util/Exceptions';
import type { Explanation } from '../Explanation';
import type { AfterEffect } from './AfterEffect';
import type { BasicModel } from './BasicModel';
import type { BasicStats } from './BasicStats';
import { boostFactors } from './factors';
import type { Normalization } from './Normalization';
import { SimilarityBase } from './SimilarityBase';

const NULL_PART = 'null parameters not allowed.';

/** Divergence from randomness: Amati and van Rijsbergen, 2002. */
export class DFRSimilarity extends SimilarityBase {
  /** The model of randomness. */
  protected readonly basicModel: BasicModel;
  /** How the gain from further occurrences diminishes. */
  protected readonly afterEffect: AfterEffect;
  /** How frequencies are adjusted for length. */
  protected readonly normalization: Normalization;

  /** A model of these three parts. */
  constructor(basicModel: BasicModel, afterEffect: AfterEffect, normalization: Normalization, discountOverlaps = true) {
    super(discountOverlaps);
    this.basicModel = requireNonNull(basicModel, NULL_PART);
    this.afterEffect = requireNonNull(afterEffect, NULL_PART);
    this.normalization = requireNonNull(normalization, NULL_PART);
  }

  /** The model of randomness. */
  getBasicModel(): BasicModel {
    return this.basicModel;
  }

  /** How the gain from further occurrences diminishes. */
  getAfterEffect(): AfterEffect {
    return this.afterEffect;
  }

  /** How frequencies are adjusted for length. */
  getNormalization(): Normalization {
    return this.normalization;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const tfn = this.normalization.tfn(stats, freq, docLen);
    return stats.getBoost() * this.basicModel.score(stats, tfn, this.afterEffect.scoreTimes1pTfn(stats));
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    const tfn = this.normalization.tfn(stats, freq, docLen);
    return [
      ...boostFactors(stats, 'boost, query boost'),
      this.normalization.explain(stats, freq, docLen),
      this.basicModel.explain(stats, tfn, this.afterEffect.scoreTimes1pTfn(stats)),
      this.afterEffect.explain(stats, tfn),
    ];
  }

  /** @internal */
  protected override formula(): string {
    return 'computed as boost * basicModel.score(stats, tfn) * afterEffect.score(stats, tfn) from:';
  }

  toString(): string {
    return `DFR ${this.basicModel}${this.afterEffect}${this.normalization}`;
  }
}
