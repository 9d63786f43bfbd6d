// What Lucene has in its `search` package.
export { FieldExistsQuery } from './FieldExistsQuery';
export { IndexOrDocValuesQuery } from './IndexOrDocValuesQuery';
export { IndexSortSortedNumericDocValuesRangeQuery } from './IndexSortSortedNumericDocValuesRangeQuery';
export { PointInSetQuery } from './PointInSetQuery';
export { PointRangeQuery } from './PointRangeQuery';
