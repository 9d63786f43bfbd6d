// All of the Lucene 4 API that can cross to another thread, and what its objects hold inside.
export * from '../index';
export { NumericRange } from '../../Common/NumericRange';
export { NumericType as RangeType } from '../../Common/NumericType';
export { cacheIn } from '../Search/Filters/CachingWrapperFilter';
export { CachedTermsFilter } from '../Search/MultiTerm/CachedRewrites';
export { LoweredSource, ValueSortField } from '../Search/Function/ValueSource';
