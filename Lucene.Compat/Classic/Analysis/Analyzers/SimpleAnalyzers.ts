import { FusedScanner, type FusedOptions } from '../../../../Lucene/Analysis/Lexing/FusedScanner';
import type { ScanOptions } from '../../../../Lucene/Analysis/Lexing/Scanner';
import { LETTER_SCAN, WHITESPACE_SCAN } from '../../../../Lucene/Analysis/Lexing/StockScans';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { ENGLISH_STOP_WORDS } from '../../../../Lucene/Analysis/Words/EnglishStopWords';
import type { FusedTokenizer } from '../../../../Lucene/Util/TokenBatch';
import { Version } from '../../../Common/Version';
import { StopFilter } from '../Filters/StopFilter';
import { LowerCaseTokenizer, WhitespaceTokenizer } from '../Tokenizers/CharTokenizer';
import { KeywordTokenizer } from '../Tokenizers/KeywordTokenizer';
import type { CharArraySet } from '../Words/CharArraySet';
import { ReusableAnalyzerBase, TokenStreamComponents } from './ReusableAnalyzerBase';
import { ENGLISH_STOP_SET, StopwordAnalyzerBase, type StopWords, withEnglishDefault } from './StopwordAnalyzerBase';

function fuse(version: Version, scan: ScanOptions, options: Omit<FusedOptions, keyof ScanOptions>): FusedTokenizer {
  const overlong = version.onOrAfter(Version.LUCENE_31) ? 'stretch' : 'cutUnits';
  return new FusedScanner({ ...scan, ...options, overlong, closesFinalGap: true });
}

/** Splits at white space, and changes nothing. Modern replacement: the core's `WhitespaceAnalyzer`. */
export class WhitespaceAnalyzer extends ReusableAnalyzerBase {
  readonly #version: Version;
  #fused: FusedTokenizer | null = null;

  /** Behaves as in `matchVersion`. */
  constructor(matchVersion: Version = Version.LUCENE_24) {
    super();
    this.#version = matchVersion;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new WhitespaceTokenizer(this.#version, reader));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    if (!this.hasStockChain(WhitespaceAnalyzer.prototype)) return null;
    return (this.#fused ??= fuse(this.#version, WHITESPACE_SCAN, { lowerCase: false }));
  }
}

/** Keeps runs of letters, in lower case. Modern replacement: the core's `SimpleAnalyzer`. */
export class SimpleAnalyzer extends ReusableAnalyzerBase {
  readonly #version: Version;
  #fused: FusedTokenizer | null = null;

  /** Behaves as in `matchVersion`. */
  constructor(matchVersion: Version = Version.LUCENE_24) {
    super();
    this.#version = matchVersion;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new LowerCaseTokenizer(this.#version, reader));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    if (!this.hasStockChain(SimpleAnalyzer.prototype)) return null;
    return (this.#fused ??= fuse(this.#version, LETTER_SCAN, { lowerCase: true }));
  }
}

/** Keeps runs of letters, in lower case, other than stop words. Modern replacement: the core's `StopAnalyzer`. */
export class StopAnalyzer extends StopwordAnalyzerBase {
  /** 33 common English words. */
  static readonly ENGLISH_STOP_WORDS_SET: CharArraySet = ENGLISH_STOP_SET;
  /** The same words as an array, as in Lucene 2. */
  static readonly ENGLISH_STOP_WORDS: readonly string[] = Object.freeze([...ENGLISH_STOP_WORDS]);

  readonly #leavesGaps: boolean;
  #fused: FusedTokenizer | null = null;

  /** Behaves as in `matchVersion`. The stop words are English unless given. */
  constructor(matchVersion: Version, stopWords?: StopWords);
  /** Behaves as in Lucene 2.4, where stop words leave no gaps unless `enablePositionIncrements` is set. */
  constructor(stopWords?: StopWords, enablePositionIncrements?: boolean);
  /** The same, with the English stop words. */
  constructor(enablePositionIncrements: boolean);
  constructor(...args: unknown[]) {
    const leavesGaps = typeof args.at(-1) === 'boolean' ? (args.pop() as boolean) : null;
    super(...withEnglishDefault(args));
    this.#leavesGaps = leavesGaps ?? StopFilter.getEnablePositionIncrementsVersionDefault(this.matchVersion);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new LowerCaseTokenizer(this.matchVersion, reader);
    return new TokenStreamComponents(tokenizer, new StopFilter(this.#leavesGaps, tokenizer, this.stopwords));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    if (!this.hasStockChain(StopAnalyzer.prototype)) return null;
    return (this.#fused ??= fuse(this.matchVersion, LETTER_SCAN, {
      lowerCase: true,
      stopWords: this.stopwords,
      closesStopGaps: !this.#leavesGaps,
    }));
  }
}

/** Takes the whole text as one token. Modern replacement: the core's `KeywordAnalyzer`, or a `StringField`. */
export class KeywordAnalyzer extends ReusableAnalyzerBase {
  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new KeywordTokenizer(reader));
  }
}
