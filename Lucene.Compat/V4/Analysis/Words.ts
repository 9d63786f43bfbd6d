import { CharArrayMap as CoreCharArrayMap } from '../../../Lucene/Analysis/Words/CharArrayMap';
import { CharArraySet as CoreCharArraySet } from '../../../Lucene/Analysis/Words/CharArraySet';
import type { Word } from '../../../Lucene/Analysis/Words/WordCollection';
import {
  WordlistLoader as CoreWordlistLoader,
  type WordlistSource,
} from '../../../Lucene/Analysis/Words/WordlistLoader';
import { afterVersion, Version, type Versioned } from '../Util/Version';

type Entries<V> = Iterable<readonly [Word, V]>;

/** A set of words. Modern replacement: `CharArraySet`, which takes no version. */
export class CharArraySet extends CoreCharArraySet {
  /** Creates a set of these words, or an empty one of a given capacity. */
  constructor(...args: Versioned<[words: number | Iterable<Word>, ignoreCase?: boolean]>) {
    super(...afterVersion<[number | Iterable<Word>, boolean?]>(args));
  }

  /** A copy of a set. */
  static override copy(...args: Versioned<[set: Iterable<Word>]>): CharArraySet {
    return super.copy(args.at(-1) as Iterable<Word>);
  }
}

/** A map from words. Modern replacement: `CharArrayMap`, which takes no version. */
export class CharArrayMap<V> extends CoreCharArrayMap<V> {
  /** Creates a map of these entries, or an empty one of a given capacity. */
  constructor(...args: Versioned<[entries: number | Iterable<readonly [Word, V]>, ignoreCase?: boolean]>) {
    super(...afterVersion<[number | Entries<V>, boolean?]>(args));
  }

  /** A copy of a map. */
  static override copy<V>(...args: Versioned<[map: Iterable<readonly [Word, V]>]>): CharArrayMap<V> {
    return super.copy(args.at(-1) as Entries<V>);
  }
}

const setFor = (target: unknown): CoreCharArraySet | undefined =>
  target instanceof Version ? new CharArraySet(0, false) : (target as CoreCharArraySet | undefined);

/** Reads lists of words. Modern replacement: `WordlistLoader`, which takes no version. */
export abstract class WordlistLoader extends CoreWordlistLoader {
  /** Reads one word per line, into `result` if that is a set. */
  static override getWordSet(source: WordlistSource, result?: CharArraySet | Version): CharArraySet;
  /** The same, passing over lines that start with `comment`. */
  static override getWordSet(source: WordlistSource, comment: string, result?: CharArraySet | Version): CharArraySet;
  static override getWordSet(source: WordlistSource, second?: unknown, third?: unknown): CharArraySet {
    if (typeof second === 'string') return super.getWordSet(source, second, setFor(third));
    return super.getWordSet(source, setFor(second));
  }

  /** Reads Snowball's format: several words to a line, and comments from `|` on. */
  static override getSnowballWordSet(source: WordlistSource, result?: CharArraySet | Version): CharArraySet {
    return super.getSnowballWordSet(source, setFor(result));
  }
}
