import type { FusedTokenizer } from '../../Util/TokenBatch';
import { TokenStreamComponents } from '../Analyzer';
import { hasStockChain } from '../Analyzers/hasStockChain';
import { StopwordAnalyzerBase } from '../Analyzers/StopwordAnalyzerBase';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { FusedScanner } from '../Lexing/FusedScanner';
import type { TokenStream } from '../TokenStream';
import { STANDARD_SCAN, StandardTokenizer } from './StandardTokenizer';

/** `StandardTokenizer`, then lower-casing, then stop words, of which there are none by default. */
export class StandardAnalyzer extends StopwordAnalyzerBase {
  /** The length at which a token is cut in pieces, unless another is set. */
  static readonly DEFAULT_MAX_TOKEN_LENGTH = 255;

  private $maxTokenLength: number = StandardAnalyzer.DEFAULT_MAX_TOKEN_LENGTH;
  private $fused: FusedTokenizer | null = null;

  /** Sets the length at which a token is cut in pieces. */
  setMaxTokenLength(length: number): void {
    this.$maxTokenLength = length;
    this.$fused = null;
  }

  /** The length at which a token is cut in pieces. */
  getMaxTokenLength(): number {
    return this.$maxTokenLength;
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new StandardTokenizer();
    return new TokenStreamComponents(
      (reader) => {
        tokenizer.setMaxTokenLength(this.$maxTokenLength);
        tokenizer.setReader(reader);
      },
      new StopFilter(new LowerCaseFilter(tokenizer), this.stopwords),
    );
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return new LowerCaseFilter(input);
  }

  /** @internal */
  override fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    const maxTokenLength = this.$maxTokenLength;
    // The chain reports a bad length.
    if (!(maxTokenLength >= 1 && maxTokenLength <= StandardTokenizer.MAX_TOKEN_LENGTH_LIMIT)) return null;
    if (!hasStockChain(this, StandardAnalyzer.prototype)) return null;
    this.$fused ??= new FusedScanner({ ...STANDARD_SCAN, maxTokenLength, lowerCase: true, stopWords: this.stopwords });
    return this.$fused;
  }
}
