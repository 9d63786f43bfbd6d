export { NumericRangeFilter } from './NumericRangeFilter';
export { type NumericRangeArguments, NumericRangeQuery } from './NumericRangeQuery';
