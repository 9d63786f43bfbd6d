export { BinaryDocValues } from './BinaryDocValues';
export { DocValues } from './DocValues';
export { DocValuesIterator } from './DocValuesIterator';
export { NumericDocValues } from './NumericDocValues';
export { OrdinalMap } from './OrdinalMap';
export { SortedDocValues } from './SortedDocValues';
export { SortedNumericDocValues } from './SortedNumericDocValues';
export { SortedSetDocValues } from './SortedSetDocValues';
