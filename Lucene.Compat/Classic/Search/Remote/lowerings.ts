// What each classic class is in the core's terms, for a cluster. Loaded when the first object is sent to one.
import { Term as CoreTerm } from '../../../../Lucene/Index/Term';
import { defineLowering } from '../../../../Lucene/Remote/Lowering';
import { MatchAllDocsQuery as CoreMatchAllDocsQuery } from '../../../../Lucene/Search/MatchAllDocsQuery';
import { MatchNoDocsQuery } from '../../../../Lucene/Search/MatchNoDocsQuery';
import { FuzzyQuery as CoreFuzzyQuery } from '../../../../Lucene/Search/MultiTerm/FuzzyQuery';
import { PrefixQuery as CorePrefixQuery } from '../../../../Lucene/Search/MultiTerm/PrefixQuery';
import { TermRangeQuery as CoreTermRangeQuery } from '../../../../Lucene/Search/MultiTerm/TermRangeQuery';
import { WildcardQuery as CoreWildcardQuery } from '../../../../Lucene/Search/MultiTerm/WildcardQuery';
import type { Query as CoreQuery } from '../../../../Lucene/Search/Query';
import { Sort as CoreSort } from '../../../../Lucene/Search/Sorting/Sort';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { NumericRange } from '../../../Common/NumericRange';
import {
  allBut,
  anyTerm,
  cachedNumberRange,
  combine,
  defineCommonLowerings,
  defineQuery,
  FILTER,
  numberRange,
  refuse,
  requireStockParser,
  SHOULD,
  sortField,
  toCore,
  withRewrite,
} from '../../../Common/Remote/lowering';
import { defineSpanLowerings } from '../../../Common/Remote/spanLowering';
import { warnOnce } from '../../../Common/warnOnce';
import { Analyzer } from '../../Analysis/Analyzer';
import { toCoreAnalyzer } from '../../Analysis/toCoreAnalyzer';
import { Document } from '../../Documents/Document';
import { Term } from '../../Index/Term';
import { DocumentMapper } from '../../Index/Writing/DocumentMapper';
import { FieldCacheRangeFilter } from '../Cache/FieldCacheRangeFilter';
import { FieldCacheTermsFilter } from '../Cache/FieldCacheTermsFilter';
import { FieldValueFilter } from '../Cache/FieldValueFilter';
import { BooleanFilter } from '../Filters/BooleanFilter';
import { CachingSpanFilter } from '../Filters/CachingSpanFilter';
import { CachingWrapperFilter } from '../Filters/CachingWrapperFilter';
import { ChainedFilter } from '../Filters/ChainedFilter';
import { QueryWrapperFilter } from '../Filters/QueryWrapperFilter';
import { SpanQueryFilter } from '../Filters/SpanQueryFilter';
import { TermsFilter } from '../Filters/TermsFilter';
import { FuzzyQuery } from '../MultiTerm/FuzzyQuery';
import { MultiTermQuery } from '../MultiTerm/MultiTermQuery';
import { MultiTermQueryWrapperFilter } from '../MultiTerm/MultiTermQueryWrapperFilter';
import { PrefixQuery } from '../MultiTerm/PrefixQuery';
import { RangeQuery } from '../MultiTerm/RangeQuery';
import { TermRangeQuery } from '../MultiTerm/TermRangeQuery';
import { WildcardQuery } from '../MultiTerm/WildcardQuery';
import { NumericRangeQuery } from '../Numeric/NumericRangeQuery';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Queries/FilteredQuery';
import { MatchAllDocsQuery } from '../Queries/MatchAllDocsQuery';
import { MultiPhraseQuery } from '../Queries/MultiPhraseQuery';
import { NGramPhraseQuery, PhraseQuery } from '../Queries/PhraseQuery';
import { TermQuery } from '../Queries/TermQuery';
import { Sort } from '../Sorting/Sort';
import type { SortField } from '../Sorting/SortField';
import { SortType } from '../Sorting/SortType';
import { FieldMaskingSpanQuery } from '../Spans/FieldMaskingSpanQuery';
import { SpanMultiTermQueryWrapper } from '../Spans/SpanMultiTermQueryWrapper';
import { SpanNearQuery } from '../Spans/SpanNearQuery';
import { SpanNotQuery } from '../Spans/SpanNotQuery';
import { SpanOrQuery } from '../Spans/SpanOrQuery';
import { SpanPositionRangeQuery } from '../Spans/SpanPositionRangeQuery';
import { SpanTermQuery } from '../Spans/SpanTermQuery';
import { RemoteCachingWrapperFilter } from './RemoteCachingWrapperFilter';

const MAX_EDITS = 2;

function termRange(query: TermRangeQuery): CoreTermRangeQuery {
  if (query.getCollator() !== null) refuse(query, 'its Collator cannot run there; index collation keys');
  const [lower, upper] = [query.getLowerTerm(), query.getUpperTerm()];
  return CoreTermRangeQuery.newStringRange(
    query.getField(),
    lower,
    upper,
    query.includesLower(),
    query.includesUpper(),
  );
}

/** The most edits that leave a term of the same length more similar than the minimum. */
function fuzzy(query: FuzzyQuery): CoreFuzzyQuery {
  const { length } = query.getTerm().text();
  let edits = 0;
  while (edits <= MAX_EDITS && Math.fround(1 - Math.fround((edits + 1) / length)) > query.getMinSimilarity()) edits++;
  warnOnce('A cluster matches a classic FuzzyQuery by at most two edits, not by similarity, so its hits may differ.');
  return new CoreFuzzyQuery(query.getTerm().toCore(), Math.min(edits, MAX_EDITS), query.getPrefixLength(), 1, false);
}

