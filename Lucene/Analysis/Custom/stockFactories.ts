// The factories that can be named in a `CustomAnalyzer`. Each reads its options, and returns what makes the component.
import { WhitespaceAnalyzer } from '../Analyzers/SimpleAnalyzers';
import { HTMLStripCharFilter } from '../CharFilters/HTMLStripCharFilter';
import { MappingCharFilter } from '../CharFilters/MappingCharFilter';
import { CJKBigramFilter } from '../Cjk/CJKBigramFilter';
import { CJKWidthFilter } from '../Cjk/CJKWidthFilter';
import { EnglishPossessiveFilter } from '../English/EnglishPossessiveFilter';
import { PorterStemFilter } from '../English/PorterStemFilter';
import { ASCIIFoldingFilter } from '../Filters/ASCIIFoldingFilter';
import { PatternKeywordMarkerFilter, SetKeywordMarkerFilter } from '../Filters/KeywordMarkerFilter';
import { LengthFilter } from '../Filters/LengthFilter';
import { LimitTokenCountFilter } from '../Filters/LimitTokenCountFilter';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import { TrimFilter } from '../Filters/TrimFilter';
import { ElisionFilter } from '../Languages/ElisionFilter';
import { articlesOf } from '../Languages/languageChains';
import { snowballStemmer } from '../Languages/languageData';
import { EdgeNGramTokenFilter, NGramTokenFilter } from '../NGrams/NGramTokenFilter';
import { EdgeNGramTokenizer, NGramTokenizer } from '../NGrams/NGramTokenizer';
import { PatternReplaceCharFilter } from '../Patterns/PatternReplaceCharFilter';
import { PatternReplaceFilter } from '../Patterns/PatternReplaceFilter';
import { PatternTokenizer } from '../Patterns/PatternTokenizer';
import { ShingleFilter } from '../Shingles/ShingleFilter';
import { ClassicFilter } from '../Standard/ClassicFilter';
import { ClassicTokenizer } from '../Standard/ClassicTokenizer';
import { StandardTokenizer } from '../Standard/StandardTokenizer';
import { FlattenGraphFilter } from '../Synonyms/FlattenGraphFilter';
import { SolrSynonymParser } from '../Synonyms/SolrSynonymParser';
import { SynonymGraphFilter } from '../Synonyms/SynonymGraphFilter';
import { LetterTokenizer, WhitespaceTokenizer } from '../Tokenizers/CharTokenizer';
import { KeywordTokenizer } from '../Tokenizers/KeywordTokenizer';
import { WordDelimiterGraphFilter } from '../WordParts/WordDelimiterGraphFilter';
import { ENGLISH_STOP_WORDS } from '../Words/EnglishStopWords';
import * as stem from '../Languages/StemFilters';
import type { TokenStream } from '../TokenStream';
import type { CharFilterFactory, FactoryClass, TokenFilterFactory, TokenizerFactory } from './Factories';
import { charFilterFactory, tokenFilterFactory, tokenizerFactory } from './defineFactory';

const WORD_PART_FLAGS = {
  generateWordParts: 1,
  generateNumberParts: 2,
  catenateWords: 4,
  catenateNumbers: 8,
  catenateAll: 16,
  preserveOriginal: 32,
  splitOnCaseChange: 64,
  splitOnNumerics: 128,
  stemEnglishPossessive: 256,
  ignoreKeywords: 512,
};
const WORD_PART_DEFAULTS = 1 | 2 | 64 | 128 | 256;

function source<T>(Tokenizer: new (...args: never[]) => T, ...args: unknown[]): () => T {
  return () => new Tokenizer(...(args as never[]));
}

function filter<A extends unknown[]>(Filter: new (input: TokenStream, ...args: A) => TokenStream, ...args: A) {
  return (input: TokenStream) => new Filter(input, ...args);
}

/** The tokenizer `standard`. */
export const StandardTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('standard', (options) => {
  const limit = options.int('maxTokenLength', 255);
  return () => {
    const tokenizer = new StandardTokenizer();
    tokenizer.setMaxTokenLength(limit);
    return tokenizer;
  };
});

/** The tokenizer `classic`. */
export const ClassicTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('classic', (options) => {
  const limit = options.int('maxTokenLength', 255);
  return () => {
    const tokenizer = new ClassicTokenizer();
    tokenizer.setMaxTokenLength(limit);
    return tokenizer;
  };
});

/** The tokenizer `whitespace`. */
export const WhitespaceTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('whitespace', (options) =>
  source(WhitespaceTokenizer, options.int('maxTokenLen', 255)),
);

