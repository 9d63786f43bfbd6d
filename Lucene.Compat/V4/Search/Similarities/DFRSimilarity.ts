import { log2 } from '../../../../Lucene/Search/Similarities/factors';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { Explanation } from '../../../Common/Results/Explanation';
import { type Normalization, smoothedShare } from './Normalization';
import { addFactors, type BasicStats, computedFrom, SimilarityBase } from './SimilarityBase';

const { fround, E, LOG2E, PI } = Math;

/** How surprising a frequency is. Modern replacement: `BasicModel`, which also applies the after effect. */
export abstract class BasicModel {
  /** The information in an adjusted frequency. */
  abstract score(stats: BasicStats, tfn: number): number;

  /** The short name. */
  abstract toString(): string;

  /** How the score comes about. */
  explain(stats: BasicStats, tfn: number): Explanation {
    return computedFrom(this, this.score(stats, tfn), {
      tfn,
      numberOfDocuments: stats.getNumberOfDocuments(),
      totalTermFreq: stats.getTotalTermFreq(),
    });
  }
}

/** The limit of Bose-Einstein statistics. Modern replacement: `BasicModelG`. */
export class BasicModelBE extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    const stirling = (n: number, m: number): number => (m + 0.5) * log2(n / m) + (n - m) * log2(n);
    const occurrences = fround(stats.getTotalTermFreq() + 1 + tfn);
    const slots = occurrences + stats.getNumberOfDocuments();
    return fround(
      -log2((slots - 1) * E) +
        stirling(slots + occurrences - 1, slots + occurrences - tfn - 2) -
        stirling(occurrences, occurrences - tfn),
    );
  }

  toString(): string {
    return 'Be';
  }
}

/** The binomial model by divergence. Modern replacement: none; the nearest is `BasicModelIF`. */
export class BasicModelD extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    const occurrences = fround(stats.getTotalTermFreq() + 1 + tfn);
    const [share, prior] = [tfn / occurrences, 1 / (stats.getNumberOfDocuments() + 1)];
    const divergence = share * log2(share / prior) + (1 - share) * log2((1 - share) / (1 - prior));
    return fround(divergence * occurrences + 0.5 * log2(1 + 2 * PI * tfn * (1 - share)));
  }

  toString(): string {
    return 'D';
  }
}

/** The geometric model. Modern replacement: `BasicModelG` of `lucene-ts`. */
export class BasicModelG extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    const mean = (stats.getTotalTermFreq() + 1) / (stats.getNumberOfDocuments() + stats.getTotalTermFreq() + 1);
    return fround(log2(mean + 1) + tfn * log2((1 + mean) / mean));
  }

  toString(): string {
    return 'G';
  }
}

/** Inverse term frequency. Modern replacement: `BasicModelIF` of `lucene-ts`. */
export class BasicModelIF extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    return fround(tfn * fround(log2(1 + (stats.getNumberOfDocuments() + 1) / (stats.getTotalTermFreq() + 0.5))));
  }

  toString(): string {
    return 'I(F)';
  }
}

/** Inverse document frequency. Modern replacement: `BasicModelIn` of `lucene-ts`. */
export class BasicModelIn extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    return fround(tfn * fround(log2((stats.getNumberOfDocuments() + 1) / (stats.getDocFreq() + 0.5))));
  }

  override explain(stats: BasicStats, tfn: number): Explanation {
    return computedFrom(this, this.score(stats, tfn), {
      tfn,
      numberOfDocuments: stats.getNumberOfDocuments(),
      docFreq: stats.getDocFreq(),
    });
  }

  toString(): string {
    return 'I(n)';
  }
}

/** Inverse expected document frequency. Modern replacement: `BasicModelIne` of `lucene-ts`. */
export class BasicModelIne extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    const docs = stats.getNumberOfDocuments();
    const expected = docs * (1 - ((docs - 1) / docs) ** stats.getTotalTermFreq());
    return fround(tfn * fround(log2((docs + 1) / (expected + 0.5))));
  }

  toString(): string {
    return 'I(ne)';
  }
}

