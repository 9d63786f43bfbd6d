// What each class of the 4.x API is in the core's terms, for a cluster. Loaded when the first object is sent to one.
import type { IndexableField } from '../../../../Lucene/Documents/IndexableField';
import { defineLowering, noTranslation } from '../../../../Lucene/Remote/Lowering';
import { DoubleDocValuesField as CoreDoubleColumn } from '../../../../Lucene/Search/Fields/DoubleDocValuesField';
import { FloatDocValuesField as CoreFloatColumn } from '../../../../Lucene/Search/Fields/FloatDocValuesField';
import { SortedSetDocValuesField as CoreTermColumn } from '../../../../Lucene/Search/Fields/SortedSetDocValuesField';
import { MatchAllDocsQuery as CoreMatchAllDocsQuery } from '../../../../Lucene/Search/MatchAllDocsQuery';
import { FuzzyQuery as CoreFuzzyQuery } from '../../../../Lucene/Search/MultiTerm/FuzzyQuery';
import type { MultiTermQuery as CoreMultiTermQuery } from '../../../../Lucene/Search/MultiTerm/MultiTermQuery';
import type { Query as CoreQuery } from '../../../../Lucene/Search/Query';
import { Sort as CoreSort } from '../../../../Lucene/Search/Sorting/Sort';
import { SortedNumericSortField as CoreSortedNumericSortField } from '../../../../Lucene/Search/Sorting/SortedNumericSortField';
import { SortField as CoreSortField } from '../../../../Lucene/Search/Sorting/SortField';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { intBitsToFloat, longBitsToDouble } from '../../../../Lucene/Util/JavaNumbers';
import { PointWidths } from '../../../Common/IndexedNumber';
import { NumericRange } from '../../../Common/NumericRange';
import {
  anyTerm,
  cachedNumberRange,
  defineCommonLowerings,
  defineQuery,
  numberRange,
  requireStockParser,
  sortField,
  toCore,
  withRewrite,
} from '../../../Common/Remote/lowering';
import { defineSpanLowerings } from '../../../Common/Remote/spanLowering';
import { DoubleDocValuesField, FloatDocValuesField } from '../../Documents/DocValuesFields';
import { Field } from '../../Documents/Field';
import { DocumentMapper } from '../../Index/DocumentMapper';
import {
  type CachedRangeFilter,
  DocTermOrdsRangeFilter,
  FieldCacheRangeFilter,
  FieldCacheTermsFilter,
  FieldValueFilter,
} from '../Cache/FieldCacheFilters';
import { BooleanFilter, TermsFilter } from '../Filters/BooleanFilter';
import { CachingWrapperFilter } from '../Filters/CachingWrapperFilter';
import { QueryWrapperFilter } from '../Filters/QueryWrapperFilter';
import { FuzzyQuery } from '../MultiTerm/FuzzyQuery';
import { MultiTermQuery, MultiTermQueryWrapperFilter } from '../MultiTerm/MultiTermQuery';
import { NumericRangeQuery } from '../MultiTerm/NumericRangeQuery';
import { PatternQuery, TermRangeQuery } from '../MultiTerm/TermPatternQueries';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery, MatchAllDocsQuery } from '../Queries/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Queries/FilteredQuery';
import { MultiPhraseQuery, NGramPhraseQuery, PhraseQuery } from '../Queries/PhraseQuery';
import { TermQuery } from '../Queries/TermQuery';
import { Sort } from '../Sorting/Sort';
import { SortedNumericSortField } from '../Sorting/SortedNumericSortField';
import { SortField } from '../Sorting/SortField';
import { SpanMultiTermQueryWrapper } from '../Spans/SpanMultiTermQueryWrapper';
import { SpanPositionRangeQuery } from '../Spans/SpanPositionCheckQuery';
import { FieldMaskingSpanQuery, SpanNearQuery, SpanNotQuery, SpanOrQuery, SpanTermQuery } from '../Spans/SpanQuery';

function copyOf<T extends object>(value: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(value) as object) as T, value);
}