/** The tokenizer `letter`. */
export const LetterTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('letter', (options) =>
  source(LetterTokenizer, options.int('maxTokenLen', 255)),
);

/** The tokenizer `keyword`. */
export const KeywordTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('keyword', (options) =>
  source(KeywordTokenizer, options.int('maxTokenLen', 256)),
);

/** The tokenizer `nGram`. */
export const NGramTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('nGram', (options) =>
  source(NGramTokenizer, options.int('minGramSize', 1), options.int('maxGramSize', 2)),
);

/** The tokenizer `edgeNGram`. */
export const EdgeNGramTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('edgeNGram', (options) =>
  source(EdgeNGramTokenizer, options.int('minGramSize', 1), options.int('maxGramSize', 1)),
);

/** The tokenizer `pattern`. */
export const PatternTokenizerFactory: FactoryClass<TokenizerFactory> = tokenizerFactory('pattern', (options) =>
  source(PatternTokenizer, options.text('pattern'), options.int('group', -1)),
);

/** The char filter `htmlStrip`. */
export const HTMLStripCharFilterFactory: FactoryClass<CharFilterFactory> = charFilterFactory('htmlStrip', (options) => {
  const kept = options.text('escapedTags', '').match(/[^,\s]+/g) ?? [];
  return (input) => new HTMLStripCharFilter(input, kept);
});

/** The char filter `patternReplace`. */
export const PatternReplaceCharFilterFactory: FactoryClass<CharFilterFactory> = charFilterFactory(
  'patternReplace',
  (options) => {
    const [pattern, replacement] = [options.text('pattern'), options.text('replacement', '')];
    return (input) => new PatternReplaceCharFilter(pattern, replacement, input);
  },
  true,
);

/** The char filter `mapping`. */
export const MappingCharFilterFactory: FactoryClass<CharFilterFactory> = charFilterFactory(
  'mapping',
  (options) => {
    const map = options.charMap('mapping');
    return (input) => new MappingCharFilter(map(), input);
  },
  true,
);

/** The token filter `lowercase`. */
export const LowerCaseFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'lowercase',
  () => filter(LowerCaseFilter),
  true,
);

/** The token filter `trim`. */
export const TrimFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'trim',
  () => filter(TrimFilter),
  true,
);

/** The token filter `classic`. */
export const ClassicFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('classic', () =>
  filter(ClassicFilter),
);

/** The token filter `porterStem`. */
export const PorterStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('porterStem', () =>
  filter(PorterStemFilter),
);

/** The token filter `englishPossessive`. */
export const EnglishPossessiveFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'englishPossessive',
  () => filter(EnglishPossessiveFilter),
);

/** The token filter `flattenGraph`. */
export const FlattenGraphFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('flattenGraph', () =>
  filter(FlattenGraphFilter),
);

/** The token filter `cjkWidth`. */
export const CJKWidthFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'cjkWidth',
  () => filter(CJKWidthFilter),
  true,
);

/** The token filter `germanNormalization`. */
export const GermanNormalizationFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'germanNormalization',
  () => filter(stem.GermanNormalizationFilter),
  true,
);

/** The token filter `germanLightStem`. */
export const GermanLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'germanLightStem',
  () => filter(stem.GermanLightStemFilter),
);

/** The token filter `germanMinimalStem`. */
export const GermanMinimalStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'germanMinimalStem',
  () => filter(stem.GermanMinimalStemFilter),
);

/** The token filter `germanStem`. */
export const GermanStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('germanStem', () =>
  filter(stem.GermanStemFilter),
);

/** The token filter `frenchLightStem`. */
export const FrenchLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'frenchLightStem',
  () => filter(stem.FrenchLightStemFilter),
);

/** The token filter `frenchMinimalStem`. */
export const FrenchMinimalStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'frenchMinimalStem',
  () => filter(stem.FrenchMinimalStemFilter),
);

/** The token filter `spanishLightStem`. */
export const SpanishLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'spanishLightStem',
  () => filter(stem.SpanishLightStemFilter),
);

/** The token filter `italianLightStem`. */
export const ItalianLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'italianLightStem',
  () => filter(stem.ItalianLightStemFilter),
);

/** The token filter `portugueseLightStem`. */
export const PortugueseLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'portugueseLightStem',
  () => filter(stem.PortugueseLightStemFilter),
);

/** The token filter `russianLightStem`. */
export const RussianLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'russianLightStem',
  () => filter(stem.RussianLightStemFilter),
);

/** The token filter `swedishLightStem`. */
export const SwedishLightStemFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'swedishLightStem',
  () => filter(stem.SwedishLightStemFilter),
);

