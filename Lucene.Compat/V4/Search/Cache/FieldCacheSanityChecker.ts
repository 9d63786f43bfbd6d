import { FixedBitSet as CoreFixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { findInsanity, Insanity as SharedInsanity, InsanityType as SharedInsanityType } from '../../../Common/Insanity';
import type { CacheEntry } from '../../../Uninverting/SegmentCache';
import { joinedSegments } from '../../Index/SlowCompositeReaderWrapper';
import type { FieldCache } from './FieldCache';

/** Finds fields that are cached more than once. Modern replacement: none, as doc values need no cache. */
export class FieldCacheSanityChecker {
  /** Checks a whole cache, or some entries. */
  static checkSanity(
    ...entries: [cache: FieldCache] | (CacheEntry | readonly CacheEntry[])[]
  ): FieldCacheSanityChecker.Insanity[] {
    return new FieldCacheSanityChecker().check(
      (entries as (FieldCache | CacheEntry)[])
        .flat()
        .flatMap((entry) => ('getCacheEntries' in entry ? entry.getCacheEntries() : entry)),
    );
  }

  /** Changes nothing: entries always know their size. */
  setRamUsageEstimator(_estimate: boolean): void {}

  /** Checks some entries. */
  check(...entries: (CacheEntry | readonly CacheEntry[])[]): FieldCacheSanityChecker.Insanity[] {
    return findInsanity(
      entries.flat().filter((entry) => entry.getCacheType() !== CoreFixedBitSet),
      (key) => joinedSegments.get(key) ?? [],
    );
  }
}

export namespace FieldCacheSanityChecker {
  /** A field that is cached more than once. */
  export const Insanity: typeof SharedInsanity = SharedInsanity;

  /** A field that is cached more than once. */
  export type Insanity = SharedInsanity<CacheEntry>;

  /** The ways of being cached more than once. */
  export const InsanityType: typeof SharedInsanityType = SharedInsanityType;

  /** A way of being cached more than once. */
  export type InsanityType = SharedInsanityType;
}
