import type { FusedTokenizer } from '../../Util/TokenBatch';
import { Analyzer, TokenStreamComponents } from '../Analyzer';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { FusedScanner } from '../Lexing/FusedScanner';
import { LETTER_SCAN, WHITESPACE_SCAN } from '../Lexing/StockScans';
import {
  CharTokenizer,
  LetterTokenizer,
  MAX_TOKEN_LENGTH_LIMIT,
  WhitespaceTokenizer,
} from '../Tokenizers/CharTokenizer';
import { KeywordTokenizer } from '../Tokenizers/KeywordTokenizer';
import type { TokenStream } from '../TokenStream';
import { hasStockChain } from './hasStockChain';
import { StopwordAnalyzerBase } from './StopwordAnalyzerBase';

/** Splits at white space, and changes nothing. */
export class WhitespaceAnalyzer extends Analyzer {
  private readonly $maxTokenLength: number;
  private $fused: FusedTokenizer | null = null;

  /** Cuts tokens in pieces at `maxTokenLength`. */
  constructor(maxTokenLength: number = CharTokenizer.DEFAULT_MAX_WORD_LEN) {
    super();
    this.$maxTokenLength = maxTokenLength;
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    return new TokenStreamComponents(new WhitespaceTokenizer(this.$maxTokenLength));
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    const maxTokenLength = this.$maxTokenLength;
    // The chain reports a bad length.
    if (!(maxTokenLength >= 1 && maxTokenLength <= MAX_TOKEN_LENGTH_LIMIT)) return null;
    if (!hasStockChain(this, WhitespaceAnalyzer.prototype)) return null;
    return (this.$fused ??= new FusedScanner({ ...WHITESPACE_SCAN, maxTokenLength, lowerCase: false }));
  }
}

/** Keeps runs of letters, in lower case. */
export class SimpleAnalyzer extends Analyzer {
  private $fused: FusedTokenizer | null = null;

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new LetterTokenizer();
    return new TokenStreamComponents(tokenizer, new LowerCaseFilter(tokenizer));
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(input);
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    if (!hasStockChain(this, SimpleAnalyzer.prototype)) return null;
    return (this.$fused ??= new FusedScanner({ ...LETTER_SCAN, lowerCase: true }));
  }
}

/** Keeps runs of letters, in lower case, other than the stop words it is given. */
export class StopAnalyzer extends StopwordAnalyzerBase {
  private $fused: FusedTokenizer | null = null;

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new LetterTokenizer();
    return new TokenStreamComponents(tokenizer, new StopFilter(new LowerCaseFilter(tokenizer), this.stopwords));
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(input);
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    if (!hasStockChain(this, StopAnalyzer.prototype)) return null;
    return (this.$fused ??= new FusedScanner({ ...LETTER_SCAN, lowerCase: true, stopWords: this.stopwords }));
  }
}

/** Takes the whole text as one token. */
export class KeywordAnalyzer extends Analyzer {
  protected override createComponents(_fieldName: string): TokenStreamComponents {
    return new TokenStreamComponents(new KeywordTokenizer());
  }
}