function chain(filter: ChainedFilter): CoreQuery {
  const { AND, ANDNOT, XOR } = ChainedFilter;
  const [filters, logic = ChainedFilter.DEFAULT] = [filter['$chain'], filter['$logic']];
  if (typeof logic !== 'number' && logic.length !== filters.length) {
    throw new IllegalArgumentException('Invalid number of elements in logic array');
  }
  const operatorAt = (i: number): number => (typeof logic === 'number' ? logic : logic[i]);
  let result: CoreQuery = new MatchNoDocsQuery();
  // A run of one operator is one query, so that a long chain does not nest deeply.
  for (let i = 0, end = 1; i < filters.length; i = end++) {
    const operator = operatorAt(i);
    while (operator !== XOR && end < filters.length && operatorAt(end) === operator) end++;
    const run = filters.slice(i, end).map(toCore);
    if (i === 0 && (operator === AND || operator === ANDNOT)) result = new CoreMatchAllDocsQuery();
    const every = (...queries: CoreQuery[]): CoreQuery => combine(...queries.map((query) => [query, FILTER] as const));
    const some = (...queries: CoreQuery[]): CoreQuery => combine(...queries.map((query) => [query, SHOULD] as const));
    if (operator === AND) result = every(result, ...run);
    else if (operator === ANDNOT) result = every(result, allBut(some(...run)));
    else if (operator === XOR) result = some(every(result, allBut(run[0])), every(run[0], allBut(result)));
    else result = some(result, ...run);
  }
  return result;
}

function cachedRange(filter: FieldCacheRangeFilter): CoreQuery {
  const [field, type, lower, upper] = [filter.getField(), filter['$type'], filter.getLowerVal(), filter.getUpperVal()];
  const ends = [filter.includesLower(), filter.includesUpper()] as const;
  if (type === null) return CoreTermRangeQuery.newStringRange(field, lower as string, upper as string, ...ends);
  requireStockParser(filter, filter.getParser());
  return cachedNumberRange(new NumericRange(field, type, 1, lower as number, upper as number, ...ends));
}

function withConstantScore(query: MultiTermQuery): MultiTermQuery {
  const copy = query.clone() as MultiTermQuery;
  copy['rewriteMethod'] = MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE;
  return copy;
}

function toSortField(field: SortField): ReturnType<typeof sortField> {
  if (field.getLocale() !== null) refuse(field, 'it sorts by a Locale; index collation keys');
  if (field.getComparator !== Sort.RELEVANCE.getSort()[0].getComparator) refuse(field, 'it overrides getComparator');
  requireStockParser(field, field.getParser());
  const type = Object.keys(SortType)[field.getType()];
  return sortField(field, field.getField(), type, field.getReverse(), field['$missingValue']);
}

export function defineLowerings(): void {
  defineLowering(Term, (term) => term.toCore());
  defineLowering(Analyzer, toCoreAnalyzer);
  defineLowering(Document, (document) => new DocumentMapper(() => null).map(document));
  defineLowering(Sort, (sort) => new CoreSort(sort.getSort().map(toSortField)));

  defineCommonLowerings({
    TermQuery,
    BooleanQuery,
    PhraseQuery,
    NGramPhraseQuery,
    MultiPhraseQuery,
    DisjunctionMaxQuery,
    ConstantScoreQuery,
    FilteredQuery,
    QueryWrapperFilter,
    BooleanFilter,
    FieldValueFilter,
  });
  defineSpanLowerings<SpanMultiTermQueryWrapper, SpanNotQuery>({
    SpanTermQuery,
    SpanNearQuery,
    SpanOrQuery,
    SpanNotQuery,
    SpanPositionRangeQuery,
    FieldMaskingSpanQuery,
    SpanMultiTermQueryWrapper,
    unwrap: (wrapper) => withConstantScore(wrapper['query']),
    distances: () => [0, 0],
  });
  defineQuery(MatchAllDocsQuery, (query) =>
    query['$normsField'] === null ? new CoreMatchAllDocsQuery() : refuse(query, 'it scores by norms'),
  );
  defineQuery(PrefixQuery, (query) =>
    withRewrite(new CorePrefixQuery(query.getPrefix().toCore()), query, MultiTermQuery),
  );
  defineQuery(WildcardQuery, (query) => {
    // A classic pattern has no escapes.
    const pattern = new CoreTerm(query.getTerm().field(), query.getTerm().text().replaceAll('\\', '\\\\'));
    return withRewrite(new CoreWildcardQuery(pattern), query, MultiTermQuery);
  });
  defineQuery(FuzzyQuery, (query) => withRewrite(fuzzy(query), query, MultiTermQuery));
  defineQuery(TermRangeQuery, termRange);
  defineQuery(RangeQuery, (query) => termRange(query['$range']));
  defineQuery(NumericRangeQuery, (query) => numberRange(query['$range']));

  defineLowering(MultiTermQueryWrapperFilter, (filter) => toCore(withConstantScore(filter['query'])));
  defineLowering(CachingWrapperFilter, (filter) => toCore(filter['filter']));
  defineLowering(RemoteCachingWrapperFilter, (filter) => toCore(filter['filter']));
  defineLowering(CachingSpanFilter, (filter) => toCore(filter['$filter']));
  defineLowering(SpanQueryFilter, (filter) => toCore(filter.getQuery()));
  defineLowering(TermsFilter, (filter) => anyTerm(Array.from(filter['$terms'].values(), (term) => term.toCore())));
  defineLowering(FieldCacheTermsFilter, (filter) =>
    anyTerm(filter['$terms'].map((text) => new CoreTerm(filter['$field'], text))),
  );
  defineLowering(FieldCacheRangeFilter, cachedRange);
  defineLowering(ChainedFilter, chain);
}
