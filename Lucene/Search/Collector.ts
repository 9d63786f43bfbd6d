import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { LeafCollector } from './LeafCollector';
import type { ScoreMode } from './ScoreMode';
import type { Weight } from './Weight';

/** Receives the matches of a search, one segment after another. */
export interface Collector {
  /** The receiver for one segment. Throw `CollectionTerminatedException` to skip the segment. */
  getLeafCollector(context: LeafReaderContext): LeafCollector;
  /** What this collector needs from the search. */
  scoreMode(): ScoreMode;
  /** Announces the weight that is about to run. */
  setWeight?(weight: Weight): void;
  /**
   * Deals with a whole segment without a search, if it can, and tells whether it did. It spares the cost of throwing.
   * @internal
   */
  settleLeaf?(context: LeafReaderContext, weight: Weight): boolean;
}

/** Makes collectors and combines what they found. */
export interface CollectorManager<C extends Collector, T> {
  /** A new collector. */
  newCollector(): C;
  /** The result of the search, from all collectors that took part. */
  reduce(collectors: C[]): T;
}
