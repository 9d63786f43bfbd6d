import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { ScannedTokens } from '../Lexing/ScannedTokens';
import { Scanner } from '../Lexing/Scanner';
import { CLASSIC_SCAN } from '../Lexing/StockScans';
import { Tokenizer } from '../Tokenizer';

/** The grammar of Lucene 2 and 3.0, which keeps acronyms, host names, e-mail addresses and product numbers whole. */
export class ClassicTokenizer extends Tokenizer {
  /** In `TOKEN_TYPES`: letters, perhaps with digits. */
  static readonly ALPHANUM = 0;
  /** In `TOKEN_TYPES`: a word with an apostrophe. */
  static readonly APOSTROPHE = 1;
  /** In `TOKEN_TYPES`: letters with a dot after each. */
  static readonly ACRONYM = 2;
  /** In `TOKEN_TYPES`: a name such as `AT&T`. */
  static readonly COMPANY = 3;
  /** In `TOKEN_TYPES`: an e-mail address. */
  static readonly EMAIL = 4;
  /** In `TOKEN_TYPES`: a host name, or anything else joined by dots. */
  static readonly HOST = 5;
  /** In `TOKEN_TYPES`: a number. */
  static readonly NUM = 6;
  /** In `TOKEN_TYPES`: one Chinese or Japanese character. */
  static readonly CJ = 7;
  /** In `TOKEN_TYPES`: a host name with a dot after it, which is reported as a host. */
  static readonly ACRONYM_DEP = 8;
  /** The token types, by the constants above. */
  static readonly TOKEN_TYPES: readonly string[] = [
    '<ALPHANUM>',
    '<APOSTROPHE>',
    '<ACRONYM>',
    '<COMPANY>',
    '<EMAIL>',
    '<HOST>',
    '<NUM>',
    '<CJ>',
    '<ACRONYM_DEP>',
  ];

  readonly #tokens = new ScannedTokens(this, new Scanner(CLASSIC_SCAN));

  /** A tokenizer that awaits `setReader`. */
  constructor(factory?: AttributeFactory) {
    super(factory);
  }

  /** Sets the length beyond which a token is dropped: 255 by default. */
  setMaxTokenLength(length: number): void {
    if (!(length >= 1)) throw new IllegalArgumentException('maxTokenLength must be greater than zero');
    this.#tokens.scanner.maxTokenLength = length;
  }

  /** The length beyond which a token is dropped. */
  getMaxTokenLength(): number {
    return this.#tokens.scanner.maxTokenLength;
  }

  override incrementToken(): boolean {
    return this.#tokens.next(this.input);
  }

  override end(): void {
    super.end();
    this.#tokens.setFinalOffset(this.input);
    this.#tokens.setFinalIncrement();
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
