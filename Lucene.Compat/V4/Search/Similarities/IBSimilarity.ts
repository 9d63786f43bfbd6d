import { Explanation } from '../../../Common/Results/Explanation';
import { type Normalization, smoothedShare } from './Normalization';
import { addFactors, type BasicStats, computedFrom, SimilarityBase } from './SimilarityBase';

const { fround, log } = Math;

/** How frequencies are distributed. Modern replacement: `Distribution` of `lucene-ts`. */
export abstract class Distribution {
  /** The information in an adjusted frequency. */
  abstract score(stats: BasicStats, tfn: number, lambda: number): number;

  /** The short name. */
  abstract toString(): string;

  /** The score with the distribution's name. */
  explain(stats: BasicStats, tfn: number, lambda: number): Explanation {
    return new Explanation(this.score(stats, tfn, lambda), this.constructor.name);
  }
}

/** The log-logistic distribution. Modern replacement: `DistributionLL` of `lucene-ts`. */
export class DistributionLL extends Distribution {
  score(_stats: BasicStats, tfn: number, lambda: number): number {
    return fround(-log(fround(lambda / fround(tfn + lambda))));
  }

  toString(): string {
    return 'LL';
  }
}

/** The smoothed power law. Modern replacement: `DistributionSPL` of `lucene-ts`. */
export class DistributionSPL extends Distribution {
  score(_stats: BasicStats, tfn: number, lambda: number): number {
    const base = lambda === 1 ? fround(0.99) : lambda;
    return fround(-log((base ** fround(tfn / fround(tfn + 1)) - base) / fround(1 - base)));
  }

  toString(): string {
    return 'SPL';
  }
}

/** The parameter of a distribution. Modern replacement: `Lambda` of `lucene-ts`. */
export abstract class Lambda {
  /** The parameter for a term. */
  abstract lambda(stats: BasicStats): number;

  /** How it comes about. */
  abstract explain(stats: BasicStats): Explanation;

  /** The short name. */
  abstract toString(): string;
}

/** The share of documents that have the term. Modern replacement: `LambdaDF` of `lucene-ts`. */
export class LambdaDF extends Lambda {
  lambda(stats: BasicStats): number {
    return smoothedShare(stats.getDocFreq(), stats.getNumberOfDocuments());
  }

  explain(stats: BasicStats): Explanation {
    return computedFrom(this, this.lambda(stats), {
      docFreq: stats.getDocFreq(),
      numberOfDocuments: stats.getNumberOfDocuments(),
    });
  }

  toString(): string {
    return 'D';
  }
}

/** The term's occurrences per document. Modern replacement: `LambdaTTF` of `lucene-ts`. */
export class LambdaTTF extends Lambda {
  lambda(stats: BasicStats): number {
    return smoothedShare(stats.getTotalTermFreq(), stats.getNumberOfDocuments());
  }

  explain(stats: BasicStats): Explanation {
    return computedFrom(this, this.lambda(stats), {
      totalTermFreq: stats.getTotalTermFreq(),
      numberOfDocuments: stats.getNumberOfDocuments(),
    });
  }

  toString(): string {
    return 'L';
  }
}

/** The information-based models. Modern replacement: `IBSimilarity` of `lucene-ts`. */
export class IBSimilarity extends SimilarityBase {
  /** Combines the three parts of the model. */
  constructor(
    /** How frequencies are distributed. */
    protected readonly distribution: Distribution,
    /** The distribution's parameter. */
    protected readonly lambda: Lambda,
    /** The adjustment for length. */
    protected readonly normalization: Normalization,
  ) {
    super();
  }

  /** How frequencies are distributed. */
  getDistribution(): Distribution {
    return this.distribution;
  }

  /** The distribution's parameter. */
  getLambda(): Lambda {
    return this.lambda;
  }

  /** The adjustment for length. */
  getNormalization(): Normalization {
    return this.normalization;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    return fround(
      stats.getTotalBoost() *
        this.distribution.score(stats, this.normalization.tfn(stats, freq, docLen), this.lambda.lambda(stats)),
    );
  }

  protected override explain(expl: Explanation, stats: BasicStats, _doc: number, freq: number, docLen: number): void {
    const [tfn, lambda] = [this.normalization.explain(stats, freq, docLen), this.lambda.explain(stats)];
    addFactors(expl, stats, tfn, lambda, this.distribution.explain(stats, tfn.getValue(), lambda.getValue()));
  }

  toString(): string {
    return `IB ${this.distribution}-${this.lambda}${this.normalization}`;
  }
}
