import type { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { boostFactors, factor, FREQ, LENGTH, nonNegative } from './factors';
import { type LMArguments, LMSimilarity, probabilityFactor, probabilityOf, splitArguments } from './LMSimilarity';

const log = Math.log;

/** A language model smoothed with a Dirichlet prior: Zhai and Lafferty, 2001. Negative scores become 0. */
export class LMDirichletSimilarity extends LMSimilarity {
  private readonly $mu: number;

  /** `mu`, by default 2000, is the weight of the prior in tokens. */
  constructor(mu?: number);
  /** The same with another collection model. */
  constructor(collectionModel: LMSimilarity.CollectionModel, mu?: number);
  /** The same, choosing whether overlapping tokens count toward a field's length. */
  constructor(collectionModel: LMSimilarity.CollectionModel, discountOverlaps: boolean, mu: number);
  constructor(...args: LMArguments) {
    const [collectionModel, discountOverlaps, mu = 2000] = splitArguments(args);
    super(collectionModel, discountOverlaps);
    this.$mu = nonNegative('mu', mu);
  }

  /** The weight of the prior. */
  getMu(): number {
    return this.$mu;
  }

  getName(): string {
    return `Dirichlet(${this.$mu.toFixed(6)})`;
  }

  private $termWeight(stats: BasicStats, freq: number): number {
    return log(1 + freq / (this.$mu * probabilityOf(stats)));
  }

  private $documentNorm(docLen: number): number {
    return log(this.$mu / (docLen + this.$mu));
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const score = stats.getBoost() * (this.$termWeight(stats, freq) + this.$documentNorm(docLen));
    return score > 0 ? score : 0;
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    const weight = 'term weight, computed as log(1 + freq /(mu * P)) from:';
    return [
      ...boostFactors(stats, 'query boost'),
      factor(this.$mu, 'mu'),
      factor(this.$termWeight(stats, freq), weight, factor(freq, FREQ), probabilityFactor(stats)),
      factor(this.$documentNorm(docLen), 'document norm, computed as log(mu / (dl + mu))'),
      factor(docLen, LENGTH),
      ...super.factors(stats, freq, docLen),
    ];
  }

  /** @internal */
  protected override formula(): string {
    return 'computed as boost * (term weight + document norm) from:';
  }
}
