import type { IndexReader } from '../Index/IndexReader';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Query } from './Query';
import type { Scorer } from './Scorer';

/**
 * A query as prepared for one search. The searcher asks for `sumOfSquaredWeights`, passes the query norm to
 * `normalize`, and then asks for a scorer for each segment.
 *
 * Modern replacement: `Weight` of `lucene-ts`, which gets its boost on creation and is not normalised.
 */
export abstract class Weight {
  /** The query that this weight was made from. */
  abstract getQuery(): Query;

  /** The query's weight after normalisation. */
  abstract getValue(): number;

  /** This query's share of the sum from which the query norm is computed. */
  abstract sumOfSquaredWeights(): number;

  /** Takes the query norm, multiplied by the boosts of all enclosing queries. */
  abstract normalize(norm: number): void;

  /**
   * The matches in `reader`, or null if there are none. Unless `scoreDocsInOrder`, which is the default, a scorer
   * that is the `topScorer` may hand documents to a collector in any order.
   */
  abstract scorer(reader: IndexReader, scoreDocsInOrder?: boolean, topScorer?: boolean): Scorer | null;

  /** How the score of `doc` in `reader` comes about. */
  abstract explain(reader: IndexReader, doc: number): Explanation;

  /** Whether this weight has a scorer for collectors that take documents in any order. */
  scoresDocsOutOfOrder(): boolean {
    return false;
  }
}
