export { CJKAnalyzer } from '../Cjk/CJKAnalyzer';
export { CJKBigramFilter } from '../Cjk/CJKBigramFilter';
export { CJKWidthFilter } from '../Cjk/CJKWidthFilter';
export { CollationKeyAnalyzer, type KeyCollator } from '../Collation/CollationKeyAnalyzer';
export { CollationKey, Collator } from '../Collation/Collator';
export {
  AbstractAnalysisFactory,
  CharFilterFactory,
  type FactoryArguments,
  type FactoryClass,
  TokenFilterFactory,
  TokenizerFactory,
} from '../Custom/Factories';
export { CustomAnalyzer } from '../Custom/CustomAnalyzer';
export * from '../Custom/stockFactories';
export { WordDelimiterBase } from '../WordParts/WordDelimiterBase';
export { WordDelimiterGraphFilter } from '../WordParts/WordDelimiterGraphFilter';
export { ElisionFilter } from './ElisionFilter';
export {
  LanguageAnalyzer,
  GermanAnalyzer,
  FrenchAnalyzer,
  SpanishAnalyzer,
  ItalianAnalyzer,
  PortugueseAnalyzer,
  RussianAnalyzer,
  SwedishAnalyzer,
  DutchAnalyzer,
} from './LanguageAnalyzers';
export {
  GermanNormalizationFilter,
  SnowballFilter,
  WordMappingFilter,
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
} from './StemFilters';
export { Locale } from '../../Util/Locale';
export { SnowballProgram, SnowballStemmer } from './SnowballProgram';
export * from './snowballStemmers';
