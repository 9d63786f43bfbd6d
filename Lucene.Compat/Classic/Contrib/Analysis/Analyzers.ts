import { beforeSnowball } from '../../../Common/Analysis/beforeSnowball';
import { elide, stem } from '../../../../Lucene/Analysis/Languages/languageChains';
import { stopWordsOf } from '../../../../Lucene/Analysis/Languages/languageData';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import { splitVersion, Version } from '../../../Common/Version';
import { TokenStreamComponents } from '../../Analysis/Analyzers/ReusableAnalyzerBase';
import { type StopWords, StopwordAnalyzerBase } from '../../Analysis/Analyzers/StopwordAnalyzerBase';
import { LowerCaseFilter } from '../../Analysis/Filters/LowerCaseFilter';
import { StopFilter } from '../../Analysis/Filters/StopFilter';
import { StandardFilter } from '../../Analysis/Standard/StandardFilter';
import { StandardTokenizer } from '../../Analysis/Standard/StandardTokenizer';
import type { TokenStream } from '../../Analysis/TokenStream';
import { CharArraySet } from '../../Analysis/Words/CharArraySet';
import { CJKTokenizer } from './CJKTokenizer';
import { CJKBigramFilter, CJKWidthFilter, ModernTokenFilter, SnowballFilter } from './Filters';
import { EnglishPossessiveFilter } from '../../../../Lucene/Analysis/English/EnglishPossessiveFilter';
import { PorterStemFilter } from '../../Analysis/Filters/PorterStemFilter';
import { SetKeywordMarkerFilter } from '../../../../Lucene/Analysis/Filters/KeywordMarkerFilter';
import { ENGLISH_STOP_WORDS } from '../../../../Lucene/Analysis/Words/EnglishStopWords';

/** An optional `Version`, without which the analyzer acts as in Lucene 2.4, then stop words, and words not to stem. */
export type LanguageArguments =
  | [stopwords?: StopWords, stemExclusionSet?: Iterable<string>]
  | [matchVersion: Version, stopwords?: StopWords, stemExclusionSet?: Iterable<string>];

/** These had stemmers of their own before Lucene 3.1. */
const NEEDS_31 = ['French', 'Dutch', 'Russian'];

/** The base of the analyzers for one language. Modern replacement: the core's `LanguageAnalyzer`. */
export abstract class LanguageAnalyzer extends StopwordAnalyzerBase {
  /** @internal */
  static readonly language: string;

  readonly #language = (this.constructor as typeof LanguageAnalyzer).language;
  #unstemmed: CharArraySet;

  /** The version chooses the stemmer, as it does in Lucene 3.6. */
  constructor(...args: LanguageArguments) {
    const [version, stopwords, unstemmed = []] = splitVersion(args) as [Version, StopWords?, Iterable<string>?];
    const { language } = new.target;
    const isOld = !version.onOrAfter(Version.LUCENE_31);
    if (isOld && NEEDS_31.includes(language)) {
      throw new UnsupportedOperationException(
        `${language}Analyzer lacks the stemmer of ${version}. Pass Version.LUCENE_31 or later, and index the text again.`,
      );
    }
    super(
      version,
      stopwords !== undefined
        ? stopwords
        : isOld && language === 'German'
          ? stopWordsOf('OldGerman')
          : new.target.getDefaultStopSet(),
    );
    this.#unstemmed = CharArraySet.copy(unstemmed);
  }

  /** The stop words used unless others are given. */
  static getDefaultStopSet(): CharArraySet {
    return CharArraySet.unmodifiableSet(
      CharArraySet.copy(this.language === 'English' ? ENGLISH_STOP_WORDS : stopWordsOf(this.language, 3)),
    );
  }

