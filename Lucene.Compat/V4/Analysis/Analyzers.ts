import { hasStockChain } from '../../../Lucene/Analysis/Analyzers/hasStockChain';
import type { StopWords } from '../../../Lucene/Analysis/Analyzers/StopwordAnalyzerBase';
import { EnglishAnalyzer as CoreEnglishAnalyzer } from '../../../Lucene/Analysis/English/EnglishAnalyzer';
import { PorterStemFilter } from '../../../Lucene/Analysis/English/PorterStemFilter';
import { SetKeywordMarkerFilter } from '../../../Lucene/Analysis/Filters/KeywordMarkerFilter';
import { type FusedOptions, FusedScanner } from '../../../Lucene/Analysis/Lexing/FusedScanner';
import { LETTER_SCAN, WHITESPACE_SCAN } from '../../../Lucene/Analysis/Lexing/StockScans';
import { isReader, type Reader } from '../../../Lucene/Analysis/Reader';
import { ClassicAnalyzer as CoreClassicAnalyzer } from '../../../Lucene/Analysis/Standard/ClassicAnalyzer';
import { WordlistLoader } from '../../../Lucene/Analysis/Words/WordlistLoader';
import type { FusedTokenizer } from '../../../Lucene/Util/TokenBatch';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';
import { Analyzer, TokenStreamComponents } from './Analyzer';
import { CharArraySet } from './Words';
import { EnglishPossessiveFilter, LowerCaseFilter, StandardFilter, StopFilter } from './Filters';
import { scanOf, StandardTokenizer } from './StandardTokenizer';
import { KeywordTokenizer, LowerCaseTokenizer, WhitespaceTokenizer } from './Tokenizers';

const ENGLISH: CharArraySet = CoreEnglishAnalyzer.ENGLISH_STOP_WORDS_SET;
const fusedScanners = new WeakMap<Analyzer, { key: string; scanner: FusedScanner }>();

/** The fused loop of a stock analyzer, unless a subclass changes the chain. */
function fused(
  analyzer: Analyzer,
  stock: Analyzer,
  options: () => FusedOptions,
  maxTokenLength = 255,
): FusedTokenizer | null {
  if (!hasStockChain(analyzer, stock) || !(maxTokenLength >= 1) || !analyzer.getVersion().onOrAfter(Version.LUCENE_31))
    return null;
  const key = `${analyzer.getVersion().hashCode()} ${maxTokenLength}`;
  if (fusedScanners.get(analyzer)?.key !== key)
    fusedScanners.set(analyzer, { key, scanner: new FusedScanner({ ...options(), maxTokenLength }) });
  return fusedScanners.get(analyzer)?.scanner ?? null;
}

/** An analyzer with stop words. Modern replacement: `StopwordAnalyzerBase`, which takes no version. */
export abstract class StopwordAnalyzerBase extends Analyzer {
  /** The words to drop. */
  protected readonly stopwords: CharArraySet;
  /** The release whose analysis is matched. */
  protected readonly matchVersion: Version;

  /** Takes the words, or a reader of one word per line. */
  constructor(...args: Versioned<[stopwords?: StopWords]>) {
    super();
    const [words = this.defaultStopWords()] = afterVersion<[StopWords?]>(args);
    this.setVersion((this.matchVersion = versionOf(args)));
    this.stopwords = isReader(words)
      ? WordlistLoader.getWordSet(words)
      : CharArraySet.unmodifiableSet(CharArraySet.copy(words ?? []));
  }

  /** The words to drop. */
  getStopwordSet(): CharArraySet {
    return this.stopwords;
  }

  /** @internal */
  protected defaultStopWords(): StopWords {
    return null;
  }
}

/** Words in lower case, without English stop words. Modern replacement: `StandardAnalyzer`, which keeps stop words unless it is given some. */
export class StandardAnalyzer extends StopwordAnalyzerBase {
  /** The greatest length of a token, unless changed. */
  static readonly DEFAULT_MAX_TOKEN_LENGTH = 255;
  /** The English stop words. */
  static readonly STOP_WORDS_SET: CharArraySet = ENGLISH;
  #maxTokenLength: number = StandardAnalyzer.DEFAULT_MAX_TOKEN_LENGTH;

  /** Sets the greatest length of a token. */
  setMaxTokenLength(length: number): void {
    this.#maxTokenLength = length;
    this.reuseSlot = null;
  }

