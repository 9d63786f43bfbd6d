import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { type Class, valuesEqual } from '../../../../Lucene/Util/Objects';
import { type CacheSlot, ReaderCache } from '../../../Uninverting/ReaderCache';
import type { IndexReader } from '../../Index/IndexReader';
import { CacheEntry } from './CacheEntry';
import { expecting } from '../../../../Lucene/Util/Arguments';

/** How to make one kind of value. */
export interface Recipe<V extends object> {
  /** What `CacheEntry.getCacheType` gives. */
  readonly type: Class<object>;
  /** The value of a segment, deleted documents included. */
  load(segment: IndexReader): V;
  /** The values of segments, end to end. */
  join(parts: V[], maxDoc: number): V;
  /** Takes away the value of a document. */
  blank(value: V, doc: number): void;
}

interface Cached {
  readonly value: object;
  /** The documents left blank because they were deleted. */
  readonly deleted: readonly number[];
  /** Readers with this key are known to have deleted all of those. */
  deletesKey: object;
  /** Whether it was asked for, as opposed to being loaded as a part of a larger reader. */
  requested: boolean;
}

class Entry extends CacheEntry {
  constructor(
    private readonly key: object,
    private readonly slot: CacheSlot<Cached>,
  ) {
    super();
  }

  getReaderKey(): object {
    return this.key;
  }

  getFieldName(): string {
    return this.slot.field;
  }

  getCacheType(): Class<object> {
    return this.slot.kind as Class<object>;
  }

  getCustom(): unknown {
    return this.slot.custom;
  }

  getValue(): object {
    return this.slot.value.value;
  }
}

function deletedDocs(reader: IndexReader): number[] {
  const deleted: number[] = [];
  for (const { reader: segment, docBase } of reader.segments()) {
    const live = segment.coreLeaf().getLiveDocs();
    if (live === null) continue;
    const gone = FixedBitSet.copyOf(live);
    gone.flip(0, gone.length());
    for (let doc = gone.nextSetBit(0); doc !== NO_MORE_DOCS; doc = gone.nextSetBit(doc + 1))
      deleted.push(docBase + doc);
  }
  return deleted;
}

/**
 * What a `FieldCache` holds. Values are loaded per segment, so a reopened reader loads only its new ones. As in Lucene,
 * documents that are deleted at the time get no value; a reader in which one of them is live causes a reload.
 */
export class CachedValues {
  private readonly cache = new ReaderCache<Cached>(valuesEqual);

  /** `added` hears of each value that is asked for the first time. */
  constructor(private readonly added: (reader: IndexReader, value: object) => void) {}

  get<V extends object>(reader: IndexReader, field: string, custom: unknown, recipe: Recipe<V>): V {
    const cached = this.obtain(reader, field, custom, recipe);
    if (!cached.requested) {
      cached.requested = true;
      this.added(reader, cached.value);
    }
    return cached.value as V;
  }

  /** What `make` returns, which may be a value that is cached under another parser too. */
  alias<V extends object>(reader: IndexReader, field: string, type: Class<object>, make: () => V): V {
    const known = this.current(reader, field, type, null);
    if (known !== undefined) return known.value as V;
    const value = make();
    this.put(reader, field, type, null, {
      value,
      deleted: deletedDocs(reader),
      deletesKey: reader.getDeletesCacheKey(),
      requested: true,
    });
    return value;
  }

  private current(reader: IndexReader, field: string, type: Class<object>, custom: unknown): Cached | undefined {
    expecting(reader, 'getCoreCacheKey', 'an IndexReader of lucene-ts/compat', 'for a searcher, use getIndexReader()');
    const cached = this.cache.find(reader.getCoreCacheKey(), field, type, custom)?.value;
    if (cached === undefined || cached.deletesKey === reader.getDeletesCacheKey()) return cached;
    if (!cached.deleted.every((doc) => reader.isDeleted(doc))) return undefined;
    cached.deletesKey = reader.getDeletesCacheKey();
    return cached;
  }

  private obtain<V extends object>(reader: IndexReader, field: string, custom: unknown, recipe: Recipe<V>): Cached {
    const known = this.current(reader, field, recipe.type, custom);
    if (known !== undefined) return known;
    const deleted = deletedDocs(reader);
    let value: V;
    if (reader.getSequentialSubReaders() == null) {
      value = recipe.load(reader);
      for (const doc of deleted) recipe.blank(value, doc);
    } else {
      const parts = reader.segments().map((segment) => this.obtain(segment.reader, field, custom, recipe));
      const shared = parts.length === 1 && parts[0].deleted.length === deleted.length;
      value = shared
        ? (parts[0].value as V)
        : recipe.join(
            parts.map((part) => part.value as V),
            reader.maxDoc(),
          );
      if (!shared) for (const doc of deleted) recipe.blank(value, doc);
    }
    const cached = { value, deleted, deletesKey: reader.getDeletesCacheKey(), requested: false };
    this.put(reader, field, recipe.type, custom, cached);
    return cached;
  }

  private put(reader: IndexReader, field: string, type: Class<object>, custom: unknown, cached: Cached): void {
    const key = reader.getCoreCacheKey();
    if (!this.cache.knows(key)) {
      const onClose = (): void => this.cache.purge(key);
      const core = reader.getSequentialSubReaders() == null ? reader.coreLeaf().getCoreCacheHelper() : null;
      if (core?.getKey() === key) core.addClosedListener(onClose);
      else reader.addReaderClosedListener({ onClose });
    }
    this.cache.put(key, field, type, custom, cached);
  }

  entries(): CacheEntry[] {
    return [...this.cache.entries()]
      .filter(([, slot]) => slot.value.requested)
      .map(([key, slot]) => new Entry(key, slot));
  }

  /** Forgets the values of `reader`, and those of its segments that were loaded only for it. */
  purge(reader: IndexReader): void {
    this.cache.purge(reader.getCoreCacheKey());
    const inUse = new Set(this.entries().map((entry) => entry.getReaderKey()));
    for (const segment of reader.segments()) {
      const key = segment.reader.getCoreCacheKey();
      if (!inUse.has(key)) this.cache.purge(key);
    }
  }

  clear(): void {
    this.cache.clear();
  }
}
