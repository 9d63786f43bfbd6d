import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { factor } from './factors';
import { type LMArguments, LMSimilarity, probabilityOf, splitArguments } from './LMSimilarity';

const log = Math.log;

/** Dirichlet smoothing as the Indri engine does it. Its scores are logarithms of probabilities, and so negative. */
export class IndriDirichletSimilarity extends LMSimilarity {
  private readonly $mu: number;

  /** `mu`, by default 2000, is the weight of the prior in tokens. Without arguments, Indri's collection model is used. */
  constructor(mu?: number);
  /** The same with a chosen collection model. */
  constructor(collectionModel: LMSimilarity.CollectionModel, mu?: number);
  /** The same, choosing whether overlapping tokens count toward a field's length. */
  constructor(collectionModel: LMSimilarity.CollectionModel, discountOverlaps: boolean, mu: number);
  constructor(...args: LMArguments) {
    const [collectionModel, discountOverlaps, mu] = splitArguments(args);
    super(
      collectionModel ?? (mu === undefined ? new IndriDirichletSimilarity.IndriCollectionModel() : undefined),
      discountOverlaps,
    );
    this.$mu = Math.fround(mu ?? 2000);
  }

  /** The weight of the prior. */
  getMu(): number {
    return this.$mu;
  }

  getName(): string {
    return `IndriDirichlet(${this.$mu.toFixed(6)})`;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    return log((freq + this.$mu * probabilityOf(stats)) / (docLen + this.$mu));
  }

  /** @internal */
  protected override factors(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    return [
      ...(stats.getBoost() === 1 ? [] : [Explanation.matchDouble(stats.getBoost(), 'boost')]),
      factor(this.$mu, 'mu'),
      factor(this.score(stats, freq, docLen), 'term weight'),
      factor(log(this.$mu / (docLen + this.$mu)), 'document norm'),
      ...super.factors(stats, freq, docLen),
    ];
  }
}

/** The classes nested in `IndriDirichletSimilarity`. */
export namespace IndriDirichletSimilarity {
  /** occurrences / tokens. */
  export class IndriCollectionModel implements LMSimilarity.CollectionModel {
    computeProbability(stats: BasicStats): number {
      return stats.getTotalTermFreq() / stats.getNumberOfFieldTokens();
    }

    getName(): string | null {
      return null;
    }
  }
}
