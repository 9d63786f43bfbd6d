import { AddressScanner } from '../../../Common/Analysis/AddressScanner';
import type { VersionedTokenizerArguments } from '../Tokenizer';
import { GrammarTokenizer } from './GrammarTokenizer';

/**
 * A `StandardTokenizer` that keeps URLs and e-mail addresses whole. Modern replacement: none yet; the core's
 * `ClassicTokenizer` keeps e-mail addresses and host names.
 */
export class UAX29URLEmailTokenizer extends GrammarTokenizer {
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
  /** In `TOKEN_TYPES`: a URL. */
  static readonly URL = 7;
  /** In `TOKEN_TYPES`: an e-mail address. */
  static readonly EMAIL = 8;
  /** The token types, by the constants above. */
  static readonly TOKEN_TYPES: readonly string[] = [
    '<ALPHANUM>',
    '<NUM>',
    '<SOUTHEAST_ASIAN>',
    '<IDEOGRAPHIC>',
    '<HIRAGANA>',
    '<KATAKANA>',
    '<HANGUL>',
    '<URL>',
    '<EMAIL>',
  ];
  /** The type of letters, perhaps with digits. */
  static readonly WORD_TYPE = '<ALPHANUM>';
  /** The type of a number. */
  static readonly NUMERIC_TYPE = '<NUM>';
  /** The type of a run of Thai, Lao, Myanmar or Khmer. */
  static readonly SOUTH_EAST_ASIAN_TYPE = '<SOUTHEAST_ASIAN>';
  /** The type of one Han character. */
  static readonly IDEOGRAPHIC_TYPE = '<IDEOGRAPHIC>';
  /** The type of one Hiragana character. */
  static readonly HIRAGANA_TYPE = '<HIRAGANA>';
  /** The type of a run of Katakana. */
  static readonly KATAKANA_TYPE = '<KATAKANA>';
  /** The type of a run of Hangul. */
  static readonly HANGUL_TYPE = '<HANGUL>';
  /** The type of a URL. */
  static readonly URL_TYPE = '<URL>';
  /** The type of an e-mail address. */
  static readonly EMAIL_TYPE = '<EMAIL>';

  /** Tokenizes the input. Without a `Version` it behaves as in Lucene 3.1, which introduced it. */
  constructor(...args: VersionedTokenizerArguments) {
    super((version) => new AddressScanner(version), args);
  }
}
