import { SmallFloat } from '../../Util/SmallFloat';
import type { CollectionStatistics } from '../CollectionStatistics';
import type { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';
import { BasicStats } from './BasicStats';
import { factor, log2 } from './factors';
import { SumScorer } from './MultiSimilarity';
import { Similarity, termStatsOf } from './Similarity';

const fround = Math.fround;

/** The easiest way to write a model: implement `score`. A phrase scores the sum over its terms. */
export abstract class SimilarityBase extends Similarity {
  /** The logarithm to base 2. */
  static log2(x: number): number {
    return log2(x);
  }

  /** The score of a term that occurs `freq` times in a field of `docLen` tokens. Multiply in `stats.getBoost()`. */
  protected abstract score(stats: BasicStats, freq: number, docLen: number): number;

  /** The name of the model and its parameters. */
  abstract override toString(): string;

  /** Makes the object that holds a term's statistics. */
  protected newStats(field: string, boost: number): BasicStats {
    return new BasicStats(field, boost);
  }

  /** Fills in a term's statistics. */
  protected fillBasicStats(stats: BasicStats, collectionStats: CollectionStatistics, termStats: TermStatistics): void {
    stats.setNumberOfDocuments(collectionStats.docCount());
    stats.setNumberOfFieldTokens(collectionStats.sumTotalTermFreq());
    stats.setAvgFieldLength(collectionStats.sumTotalTermFreq() / collectionStats.docCount());
    stats.setDocFreq(termStats.docFreq());
    stats.setTotalTermFreq(termStats.totalTermFreq());
  }

  /**
   * Both of Java's forms: `(subs, stats, freq, docLen)` adds details to the array `subs`, and `(stats, freq, docLen)`,
   * where `freq` is an `Explanation`, returns the whole. An override is called in the form whose parameters it declares.
   */
  protected explain(...args: unknown[]): Explanation | void {
    if (!Array.isArray(args[0])) return this.explainScore(...(args as [BasicStats, Explanation, number]));
    const [subs, ...inputs] = args as [Explanation[], BasicStats, number, number];
    subs.push(...this.factors(...inputs));
  }

  /**
   * The details of a built-in model.
   * @internal
   */
  protected factors(_stats: BasicStats, _freq: number, _docLen: number): Explanation[] {
    return [];
  }

  /**
   * What follows the name and frequency in the description.
   * @internal
   */
  protected formula(): string {
    return 'computed from:';
  }

  /** @internal */
  protected headline(freq: Explanation, formula: string = this.formula()): string {
    return `score(${this.constructor.name}, freq=${freq.valueText()}), ${formula}`;
  }

  /** @internal */
  protected details(stats: BasicStats, freq: number, docLen: number): Explanation[] {
    if (this.explain.length === 3) return this.factors(stats, freq, docLen);
    const details: Explanation[] = [];
    this.explain(details, stats, freq, docLen);
    return details;
  }

  /** @internal */
  protected explainScore(stats: BasicStats, freq: Explanation, docLen: number): Explanation {
    const count = freq.getValue();
    return factor(this.score(stats, count, docLen), this.headline(freq), ...this.details(stats, count, docLen));
  }

  scorer(boost: number, collectionStats: CollectionStatistics, ...termStats: TermStatistics[]): Similarity.SimScorer {
    const scorers = termStatsOf(termStats).map((term) => {
      const stats = this.newStats(collectionStats.field(), fround(boost));
      this.fillBasicStats(stats, collectionStats, term);
      return new LengthScorer(
        (freq, docLen) => this.score(stats, freq, docLen),
        (freq, docLen) =>
          this.explain.length === 4
            ? this.explainScore(stats, freq, docLen)
            : (this.explain(stats, freq, docLen) as Explanation),
      );
    });
    return scorers.length === 1 ? scorers[0] : new SumScorer(scorers);
  }
}

/** Turns norms into lengths. */
class LengthScorer extends Similarity.SimScorer {
  constructor(
    private readonly scoreOf: (freq: number, docLen: number) => number,
    private readonly explanationOf: (freq: Explanation, docLen: number) => Explanation,
  ) {
    super();
  }

  score(freq: number, norm: number): number {
    return fround(this.scoreOf(fround(freq), fround(SmallFloat.byte4ToInt(norm))));
  }

  override explain(freq: Explanation, norm: number): Explanation {
    return this.explanationOf(freq, fround(SmallFloat.byte4ToInt(norm)));
  }
}
