import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { factor, TFN } from './factors';

/** How the gain from further occurrences of a term diminishes, in the DFR model. */
export abstract class AfterEffect {
  /** The after-effect times (1 + tfn), which does not depend on the frequency. */
  abstract scoreTimes1pTfn(stats: BasicStats): number;

  /** How the after-effect comes about. */
  abstract explain(stats: BasicStats, tfn: number): Explanation;

  /** The code of the after-effect in the name of a model. */
  abstract toString(): string;
}

/** The ratio of two Bernoulli processes. */
export class AfterEffectB extends AfterEffect {
  scoreTimes1pTfn(stats: BasicStats): number {
    return (stats.getTotalTermFreq() + 2) / (stats.getDocFreq() + 1);
  }

  explain(stats: BasicStats, tfn: number): Explanation {
    return factor(
      this.scoreTimes1pTfn(stats) / (1 + tfn),
      `${this.constructor.name}, computed as (F + 1) / (n * (tfn + 1)) from:`,
      factor(tfn, TFN),
      Explanation.matchLong(
        stats.getTotalTermFreq(),
        'F, total number of occurrences of term across all documents + 1',
      ),
      Explanation.matchLong(stats.getDocFreq(), 'n, number of documents containing term + 1'),
      factor(tfn, TFN),
    );
  }

  toString(): string {
    return 'B';
  }
}

/** Laplace's law of succession. */
export class AfterEffectL extends AfterEffect {
  scoreTimes1pTfn(_stats: BasicStats): number {
    return 1;
  }

  explain(_stats: BasicStats, tfn: number): Explanation {
    return factor(1 / (1 + tfn), `${this.constructor.name}, computed as 1 / (tfn + 1) from:`, factor(tfn, TFN));
  }

  toString(): string {
    return 'L';
  }
}
