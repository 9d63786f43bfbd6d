import type { FusedTokenizer } from '../../Util/TokenBatch';
import { TokenStreamComponents } from '../Analyzer';
import { hasStockChain } from '../Analyzers/hasStockChain';
import { type StopWords, StopwordAnalyzerBase } from '../Analyzers/StopwordAnalyzerBase';
import { EnglishAnalyzer } from '../English/EnglishAnalyzer';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { FusedScanner } from '../Lexing/FusedScanner';
import { CLASSIC_SCAN } from '../Lexing/StockScans';
import type { TokenStream } from '../TokenStream';
import type { CharArraySet } from '../Words/CharArraySet';
import { ClassicFilter } from './ClassicFilter';
import { ClassicTokenizer } from './ClassicTokenizer';

/** What `StandardAnalyzer` was before Lucene 3.1: `ClassicTokenizer`, `ClassicFilter`, lower-casing and stop words. */
export class ClassicAnalyzer extends StopwordAnalyzerBase {
  /** The length beyond which a token is dropped, unless another is set. */
  static readonly DEFAULT_MAX_TOKEN_LENGTH = 255;
  /** The default stop words, which are English. */
  static readonly STOP_WORDS_SET: CharArraySet = EnglishAnalyzer.ENGLISH_STOP_WORDS_SET;

  private $maxTokenLength: number = ClassicAnalyzer.DEFAULT_MAX_TOKEN_LENGTH;
  private $fused: FusedTokenizer | null = null;

  /** Removes `stopWords`. */
  constructor(stopWords: StopWords = ClassicAnalyzer.STOP_WORDS_SET) {
    super(stopWords);
  }

  /** Sets the length beyond which a token is dropped, leaving a gap. */
  setMaxTokenLength(length: number): void {
    this.$maxTokenLength = length;
    this.$fused = null;
  }

  /** The length beyond which a token is dropped. */
  getMaxTokenLength(): number {
    return this.$maxTokenLength;
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new ClassicTokenizer();
    return new TokenStreamComponents(
      (reader) => {
        tokenizer.setMaxTokenLength(this.$maxTokenLength);
        tokenizer.setReader(reader);
      },
      new StopFilter(new LowerCaseFilter(new ClassicFilter(tokenizer)), this.stopwords),
    );
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(input);
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    // The chain reports a bad length.
    if (!(this.$maxTokenLength >= 1) || !hasStockChain(this, ClassicAnalyzer.prototype)) return null;
    return (this.$fused ??= new FusedScanner({
      ...CLASSIC_SCAN,
      maxTokenLength: this.$maxTokenLength,
      lowerCase: true,
      tidiesTerms: true,
      stopWords: this.stopwords,
    }));
  }
}
