import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { madeBy } from '../../../../Lucene/Util/Origins';
import { ReaderCache } from '../../../Uninverting/ReaderCache';
import type { AtomicReader } from '../../Index/AtomicReader';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { FixedBitSet } from '../../Util/BitSets';
import { DocIdSet } from './DocIdSet';
import { type Filter, StockFilter } from './Filter';

/** Keeps a filter's documents for each segment. Modern replacement: `LRUQueryCache`, which the searcher uses by itself. */
export class CachingWrapperFilter extends StockFilter {
  private readonly $filter: Filter;
  private readonly $cache = cacheIn(new WeakMap());

  /** Wraps a filter. */
  constructor(filter: Filter) {
    super();
    this.$filter = filter;
  }

  /** The filter. */
  getFilter(): Filter {
    return this.$filter;
  }

  /** The memory that the cached sets take. */
  ramBytesUsed(): number {
    return [...this.$cache.entries()].reduce((sum, [, slot]) => sum + slot.value.ramBytesUsed(), 0);
  }

  /** The name of `ramBytesUsed` in Lucene 4.8. */
  sizeInBytes(): number {
    return this.ramBytesUsed();
  }

  override toString(): string {
    return `${this.constructor.name}(${String(this.$filter)})`;
  }

  /** The form in which a set is kept. */
  protected docIdSetToCache(docIdSet: DocIdSet | null, reader: AtomicReader): DocIdSet {
    if (docIdSet?.isCacheable()) return docIdSet;
    const docs = docIdSet?.iterator();
    return docs == null ? DocIdSet.EMPTY : this.cacheImpl(docs, reader);
  }

  /** Copies documents into a set that can be kept. */
  protected cacheImpl(iterator: DocIdSetIterator, reader: AtomicReader): DocIdSet {
    const bits = new FixedBitSet(reader.maxDoc());
    bits.or(iterator);
    return bits;
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    const key = context.reader().getCoreCacheKey();
    let set = this.$cache.find(key, '', null, null)?.value;
    if (set === undefined)
      this.$cache.put(
        key,
        '',
        null,
        null,
        (set = this.docIdSetToCache(this.$filter.getDocIdSet(context, null), context.reader())),
      );
    return set === DocIdSet.EMPTY ? null : set.iterator();
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$filter];
  }
}

/** The one cache that `holder` has. A worker thread keeps its own counterpart of a `WeakMap`, and so of this cache. */
export function cacheIn(holder: WeakMap<object, ReaderCache<DocIdSet>>): ReaderCache<DocIdSet> {
  const cache = holder.get(holder) ?? madeBy(new ReaderCache<DocIdSet>(Object.is), cacheIn, holder);
  holder.set(holder, cache);
  return cache;
}
