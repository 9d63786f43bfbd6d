import { IllegalArgumentException } from '../../Util/Exceptions';
import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { boostFactors, factor, fraction } from './factors';
import { SimilarityBase } from './SimilarityBase';

/** The axiomatic models, which score tf * ln * tfln * idf - gamma: Fang and Zhai, 2005. */
export abstract class Axiomatic extends SimilarityBase {
  /** How much the length of the field counts. */
  protected readonly s: number;
  /** The exponent of the EXP models' idf. */
  protected readonly k: number;
  /** The number of terms in the query. */
  protected readonly queryLen: number;

  /** `s`, by default 0.25, and `k`, by default 0.35, lie between 0 and 1. */
  constructor(s?: number, queryLen?: number, k?: number);
  /** The same, choosing whether overlapping tokens count toward a field's length. */
  constructor(discountOverlaps: boolean, s: number, queryLen: number, k: number);
  constructor(...args: (boolean | number | undefined)[]) {
    super(args[0] !== false);
    const [s = 0.25, queryLen = 1, k = 0.35] = (typeof args[0] === 'boolean' ? args.slice(1) : args) as number[];
    this.s = fraction('s', s);
    this.k = fraction('k', k);
    if (!(queryLen >= 0)) {
      throw new IllegalArgumentException(
        `illegal query length value: ${queryLen}, must be larger 0 and smaller than MAX_INT`,
      );
    }
    this.queryLen = queryLen;
  }

  /** The factor for frequency. */
  protected abstract tf(stats: BasicStats, freq: number, docLen: number): number;
  /** The factor for length. */
  protected abstract ln(stats: BasicStats, freq: number, docLen: number): number;
  /** The factor for frequency and length together. */
  protected abstract tfln(stats: BasicStats, freq: number, docLen: number): number;
  /** The factor for rarity. */
  protected abstract idf(stats: BasicStats, freq: number, docLen: number): number;
  /** The penalty for length. */
  protected abstract gamma(stats: BasicStats, freq: number, docLen: number): number;
  /** How `tf` comes about. */
  protected abstract tfExplain(stats: BasicStats, freq: number, docLen: number): Explanation;
  /** How `ln` comes about. */
  protected abstract lnExplain(stats: BasicStats, freq: number, docLen: number): Explanation;
  /** How `tfln` comes about. */
  protected abstract tflnExplain(stats: BasicStats, freq: number, docLen: number): Explanation;
  /** How `idf` comes about. */
  protected abstract idfExplain(stats: BasicStats, freq: number, docLen: number): Explanation;

  private $unboosted(stats: BasicStats, freq: number, docLen: number): number {
    const growth = this.tf(stats, freq, docLen) * this.ln(stats, freq, docLen) * this.tfln(stats, freq, docLen);
    return growth * this.idf(stats, freq, docLen) - this.gamma(stats, freq, docLen);
  }

  score(stats: BasicStats, freq: number, docLen: number): number {
    return Math.max(0, this.$unboosted(stats, freq, docLen) * stats.getBoost());
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    return [
      ...boostFactors(stats, 'boost, query boost'),
      factor(this.k, 'k, hyperparam for the primitive weighting function'),
      factor(this.s, 's, hyperparam for the growth function'),
      Explanation.matchLong(this.queryLen, 'queryLen, query length'),
      this.tfExplain(stats, freq, docLen),
      this.lnExplain(stats, freq, docLen),
      this.tflnExplain(stats, freq, docLen),
      this.idfExplain(stats, freq, docLen),
      factor(this.gamma(stats, freq, docLen), 'gamma'),
    ];
  }

  /** @internal */
  protected override explainScore(stats: BasicStats, freq: Explanation, docLen: number): Explanation {
    const raw = this.$unboosted(stats, freq.getValue(), docLen);
    const boost = stats.getBoost();
    let result = factor(raw, this.headline(freq), ...this.details(stats, freq.getValue(), docLen));
    if (boost !== 1) {
      result = factor(
        raw * boost,
        'Boosted score, computed as (score * boost) from:',
        result,
        factor(boost, 'Query boost'),
      );
    }
    return raw < 0
      ? Explanation.matchLong(0, 'max of:', Explanation.matchLong(0, 'Minimum legal score'), result)
      : result;
  }
}
