import { toChars } from '../../../../Lucene/Analysis/Chars';
import { CharArraySet as CoreCharArraySet } from '../../../../Lucene/Analysis/Words/CharArraySet';
import { ListCursor } from '../../../../Lucene/Analysis/Words/ListCursor';
import type { Word } from '../../../../Lucene/Analysis/Words/WordCollection';
import { splitVersion, type Version } from '../../../Common/Version';

/** A set of words that can be asked about a term buffer. Modern replacement: the core's `CharArraySet`, which this is. */
export class CharArraySet extends CoreCharArraySet {
  /** A read-only set without words. */
  static override readonly EMPTY_SET: CharArraySet = CharArraySet.unmodifiableSet(new CharArraySet(0, false));

  /** A set of the given words, or an empty one if a size is given. */
  constructor(matchVersion: Version, words: number | Iterable<Word>, ignoreCase?: boolean);
  /** The same, without a `Version`. */
  constructor(words: number | Iterable<Word>, ignoreCase?: boolean);
  constructor(...args: unknown[]) {
    const [, words, ignoreCase] = splitVersion(args);
    super(words as number | Iterable<Word>, ignoreCase as boolean | undefined);
  }

  /** A read-only view of `set`. */
  static override unmodifiableSet(set: CoreCharArraySet): CharArraySet {
    return super.unmodifiableSet(set) as CharArraySet;
  }

  /** A set of the same words. It ignores case if `set` is a `CharArraySet` that does. */
  static override copy(...args: [set: Iterable<Word>] | [matchVersion: Version, set: Iterable<Word>]): CharArraySet {
    return super.copy(args.at(-1) as Iterable<Word>) as CharArraySet;
  }

  /** The words, in the order they were added. */
  stringIterator(): CharArraySet.CharArraySetIterator {
    return new CharArraySet.CharArraySetIterator(this.table.words);
  }

  override iterator(): CharArraySet.CharArraySetIterator {
    return this.stringIterator();
  }
}

export namespace CharArraySet {
  /** Walks through the words of a set. */
  export class CharArraySetIterator extends ListCursor<string> {
    /** The next word, as UTF-16 units. */
    nextCharArray(): Uint16Array {
      return toChars(this.next());
    }
  }
}
