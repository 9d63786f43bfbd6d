import { log2 } from '../../../../Lucene/Search/Similarities/factors';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { Explanation } from '../../../Common/Results/Explanation';
import { type BasicStats, computedFrom } from './SimilarityBase';

const fround = Math.fround;

/** Adjusts a frequency for the field's length. Modern replacement: `Normalization` of `lucene-ts`. */
export abstract class Normalization {
  /** The adjusted frequency. */
  abstract tfn(stats: BasicStats, tf: number, len: number): number;

  /** The short name. */
  abstract toString(): string;

  /** How the adjusted frequency comes about. */
  explain(stats: BasicStats, tf: number, len: number): Explanation {
    return computedFrom(this, this.tfn(stats, tf, len), { tf, avgFieldLength: stats.getAvgFieldLength(), len });
  }
}

export namespace Normalization {
  /** Leaves frequencies as they are. Modern replacement: `NoNormalization` of `lucene-ts`. */
  export class NoNormalization extends Normalization {
    tfn(_stats: BasicStats, tf: number, _len?: number): number {
      return tf;
    }

    override explain(_stats: BasicStats, _tf: number, _len: number): Explanation {
      return new Explanation(1, 'no normalization');
    }

    toString(): string {
      return '';
    }
  }
}

/** Takes terms to be evenly spread. Modern replacement: `NormalizationH1` of `lucene-ts`. */
export class NormalizationH1 extends Normalization {
  private readonly $c: number;

  /** Creates the normalisation. As in Lucene 4, `c` changes no score. */
  constructor(c = 1) {
    super();
    this.$c = fround(c);
  }

  /** The parameter. */
  getC(): number {
    return this.$c;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return fround(fround(tf * stats.getAvgFieldLength()) / len);
  }

  toString(): string {
    return '1';
  }
}

/** Takes terms to thin out in long fields. Modern replacement: `NormalizationH2` of `lucene-ts`. */
export class NormalizationH2 extends Normalization {
  private readonly $c: number;

  /** Creates the normalisation. */
  constructor(c = 1) {
    super();
    this.$c = fround(c);
  }

  /** The parameter. */
  getC(): number {
    return this.$c;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return fround(tf * log2(fround(1 + fround(fround(this.$c * stats.getAvgFieldLength()) / len))));
  }

  toString(): string {
    return '2';
  }
}

/** Smooths by a Dirichlet prior. Modern replacement: `NormalizationH3` of `lucene-ts`. */
export class NormalizationH3 extends Normalization {
  private readonly $mu: number;

  /** Creates the normalisation. */
  constructor(mu = 800) {
    super();
    this.$mu = fround(mu);
  }

  /** The weight of the prior. */
  getMu(): number {
    return this.$mu;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    const prior = fround(this.$mu * smoothedShare(stats.getTotalTermFreq(), stats.getNumberOfFieldTokens()));
    return fround(fround(fround(tf + prior) / fround(len + this.$mu)) * this.$mu);
  }

  toString(): string {
    return `3(${floatToString(this.$mu)})`;
  }
}

/** Follows a Pareto-Zipf law. Modern replacement: `NormalizationZ` of `lucene-ts`. */
export class NormalizationZ extends Normalization {
  private readonly $z: number;

  /** Creates the normalisation. */
  constructor(z = 0.3) {
    super();
    this.$z = fround(z);
  }

  /** The exponent. */
  getZ(): number {
    return this.$z;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return fround(tf * fround(stats.getAvgFieldLength() / len) ** this.$z);
  }

  toString(): string {
    return `Z(${floatToString(this.$z)})`;
  }
}

/** `(part + 1) / (whole + 1)` in floats. */
export function smoothedShare(part: number, whole: number): number {
  return fround(fround(fround(part) + 1) / fround(fround(whole) + 1));
}
