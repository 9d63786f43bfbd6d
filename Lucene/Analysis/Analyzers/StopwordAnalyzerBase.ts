import { Analyzer } from '../Analyzer';
import { isReader, type Reader } from '../Reader';
import { CharArraySet } from '../Words/CharArraySet';
import { WordlistLoader, type WordlistSource } from '../Words/WordlistLoader';

/** Stop words: a `CharArraySet`, an array or set of strings, or a reader with one word per line. */
export type StopWords = Iterable<string> | Reader | null;

/** The base of analyzers that remove stop words. */
export abstract class StopwordAnalyzerBase extends Analyzer {
  /** The words to remove. */
  protected readonly stopwords: CharArraySet;

  /** Keeps a copy of `stopwords`. */
  constructor(stopwords: StopWords = null) {
    super();
    this.stopwords = isReader(stopwords)
      ? WordlistLoader.getWordSet(stopwords)
      : CharArraySet.unmodifiableSet(CharArraySet.copy(stopwords ?? []));
  }

  /** Reads one stop word per line. */
  protected static loadStopwordSet(stopwords: WordlistSource): CharArraySet {
    return WordlistLoader.getWordSet(stopwords);
  }

  /** The words that this analyzer removes, read-only. */
  getStopwordSet(): CharArraySet {
    return this.stopwords;
  }
}
