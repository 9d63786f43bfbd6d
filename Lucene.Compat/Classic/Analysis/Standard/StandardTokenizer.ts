import { Scanner } from '../../../../Lucene/Analysis/Lexing/Scanner';
import { standardScan } from '../../../Common/Analysis/standardScan';
import type { TokenizerArguments, VersionedTokenizerArguments } from '../Tokenizer';
import { GrammarTokenizer } from './GrammarTokenizer';

/**
 * From `LUCENE_31` on, splits at the word boundaries of Unicode 6.0 (UAX #29); before that it is a `ClassicTokenizer`.
 * Modern replacement: the core's `StandardTokenizer`.
 */
export class StandardTokenizer extends GrammarTokenizer {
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
  /** In `TOKEN_TYPES`: a run of Thai, Lao, Myanmar or Khmer. */
  static readonly SOUTHEAST_ASIAN = 9;
  /** In `TOKEN_TYPES`: one Han character. */
  static readonly IDEOGRAPHIC = 10;
  /** In `TOKEN_TYPES`: one Hiragana character. */
  static readonly HIRAGANA = 11;
  /** In `TOKEN_TYPES`: a run of Katakana. */
  static readonly KATAKANA = 12;
  /** In `TOKEN_TYPES`: a run of Hangul. */
  static readonly HANGUL = 13;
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
    '<SOUTHEAST_ASIAN>',
    '<IDEOGRAPHIC>',
    '<HIRAGANA>',
    '<KATAKANA>',
    '<HANGUL>',
  ];

  /** Tokenizes the input. */
  constructor(...args: VersionedTokenizerArguments | [...input: TokenizerArguments, replaceInvalidAcronym: boolean]) {
    super((version) => new Scanner(standardScan(version)), args);
  }

  /** Whether `example.com.` is a host name rather than an acronym, as it is from Lucene 2.4. */
  isReplaceInvalidAcronym(): boolean {
    return this.scannedTokens.repairsHosts;
  }

  /** Sets whether `example.com.` is a host name rather than an acronym. */
  setReplaceInvalidAcronym(replaceInvalidAcronym: boolean): void {
    this.scannedTokens.repairsHosts = replaceInvalidAcronym;
  }
}
