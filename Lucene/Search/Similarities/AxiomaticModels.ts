import { Explanation } from '../Explanation';
import { Axiomatic } from './Axiomatic';
import type { BasicStats } from './BasicStats';
import { DOC_COUNT, DOC_FREQ, factor, FREQ, LENGTH } from './factors';

const log = Math.log;

const averageFactor = (stats: BasicStats): Explanation =>
  factor(stats.getAvgFieldLength(), 'avgdl, average length of field across all documents');

/** The six published models: three ways to treat frequency and length, each with two kinds of idf. */
export class AxiomaticModel extends Axiomatic {
  private readonly $family: 'F1' | 'F2' | 'F3';
  private readonly $idf: 'EXP' | 'LOG';

  /** Use one of the subclasses. */
  protected constructor(family: 'F1' | 'F2' | 'F3', idf: 'EXP' | 'LOG', s?: number, queryLen?: number, k?: number) {
    super(s, queryLen, k);
    this.$family = family;
    this.$idf = idf;
  }

  protected tf(_stats: BasicStats, freq: number, _docLen: number): number {
    // The extra 1 keeps the fractional frequencies of sloppy phrases from scoring below 0.
    return this.$family === 'F2' ? 1 : 1 + log(1 + log(freq + 1));
  }

  protected ln(stats: BasicStats, _freq: number, docLen: number): number {
    const average = stats.getAvgFieldLength();
    return this.$family === 'F1' ? (average + this.s) / (average + docLen * this.s) : 1;
  }

  protected tfln(stats: BasicStats, freq: number, docLen: number): number {
    return this.$family === 'F2' ? freq / (freq + this.s + (this.s * docLen) / stats.getAvgFieldLength()) : 1;
  }

  protected idf(stats: BasicStats, _freq: number, _docLen: number): number {
    const rarity = (stats.getNumberOfDocuments() + 1) / stats.getDocFreq();
    return this.$idf === 'EXP' ? rarity ** this.k : log(rarity);
  }

  protected gamma(stats: BasicStats, _freq: number, docLen: number): number {
    return this.$family === 'F3' ? ((docLen - this.queryLen) * this.s * this.queryLen) / stats.getAvgFieldLength() : 0;
  }

  protected tfExplain(stats: BasicStats, freq: number, docLen: number): Explanation {
    const tf = this.tf(stats, freq, docLen);
    if (this.$family === 'F2') return factor(tf, 'tf, term frequency, equals to 1');
    return factor(tf, 'tf, term frequency computed as 1 + log(1 + log(freq)) from:', factor(freq, FREQ));
  }

  protected lnExplain(stats: BasicStats, freq: number, docLen: number): Explanation {
    const ln = this.ln(stats, freq, docLen);
    if (this.$family !== 'F1') return factor(ln, 'ln, document length, equals to 1');
    const description = 'ln, document length computed as (avgdl + s) / (avgdl + dl * s) from:';
    return factor(ln, description, averageFactor(stats), factor(docLen, LENGTH));
  }

  protected tflnExplain(stats: BasicStats, freq: number, docLen: number): Explanation {
    const tfln = this.tfln(stats, freq, docLen);
    const subject = 'tfln, mixed term frequency and document length';
    if (this.$family !== 'F2') return factor(tfln, `${subject}, equals to 1`);
    const description = `${subject}, computed as freq / (freq + s + s * dl / avgdl) from:`;
    return factor(tfln, description, factor(freq, FREQ), factor(docLen, LENGTH), averageFactor(stats));
  }

  protected idfExplain(stats: BasicStats, freq: number, docLen: number): Explanation {
    const formula = this.$idf === 'EXP' ? 'Math.pow((N + 1) / n, k)' : 'log((N + 1) / n)';
    return Explanation.match(
      Math.fround(this.idf(stats, freq, docLen)),
      `idf, inverted document frequency computed as ${formula} from:`,
      factor(stats.getNumberOfDocuments(), DOC_COUNT),
      factor(stats.getDocFreq(), DOC_FREQ),
    );
  }

  toString(): string {
    return this.$family + this.$idf;
  }
}

/** Log frequency, pivoted length, and a power of rarity. */
export class AxiomaticF1EXP extends AxiomaticModel {
  /** `s` is how much length counts, and `k` the exponent. */
  constructor(s?: number, k?: number) {
    super('F1', 'EXP', s, 1, k);
  }
}

/** Log frequency, pivoted length, and the logarithm of rarity. */
export class AxiomaticF1LOG extends AxiomaticModel {
  /** `s` is how much length counts. */
  constructor(s?: number) {
    super('F1', 'LOG', s);
  }
}

/** Saturating frequency as in BM25, and a power of rarity. */
export class AxiomaticF2EXP extends AxiomaticModel {
  /** `s` is how much length counts, and `k` the exponent. */
  constructor(s?: number, k?: number) {
    super('F2', 'EXP', s, 1, k);
  }
}

/** Saturating frequency as in BM25, and the logarithm of rarity. */
export class AxiomaticF2LOG extends AxiomaticModel {
  /** `s` is how much length counts. */
  constructor(s?: number) {
    super('F2', 'LOG', s);
  }
}

/** Log frequency, a penalty for length, and a power of rarity. */
export class AxiomaticF3EXP extends AxiomaticModel {
  /** `s` is how much length counts, `queryLen` the number of query terms, and `k` the exponent. */
  constructor(s: number, queryLen: number, k?: number) {
    super('F3', 'EXP', s, queryLen, k);
  }
}

/** Log frequency, a penalty for length, and the logarithm of rarity. */
export class AxiomaticF3LOG extends AxiomaticModel {
  /** `s` is how much length counts, `queryLen` the number of query terms. */
  constructor(s: number, queryLen: number) {
    super('F3', 'LOG', s, queryLen);
  }
}
