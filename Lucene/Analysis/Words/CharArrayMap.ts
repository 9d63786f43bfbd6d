import { IllegalStateException, requireNonNull } from '../../Util/Exceptions';
import { valuesEqual } from '../../Util/Objects';
import { toChars } from '../Chars';
import { CharArraySet } from './CharArraySet';
import { ListCursor } from './ListCursor';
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
  entrySet(): CharArrayMap.EntrySet<V> {
    return new CharArrayMap.EntrySet(this);
  }

  /** The words with their values, in the order they were added. */
  [Symbol.iterator](): IterableIterator<[string, V]> {
    return this.table.words.map((word, index): [string, V] => [word, this.table.values[index]]).values();
  }

  /** The entries, as `{a=1, b=2}`. */
  override toString(): string {
    const entries = Array.from(this, ([word, value]) => `${word}=${String(value)}`);
    return `{${entries.join(', ')}}`;
  }
}

export namespace CharArrayMap {
  /** A word with its value, as Java's `Map.Entry`. */
  export interface Entry<V> {
    /** The word. */
    getKey(): string;
    /** Its value. */
    getValue(): V;
    /** Changes the value in the map, and returns the one before. */
    setValue(value: V): V;
  }

  /** A view of the entries of a map. */
  export class EntrySet<V> implements Iterable<Entry<V>> {
    readonly #map: CharArrayMap<V>;

    /** @internal */
    constructor(map: CharArrayMap<V>) {
      this.#map = map;
    }

    /** The number of entries. */
    size(): number {
      return this.#map.size();
    }

    /** Whether the map has the entry's word, with an equal value. */
    contains(entry: Entry<V>): boolean {
      return this.#map.containsKey(entry.getKey()) && valuesEqual(this.#map.get(entry.getKey()), entry.getValue());
    }

    /** Refused, as in Lucene. */
    remove(entry: Entry<V>): never {
      return this.#map.remove(entry.getKey());
    }

    /** Empties the map. */
    clear(): void {
      this.#map.clear();
    }

    /** Walks through the entries. */
    iterator(): EntryIterator<V> {
      const map = this.#map;
      const entryOf = (word: string): Entry<V> => ({
        getKey: () => word,
        getValue: () => map.get(word) as V,
        setValue: (value) => map.put(word, value) as V,
      });
      return new EntryIterator(map.table.words.map(entryOf));
    }

    /** The entries, in the order they were added. */
    [Symbol.iterator](): IterableIterator<Entry<V>> {
      return this.iterator()[Symbol.iterator]();
    }
  }

  /** Walks through the entries of a map. */
  export class EntryIterator<V> extends ListCursor<Entry<V>> {
    #last: Entry<V> | null = null;

    override next(): Entry<V> {
      return (this.#last = super.next());
    }

    /** Moves on, and returns the word as UTF-16 units. */
    nextKey(): Uint16Array {
      return toChars(this.nextKeyString());
    }

    /** Moves on, and returns the word. */
    nextKeyString(): string {
      return this.next().getKey();
    }

    /** The value of the last word returned. */
    currentValue(): V {
      return this.#current().getValue();
    }

    /** Changes the value of the last word returned, and returns the one before. */
    setValue(value: V): V {
      return this.#current().setValue(value);
    }

    #current(): Entry<V> {
      if (this.#last === null) throw new IllegalStateException('call next() or nextKey() first');
      return this.#last;
    }
  }
}
