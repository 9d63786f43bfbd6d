import { beforeSnowball } from '../../../Common/Analysis/beforeSnowball';
import { elide, stem } from '../../../../Lucene/Analysis/Languages/languageChains';
import { stopWordsOf } from '../../../../Lucene/Analysis/Languages/languageData';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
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
import { oldChainOf } from './OldLanguages';
import { EnglishPossessiveFilter } from '../../../../Lucene/Analysis/English/EnglishPossessiveFilter';
import { PorterStemFilter } from '../../Analysis/Filters/PorterStemFilter';
import { SetKeywordMarkerFilter } from '../../../../Lucene/Analysis/Filters/KeywordMarkerFilter';
import { ENGLISH_STOP_WORDS } from '../../../../Lucene/Analysis/Words/EnglishStopWords';

/**
 * An optional `Version`, without which the analyzer acts as in Lucene 2.4, then stop words, words not to stem, and stems to
 * take as given.
 */
export type LanguageArguments =
  | [stopwords?: StopWords, stemExclusionSet?: Iterable<string>]
  | [
      matchVersion: Version,
      stopwords?: StopWords,
      stemExclusionSet?: Iterable<string>,
      stemOverrideDict?: Iterable<readonly [string, string]>,
    ];

/** The languages that had another list of stop words before Lucene 3.1. */
const OLD_STOP_WORDS = ['German', 'French', 'Russian'];

const listOf = (language: string): string[] => [...stopWordsOf(language, 3)];

/** The base of the analyzers for one language. Modern replacement: the core's `LanguageAnalyzer`. */
export abstract class LanguageAnalyzer extends StopwordAnalyzerBase {
  /** @internal */
  static readonly language: string;

  readonly #language = (this.constructor as typeof LanguageAnalyzer).language;
  #unstemmed: CharArraySet;
  readonly #stems: Map<string, string> | undefined;

  /** The version chooses the stemmer, as it does in Lucene 3.6. */
  constructor(...args: LanguageArguments) {
    const [version, stopwords, unstemmed = [], stems] = splitVersion(args) as Extract<
      LanguageArguments,
      [Version, ...unknown[]]
    >;
    const { language } = new.target;
    const hasOldList = !version.onOrAfter(Version.LUCENE_31) && OLD_STOP_WORDS.includes(language);
    const defaults = (): StopWords => (hasOldList ? stopWordsOf(`Old${language}`) : new.target.getDefaultStopSet());
    super(version, stopwords === undefined ? defaults() : stopwords);
    this.#unstemmed = CharArraySet.copy(unstemmed);
    // The four Dutch stems came with Lucene 3.6 to those who name their own words.
    const hasNoStems = stopwords !== undefined && !version.onOrAfter(Version.LUCENE_36);
    this.#stems = stems !== undefined || hasNoStems ? new Map(stems) : undefined;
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
    const stems = this.#stems;
    const old = oldChainOf(language, version, reader, { stopWords: this.stopwords, unstemmed, stems });
    if (old !== null) return old;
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
      new ModernTokenFilter(tokens, stem(tokens, { language, era: 3, before, unstemmed, stems })),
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

  /** The stop words of the releases before 3.1. */
  static get GERMAN_STOP_WORDS(): string[] {
    return listOf('OldGerman');
  }
}

/** French text. Modern replacement: the core's `FrenchAnalyzer`. */
export class FrenchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'French';

  /** The stop words of the releases before 3.1. */
  static get FRENCH_STOP_WORDS(): string[] {
    return listOf('OldFrench');
  }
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

  /** The stop words of the releases before 3.1. */
  static get DUTCH_STOP_WORDS(): string[] {
    return listOf('Dutch');
  }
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
  /** The stop words used unless others are given. */
  static get STOP_WORDS(): string[] {
    return listOf('CJK');
  }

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
