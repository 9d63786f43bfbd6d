import './Remote/register';

export { CollectionTerminatedException } from '../../../Lucene/Search/CollectionTerminatedException';
export { FilteredDocIdSetIterator } from '../../../Lucene/Search/FilteredDocIdSetIterator';
export { LiveFieldValues } from '../../../Lucene/Search/Managers/LiveFieldValues';
export { ReferenceManager } from '../../../Lucene/Search/Managers/ReferenceManager';
export { BoostAttribute, BoostAttribute as BoostAttributeImpl } from '../../../Lucene/Search/MultiTerm/BoostAttribute';
export {
  MaxNonCompetitiveBoostAttribute,
  MaxNonCompetitiveBoostAttribute as MaxNonCompetitiveBoostAttributeImpl,
} from '../../../Lucene/Search/MultiTerm/MaxNonCompetitiveBoostAttribute';
export { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
export { ComplexExplanation } from '../../Common/Results/ComplexExplanation';
export { Explanation } from '../../Common/Results/Explanation';
export { ScoreDoc } from '../../Common/Results/ScoreDoc';
export { FieldDoc } from '../../Common/Results/FieldDoc';
export { PrefixTermsEnum, TermRangeTermsEnum } from '../Index/FilteredTermsEnum';
export { FieldCache, type CacheOptions, CachedNumbers } from './Cache/FieldCache';
export {
  type Bounds,
  type ParsedBounds,
  CachedRangeFilter,
  FieldCacheRangeFilter,
  DocTermOrdsRangeFilter,
  FieldCacheTermsFilter,
  FieldValueFilter,
} from './Cache/FieldCacheFilters';
export { CachingCollector } from './Collectors/CachingCollector';
export { Collector, TotalHitCountCollector, MultiCollector, PositiveScoresOnlyCollector } from './Collectors/Collector';
export { TimeLimitingCollector } from './Collectors/TimeLimitingCollector';
export { TopDocs, TopFieldDocs } from './Collectors/TopDocs';
export { TopDocsCollector, TopScoreDocCollector } from './Collectors/TopDocsCollector';
export { FilterClause, BooleanFilter, TermsFilter, TermFilter } from './Filters/BooleanFilter';
export { CachingWrapperFilter } from './Filters/CachingWrapperFilter';
export { DocIdSet, FilteredDocIdSet, BitsFilteredDocIdSet, FieldCacheDocIdSet } from './Filters/DocIdSet';
export { Filter, StockFilter } from './Filters/Filter';
export { QueryWrapperFilter } from './Filters/QueryWrapperFilter';
export { IndexSearcher } from './IndexSearcher';
export { SearcherFactory, SearcherManager, SearcherLifetimeManager, ControlledRealTimeReopenThread } from './Managers';
export { FieldCacheRewriteMethod, DocTermOrdsRewriteMethod } from './MultiTerm/CachedRewrites';
export { FuzzyTermsEnum, FuzzyQuery } from './MultiTerm/FuzzyQuery';
export { MultiTermQueryWrapperFilter, MultiTermQuery } from './MultiTerm/MultiTermQuery';
export { type SteppedBounds, NumericRangeQuery, NumericRangeFilter } from './MultiTerm/NumericRangeQuery';
export { TermCollectingRewrite, ScoringRewrite, TopTermsRewrite } from './MultiTerm/RewriteMethod';
export {
  PatternQuery,
  PrefixQuery,
  TermRangeQuery,
  AutomatonQuery,
  WildcardQuery,
  RegexpQuery,
  PrefixFilter,
  TermRangeFilter,
} from './MultiTerm/TermPatternQueries';
export { BooleanClause } from './Queries/BooleanClause';
export { BooleanQuery } from './Queries/BooleanQuery';
export { BooleanWeight } from './Queries/BooleanWeight';
export { ConstantScoreQuery, MatchAllDocsQuery } from './Queries/ConstantScoreQuery';
export { DisjunctionMaxQuery } from './Queries/DisjunctionMaxQuery';
export { FilteredQuery } from './Queries/FilteredQuery';
export { FrequencyWeight } from './Queries/FrequencyWeight';
export { PhraseQuery, NGramPhraseQuery, MultiPhraseQuery } from './Queries/PhraseQuery';
export { TermQuery } from './Queries/TermQuery';
export { Query } from './Query';
export { Rescorer, QueryRescorer, SortRescorer } from './Rescorer';
export { Scorer, BulkScorer, ScoreCachingWrappingScorer } from './Scorer';
export { FieldComparator, SlotComparator, FieldComparatorSource } from './Sorting/FieldComparator';
export { Sort } from './Sorting/Sort';
export { SortedNumericSelector, SortedNumericSortField } from './Sorting/SortedNumericSortField';
export { SortField, SortFieldType } from './Sorting/SortField';
export { FieldValueHitQueue, type SortOptions, TopFieldCollector } from './Sorting/TopFieldCollector';
export { CollectionStatistics, TermStatistics } from './Statistics';
export { StockWeight } from './StockWeight';
export { Weight } from './Weight';