/** The token filter `asciiFolding`. */
export const ASCIIFoldingFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'asciiFolding',
  (options) => filter(ASCIIFoldingFilter, options.flag('preserveOriginal')),
  (input) => new ASCIIFoldingFilter(input),
);

/** The token filter `length`. */
export const LengthFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('length', (options) =>
  filter(LengthFilter, options.int('min'), options.int('max')),
);

/** The token filter `limitTokenCount`. */
export const LimitTokenCountFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'limitTokenCount',
  (options) => filter(LimitTokenCountFilter, options.int('maxTokenCount'), options.flag('consumeAllTokens')),
);

/** The token filter `nGram`. */
export const NGramFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('nGram', (options) =>
  filter(NGramTokenFilter, options.int('minGramSize'), options.int('maxGramSize'), options.flag('preserveOriginal')),
);

/** The token filter `edgeNGram`. */
export const EdgeNGramFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('edgeNGram', (options) =>
  filter(
    EdgeNGramTokenFilter,
    options.int('minGramSize'),
    options.int('maxGramSize'),
    options.flag('preserveOriginal'),
  ),
);

/** The token filter `patternReplace`. */
export const PatternReplaceFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'patternReplace',
  (options) =>
    filter(
      PatternReplaceFilter,
      options.text('pattern'),
      options.text('replacement', ''),
      options.text('replace', 'all') === 'all',
    ),
);

/** The token filter `stop`. */
export const StopFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('stop', (options) => {
  const words = options.words('words', ENGLISH_STOP_WORDS);
  return (input) => new StopFilter(input, words());
});

/** The token filter `keywordMarker`. */
export const KeywordMarkerFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'keywordMarker',
  (options) => {
    const [words, pattern] = [options.words('protected'), options.text('pattern', '')];
    return (input) =>
      new SetKeywordMarkerFilter(pattern ? new PatternKeywordMarkerFilter(input, pattern) : input, words());
  },
);

/** The token filter `elision`. */
export const ElisionFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'elision',
  (options) => {
    const articles = options.words('articles', articlesOf('French', 9) ?? []);
    return (input) => new ElisionFilter(input, articles());
  },
  true,
);

/** The token filter `snowballPorter`. */
export const SnowballPorterFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'snowballPorter',
  (options) => {
    const [stemmer, words] = [snowballStemmer(options.text('language', 'English')), options.words('protected')];
    return (input) => new stem.WordMappingFilter(new SetKeywordMarkerFilter(input, words()), stemmer);
  },
);

/** The token filter `cjkBigram`. */
export const CJKBigramFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('cjkBigram', (options) =>
  filter(
    CJKBigramFilter,
    options.bits({ han: 1, hiragana: 2, katakana: 4, hangul: 8 }, 15),
    options.flag('outputUnigrams'),
  ),
);

/** The token filter `wordDelimiterGraph`. */
export const WordDelimiterGraphFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'wordDelimiterGraph',
  (options) => {
    const flags = options.bits(WORD_PART_FLAGS, WORD_PART_DEFAULTS);
    const [adjusts, words] = [options.flag('adjustOffsets', true), options.words('protected')];
    return (input) => new WordDelimiterGraphFilter(input, adjusts, null, flags, words());
  },
);

/** The token filter `shingle`. */
export const ShingleFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory('shingle', (options) => {
  const [min, max] = [options.int('minShingleSize', 2), options.int('maxShingleSize', 2)];
  const [unigrams, ifNone] = [options.flag('outputUnigrams', true), options.flag('outputUnigramsIfNoShingles')];
  const [separator, filler] = [options.text('tokenSeparator', ' '), options.text('fillerToken', '_')];
  return (input) => {
    const shingles = new ShingleFilter(input, min, max);
    shingles.setOutputUnigrams(unigrams);
    shingles.setOutputUnigramsIfNoShingles(ifNone);
    shingles.setTokenSeparator(separator);
    shingles.setFillerToken(filler);
    return shingles;
  };
});

/** The token filter `synonymGraph`. */
export const SynonymGraphFilterFactory: FactoryClass<TokenFilterFactory> = tokenFilterFactory(
  'synonymGraph',
  (options) => {
    const [ignoreCase, expand] = [options.flag('ignoreCase'), options.flag('expand', true)];
    const synonyms = options.files('synonyms', true, (texts) => {
      const parser = new SolrSynonymParser(true, expand, new WhitespaceAnalyzer());
      for (const text of texts) parser.parse(ignoreCase ? text.toLowerCase() : text);
      return parser.build();
    });
    return (input) => new SynonymGraphFilter(input, synonyms(), ignoreCase);
  },
);
