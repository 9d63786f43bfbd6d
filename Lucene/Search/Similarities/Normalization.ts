import { floatToString } from '../../Util/JavaNumbers';
import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { factor, log2, nonNegative, parameter } from './factors';

const fround = Math.fround;

const tfFactor = (tf: number): Explanation => factor(tf, 'tf, number of occurrences of term in the document');
const lengthFactor = (len: number): Explanation => factor(len, 'fl, field length of the document');

function lengthFactors(stats: BasicStats, len: number): Explanation[] {
  return [factor(stats.getAvgFieldLength(), 'avgfl, average length of field across all documents'), lengthFactor(len)];
}

/** Adjusts a term's frequency for the length of the field, in the DFR and IB models. */
export abstract class Normalization {
  /** The adjusted frequency of a term that occurs `tf` times in `len` tokens. */
  abstract tfn(stats: BasicStats, tf: number, len: number): number;

  /** How `tfn` comes about. */
  explain(stats: BasicStats, tf: number, len: number): Explanation {
    return factor(
      this.tfn(stats, tf, len),
      `${this.constructor.name}, computed from:`,
      tfFactor(tf),
      ...lengthFactors(stats, len),
    );
  }

  /** The code of the normalization in the name of a model. */
  abstract toString(): string;
}

/** The classes nested in `Normalization`. */
export namespace Normalization {
  /** Leaves frequencies as they are. */
  export class NoNormalization extends Normalization {
    tfn(_stats: BasicStats, tf: number, _len: number): number {
      return tf;
    }

    override explain(_stats: BasicStats, _tf: number, _len: number): Explanation {
      return Explanation.matchLong(1, 'no normalization');
    }

    toString(): string {
      return '';
    }
  }
}

/** Takes a term to be spread evenly: tf * c * (avgfl / fl). */
export class NormalizationH1 extends Normalization {
  private readonly $c: number;

  /** `c` scales the frequency. */
  constructor(c = 1) {
    super();
    this.$c = nonNegative('c', c);
  }

  /** The parameter. */
  getC(): number {
    return this.$c;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return tf * this.$c * (stats.getAvgFieldLength() / len);
  }

  override explain(stats: BasicStats, tf: number, len: number): Explanation {
    const description = `${this.constructor.name}, computed as tf * c * (avgfl / fl) from:`;
    return factor(
      this.tfn(stats, tf, len),
      description,
      tfFactor(tf),
      factor(this.$c, 'c, hyper-parameter'),
      ...lengthFactors(stats, len),
    );
  }

  toString(): string {
    return '1';
  }
}

/** Takes a term to thin out as a field grows: tf * log2(1 + c * avgfl / fl). */
export class NormalizationH2 extends Normalization {
  private readonly $c: number;

  /** `c` scales the ratio of lengths. */
  constructor(c = 1) {
    super();
    this.$c = nonNegative('c', c);
  }

  /** The parameter. */
  getC(): number {
    return this.$c;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return tf * log2(1 + (this.$c * stats.getAvgFieldLength()) / len);
  }

  override explain(stats: BasicStats, tf: number, len: number): Explanation {
    const description = `${this.constructor.name}, computed as tf * log2(1 + c * avgfl / fl) from:`;
    return factor(
      this.tfn(stats, tf, len),
      description,
      tfFactor(tf),
      factor(this.$c, 'c, hyper-parameter'),
      ...lengthFactors(stats, len),
    );
  }

  toString(): string {
    return '2';
  }
}

/** Smooths the frequency with a Dirichlet prior. */
export class NormalizationH3 extends Normalization {
  private readonly $mu: number;

  /** `mu` is the weight of the prior, in tokens. */
  constructor(mu = 800) {
    super();
    this.$mu = nonNegative('mu', mu);
  }

  /** The parameter. */
  getMu(): number {
    return this.$mu;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    const prior = fround(
      fround(fround(stats.getTotalTermFreq()) + 1) / fround(fround(stats.getNumberOfFieldTokens()) + 1),
    );
    return ((tf + fround(this.$mu * prior)) / (len + this.$mu)) * this.$mu;
  }

  override explain(stats: BasicStats, tf: number, len: number): Explanation {
    return factor(
      this.tfn(stats, tf, len),
      `${this.constructor.name}, computed as (tf + mu * ((F+1) / (T+1))) / (fl + mu) * mu from:`,
      tfFactor(tf),
      factor(this.$mu, 'mu, smoothing parameter'),
      factor(stats.getTotalTermFreq(), 'F,  total number of occurrences of term across all documents'),
      factor(stats.getNumberOfFieldTokens(), 'T, total number of tokens of the field across all documents'),
      lengthFactor(len),
    );
  }

  toString(): string {
    return `3(${floatToString(this.$mu)})`;
  }
}

/** Follows a Pareto-Zipf law: tf * (avgfl / fl) ^ z. */
export class NormalizationZ extends Normalization {
  private readonly $z: number;

  /** `z` lies strictly between 0 and 0.5. */
  constructor(z = 0.3) {
    super();
    this.$z = parameter('z', z, (x) => x > 0 && x < 0.5, 'in the range (0 .. 0.5)');
  }

  /** The parameter. */
  getZ(): number {
    return this.$z;
  }

  tfn(stats: BasicStats, tf: number, len: number): number {
    return tf * (stats.getAvgFieldLength() / len) ** this.$z;
  }

  override explain(stats: BasicStats, tf: number, len: number): Explanation {
    return factor(
      this.tfn(stats, tf, len),
      `${this.constructor.name}, computed as tf * Math.pow(avgfl / fl, z) from:`,
      tfFactor(tf),
      ...lengthFactors(stats, len),
      factor(this.$z, 'z, relates to specificity of the language'),
    );
  }

  toString(): string {
    return `Z(${floatToString(this.$z)})`;
  }
}
