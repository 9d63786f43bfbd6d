export { DateTools } from '../../../Lucene/Documents/DateTools';
export { CompressionTools, DataFormatException } from '../../Common/CompressionTools';
export { Document } from './Document';
export { DocumentStoredFieldVisitor } from './DocumentStoredFieldVisitor';
export {
  NumericDocValuesField,
  FloatDocValuesField,
  DoubleDocValuesField,
  SortedNumericDocValuesField,
  BinaryDocValuesField,
  SortedDocValuesField,
  SortedSetDocValuesField,
  ByteDocValuesField,
  ShortDocValuesField,
  IntDocValuesField,
  LongDocValuesField,
  PackedLongDocValuesField,
  StraightBytesDocValuesField,
  DerefBytesDocValuesField,
  SortedBytesDocValuesField,
} from './DocValuesFields';
export { Field } from './Field';
export { FieldType } from './FieldType';
export { StringField, TextField, StoredField, IntField, LongField, FloatField, DoubleField } from './ValueFields';
