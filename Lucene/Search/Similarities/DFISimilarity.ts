import { requireNonNull } from '../../Util/Exceptions';
import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { factor, LENGTH, log2 } from './factors';
import type { Independence } from './Independence';
import { SimilarityBase } from './SimilarityBase';

function expectedFreq(stats: BasicStats, docLen: number): number {
  return ((stats.getTotalTermFreq() + 1) * docLen) / (stats.getNumberOfFieldTokens() + 1);
}

/** Divergence from independence, a model without parameters. Do not remove stop words when using it. */
export class DFISimilarity extends SimilarityBase {
  private readonly $independence: Independence;

  /** A model with this measure. */
  constructor(independenceMeasure: Independence, discountOverlaps = true) {
    super(discountOverlaps);
    this.$independence = requireNonNull(independenceMeasure, 'the independence measure must not be null');
  }

  /** The measure. */
  getIndependence(): Independence {
    return this.$independence;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const expected = expectedFreq(stats, docLen);
    return freq <= expected ? 0 : stats.getBoost() * log2(this.$independence.score(freq, expected) + 1);
  }

  /** @internal */
  protected override explainScore(stats: BasicStats, freq: Explanation, docLen: number): Explanation {
    const expected = expectedFreq(stats, docLen);
    if (freq.getValue() <= expected) return factor(0, this.headline(freq, 'equals to 0'));
    const expectation = factor(
      expected,
      'expected, computed as (F + 1) * dl / (T + 1) from:',
      Explanation.matchLong(stats.getTotalTermFreq(), 'F, total number of occurrences of term across all docs'),
      factor(docLen, LENGTH),
      Explanation.matchLong(stats.getNumberOfFieldTokens(), 'T, total number of tokens in the field'),
    );
    const measure = this.$independence.score(freq.getValue(), expected);
    return factor(
      this.score(stats, freq.getValue(), docLen),
      this.headline(freq, 'computed as boost * log2(measure + 1) from:'),
      factor(stats.getBoost(), 'boost, query boost'),
      factor(measure, 'measure, computed as independence.score(freq, expected) from:', freq, expectation),
    );
  }

  toString(): string {
    return `DFI(${this.$independence})`;
  }
}
