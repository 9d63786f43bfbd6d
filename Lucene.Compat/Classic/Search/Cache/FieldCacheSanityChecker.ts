import { varargs } from '../../../../Lucene/Util/Arrays';
import { findInsanity } from './findInsanity';
import { FieldCache } from './FieldCache';
import * as Findings from '../../../Common/Insanity';

type Entries = (FieldCache.CacheEntry | readonly FieldCache.CacheEntry[])[];

/** Finds fields that the `FieldCache` holds twice over. Modern replacement: none needed, as doc values are not cached. */
export class FieldCacheSanityChecker {
  #estimatesSize = false;

  /** Checks a whole cache, and measures its entries. */
  static checkSanity(cache: FieldCache): FieldCacheSanityChecker.Insanity[];
  /** Checks and measures some entries. */
  static checkSanity(
    ...entries: (FieldCache.CacheEntry | readonly FieldCache.CacheEntry[])[]
  ): FieldCacheSanityChecker.Insanity[];
  static checkSanity(...args: (FieldCache | Entries[number])[]): FieldCacheSanityChecker.Insanity[] {
    const checker = new FieldCacheSanityChecker();
    checker.setRamUsageEstimator(true);
    return checker.check(args[0] instanceof FieldCache ? args[0].getCacheEntries() : varargs(args as Entries));
  }

  /** Whether `check` also measures the entries. */
  setRamUsageEstimator(estimate: boolean): void {
    this.#estimatesSize = estimate;
  }

  /** Checks some entries. */
  check(...entries: (FieldCache.CacheEntry | readonly FieldCache.CacheEntry[])[]): FieldCacheSanityChecker.Insanity[] {
    const all = varargs<FieldCache.CacheEntry>(entries);
    if (this.#estimatesSize) for (const entry of all) entry.estimateSize();
    return findInsanity(all);
  }
}

/** The types nested in `FieldCacheSanityChecker`. */
export namespace FieldCacheSanityChecker {
  /** A finding. */
  export const Insanity: typeof Findings.Insanity = Findings.Insanity;
  /** Entries that hold one field twice over. */
  export type Insanity = Findings.Insanity<FieldCache.CacheEntry>;
  /** The kinds of finding. */
  export import InsanityType = Findings.InsanityType;
}
