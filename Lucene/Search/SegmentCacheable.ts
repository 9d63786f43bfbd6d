import type { LeafReaderContext } from '../Index/LeafReaderContext';

/** Something whose results for a segment may or may not be kept. */
export interface SegmentCacheable {
  /** Whether results depend only on the parts of this segment that never change. */
  isCacheable(context: LeafReaderContext): boolean;
}
