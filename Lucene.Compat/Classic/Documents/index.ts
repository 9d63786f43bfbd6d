export { AbstractField } from './AbstractField';
export { CompressionTools, DataFormatException } from '../../Common/CompressionTools';
export { DateField } from './DateField';
export { DateTools } from '../../../Lucene/Documents/DateTools';
export { Document, type Enumeration } from './Document';
export { Field } from './Field';
export type { Fieldable } from './Fieldable';
export {
  type FieldSelector,
  FieldSelectorResult,
  LoadFirstFieldSelector,
  MapFieldSelector,
  SetBasedFieldSelector,
} from './FieldSelector';
export { NumberTools } from './NumberTools';
export { NumericField } from './NumericField';
