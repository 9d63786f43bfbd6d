import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { EqualityMap } from '../../Util/EqualityMap';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { floatToString } from '../../Util/JavaNumbers';
import type { Query } from '../Query';
import type { Weight } from '../Weight';
import type { CachedMatches } from './CachedMatches';
import { CachingWeight, type MatchStore } from './CachingWeight';
import type { QueryCache, QueryCachingPolicy } from './QueryCache';

/** What a query is taken to weigh unless it has a `ramBytesUsed` method. */
const QUERY_BYTES = 1024;
const MIN_SEGMENT_DOCS = 10_000;

interface Entry {
  readonly query: Query;
  readonly bytes: number;
  readonly bySegment: Map<object, CachedMatches>;
}

/** Small segments are quick to search and soon merged away. */
function isLargeSegment(context: LeafReaderContext): boolean {
  const docs = context.reader().maxDoc();
  if (docs < MIN_SEGMENT_DOCS) return false;
  let top = context.parent;
  while (top?.parent != null) top = top.parent;
  return top == null || docs * 2 > Math.floor(top.reader().maxDoc() / top.leaves().length);
}

/** Keeps the matches of queries for each segment, and drops the least recently used query when it is full. */
export class LRUQueryCache implements QueryCache {
  readonly #maxSize: number;
  readonly #maxBytes: number;
  readonly #store: MatchStore;
  readonly #entries = new EqualityMap<Query, Entry>();
  /** Least recently used first. */
  readonly #byAge = new Set<Entry>();
  readonly #watched = new WeakSet<object>();
  #bytes = 0;
  #hits = 0;
  #misses = 0;
  #setsHeld = 0;
  #setsEver = 0;

