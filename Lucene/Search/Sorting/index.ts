export { DocComparator } from './DocComparator';
export {
  FieldComparator,
  FieldComparatorSource,
  type LeafFieldComparator,
  SimpleFieldComparator,
} from './FieldComparator';
export { FieldDoc } from './FieldDoc';
export { DoubleComparator, FloatComparator, IntComparator, LongComparator } from './NumberComparators';
export { NumericComparator } from './NumericComparator';
export { Pruning } from './Pruning';
export { Sort } from './Sort';
export { SortedNumericSelector } from './SortedNumericSelector';
export { SortedNumericSortField } from './SortedNumericSortField';
export { SortedSetSelector } from './SortedSetSelector';
export { SortedSetSortField } from './SortedSetSortField';
export { SortField, type SortFieldType } from './SortField';
export { TermOrdValComparator } from './TermOrdValComparator';
export { TopFieldCollector, TopFieldCollectorManager } from './TopFieldCollector';
