import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { standardRules } from '../generated/standardRules';
import { ScannedTokens } from '../Lexing/ScannedTokens';
import { type ScanOptions, Scanner } from '../Lexing/Scanner';
import { Tokenizer } from '../Tokenizer';

export const STANDARD_SCAN: ScanOptions = { rules: standardRules, overlong: 'cut', maxTokenLength: 255 };

/** Splits text at the word boundaries of Unicode 12.1 (UAX #29), and keeps words, numbers, ideographs and emoji. */
export class StandardTokenizer extends Tokenizer {
  /** In `TOKEN_TYPES`: letters, perhaps with digits. */
  static readonly ALPHANUM = 0;
  /** In `TOKEN_TYPES`: a number. */
  static readonly NUM = 1;
  /** In `TOKEN_TYPES`: a run of Thai, Lao, Myanmar or Khmer. */
  static readonly SOUTHEAST_ASIAN = 2;
  /** In `TOKEN_TYPES`: one Han character. */
  static readonly IDEOGRAPHIC = 3;
  /** In `TOKEN_TYPES`: one Hiragana character. */
  static readonly HIRAGANA = 4;
  /** In `TOKEN_TYPES`: a run of Katakana. */
  static readonly KATAKANA = 5;
  /** In `TOKEN_TYPES`: a run of Hangul. */
  static readonly HANGUL = 6;
  /** In `TOKEN_TYPES`: an emoji sequence. */
  static readonly EMOJI = 7;
  /** The token types, by the constants above. */
  static readonly TOKEN_TYPES: readonly string[] = [
    '<ALPHANUM>',
    '<NUM>',
    '<SOUTHEAST_ASIAN>',
    '<IDEOGRAPHIC>',
    '<HIRAGANA>',
    '<KATAKANA>',
    '<HANGUL>',
    '<EMOJI>',
  ];
  /** The most that `setMaxTokenLength` accepts. */
  static readonly MAX_TOKEN_LENGTH_LIMIT = 1024 * 1024;

  readonly #tokens = new ScannedTokens(this, new Scanner(STANDARD_SCAN));

  /** A tokenizer that awaits `setReader`. */
  constructor(factory?: AttributeFactory) {
    super(factory);
  }

  /** Sets the length at which a token is cut in pieces: 255 by default. */
  setMaxTokenLength(length: number): void {
    if (!(length >= 1)) throw new IllegalArgumentException('maxTokenLength must be greater than zero');
    if (length > StandardTokenizer.MAX_TOKEN_LENGTH_LIMIT) {
      throw new IllegalArgumentException(`maxTokenLength may not exceed ${StandardTokenizer.MAX_TOKEN_LENGTH_LIMIT}`);
    }
    this.#tokens.scanner.maxTokenLength = length;
  }

  /** The length at which a token is cut in pieces. */
  getMaxTokenLength(): number {
    return this.#tokens.scanner.maxTokenLength;
  }

  override incrementToken(): boolean {
    return this.#tokens.next(this.input);
  }

  override end(): void {
    super.end();
    this.#tokens.setFinalOffset(this.input);
  }

  override reset(): void {
    super.reset();
    this.#tokens.reset();
  }

  override close(): void {
    super.close();
    this.#tokens.reset();
  }
}
