export * from '../../../Lucene/Highlight/shared';
export * from '../../../Lucene/Suggest/shared';
export { SearchGroup } from '../../../Lucene/Grouping/BestGroups';
export type { GroupDocs, TopGroups } from '../../../Lucene/Grouping/TopGroups';
export { type IdfSource, MoreLikeThisBase } from '../../../Lucene/Similar/MoreLikeThisBase';
export { LevenshteinDistance as LevensteinDistance } from '../../../Lucene/Suggest/StringDistances';
export { OldSpanTermExtractor } from '../../Common/Contrib/OldSpanTermExtractor';
export {
  GroupingCollector,
  GroupingSearch,
  TermAllGroupsCollector,
  TermFirstPassGroupingCollector,
  TermSecondPassGroupingCollector,
} from './Grouping';
export { MoreLikeThis } from './MoreLikeThis';
export {
  FastVectorHighlighter,
  QueryScorer,
  QueryTermExtractor,
  QueryTermScorer,
  WeightedSpanTermExtractor,
} from './QueryHighlighting';
export { DirectSpellChecker, SpellChecker } from './SpellChecker';
export { CJKBigramFilter } from '../../../Lucene/Analysis/Cjk/CJKBigramFilter';
export { CJKWidthFilter } from '../../../Lucene/Analysis/Cjk/CJKWidthFilter';
export { CollationKeyAnalyzer } from './CollationKeyAnalyzer';
export type { KeyCollator } from '../../../Lucene/Analysis/Collation/CollationKeyAnalyzer';
export { ElisionFilter } from '../../../Lucene/Analysis/Languages/ElisionFilter';
export {
  FrenchLightStemFilter,
  FrenchMinimalStemFilter,
  GermanLightStemFilter,
  GermanMinimalStemFilter,
  GermanNormalizationFilter,
  GermanStemFilter,
  ItalianLightStemFilter,
  PortugueseLightStemFilter,
  RussianLightStemFilter,
  SpanishLightStemFilter,
  SwedishLightStemFilter,
  WordMappingFilter,
} from '../../../Lucene/Analysis/Languages/StemFilters';
export { type FacetPath, FacetResult, Facets, LabelAndValue, MultiFacets } from '../../../Lucene/Facet/Facets';
export { DimConfig, FacetsConfigBase } from '../../../Lucene/Facet/FacetsConfigBase';
export { RangeFacetCounts, type RangeList } from '../../../Lucene/Facet/RangeFacetCounts';
export { DoubleRange, LongRange, Range } from '../../../Lucene/Facet/Ranges';
export type { FacetHits } from '../../../Lucene/Facet/SegmentHits';
export {
  DefaultSortedSetDocValuesReaderState,
  SortedSetDocValuesFacetCounts,
  type SortedSetDocValuesReaderState,
} from '../../../Lucene/Facet/SortedSetDocValuesFacetCounts';
export { GroupingSearchBase } from '../../../Lucene/Grouping/GroupingSearchBase';
export { SimpleHTMLEncoder } from '../../../Lucene/Highlight/Encoders';
export { Highlighter } from '../../../Lucene/Highlight/Highlighter';
export { TokenGroup } from '../../../Lucene/Highlight/TokenGroup';
export { DocumentDictionary, FileDictionary } from '../../../Lucene/Suggest/Dictionaries';
export { Lookup } from '../../../Lucene/Suggest/Lookup';
export { LuceneLevenshteinDistance } from '../../../Lucene/Suggest/StringDistances';
export {
  CJKAnalyzer,
  LanguageAnalyzer,
  SnowballAnalyzer,
  SnowballFilter,
  GermanAnalyzer,
  FrenchAnalyzer,
  SpanishAnalyzer,
  ItalianAnalyzer,
  PortugueseAnalyzer,
  DutchAnalyzer,
  RussianAnalyzer,
  SwedishAnalyzer,
} from './Analyzers';
export { AnalyzingInfixSuggester } from './AnalyzingInfixSuggester';
export {
  DoubleRangeFacetCounts,
  DrillDownQuery,
  FacetsCollector,
  FacetsConfig,
  LongRangeFacetCounts,
  SortedSetDocValuesFacetField,
} from './Facets';
export { TokenSources } from './TokenSources';
export { CollationKey, Collator } from '../../../Lucene/Analysis/Collation/Collator';
export { Locale } from '../../../Lucene/Util/Locale';
export * from '../../Common/Analysis/snowballStemmers';
export { MoreLikeThisQuery } from './MoreLikeThisQuery';
export type { LikeText } from '../../../Lucene/Similar/LikeText';
export { DrillSideways } from './DrillSideways';
export { WordDelimiterBase } from '../../../Lucene/Analysis/WordParts/WordDelimiterBase';
export { WordDelimiterFilter } from './WordDelimiterFilter';