function withConstantScore(query: MultiTermQuery): MultiTermQuery {
  const copy = copyOf(query);
  copy.setRewriteMethod(MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE);
  return copy;
}

function toField(field: Field): IndexableField {
  const bits = field.numericValue() as number | bigint;
  if (field instanceof FloatDocValuesField) return new CoreFloatColumn(field.name(), intBitsToFloat(Number(bits)));
  if (field instanceof DoubleDocValuesField) return new CoreDoubleColumn(field.name(), longBitsToDouble(BigInt(bits)));
  return new DocumentMapper(new PointWidths(() => null)).map([field])[0];
}

function termRange(filter: CachedRangeFilter<unknown>): CoreQuery {
  const [lower, upper] = [filter.getLowerVal(), filter.getUpperVal()].map((bound) =>
    typeof bound === 'string' ? new BytesRef(bound) : (bound as BytesRef | null),
  );
  return CoreTermColumn.newSlowRangeQuery(
    filter.getField(),
    lower,
    upper,
    filter.includesLower(),
    filter.includesUpper(),
  );
}

function cachedRange(filter: FieldCacheRangeFilter): CoreQuery {
  const type = filter['$kind']?.type;
  if (type === undefined) return termRange(filter);
  requireStockParser(filter, filter.getParser());
  const [lower, upper] = [filter.getLowerVal(), filter.getUpperVal()] as (number | null)[];
  return cachedNumberRange(
    new NumericRange(filter.getField(), type, 1, lower, upper, filter.includesLower(), filter.includesUpper()),
  );
}

function toSortField(field: SortField): CoreSortField {
  const [name, reverse, missing] = [field.getField(), field.getReverse(), field.missingValue];
  if (field.getComparator === SortedNumericSortField.prototype.getComparator) {
    const numeric = field as SortedNumericSortField;
    const type = CoreSortField.Type.valueOf(numeric['$numericType'].name());
    const made = new CoreSortedNumericSortField(name as string, type, reverse, numeric.getSelector());
    if (missing != null) made.setMissingValue(missing);
    return made;
  }
  if (field.getComparator !== SortField.prototype.getComparator) throw noTranslation(field);
  requireStockParser(field, field.getParser());
  const last = missing === SortField.STRING_LAST ? CoreSortField.STRING_LAST : null;
  return sortField(field, name, field.getType().name(), reverse, typeof missing === 'object' ? last : missing);
}

export function defineLowerings(): void {
  defineLowering(Field, toField);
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
    unwrap: (wrapper) => withConstantScore(wrapper.getWrappedQuery()),
    distances: (query) => query['$margins'],
  });
  defineQuery(MatchAllDocsQuery, () => new CoreMatchAllDocsQuery());
  defineQuery(PatternQuery, (query) =>
    withRewrite(copyOf<CoreMultiTermQuery>(query['$pattern']), query, MultiTermQuery),
  );
  defineQuery(TermRangeQuery, (query) => query['$pattern']);
  defineQuery(NumericRangeQuery, (query) => numberRange(query['$range']));
  defineQuery(FuzzyQuery, (query) => {
    const fuzzy = new CoreFuzzyQuery(
      query.getTerm(),
      query.getMaxEdits(),
      query.getPrefixLength(),
      1,
      query.getTranspositions(),
    );
    return withRewrite(fuzzy, query, MultiTermQuery);
  });

  defineLowering(MultiTermQueryWrapperFilter, (filter) => toCore(withConstantScore(filter['query'])));
  defineLowering(CachingWrapperFilter, (filter) => toCore(filter.getFilter()));
  defineLowering(TermsFilter, (filter) => anyTerm(filter['$terms']));
  defineLowering(FieldCacheTermsFilter, (filter) => CoreTermColumn.newSlowSetQuery(filter['$field'], filter['$terms']));
  defineLowering(FieldCacheRangeFilter, cachedRange);
  defineLowering(DocTermOrdsRangeFilter, termRange);
}
