export {
  CJKAnalyzer,
  LanguageAnalyzer,
  type LanguageArguments,
  SnowballAnalyzer,
  EnglishAnalyzer,
  GermanAnalyzer,
  FrenchAnalyzer,
  SpanishAnalyzer,
  ItalianAnalyzer,
  PortugueseAnalyzer,
  RussianAnalyzer,
  SwedishAnalyzer,
  DutchAnalyzer,
} from './Analyzers';
export { CJKTokenizer } from './CJKTokenizer';
export { CollationKeyAnalyzer, CollationKeyFilter } from './CollationKeyFilter';
export {
  CJKBigramFilter,
  CJKWidthFilter,
  ElisionFilter,
  GermanNormalizationFilter,
  ModernTokenFilter,
  SnowballFilter,
  GermanLightStemFilter,
  GermanMinimalStemFilter,
  GermanStemFilter,
  FrenchLightStemFilter,
  FrenchMinimalStemFilter,
  SpanishLightStemFilter,
  ItalianLightStemFilter,
  PortugueseLightStemFilter,
  RussianLightStemFilter,
  SwedishLightStemFilter,
} from './Filters';
export { CollationKey } from '../../../../Lucene/Analysis/Collation/Collator';
export * from '../../../Common/Analysis/snowballStemmers';
export {
  DutchStemFilter,
  FrenchStemFilter,
  RussianLetterTokenizer,
  RussianLowerCaseFilter,
  RussianStemFilter,
} from './OldLanguages';
