export * from '../Index';
export { FilteredTermsEnum, SingleTermsEnum } from '../Search/MultiTerm';
export {
  DocValuesType,
  IndexOptions,
  StoredFieldVisitor,
  VectorEncoding,
  VectorSimilarityFunction,
} from '../Documents';
export type { IndexableField, IndexableFieldType } from '../Documents';
export { ReaderManager, TermStates } from '../Search';
export { CorruptIndexException, IndexFormatTooNewException, IndexFormatTooOldException } from '../Util';
export * from '../Workers/schedulers';
