import type { Bits } from '../Util/Bits';
import type { BulkScorer } from './BulkScorer';
import type { DocIdSetIterator } from '../Util/DocIdSetIterator';
import type { Scorable } from './Scorable';

/** Receives the matches in one segment, in increasing order. */
export interface LeafCollector {
  /** Announces where scores come from. It is called before `collect`, and may be called again. */
  setScorer(scorer: Scorable): void;
  /** Takes one match, numbered within the segment. Throw `CollectionTerminatedException` to leave the segment. */
  collect(doc: number): void;
  /** The documents still worth collecting, which may shrink as the search goes on; null for all. */
  competitiveIterator?(): DocIdSetIterator | null;
  /** Called once after the last match of the segment. */
  finish?(): void;
  /**
   * May be called in place of `collect` for each of the first `count` of `docs`. Offered only by collectors that never
   * consult the scorer.
   * @internal
   */
  collectBatch?(docs: Int32Array, count: number): void;
  /**
   * May be called in place of `collect` for `count` live matches. Offered only by collectors that just count.
   * @internal
   */
  collectCount?(count: number): void;
  /**
   * May collect the whole segment from an unused `scorer` in a way of its own, and tells whether it did.
   * @internal
   */
  collectSegment?(scorer: BulkScorer, live: Bits | null): boolean;
}
