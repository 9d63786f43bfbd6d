import type { StopWords } from '../../../Lucene/Analysis/Analyzers/StopwordAnalyzerBase';
import { CJKBigramFilter } from '../../../Lucene/Analysis/Cjk/CJKBigramFilter';
import { CJKWidthFilter } from '../../../Lucene/Analysis/Cjk/CJKWidthFilter';
import { elide, stem } from '../../../Lucene/Analysis/Languages/languageChains';
import { stopWordsOf } from '../../../Lucene/Analysis/Languages/languageData';
import { type SnowballProgram, stemBy } from '../../../Lucene/Analysis/Languages/SnowballProgram';
import { WordMappingFilter } from '../../../Lucene/Analysis/Languages/StemFilters';
import type { Reader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { CharArraySet } from '../../../Lucene/Analysis/Words/CharArraySet';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { beforeSnowball } from '../../Common/Analysis/beforeSnowball';
import { TokenStreamComponents } from '../Analysis/Analyzer';
import { StopwordAnalyzerBase } from '../Analysis/Analyzers';
import { StandardFilter, LowerCaseFilter, StopFilter } from '../Analysis/Filters';
import { StandardTokenizer } from '../Analysis/StandardTokenizer';
import { type Versioned, afterVersion, versionOf, Version } from '../Util/Version';

/** The base of the analyzers for one language. Modern replacement: the core's class of this name. */
export abstract class LanguageAnalyzer extends StopwordAnalyzerBase {
  /** @internal */
  static readonly language: string;

  readonly #language = (this.constructor as typeof LanguageAnalyzer).language;
  readonly #unstemmed: CharArraySet;
  readonly #stems: Map<string, string> | undefined;

  /** Removes `stopwords`, does not stem `stemExclusionSet`, and takes the stems of `stemOverrideDict` as given. */
  constructor(
    ...args: Versioned<
      [
        stopwords?: StopWords,
        stemExclusionSet?: Iterable<string>,
        stemOverrideDict?: Iterable<readonly [string, string]>,
      ]
    >
  ) {
    const [stopwords = new.target.getDefaultStopSet(), unstemmed = [], stems] =
      afterVersion<[StopWords?, Iterable<string>?, Iterable<readonly [string, string]>?]>(args);
    super(requireVersion(versionOf(args), Version.LUCENE_31), stopwords);
    this.#unstemmed = CharArraySet.copy(unstemmed);
    this.#stems = stems && new Map(stems);
  }

  /** The stop words used unless others are given. */
  static getDefaultStopSet(): CharArraySet {
    return stopWordsOf(this.language, 4);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const [version, language] = [this.getVersion(), this.#language];
    const tokenizer = new StandardTokenizer(version, reader);
    const words = new StopFilter(new LowerCaseFilter(elide(tokenizer, language, 4)), this.stopwords);
    const before = version.onOrAfter(Version.LUCENE_36) ? undefined : '3.6';
    return new TokenStreamComponents(
      tokenizer,
      stem(words, { language, era: 4, before, unstemmed: this.#unstemmed, stems: this.#stems }),
    );
  }
}

function requireVersion(version: Version, least: Version): Version {
  if (version.onOrAfter(least)) return version;
  throw new UnsupportedOperationException(
    `For the analysis of Lucene ${version}, use this analyzer from lucene-ts/compat.`,
  );
}

/** German text. Modern replacement: the core's class of this name. */
export class GermanAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'German';
}

/** French text. Modern replacement: the core's class of this name. */
export class FrenchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'French';
}

/** Spanish text. Modern replacement: the core's class of this name. */
export class SpanishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Spanish';
}

/** Italian text. Modern replacement: the core's class of this name. */
export class ItalianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Italian';
}

/** Portuguese text. Modern replacement: the core's class of this name. */
export class PortugueseAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Portuguese';
}

/** Dutch text. Modern replacement: the core's class of this name. */
export class DutchAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Dutch';
}

/** Russian text. Modern replacement: the core's class of this name. */
export class RussianAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Russian';
}

/** Swedish text. Modern replacement: the core's class of this name. */
export class SwedishAnalyzer extends LanguageAnalyzer {
  /** @internal */
  static override readonly language = 'Swedish';
}

/** Stems by one of the Snowball algorithms, as they were in 2014. Modern replacement: the core's class of this name. */
export class SnowballFilter extends WordMappingFilter {
  /** Takes a stemmer, or the name of its language, such as `English` or `German2`. */
  constructor(input: TokenStream, stemmer: string | SnowballProgram) {
    super(input, stemBy(stemmer, 4));
  }
}

/** Standard tokens in lower case, stemmed by Snowball. Modern replacement: the analyzer for the language. */
export class SnowballAnalyzer extends StopwordAnalyzerBase {
  readonly #name: string;

  /** `name` is a language, such as `English`. There are no stop words unless they are given. */
  constructor(matchVersion: Version, name: string, stopWords: StopWords = null) {
    super(matchVersion, stopWords);
    this.#name = name;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const version = this.getVersion();
    const tokenizer = new StandardTokenizer(version, reader);
    const tokens = version.onOrAfter(Version.LUCENE_31)
      ? beforeSnowball(tokenizer, this.#name)
      : new StandardFilter(version, tokenizer);
    return new TokenStreamComponents(
      tokenizer,
      new SnowballFilter(new StopFilter(new LowerCaseFilter(tokens), this.stopwords), this.#name),
    );
  }
}

/** Chinese, Japanese and Korean as overlapping pairs of characters. Modern replacement: the core's class of this name. */
export class CJKAnalyzer extends StopwordAnalyzerBase {
  /** Removes `stopwords`. */
  constructor(...args: Versioned<[stopwords?: StopWords]>) {
    const [stopwords = CJKAnalyzer.getDefaultStopSet()] = afterVersion<[StopWords?]>(args);
    super(requireVersion(versionOf(args), Version.LUCENE_36), stopwords);
  }

  /** The stop words used unless others are given, which are English. */
  static getDefaultStopSet(): CharArraySet {
    return stopWordsOf('CJK', 4);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new StandardTokenizer(this.getVersion(), reader);
    const pairs = new CJKBigramFilter(new LowerCaseFilter(new CJKWidthFilter(tokenizer)));
    return new TokenStreamComponents(tokenizer, new StopFilter(pairs, this.stopwords));
  }
}
