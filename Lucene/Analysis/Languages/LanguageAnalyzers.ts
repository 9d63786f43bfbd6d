import { TokenStreamComponents } from '../Analyzer';
import { type StopWords, StopwordAnalyzerBase } from '../Analyzers/StopwordAnalyzerBase';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { StandardTokenizer } from '../Standard/StandardTokenizer';
import type { TokenStream } from '../TokenStream';
import { CharArraySet } from '../Words/CharArraySet';
import { articlesOf, elide, stem } from './languageChains';
import { stopWordsOf } from './languageData';
import { GermanNormalizationFilter } from './StemFilters';

/** The base of the analyzers for one language: `StandardTokenizer`, lower-casing, stop words and a stemmer. */
export abstract class LanguageAnalyzer extends StopwordAnalyzerBase {
  /** @internal */
  static readonly language: string;

  private readonly $language = (this.constructor as typeof LanguageAnalyzer).language;
  private readonly $unstemmed: CharArraySet;
  private readonly $stems: Map<string, string> | undefined;

  /** Removes `stopwords`, does not stem `stemExclusionSet`, and takes the stems of `stemOverrideDict` as given. */
  constructor(
    stopwords?: StopWords,
    stemExclusionSet: Iterable<string> = [],
    stemOverrideDict?: Iterable<readonly [string, string]>,
  ) {
    super(stopwords === undefined ? new.target.getDefaultStopSet() : stopwords);
    this.$unstemmed = CharArraySet.copy(stemExclusionSet);
    this.$stems = stemOverrideDict && new Map(stemOverrideDict);
  }

  /** The stop words used unless others are given. */
  static getDefaultStopSet(): CharArraySet {
    return stopWordsOf(this.language);
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = new StandardTokenizer();
    const words = new StopFilter(new LowerCaseFilter(elide(tokenizer, this.$language, 9)), this.stopwords);
    return new TokenStreamComponents(
      tokenizer,
      stem(words, { language: this.$language, era: 9, unstemmed: this.$unstemmed, stems: this.$stems }),
    );
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    const lowerCase = new LowerCaseFilter(elide(input, this.$language, 9));
    return this.$language === 'German' ? new GermanNormalizationFilter(lowerCase) : lowerCase;
  }
}

/** German text, with spelling normalization and light stemming. */
export class GermanAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'German';
}

/** French text, with light stemming; elided articles are removed. */
export class FrenchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'French';

  /** The articles that are removed before an apostrophe. */
  static get DEFAULT_ARTICLES(): CharArraySet {
    return articlesOf('French', 9) as CharArraySet;
  }
}

/** Spanish text, with light stemming. */
export class SpanishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Spanish';
}

/** Italian text, with light stemming; elided articles are removed. */
export class ItalianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Italian';
}

/** Portuguese text, with light stemming. */
export class PortugueseAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Portuguese';
}

/** Russian text, with Snowball stemming. */
export class RussianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Russian';
}

/** Swedish text, with Snowball stemming. */
export class SwedishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Swedish';
}

/** Dutch text, with Snowball stemming. */
export class DutchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Dutch';
}
