import type { FieldInfo } from '../../Lucene/Codecs/Api/FieldInfo';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import type { BytesRef } from '../../Lucene/Util/BytesRef';
import { IllegalStateException } from '../../Lucene/Util/Exceptions';
import { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import { type Class, identityHashCode, valuesEqual } from '../../Lucene/Util/Objects';
import { sizeToString } from '../Common/cacheText';
import { docsWithField } from './docsWithField';
import { type CacheSlot, ReaderCache } from './ReaderCache';
import { TermRanks, TermSets } from './TermRanks';

/** What a segment's cached values are kept under. */
export function cacheKeyOf(leaf: LeafReader): object {
  return leaf.getCoreCacheHelper()?.getKey() ?? leaf;
}

/** One uninverted field of one segment. Modern replacement: none, as doc values need no cache. */
export class CacheEntry {
  readonly #key: object;
  readonly #slot: Omit<CacheSlot<object>, 'value'>;
  readonly #value: object;

  /** Describes a cached value. */
  constructor(readerKey: object, fieldName: string, cacheType: Class<object>, custom: unknown, value: object) {
    this.#key = readerKey;
    this.#slot = { field: fieldName, kind: cacheType, custom };
    this.#value = value;
  }

  /** The segment's core cache key. */
  getReaderKey(): object {
    return this.#key;
  }

  /** The field. */
  getFieldName(): string {
    return this.#slot.field;
  }

  /** The class of the value. */
  getCacheType(): Class<object> {
    return this.#slot.kind as Class<object>;
  }

  /** The parser or prefix, or null. */
  getCustom(): unknown {
    return this.#slot.custom;
  }

  /** What is cached. */
  getValue(): object {
    return this.#value;
  }

  /** The memory that the value takes, as text. */
  getEstimatedSize(): string {
    const value = this.#value as { byteLength?: number; ramBytesUsed?(): number };
    return sizeToString(value.byteLength ?? value.ramBytesUsed?.() ?? 0);
  }

  /** The field, type, parser and size. */
  toString(): string {
    return `'${this.#key.constructor.name}#${identityHashCode(this.#key) >>> 0}'=>'${this.getFieldName()}',${this.getCacheType().name},${String(this.getCustom())} (size =~ ${this.getEstimatedSize()})`;
  }
}

/** Uninverted fields by segment. They go when the segment is closed or collected. */
export class SegmentCache {
  private readonly cache = new ReaderCache<object>(valuesEqual);

  constructor(private readonly added: (value: object) => void = () => {}) {}

  get<V extends object>(leaf: LeafReader, field: string, type: Class<V>, custom: unknown, load: () => V): V {
    // Doc values can be updated within a segment, so what was read from them lasts for one reader only.
    const isUpdated = (leaf.getFieldInfos().fieldInfo(field)?.getDocValuesGen() ?? -1) >= 0;
    const helper = isUpdated ? leaf.getReaderCacheHelper() : leaf.getCoreCacheHelper();
    const key = helper?.getKey() ?? leaf;
    const known = this.cache.find(key, field, type, custom);
    if (known !== undefined) return known.value as V;
    const value = load();
    if (!this.cache.knows(key)) helper?.addClosedListener(() => this.cache.purge(key));
    this.cache.put(key, field, type, custom, value);
    this.added(value);
    return value;
  }

  ranks(leaf: LeafReader, field: string): TermRanks {
    return this.get(leaf, field, TermRanks, null, () => new TermRanks(leaf, field));
  }

  sets(leaf: LeafReader, field: string, prefix: BytesRef | null): TermSets {
    return this.get(leaf, field, TermSets, prefix, () => new TermSets(leaf, field, prefix));
  }

  docs(leaf: LeafReader, field: string): FixedBitSet {
    return this.get(leaf, field, FixedBitSet, null, () => docsWithField(leaf, field));
  }

  entries(): CacheEntry[] {
    return Array.from(
      this.cache.entries(),
      ([key, slot]) => new CacheEntry(key, slot.field, slot.kind as Class<object>, slot.custom, slot.value),
    );
  }

  purge(key: object): void {
    this.cache.purge(key);
  }

  clear(): void {
    this.cache.clear();
  }
}

/** Whether a field's column only came with a numeric field of the old APIs, and was not asked for. */
export function isImpliedColumn(info: FieldInfo): boolean {
  return (
    info.getDocValuesType() === DocValuesType.SORTED_NUMERIC &&
    info.getPointDimensionCount() > 0 &&
    info.getIndexOptions() !== IndexOptions.NONE
  );
}

/** Throws if a field has doc values of another type than those named. */
export function requireColumn(leaf: LeafReader, field: string, ...allowed: DocValuesType[]): void {
  const info = leaf.getFieldInfos().fieldInfo(field);
  if (info === null || isImpliedColumn(info) || [DocValuesType.NONE, ...allowed].includes(info.getDocValuesType()))
    return;
  throw new IllegalStateException(`Type mismatch: ${field} was indexed as ${info.getDocValuesType()}`);
}
