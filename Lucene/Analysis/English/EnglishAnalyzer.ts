import type { FusedTokenizer } from '../../Util/TokenBatch';
import { TokenStreamComponents } from '../Analyzer';
import { type StopWords, StopwordAnalyzerBase } from '../Analyzers/StopwordAnalyzerBase';
import { SetKeywordMarkerFilter } from '../Filters/KeywordMarkerFilter';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { StandardTokenizer, STANDARD_SCAN } from '../Standard/StandardTokenizer';
import type { TokenStream } from '../TokenStream';
import { CharArraySet } from '../Words/CharArraySet';
import { ENGLISH_STOP_WORDS } from '../Words/EnglishStopWords';
import { EnglishPossessiveFilter } from './EnglishPossessiveFilter';
import { PorterStemFilter } from './PorterStemFilter';
import { hasStockChain } from '../Analyzers/hasStockChain';
import { FusedScanner } from '../Lexing/FusedScanner';
import { FusedStemmer } from './FusedStemmer';

/** `StandardTokenizer`, then possessives, lower-casing, stop words and Porter stemming. */
export class EnglishAnalyzer extends StopwordAnalyzerBase {
  /** 33 common English words. */
  static readonly ENGLISH_STOP_WORDS_SET: CharArraySet = CharArraySet.unmodifiableSet(
    new CharArraySet(ENGLISH_STOP_WORDS, false),
  );

  private readonly $unstemmed: CharArraySet;
  private $fused: FusedTokenizer | null = null;

  /** Removes `stopwords`, and does not stem the words of `stemExclusionSet`. */
  constructor(stopwords: StopWords = EnglishAnalyzer.ENGLISH_STOP_WORDS_SET, stemExclusionSet: Iterable<string> = []) {
    super(stopwords);
    this.$unstemmed = CharArraySet.copy(stemExclusionSet);
  }

  /** The stop words used unless others are given. */
  static getDefaultStopSet(): CharArraySet {
    return EnglishAnalyzer.ENGLISH_STOP_WORDS_SET;
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new StandardTokenizer();
    const words = new StopFilter(new LowerCaseFilter(new EnglishPossessiveFilter(tokenizer)), this.stopwords);
    const marked = this.$unstemmed.isEmpty() ? words : new SetKeywordMarkerFilter(words, this.$unstemmed);
    return new TokenStreamComponents(tokenizer, new PorterStemFilter(marked));
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(input);
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    if (!hasStockChain(this, EnglishAnalyzer.prototype)) return null;
    this.$fused ??= new FusedStemmer(
      new FusedScanner({ ...STANDARD_SCAN, lowerCase: true, dropsPossessives: true, stopWords: this.stopwords }),
      [...this.$unstemmed],
      STANDARD_SCAN.maxTokenLength,
    );
    return this.$fused;
  }
}
