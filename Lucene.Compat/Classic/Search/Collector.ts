import type { IndexReader } from '../Index/IndexReader';
import type { Scorer } from './Scorer';

/**
 * Receives every match of a search, one segment after another.
 *
 * Modern replacement: `SimpleCollector` of `lucene-ts`.
 */
export abstract class Collector {
  /** Announces the scorer that `collect` may ask for the current score. */
  abstract setScorer(scorer: Scorer): void;

  /** Takes a match, numbered within the current segment. */
  abstract collect(doc: number): void;

  /** Announces the next segment, whose documents start at `docBase` in the whole index. */
  abstract setNextReader(reader: IndexReader, docBase: number): void;

  /** Whether matches may arrive in any order. */
  abstract acceptsDocsOutOfOrder(): boolean;

  /**
   * Takes live matches in order, in place of `collect`, if no scores are needed. Not used if a subclass of the class
   * that defines it overrides `collect`.
   * @internal
   */
  collectBatch?(docs: Int32Array, count: number): void;

  /**
   * Like `collectBatch`, if only the number of matches is needed.
   * @internal
   */
  collectCount?(count: number): void;

  /**
   * Whether `collectBatch` will not do after all.
   * @internal
   */
  needsScores?(): boolean;

  /**
   * Like `collectBatch`, with scores.
   * @internal
   */
  collectScored?(docs: Int32Array, scores: Float64Array, count: number): void;
}
