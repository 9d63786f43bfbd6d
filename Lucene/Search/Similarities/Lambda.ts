import { nextFloatDown, nextFloatUp } from '../../Util/JavaNumbers';
import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { DOC_COUNT, DOC_FREQ, factor } from './factors';

/** How common a term is, as the parameter of a `Distribution`. It is never exactly 1, where one of those is undefined. */
export abstract class Lambda {
  /** The parameter. */
  abstract lambda(stats: BasicStats): number;

  /** How the parameter comes about. */
  abstract explain(stats: BasicStats): Explanation;

  /** The code of this choice in the name of a model. */
  abstract toString(): string;
}

function perDocument(count: number, stats: BasicStats, offOne: (one: number) => number): number {
  const share = Math.fround((count + 1) / (stats.getNumberOfDocuments() + 1));
  return share === 1 ? offOne(1) : share;
}

/** The share of documents that have the term. */
export class LambdaDF extends Lambda {
  lambda(stats: BasicStats): number {
    return perDocument(stats.getDocFreq(), stats, nextFloatDown);
  }

  explain(stats: BasicStats): Explanation {
    return factor(
      this.lambda(stats),
      `${this.constructor.name}, computed as (n + 1) / (N + 1) from:`,
      Explanation.matchLong(stats.getDocFreq(), DOC_FREQ),
      Explanation.matchLong(stats.getNumberOfDocuments(), DOC_COUNT),
    );
  }

  toString(): string {
    return 'D';
  }
}

/** The mean number of occurrences in a document. */
export class LambdaTTF extends Lambda {
  lambda(stats: BasicStats): number {
    return perDocument(stats.getTotalTermFreq(), stats, nextFloatUp);
  }

  explain(stats: BasicStats): Explanation {
    return factor(
      this.lambda(stats),
      `${this.constructor.name}, computed as (F + 1) / (N + 1) from:`,
      Explanation.matchLong(stats.getTotalTermFreq(), 'F, total number of occurrences of term across all documents'),
      Explanation.matchLong(stats.getNumberOfDocuments(), DOC_COUNT),
    );
  }

  toString(): string {
    return 'L';
  }
}
