export { ExtendedFieldCache } from './ExtendedFieldCache';
export { FieldCache } from './FieldCache';
export { FieldCacheDocIdSet } from './FieldCacheDocIdSet';
export { type CachedRangeArguments, FieldCacheRangeFilter } from './FieldCacheRangeFilter';
export { FieldCacheSanityChecker } from './FieldCacheSanityChecker';
export { FieldCacheTermsFilter } from './FieldCacheTermsFilter';
export { FieldValueFilter } from './FieldValueFilter';
export { StringIndex } from './StringIndex';
