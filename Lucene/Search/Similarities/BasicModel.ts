import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { DOC_COUNT, DOC_FREQ, factor, log2, TFN } from './factors';

/** How surprising a term's frequency would be by chance, in the DFR model. */
export abstract class BasicModel {
  /** The informative content times the after-effect, which is given multiplied by (1 + tfn). */
  abstract score(stats: BasicStats, tfn: number, aeTimes1pTfn: number): number;

  /** How the informative content comes about. */
  abstract explain(stats: BasicStats, tfn: number, aeTimes1pTfn: number): Explanation;

  /** The code of the basic model in the name of a model. */
  abstract toString(): string;
}

/** idf * tfn * afterEffect, in a form that cannot fall as `tfn` rises, even when rounded. */
function saturated(idf: number, tfn: number, aeTimes1pTfn: number): number {
  return idf * aeTimes1pTfn * (1 - 1 / (1 + tfn));
}

function explainContent(
  model: BasicModel,
  [stats, tfn, aeTimes1pTfn]: [BasicStats, number, number],
  formula: string,
  ...details: Explanation[]
): Explanation {
  const content = (model.score(stats, tfn, aeTimes1pTfn) * (1 + tfn)) / aeTimes1pTfn;
  return factor(content, `${model.constructor.name}, computed as ${formula} from:`, factor(tfn, TFN), ...details);
}

function geometricMean(stats: BasicStats): number {
  const occurrences = stats.getTotalTermFreq() + 1;
  return occurrences / (stats.getNumberOfDocuments() + occurrences);
}

/** The geometric approximation of Bose-Einstein statistics. */
export class BasicModelG extends BasicModel {
  score(stats: BasicStats, tfn: number, aeTimes1pTfn: number): number {
    const lambda = geometricMean(stats);
    const slope = log2((1 + lambda) / lambda);
    return (slope - (slope - log2(lambda + 1)) / (1 + tfn)) * aeTimes1pTfn;
  }

  explain(stats: BasicStats, tfn: number, aeTimes1pTfn: number): Explanation {
    const lambda = factor(
      geometricMean(stats),
      'lambda, computed as F / (N + F) from:',
      factor(stats.getTotalTermFreq() + 1, 'F, total number of occurrences of term across all docs + 1'),
      factor(stats.getNumberOfDocuments(), DOC_COUNT),
    );
    return explainContent(
      this,
      [stats, tfn, aeTimes1pTfn],
      'log2(lambda + 1) + tfn * log2((1 + lambda) / lambda)',
      lambda,
    );
  }

  toString(): string {
    return 'G';
  }
}

/** Inverse term frequency. */
export class BasicModelIF extends BasicModel {
  score(stats: BasicStats, tfn: number, aeTimes1pTfn: number): number {
    return saturated(
      log2(1 + (stats.getNumberOfDocuments() + 1) / (stats.getTotalTermFreq() + 0.5)),
      tfn,
      aeTimes1pTfn,
    );
  }

  explain(stats: BasicStats, tfn: number, aeTimes1pTfn: number): Explanation {
    return explainContent(
      this,
      [stats, tfn, aeTimes1pTfn],
      'tfn * log2(1 + (N + 1) / (F + 0.5))',
      Explanation.matchLong(stats.getNumberOfDocuments(), DOC_COUNT),
      Explanation.matchLong(stats.getTotalTermFreq(), 'F, total number of occurrences of term across all documents'),
    );
  }

  toString(): string {
    return 'I(F)';
  }
}

/** Inverse document frequency. */
export class BasicModelIn extends BasicModel {
  score(stats: BasicStats, tfn: number, aeTimes1pTfn: number): number {
    return saturated(log2((stats.getNumberOfDocuments() + 1) / (stats.getDocFreq() + 0.5)), tfn, aeTimes1pTfn);
  }

  explain(stats: BasicStats, tfn: number, aeTimes1pTfn: number): Explanation {
    return explainContent(
      this,
      [stats, tfn, aeTimes1pTfn],
      'tfn * log2((N + 1) / (n + 0.5))',
      Explanation.matchLong(stats.getNumberOfDocuments(), DOC_COUNT),
      Explanation.matchLong(stats.getDocFreq(), DOC_FREQ),
    );
  }

  toString(): string {
    return 'I(n)';
  }
}

function expectedDocFreq(stats: BasicStats): number {
  const docs = stats.getNumberOfDocuments();
  return docs * (1 - ((docs - 1) / docs) ** stats.getTotalTermFreq());
}

/** Inverse expected document frequency. */
export class BasicModelIne extends BasicModel {
  score(stats: BasicStats, tfn: number, aeTimes1pTfn: number): number {
    return saturated(log2((stats.getNumberOfDocuments() + 1) / (expectedDocFreq(stats) + 0.5)), tfn, aeTimes1pTfn);
  }

  explain(stats: BasicStats, tfn: number, aeTimes1pTfn: number): Explanation {
    const expected = factor(
      expectedDocFreq(stats),
      'ne, computed as N * (1 - Math.pow((N - 1) / N, F)) from:',
      factor(stats.getTotalTermFreq(), 'F, total number of occurrences of term across all docs'),
      factor(stats.getNumberOfDocuments(), DOC_COUNT),
    );
    return explainContent(this, [stats, tfn, aeTimes1pTfn], 'tfn * log2((N + 1) / (ne + 0.5))', expected);
  }

  toString(): string {
    return 'I(ne)';
  }
}
