import { Scanner } from '../../../../Lucene/Analysis/Lexing/Scanner';
import { classicScan } from '../../../Common/Analysis/standardScan';
import type { VersionedTokenizerArguments } from '../Tokenizer';
import { GrammarTokenizer } from './GrammarTokenizer';

/** What `StandardTokenizer` was before Lucene 3.1. Modern replacement: the core's `ClassicTokenizer`. */
export class ClassicTokenizer extends GrammarTokenizer {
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

  /** Tokenizes the input. */
  constructor(...args: VersionedTokenizerArguments) {
    super((version) => new Scanner(classicScan(version)), args);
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
