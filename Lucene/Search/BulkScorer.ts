import type { Bits } from '../Util/Bits';
import type { FixedBitSet } from '../Util/FixedBitSet';
import type { LeafCollector } from './LeafCollector';

/** Feeds a collector the matches in a range of documents. */
export abstract class BulkScorer {
  /**
   * Collects the matches from `min` up to, but without, `max` that `acceptDocs` allows. Returns a document, at least
   * `max`, before which no further match lies. The searcher always passes the range; the built-in bulk scorers take
   * the whole segment without one.
   */
  abstract score(collector: LeafCollector, acceptDocs: Bits | null, min?: number, max?: number): number;

  /** An estimate of the number of matches. */
  abstract cost(): number;

  /**
   * Instead of scoring, sets the bit of every match in the segment, live or not. Returns false, and does nothing, if
   * matches are costly to confirm.
   * @internal
   */
  markMatches(_bits: FixedBitSet): boolean {
    return false;
  }
}
