import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import * as Shared from '../../../Common/Insanity';
import { IndexReader } from '../../Index/IndexReader';
import type { CacheEntry } from './CacheEntry';

/** The fields that `entries` hold twice over. */
export function findInsanity(entries: readonly CacheEntry[]): Shared.Insanity<CacheEntry>[] {
  return Shared.findInsanity(
    entries.filter((entry) => entry.getCacheType() !== FixedBitSet),
    (key) => (key instanceof IndexReader ? key.segments().map((segment) => segment.reader.getCoreCacheKey()) : []),
  );
}
