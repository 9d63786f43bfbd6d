import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { boostFactors, factor, FREQ, LENGTH } from './factors';
import { type LMArguments, LMSimilarity, probabilityFactor, probabilityOf, splitArguments } from './LMSimilarity';

const { fround, log } = Math;

/** A language model that mixes document and collection in a fixed ratio: Zhai and Lafferty, 2001. */
export class LMJelinekMercerSimilarity extends LMSimilarity {
  private readonly $lambda: number;

  /** `lambda`, above 0 and at most 1, is the share of the collection. Short queries want less of it than long ones. */
  constructor(lambda: number);
  /** The same with another collection model. */
  constructor(collectionModel: LMSimilarity.CollectionModel, lambda: number);
  /** The same, choosing whether overlapping tokens count toward a field's length. */
  constructor(collectionModel: LMSimilarity.CollectionModel, discountOverlaps: boolean, lambda: number);
  constructor(...args: LMArguments) {
    const [collectionModel, discountOverlaps, lambda = NaN] = splitArguments(args);
    super(collectionModel, discountOverlaps);
    this.$lambda = fround(lambda);
    if (!(this.$lambda > 0 && this.$lambda <= 1))
      throw new IllegalArgumentException('lambda must be in the range (0 .. 1]');
  }

  /** The share of the collection. */
  getLambda(): number {
    return this.$lambda;
  }

  getName(): string {
    return `Jelinek-Mercer(${this.$lambda.toFixed(6)})`;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    return (
      stats.getBoost() * log(1 + (fround(1 - this.$lambda) * freq) / docLen / (this.$lambda * probabilityOf(stats)))
    );
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    return [
      ...boostFactors(stats, 'boost'),
      factor(this.$lambda, 'lambda'),
      probabilityFactor(stats),
      factor(freq, FREQ),
      factor(docLen, LENGTH),
      ...super.factors(stats, freq, docLen),
    ];
  }

  /** @internal */
  protected override formula(): string {
    return 'computed as boost * log(1 + ((1 - lambda) * freq / dl) /(lambda * P)) from:';
  }
}
