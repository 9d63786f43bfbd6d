import type { IndexReader } from '../../Index/IndexReader';
import { Explanation, withDetails } from '../Explanation';

const fround = Math.fround;

/** The default score: the product of all. */
export function multiplyScores(subQueryScore: number, values: number | readonly number[]): number {
  if (typeof values === 'number') return fround(subQueryScore * values);
  return values.reduce((product, value) => fround(product * value), subQueryScore);
}

/** The default explanation. */
export function explainProduct(subQueryExpl: Explanation, values: Explanation | readonly Explanation[]): Explanation {
  const factors = values instanceof Explanation ? [values] : values;
  if (factors.length === 0) return subQueryExpl;
  const product = multiplyScores(
    1,
    factors.map((factor) => factor.getValue()),
  );
  return withDetails(
    new Explanation(product * subQueryExpl.getValue(), 'custom score: product of:'),
    subQueryExpl,
    ...factors,
  );
}

/**
 * Computes the scores of a `CustomScoreQuery` in one segment. Modern replacement: a `DoubleValuesSource`.
 *
 * Java has each method twice, for one value and for an array. An override gets an array if the query was given an array
 * or several sources, or if it indexes or loops over that parameter; otherwise it gets the one value.
 */
export class CustomScoreProvider {
  /** The segment. */
  protected readonly reader: IndexReader;

  /** A provider for the documents of `reader`. */
  constructor(reader: IndexReader) {
    this.reader = reader;
  }

  /** The score of a document, which may be negative: by default the product of the others. Without a source, the value is 1. */
  customScore(_doc: number, subQueryScore: number, valSrcScores: number | number[]): number {
    return multiplyScores(subQueryScore, valSrcScores);
  }

  /** How `customScore` comes about. */
  customExplain(_doc: number, subQueryExpl: Explanation, valSrcExpls: Explanation | Explanation[]): Explanation {
    return explainProduct(subQueryExpl, valSrcExpls);
  }
}