  /**
   * Holds at most `maxSize` queries in `maxRamBytesUsed`. By default only segments of 10,000 documents or more are
   * cached, and a clause is not cached when it has over 10 times the matches of the clause that leads.
   */
  constructor(
    maxSize: number,
    maxRamBytesUsed: number,
    leavesToCache: (context: LeafReaderContext) => boolean = isLargeSegment,
    skipCacheFactor = 10,
  ) {
    if (!(skipCacheFactor >= 1)) {
      throw new IllegalArgumentException(
        `skipCacheFactor must be no less than 1, get ${floatToString(skipCacheFactor)}`,
      );
    }
    this.#maxSize = maxSize;
    this.#maxBytes = Number(maxRamBytesUsed);
    this.#store = {
      skipFactor: skipCacheFactor,
      // Five bit sets of the segment must fit, or each new entry would push out all others.
      accepts: (context) => (5 * context.reader().maxDoc()) / 8 < this.#maxBytes && leavesToCache(context),
      get: (query, segment) => this.#get(query, segment.getKey()),
      put: (query, segment, matches) => this.#put(query, segment, matches),
    };
  }

  doCache(weight: Weight, policy: QueryCachingPolicy): Weight {
    return new CachingWeight(weight instanceof CachingWeight ? weight.inner : weight, policy, this.#store);
  }

  #get(query: Query, segment: object): CachedMatches | undefined {
    const entry = this.#byAge.size === 0 ? undefined : this.#entries.get(query);
    const matches = entry?.bySegment.get(segment);
    if (entry !== undefined && this.#byAge.delete(entry)) this.#byAge.add(entry);
    if (matches === undefined) this.onMiss(segment, query);
    else this.onHit(segment, query);
    return matches;
  }

  #put(query: Query, segment: IndexReader.CacheHelper, matches: CachedMatches): void {
    const key = segment.getKey();
    if (!this.#watched.has(key)) {
      segment.addClosedListener(() => this.clearCoreCacheKey(key));
      this.#watched.add(key);
    }
    const { bySegment } = this.#entries.get(query) ?? this.#admit(query);
    if (bySegment.has(key)) return;
    bySegment.set(key, matches);
    this.onDocIdSetCache(key, matches.ramBytesUsed());
    for (const oldest of this.#byAge) {
      if (this.#byAge.size <= this.#maxSize && this.#bytes <= this.#maxBytes) break;
      this.#evict(oldest);
    }
  }

  #admit(query: Query): Entry {
    const bytes = (query as { ramBytesUsed?(): number }).ramBytesUsed?.() ?? QUERY_BYTES;
    const entry: Entry = { query, bytes, bySegment: new Map() };
    this.#entries.set(query, entry);
    this.#byAge.add(entry);
    this.onQueryCache(query, bytes);
    return entry;
  }

  #evict(entry: Entry): void {
    this.#entries.delete(entry.query);
    this.#byAge.delete(entry);
    this.onQueryEviction(entry.query, entry.bytes);
    for (const [segment, matches] of entry.bySegment) this.onDocIdSetEviction(segment, 1, matches.ramBytesUsed());
  }

  /** Drops all that is held for a segment. It happens by itself when the segment closes. */
  clearCoreCacheKey(coreKey: object): void {
    let [sets, bytes] = [0, 0];
    for (const { bySegment } of this.#byAge) {
      bytes += bySegment.get(coreKey)?.ramBytesUsed() ?? 0;
      if (bySegment.delete(coreKey)) sets++;
    }
    if (sets > 0) this.onDocIdSetEviction(coreKey, sets, bytes);
  }

  /** Drops all that is held for `query`. */
  clearQuery(query: Query): void {
    const entry = this.#entries.get(query);
    if (entry !== undefined) this.#evict(entry);
  }

  /** Drops everything. */
  clear(): void {
    this.#entries.clear();
    this.#byAge.clear();
    this.onClear();
  }

  /** Called when a look-up succeeds. This and the other hooks keep the statistics, so overrides must call `super`. */
  protected onHit(_readerCoreKey: object, _query: Query): void {
    this.#hits++;
  }

  /** Called when a look-up fails. */
  protected onMiss(_readerCoreKey: object, _query: Query): void {
    this.#misses++;
  }

  /** Called when a query enters the cache. */
  protected onQueryCache(_query: Query, ramBytesUsed: number): void {
    this.#bytes += ramBytesUsed;
  }

  /** Called when a query leaves the cache. */
  protected onQueryEviction(_query: Query, ramBytesUsed: number): void {
    this.#bytes -= ramBytesUsed;
  }

  /** Called when the matches in one segment enter the cache. */
  protected onDocIdSetCache(_readerCoreKey: object, ramBytesUsed: number): void {
    this.#setsHeld++;
    this.#setsEver++;
    this.#bytes += ramBytesUsed;
  }

  /** Called when sets of matches in one segment leave the cache. */
  protected onDocIdSetEviction(_readerCoreKey: object, numEntries: number, sumRamBytesUsed: number): void {
    this.#setsHeld -= numEntries;
    this.#bytes -= sumRamBytesUsed;
  }

  /** Called when the cache is cleared. */
  protected onClear(): void {
    this.#setsHeld = 0;
    this.#bytes = 0;
  }

  /** An estimate of the memory that the cache holds. */
  ramBytesUsed(): number {
    return this.#bytes;
  }

  /** The number of look-ups, each for one query in one segment. */
  getTotalCount(): number {
    return this.#hits + this.#misses;
  }

  /** The number of look-ups that succeeded. */
  getHitCount(): number {
    return this.#hits;
  }

  /** The number of look-ups that failed. */
  getMissCount(): number {
    return this.#misses;
  }

  /** The number of sets of matches now held. */
  getCacheSize(): number {
    return this.#setsHeld;
  }

  /** The number of sets of matches ever stored. */
  getCacheCount(): number {
    return this.#setsEver;
  }

  /** The number of sets of matches dropped. */
  getEvictionCount(): number {
    return this.#setsEver - this.#setsHeld;
  }
}
