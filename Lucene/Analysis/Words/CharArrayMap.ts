import { requireNonNull } from '../../Util/Exceptions';
import { CharArraySet } from './CharArraySet';
import { type Word, WordCollection } from './WordCollection';

/** A map from words that can be asked about a term buffer without making a string. */
export class CharArrayMap<V> extends WordCollection<V> {
  /** A map of the given entries, or an empty one if a size is given. */
  constructor(entries: number | Iterable<readonly [Word, V]>, ignoreCase = false) {
    super(ignoreCase);
    if (typeof entries !== 'number') this.putAll(entries);
  }

  /** A read-only view of `map`. */
  static unmodifiableMap<V>(map: CharArrayMap<V>): CharArrayMap<V> {
    return new this<V>(0, false).view(requireNonNull(map, 'Given map is null').table);
  }

  /** A map of the same entries. It ignores case if `map` is a `CharArrayMap` that does. */
  static copy<V>(map: Iterable<readonly [Word, V]>): CharArrayMap<V> {
    return new this(map, map instanceof CharArrayMap && map.table.ignoreCase);
  }

  /** A read-only map without entries. */
  static emptyMap<V>(): CharArrayMap<V> {
    return this.unmodifiableMap(new this<V>(0, false));
  }

  /** Whether the map has the word, or its `length` units from `offset`. */
  containsKey(word: Word, offset?: number, length?: number): boolean {
    return this.indexOf(word, offset, length) >= 0;
  }

  /** The value for the word, or for its `length` units from `offset`; null if there is none. */
  get(word: Word, offset?: number, length?: number): V | null {
    const index = this.indexOf(word, offset, length);
    return index < 0 ? null : this.table.values[index];
  }

  /** Sets the value for a word, and returns the one before, or null. */
  put(word: Word, value: V): V | null {
    return this.store(word, value);
  }

  /** Puts each of `entries`. */
  putAll(entries: Iterable<readonly [Word, V]>): void {
    for (const [word, value] of entries) this.put(word, value);
  }

  /** A read-only view of the words. */
  keySet(): CharArraySet {
    return new CharArraySet(0, false).view(this.table);
  }

  /** The values, in the order their words were added. */
  values(): V[] {
    return [...this.table.values];
  }

  /** The words with their values, in the order they were added. */
  entrySet(): [string, V][] {
    return this.table.words.map((word, index) => [word, this.table.values[index]]);
  }

  /** The words with their values, in the order they were added. */
  [Symbol.iterator](): IterableIterator<[string, V]> {
    return this.entrySet().values();
  }

  /** The entries, as `{a=1, b=2}`. */
  override toString(): string {
    const entries = this.entrySet().map(([word, value]) => `${word}=${String(value)}`);
    return `{${entries.join(', ')}}`;
  }
}
