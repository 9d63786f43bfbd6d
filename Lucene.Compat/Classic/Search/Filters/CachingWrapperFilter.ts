import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import type { IndexReader } from '../../Index/IndexReader';
import { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { bitsOf, docIdSetOf } from './bitsOf';
import { FilteredDocIdSet } from './FilteredDocIdSet';
import { setOf } from '../Lowering/FilterBinding';
import { expectFilter } from '../arguments';

/** What a result computed on `reader` is cached under. */
export function cacheKeyOf(reader: IndexReader, mode: CachingWrapperFilter.DeletesMode): object {
  const seesDeletions = mode === CachingWrapperFilter.DeletesMode.RECACHE && reader.hasDeletions();
  return (seesDeletions ? reader.getDeletesCacheKey() : reader.getCoreCacheKey()) as object;
}

class Undeleted extends FilteredDocIdSet {
  constructor(
    set: DocIdSet,
    private readonly reader: IndexReader,
  ) {
    super(set);
  }

  protected match(doc: number): boolean {
    return !this.reader.isDeleted(doc);
  }
}

/**
 * Remembers the result of a filter for each segment, for as long as the segment is in use.
 *
 * Modern replacement: `LRUQueryCache` of `lucene-ts`, which caches `FILTER` clauses by itself.
 */
export class CachingWrapperFilter extends Filter {
  /** The filter whose results are cached. */
  protected readonly filter: Filter;
  private readonly $mode: CachingWrapperFilter.DeletesMode;
  private readonly $cache = new WeakMap<object, DocIdSet>();

  /** Caches `filter`. `deletesMode` says what a cached set shows of later deletions; searches never return those. */
  constructor(filter: Filter, deletesMode: CachingWrapperFilter.DeletesMode = CachingWrapperFilter.DeletesMode.IGNORE) {
    super();
    this.filter = expectFilter(filter);
    this.$mode = deletesMode;
  }

  /** The form in which `docIdSet` is kept: itself if it is cacheable, else a copy as bits. */
  protected docIdSetToCache(docIdSet: DocIdSet | null, reader: IndexReader): DocIdSet {
    if (docIdSet == null) return DocIdSet.EMPTY_DOCIDSET;
    return docIdSet.isCacheable() ? docIdSet : docIdSetOf(bitsOf(docIdSet.coreIterator(), reader.maxDoc()));
  }

  override getDocIdSet(reader: IndexReader): DocIdSet {
    const key = cacheKeyOf(reader, this.$mode);
    const cached = this.$cache.get(key);
    if (cached !== undefined) {
      const hidesDeleted = this.$mode === CachingWrapperFilter.DeletesMode.DYNAMIC && reader.hasDeletions();
      return hidesDeleted ? new Undeleted(cached, reader) : cached;
    }
    const set = this.docIdSetToCache(setOf(this.filter, reader), reader);
    this.$cache.set(key, set);
    return set;
  }

  /** @internal */
  override spansIndex(): boolean {
    return this.filter.spansIndex();
  }

  override toString(): string {
    return `CachingWrapperFilter(${this.filter.toString()})`;
  }

  override equals(other: unknown): boolean {
    return other instanceof CachingWrapperFilter && this.filter.equals(other.filter);
  }

  override hashCode(): number {
    return this.filter.hashCode() ^ 1;
  }
}

/** The classes nested in `CachingWrapperFilter`. */
export namespace CachingWrapperFilter {
  /** What a cached set shows of later deletions. Modern replacement: none, as `LRUQueryCache` needs no choice. */
  export class DeletesMode extends JavaEnum {
    /** The set keeps documents that were deleted since. */
    static readonly IGNORE: DeletesMode = new DeletesMode('IGNORE');
    /** The set is computed again for a reopened segment with new deletions. */
    static readonly RECACHE: DeletesMode = new DeletesMode('RECACHE');
    /** Deleted documents are left out as the set is read. */
    static readonly DYNAMIC: DeletesMode = new DeletesMode('DYNAMIC');
  }
}
