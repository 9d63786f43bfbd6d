import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { stringHashCode } from '../../Util/Objects';
import { ListCursor } from './ListCursor';
import { type Word, WordCollection } from './WordCollection';

/** A set of words that can be asked about a term buffer without making a string. It iterates as strings. */
export class CharArraySet extends WordCollection<unknown> {
  /** A read-only set without words. */
  static readonly EMPTY_SET: CharArraySet = CharArraySet.unmodifiableSet(new CharArraySet(0, false));

  /** A set of the given words, or an empty one if a size is given. */
  constructor(words: number | Iterable<Word>, ignoreCase = false) {
    super(ignoreCase);
    if (typeof words !== 'number') this.addAll(words);
  }

  /** A read-only view of `set`. */
  static unmodifiableSet(set: CharArraySet): CharArraySet {
    return new this(0, false).view(requireNonNull(set, 'Given set is null').table);
  }

  /** A set of the same words. It ignores case if `set` is a `CharArraySet` that does. */
  static copy(set: Iterable<Word>): CharArraySet {
    return new this(set, set instanceof CharArraySet && set.table.ignoreCase);
  }

  /** Whether the set has the word, or its `length` units from `offset`. */
  contains(word: Word, offset?: number, length?: number): boolean {
    return this.indexOf(word, offset, length) >= 0;
  }

  /** Whether the set has all of `words`. */
  containsAll(words: Iterable<Word>): boolean {
    return [...words].every((word) => this.contains(word));
  }

  /** Adds a word, and returns whether it is new. */
  add(word: Word): boolean {
    return this.store(word, true) === null;
  }

  /** Adds words, and returns whether any is new. */
  addAll(words: Iterable<Word>): boolean {
    if (typeof words === 'string' || typeof words?.[Symbol.iterator] !== 'function') {
      throw new IllegalArgumentException(`expected an array or a set of words, not ${String(words)}`);
    }
    const before = this.size();
    for (const word of words) this.add(word);
    return this.size() > before;
  }

  /** The words, in the order they were added. */
  iterator(): ListCursor<string> {
    return new ListCursor(this.table.words);
  }

  /** The words, in the order they were added. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.table.words.values();
  }

  /** Whether `other` is a `CharArraySet` of the same words. */
  equals(other: unknown): boolean {
    return other instanceof CharArraySet && other.size() === this.size() && this.containsAll(other);
  }

  /** A hash of the words, whatever their order. */
  hashCode(): number {
    return this.table.words.reduce((hash, word) => (hash + stringHashCode(word)) | 0, 0);
  }

  /** The words, as `[a, b]`. */
  override toString(): string {
    return `[${this.table.words.join(', ')}]`;
  }
}

/** `words` itself if it is a `CharArraySet`, or else a set of them. */
export function toCharArraySet(words: Iterable<Word>, ignoreCase = false): CharArraySet {
  return words instanceof CharArraySet ? words : new CharArraySet(words, ignoreCase);
}
