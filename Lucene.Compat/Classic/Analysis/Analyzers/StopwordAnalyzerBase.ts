import { isReader, type Reader } from '../../../../Lucene/Analysis/Reader';
import { ENGLISH_STOP_WORDS } from '../../../../Lucene/Analysis/Words/EnglishStopWords';
import { wordlistLines } from '../../../../Lucene/Analysis/Words/WordlistLoader';
import { readFile } from '../../../../Lucene/Util/Platform';
import { splitVersion, Version } from '../../../Common/Version';
import { CharArraySet } from '../Words/CharArraySet';
import { ReusableAnalyzerBase } from './ReusableAnalyzerBase';

/** Stop words: a set or an array of them, a reader with one per line, or the path of such a file. */
export type StopWords = Iterable<string> | Reader | string | null;

/** An optional `Version`, without which the analyzer acts as in Lucene 2.4, and optional stop words. */
export type StopwordArguments = [stopWords?: StopWords] | [matchVersion: Version, stopWords?: StopWords];

export const ENGLISH_STOP_SET = CharArraySet.unmodifiableSet(new CharArraySet(ENGLISH_STOP_WORDS, false));

/** Fills in the English stop words, which in Lucene 1.x included what an apostrophe leaves over. */
export function withEnglishDefault(args: readonly unknown[]): [Version, StopWords] {
  const [version, stopWords] = splitVersion(args);
  if (stopWords !== undefined) return [version, stopWords as StopWords];
  return [version, version.onOrAfter(Version.LUCENE_20) ? ENGLISH_STOP_SET : [...ENGLISH_STOP_WORDS, 's', 't'].sort()];
}

/** The base of analyzers that remove stop words. Modern replacement: the core's `StopwordAnalyzerBase`. */
export abstract class StopwordAnalyzerBase extends ReusableAnalyzerBase {
  /** The words to remove. */
  protected readonly stopwords: CharArraySet;
  /** The release to behave as. */
  protected readonly matchVersion: Version;

  /** Keeps a copy of `stopwords`. */
  constructor(version: Version, stopwords: StopWords = null) {
    super();
    this.matchVersion = version;
    const isList = typeof stopwords === 'string' || isReader(stopwords);
    const words = isList ? StopwordAnalyzerBase.loadStopwordSet(stopwords) : (stopwords ?? []);
    this.stopwords =
      words === ENGLISH_STOP_SET ? ENGLISH_STOP_SET : CharArraySet.unmodifiableSet(CharArraySet.copy(words));
  }

  /** Reads one stop word per line, from a reader or from the UTF-8 file at a path. */
  protected static loadStopwordSet(stopwords: Reader | string, _matchVersion?: Version): CharArraySet {
    return new CharArraySet(wordlistLines(typeof stopwords === 'string' ? readFile(stopwords) : stopwords), false);
  }

  /** The words that this analyzer removes, read-only. */
  getStopwordSet(): CharArraySet {
    return this.stopwords;
  }
}
