import { ScannedTokens } from '../../../Lucene/Analysis/Lexing/ScannedTokens';
import { Scanner, type ScanOptions } from '../../../Lucene/Analysis/Lexing/Scanner';
import { CLASSIC_SCAN } from '../../../Lucene/Analysis/Lexing/StockScans';
import { ClassicTokenizer as CoreClassicTokenizer } from '../../../Lucene/Analysis/Standard/ClassicTokenizer';
import { StandardTokenizer as CoreStandardTokenizer } from '../../../Lucene/Analysis/Standard/StandardTokenizer';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { standard40Rules } from '../../Common/Analysis/generated/standard40Rules';
import { standard47Rules } from '../../Common/Analysis/generated/standard47Rules';
import { standardScan } from '../../Common/Analysis/standardScan';
import { Version as SharedVersion } from '../../Common/Version';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';
import { Tokenizer, type TokenizerInput } from './Tokenizers';

/** How the `StandardTokenizer` of a release scans. */
export function scanOf(version: Version): ScanOptions {
  if (version.onOrAfter(Version.LUCENE_47))
    return {
      ...CLASSIC_SCAN,
      rules: standard47Rules,
      overlong: version.onOrAfter(Version.LUCENE_4_9_1) ? 'cut' : 'drop',
    };
  if (version.onOrAfter(Version.LUCENE_40)) return { ...CLASSIC_SCAN, rules: standard40Rules };
  return standardScan(SharedVersion.valueOf(`LUCENE_${version.major}${version.minor}`));
}

/** Splits at Unicode word boundaries, by the rules of its version. Modern replacement: `StandardTokenizer`, which follows a later Unicode and keeps emoji. */
export class StandardTokenizer extends Tokenizer {
  /** The index in `TOKEN_TYPES` of words. */
  static readonly ALPHANUM = 0;
  /** The index of numbers. */
  static readonly NUM = 6;
  /** The index of Thai, Lao, Myanmar and Khmer text. */
  static readonly SOUTHEAST_ASIAN = 9;
  /** The index of single ideographs. */
  static readonly IDEOGRAPHIC = 10;
  /** The index of single hiragana. */
  static readonly HIRAGANA = 11;
  /** The index of katakana. */
  static readonly KATAKANA = 12;
  /** The index of hangul. */
  static readonly HANGUL = 13;
  /** The names of the token types. */
  static readonly TOKEN_TYPES: readonly string[] = [
    ...CoreClassicTokenizer.TOKEN_TYPES,
    ...CoreStandardTokenizer.TOKEN_TYPES.slice(2, 7),
  ];
  readonly #tokens: ScannedTokens;

  /** Creates a tokenizer over a text. */
  constructor(...args: Versioned<TokenizerInput>) {
    super(...afterVersion<TokenizerInput>(args));
    this.#tokens = new ScannedTokens(this, new Scanner(scanOf(versionOf(args))));
  }

  /** Sets the length past which a token is cut, or before version 4.9.1 dropped. */
  setMaxTokenLength(length: number): void {
    if (!(length >= 1)) throw new IllegalArgumentException('maxTokenLength must be greater than zero');
    this.#tokens.scanner.maxTokenLength = length;
  }

  /** The greatest length of a token. */
  getMaxTokenLength(): number {
    return this.#tokens.scanner.maxTokenLength;
  }

  incrementToken(): boolean {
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
}