  /** Names the words not to stem. Call it before the first use. */
  setStemExclusionTable(words: Iterable<string>): void {
    this.#unstemmed = CharArraySet.copy(words);
    this.setPreviousTokenStream(null);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const [version, language, unstemmed] = [this.matchVersion, this.#language, this.#unstemmed];
    const tokenizer = new StandardTokenizer(version, reader);
    let tokens: TokenStream = new StandardFilter(version, tokenizer);
    if (language === 'English' && version.onOrAfter(Version.LUCENE_31)) tokens = withoutPossessives(tokens);
    if (language === 'French' || (language === 'Italian' && version.onOrAfter(Version.LUCENE_32))) {
      tokens = new ModernTokenFilter(tokens, elide(tokens, language, 3));
    }
    tokens = new StopFilter(version, new LowerCaseFilter(version, tokens), this.stopwords);
    if (language === 'English') {
      return new TokenStreamComponents(
        tokenizer,
        new PorterStemFilter(new ModernTokenFilter(tokens, new SetKeywordMarkerFilter(tokens, unstemmed))),
      );
    }
    const before = !version.onOrAfter(Version.LUCENE_31)
      ? '3.1'
      : !version.onOrAfter(Version.LUCENE_36)
        ? '3.6'
        : undefined;
    return new TokenStreamComponents(
      tokenizer,
      new ModernTokenFilter(tokens, stem(tokens, { language, era: 3, before, unstemmed })),
    );
  }
}

function withoutPossessives(tokens: TokenStream): TokenStream {
  return new ModernTokenFilter(tokens, new EnglishPossessiveFilter(tokens));
}

/** German text. Modern replacement: the core's `GermanAnalyzer`. */
export class GermanAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'German';
}

/** French text. Modern replacement: the core's `FrenchAnalyzer`. */
export class FrenchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'French';
}

/** Spanish text. Modern replacement: the core's `SpanishAnalyzer`. */
export class SpanishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Spanish';
}

/** Italian text. Modern replacement: the core's `ItalianAnalyzer`. */
export class ItalianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Italian';
}

/** Portuguese text. Modern replacement: the core's `PortugueseAnalyzer`. */
export class PortugueseAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Portuguese';
}

/** Russian text. Modern replacement: the core's `RussianAnalyzer`. */
export class RussianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Russian';
}

/** Swedish text. Modern replacement: the core's `SwedishAnalyzer`. */
export class SwedishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Swedish';
}

/** Dutch text. Modern replacement: the core's `DutchAnalyzer`. */
export class DutchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Dutch';
}

/** English text. Modern replacement: the core's `EnglishAnalyzer`. */
export class EnglishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'English';
}

/** Standard tokens in lower case, stemmed by Snowball. Modern replacement: the analyzer for the language. */
export class SnowballAnalyzer extends StopwordAnalyzerBase {
  readonly #name: string;

  /** `name` is a language, such as `English`. There are no stop words unless they are given. */
  constructor(
    ...args:
      [name: string, stopWords?: Iterable<string>] | [matchVersion: Version, name: string, stopWords?: Iterable<string>]
  ) {
    const [version, name, stopWords] = splitVersion(args) as [Version, string, Iterable<string>?];
    super(version, stopWords);
    this.#name = name;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const version = this.matchVersion;
    const tokenizer = new StandardTokenizer(version, reader);
    let tokens: TokenStream = new StandardFilter(version, tokenizer);
    if (version.onOrAfter(Version.LUCENE_31))
      tokens = new ModernTokenFilter(tokens, beforeSnowball(tokens, this.#name));
    tokens = new StopFilter(version, new LowerCaseFilter(version, tokens), this.stopwords);
    return new TokenStreamComponents(tokenizer, new SnowballFilter(tokens, this.#name));
  }
}

/** Chinese, Japanese and Korean as overlapping pairs of characters. Modern replacement: the core's `CJKAnalyzer`. */
export class CJKAnalyzer extends StopwordAnalyzerBase {
  /** Before `LUCENE_36`, it uses `CJKTokenizer`. */
  constructor(...args: [stopwords?: StopWords] | [matchVersion: Version, stopwords?: StopWords]) {
    const [version, stopwords = stopWordsOf('CJK', 3)] = splitVersion(args) as [Version, StopWords?];
    super(version, stopwords);
  }

  /** The stop words used unless others are given, which are English. */
  static getDefaultStopSet(): CharArraySet {
    return CharArraySet.unmodifiableSet(CharArraySet.copy(stopWordsOf('CJK', 3)));
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const version = this.matchVersion;
    const isOld = !version.onOrAfter(Version.LUCENE_36);
    const tokenizer = isOld ? new CJKTokenizer(reader) : new StandardTokenizer(version, reader);
    const tokens = isOld ? tokenizer : new CJKBigramFilter(new LowerCaseFilter(version, new CJKWidthFilter(tokenizer)));
    return new TokenStreamComponents(tokenizer, new StopFilter(version, tokens, this.stopwords));
  }
}