  /** The greatest length of a token. */
  getMaxTokenLength(): number {
    return this.#maxTokenLength;
  }

  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new StandardTokenizer(this.getVersion(), reader);
    tokenizer.setMaxTokenLength(this.#maxTokenLength);
    return new TokenStreamComponents(
      tokenizer,
      new StopFilter(new LowerCaseFilter(new StandardFilter(this.getVersion(), tokenizer)), this.stopwords),
    );
  }

  /** @internal */
  protected override defaultStopWords(): StopWords {
    return ENGLISH;
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return fused(
      this,
      StandardAnalyzer.prototype,
      () => ({ ...scanOf(this.getVersion()), lowerCase: true, stopWords: this.stopwords }),
      this.#maxTokenLength,
    );
  }
}

/** The `StandardAnalyzer` of Lucene 3.0. Modern replacement: `ClassicAnalyzer`, which takes no version. */
export class ClassicAnalyzer extends CoreClassicAnalyzer {
  /** Takes stop words in place of the English ones. */
  constructor(...args: Versioned<[stopwords?: StopWords]>) {
    super(...afterVersion<[StopWords?]>(args));
  }
}

/** Runs of letters in lower case, without English stop words. Modern replacement: `StopAnalyzer`, which must be given its words. */
export class StopAnalyzer extends StopwordAnalyzerBase {
  /** The English stop words. */
  static readonly ENGLISH_STOP_WORDS_SET: CharArraySet = ENGLISH;

  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new LowerCaseTokenizer(this.getVersion(), reader);
    return new TokenStreamComponents(tokenizer, new StopFilter(tokenizer, this.stopwords));
  }

  /** @internal */
  protected override defaultStopWords(): StopWords {
    return ENGLISH;
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return fused(this, StopAnalyzer.prototype, () => ({ ...LETTER_SCAN, lowerCase: true, stopWords: this.stopwords }));
  }
}

/** English words, stemmed by Porter's rules. Modern replacement: `EnglishAnalyzer`, which takes no version. */
export class EnglishAnalyzer extends StopwordAnalyzerBase {
  readonly #unstemmed: CharArraySet;

  /** Takes stop words in place of the English ones, and words to leave unstemmed. */
  constructor(...args: Versioned<[stopwords?: StopWords, stemExclusionSet?: Iterable<string>]>) {
    const [stopwords = ENGLISH, unstemmed = []] = afterVersion<[StopWords?, Iterable<string>?]>(args);
    super(versionOf(args), stopwords);
    this.#unstemmed = CharArraySet.copy(unstemmed);
  }

  /** The English stop words. */
  static getDefaultStopSet(): CharArraySet {
    return ENGLISH;
  }

  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const version = this.getVersion();
    const tokenizer = new StandardTokenizer(version, reader);
    const bare = version.onOrAfter(Version.LUCENE_31)
      ? new EnglishPossessiveFilter(tokenizer)
      : new StandardFilter(version, tokenizer);
    const words = new StopFilter(new LowerCaseFilter(bare), this.stopwords);
    return new TokenStreamComponents(
      tokenizer,
      new PorterStemFilter(new SetKeywordMarkerFilter(words, this.#unstemmed)),
    );
  }
}

/** Runs of letters in lower case. Modern replacement: `SimpleAnalyzer`, which takes no version. */
export class SimpleAnalyzer extends Analyzer {
  /** Creates the analyzer. */
  constructor(matchVersion: Version = Version.LATEST) {
    super();
    this.setVersion(matchVersion);
  }

  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new LowerCaseTokenizer(this.getVersion(), reader));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return fused(this, SimpleAnalyzer.prototype, () => ({ ...LETTER_SCAN, lowerCase: true }));
  }
}

/** Splits at white space. Modern replacement: `WhitespaceAnalyzer`, which takes no version. */
export class WhitespaceAnalyzer extends Analyzer {
  /** Creates the analyzer. */
  constructor(matchVersion: Version = Version.LATEST) {
    super();
    this.setVersion(matchVersion);
  }

  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new WhitespaceTokenizer(this.getVersion(), reader));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return fused(this, WhitespaceAnalyzer.prototype, () => ({ ...WHITESPACE_SCAN, lowerCase: false }));
  }
}

/** The whole value as one term. Modern replacement: `KeywordAnalyzer` of `lucene-ts`. */
export class KeywordAnalyzer extends Analyzer {
  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    return new TokenStreamComponents(new KeywordTokenizer(reader));
  }
}
