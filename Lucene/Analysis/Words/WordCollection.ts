import { requireNonNull, UnsupportedOperationException } from '../../Util/Exceptions';
import { type CharArrayLike, type CharSequence, isCharArray, toChars } from '../Chars';
import { WordTable } from './WordTable';

/** A word, as text or as a `char[]`. */
export type Word = CharSequence | CharArrayLike;

function charsOf(word: Word): Uint16Array {
  return toChars(isCharArray(word) ? word : String(requireNonNull(word, 'a word must not be null')));
}

/** What `CharArraySet` and `CharArrayMap` have in common. */
export abstract class WordCollection<V> {
  /** @internal Shared with the views of this collection. */
  table: WordTable<V>;
  /** @internal */
  readOnly = false;

  /** @internal */
  constructor(ignoreCase: boolean) {
    this.table = new WordTable(ignoreCase);
  }

  /** The number of words. */
  size(): number {
    return this.table.words.length;
  }

  /** Whether there are no words. */
  isEmpty(): boolean {
    return this.table.words.length === 0;
  }

  /** Removes all words. */
  clear(): void {
    this.$checkWritable();
    this.table.clear();
  }

  /** Refused, as in Lucene: words cannot be removed one by one. */
  remove(_word: Word): never {
    throw new UnsupportedOperationException('single words cannot be removed; build a new collection without them');
  }

  /** @internal */
  indexOf(word: Word, offset = 0, length?: number): number {
    const chars = charsOf(word);
    return this.table.indexOf(chars, offset, length === undefined ? chars.length : offset + length);
  }

  /** @internal */
  store(word: Word, value: V): V | null {
    this.$checkWritable();
    return this.table.put(charsOf(word), value);
  }

  /** @internal Turns this collection into a read-only view of `table`. */
  view(table: WordTable<V>): this {
    this.table = table;
    this.readOnly = true;
    return this;
  }

  private $checkWritable(): void {
    if (this.readOnly) throw new UnsupportedOperationException('these words are read-only; change a copy() of them');
  }
}
