// All of the classic API that can cross to another thread, and what its objects hold inside.
export * from '../index';
export { NumericRange } from '../../Common/NumericRange';
export { NumericType } from '../../Common/NumericType';
export { BYTES, DOUBLES, FLOATS, INTS, LONGS, SHORTS } from '../Search/Cache/NumberKind';
export { SortType } from '../Search/Sorting/SortType';
