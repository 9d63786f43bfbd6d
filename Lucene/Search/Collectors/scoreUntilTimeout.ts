import type { QueryTimeout } from '../../Index/QueryTimeout';
import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { BulkScorer } from '../BulkScorer';
import type { LeafCollector } from '../LeafCollector';

const FIRST_WINDOW = 100;

/** Scores a segment in growing windows, asking `timeout` before each. Tells whether it reached the end. */
export function scoreUntilTimeout(
  scorer: BulkScorer,
  collector: LeafCollector,
  live: Bits | null,
  timeout: QueryTimeout,
): boolean {
  for (let doc = 0, window = FIRST_WINDOW; doc < NO_MORE_DOCS; window += window >>> 1) {
    if (timeout.shouldExit()) return false;
    doc = scorer.score(collector, live, doc, Math.min(doc + window, NO_MORE_DOCS));
  }
  return true;
}
