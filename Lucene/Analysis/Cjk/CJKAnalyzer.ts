import { TokenStreamComponents } from '../Analyzer';
import { type StopWords, StopwordAnalyzerBase } from '../Analyzers/StopwordAnalyzerBase';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { stopWordsOf } from '../Languages/languageData';
import { StandardTokenizer } from '../Standard/StandardTokenizer';
import type { TokenStream } from '../TokenStream';
import type { CharArraySet } from '../Words/CharArraySet';
import { CJKBigramFilter } from './CJKBigramFilter';
import { CJKWidthFilter } from './CJKWidthFilter';

/** Chinese, Japanese and Korean as overlapping pairs of characters, and other words in lower case. */
export class CJKAnalyzer extends StopwordAnalyzerBase {
  /** Removes `stopwords`. */
  constructor(stopwords: StopWords = CJKAnalyzer.getDefaultStopSet()) {
    super(stopwords);
  }

  /** The stop words used unless others are given, which are English. */
  static getDefaultStopSet(): CharArraySet {
    return stopWordsOf('CJK');
  }

  protected override createComponents(fieldName: string): TokenStreamComponents {
    const tokenizer = new StandardTokenizer();
    const pairs = new CJKBigramFilter(this.normalizeStream(fieldName, tokenizer));
    return new TokenStreamComponents(tokenizer, new StopFilter(pairs, this.stopwords));
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(new CJKWidthFilter(input));
  }
}
