import { explainProduct, multiplyScores } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { Explanation } from '../../../Common/Results/Explanation';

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