/** The Poisson model. Modern replacement: none; the nearest is `BasicModelIF`. */
export class BasicModelP extends BasicModel {
  score(stats: BasicStats, tfn: number): number {
    const mean = smoothedShare(stats.getTotalTermFreq(), stats.getNumberOfDocuments());
    return fround(
      tfn * log2(fround(tfn / mean)) +
        fround(fround(mean + fround(1 / fround(12 * tfn))) - tfn) * LOG2E +
        0.5 * log2(2 * PI * tfn),
    );
  }

  toString(): string {
    return 'P';
  }
}

/** Discounts further occurrences of a term. Modern replacement: `AfterEffect` of `lucene-ts`. */
export abstract class AfterEffect {
  /** The factor for an adjusted frequency. */
  abstract score(stats: BasicStats, tfn: number): number;

  /** How the factor comes about. */
  abstract explain(stats: BasicStats, tfn: number): Explanation;

  /** The short name. */
  abstract toString(): string;
}

export namespace AfterEffect {
  /** Discounts nothing. Modern replacement: none. */
  export class NoAfterEffect extends AfterEffect {
    score(_stats: BasicStats, _tfn: number): number {
      return 1;
    }

    explain(_stats: BasicStats, _tfn: number): Explanation {
      return new Explanation(1, 'no aftereffect');
    }

    toString(): string {
      return '';
    }
  }
}

/** The ratio of two Bernoulli processes. Modern replacement: `AfterEffectB` of `lucene-ts`. */
export class AfterEffectB extends AfterEffect {
  score(stats: BasicStats, tfn: number): number {
    return fround((stats.getTotalTermFreq() + 2) / fround((stats.getDocFreq() + 1) * fround(tfn + 1)));
  }

  explain(stats: BasicStats, tfn: number): Explanation {
    return computedFrom(this, this.score(stats, tfn), {
      tfn,
      totalTermFreq: stats.getTotalTermFreq(),
      docFreq: stats.getDocFreq(),
    });
  }

  toString(): string {
    return 'B';
  }
}

/** Laplace's law of succession. Modern replacement: `AfterEffectL` of `lucene-ts`. */
export class AfterEffectL extends AfterEffect {
  score(_stats: BasicStats, tfn: number): number {
    return fround(1 / fround(tfn + 1));
  }

  explain(stats: BasicStats, tfn: number): Explanation {
    return computedFrom(this, this.score(stats, tfn), { tfn });
  }

  toString(): string {
    return 'L';
  }
}

/** Divergence from randomness. Modern replacement: `DFRSimilarity` of `lucene-ts`. */
export class DFRSimilarity extends SimilarityBase {
  /** Combines the three parts of the model. */
  constructor(
    /** How surprising a frequency is. */
    protected readonly basicModel: BasicModel,
    /** The discount of further occurrences. */
    protected readonly afterEffect: AfterEffect,
    /** The adjustment for length. */
    protected readonly normalization: Normalization,
  ) {
    super();
    requireNonNull(basicModel && afterEffect && normalization, 'null parameters not allowed.');
  }

  /** How surprising a frequency is. */
  getBasicModel(): BasicModel {
    return this.basicModel;
  }

  /** The discount of further occurrences. */
  getAfterEffect(): AfterEffect {
    return this.afterEffect;
  }

  /** The adjustment for length. */
  getNormalization(): Normalization {
    return this.normalization;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const tfn = this.normalization.tfn(stats, freq, docLen);
    return fround(
      fround(stats.getTotalBoost() * this.basicModel.score(stats, tfn)) * this.afterEffect.score(stats, tfn),
    );
  }

  protected override explain(expl: Explanation, stats: BasicStats, _doc: number, freq: number, docLen: number): void {
    const tfn = this.normalization.explain(stats, freq, docLen);
    addFactors(
      expl,
      stats,
      tfn,
      this.basicModel.explain(stats, tfn.getValue()),
      this.afterEffect.explain(stats, tfn.getValue()),
    );
  }

  toString(): string {
    return `DFR ${this.basicModel}${this.afterEffect}${this.normalization}`;
  }
}
