import type { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import type { Distribution } from './Distribution';
import { boostFactors } from './factors';
import type { Lambda } from './Lambda';
import type { Normalization } from './Normalization';
import { SimilarityBase } from './SimilarityBase';

/** The information-based models: Clinchant and Gaussier, 2010. */
export class IBSimilarity extends SimilarityBase {
  /** The distribution of frequencies. */
  protected readonly distribution: Distribution;
  /** The parameter of the distribution. */
  protected readonly lambda: Lambda;
  /** How frequencies are adjusted for length. */
  protected readonly normalization: Normalization;

  /** A model of these three parts. */
  constructor(distribution: Distribution, lambda: Lambda, normalization: Normalization, discountOverlaps = true) {
    super(discountOverlaps);
    this.distribution = distribution;
    this.lambda = lambda;
    this.normalization = normalization;
  }

  /** The distribution of frequencies. */
  getDistribution(): Distribution {
    return this.distribution;
  }

  /** The parameter of the distribution. */
  getLambda(): Lambda {
    return this.lambda;
  }

  /** How frequencies are adjusted for length. */
  getNormalization(): Normalization {
    return this.normalization;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const tfn = this.normalization.tfn(stats, freq, docLen);
    return stats.getBoost() * this.distribution.score(stats, tfn, Math.fround(this.lambda.lambda(stats)));
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    const tfn = this.normalization.explain(stats, freq, docLen);
    const lambda = this.lambda.explain(stats);
    const information = this.distribution.explain(stats, Math.fround(tfn.getValue()), Math.fround(lambda.getValue()));
    return [...boostFactors(stats, 'boost, query boost'), tfn, lambda, information];
  }

  /** @internal */
  protected override formula(): string {
    return 'computed as boost * distribution.score(stats, normalization.tfn(stats, freq, docLen), lambda.lambda(stats)) from:';
  }

  toString(): string {
    return `IB ${this.distribution}-${this.lambda}${this.normalization}`;
  }
}
