export { TermState } from '../../../Lucene/Codecs/Api/TermState';
export { CheckIndex } from '../../../Lucene/Index/Checking/CheckIndex';
export { IndexNotFoundException } from '../../../Lucene/Index/Commits/findCommit';
export { IndexCommit } from '../../../Lucene/Index/Commits/IndexCommit';
export {
  IndexDeletionPolicy,
  KeepOnlyLastCommitDeletionPolicy,
  NoDeletionPolicy,
} from '../../../Lucene/Index/Commits/IndexDeletionPolicy';
export { PersistentSnapshotDeletionPolicy } from '../../../Lucene/Index/Commits/PersistentSnapshotDeletionPolicy';
export { SnapshotDeletionPolicy } from '../../../Lucene/Index/Commits/SnapshotDeletionPolicy';
export { LogMergePolicy } from '../../../Lucene/Index/Merging/LogMergePolicy';
export { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
export { MergeScheduler, SerialMergeScheduler, NoMergeScheduler } from '../../../Lucene/Index/Merging/MergeScheduler';
export { Term } from '../../../Lucene/Index/Term';
export {
  CorruptIndexException,
  IndexFormatTooNewException,
  IndexFormatTooOldException,
} from '../../../Lucene/Util/Exceptions';
export {
  LogByteSizeMergePolicy,
  LogDocMergePolicy,
  TieredMergePolicy,
  ConcurrentMergeScheduler,
} from '../../Common/MergePolicies';
export { type IndexableField } from '../Documents/Field';
export { type IndexableFieldType } from '../Documents/FieldType';
export { ReaderManager } from '../Search/Managers';
export { AtomicReader, SegmentReader } from './AtomicReader';
export { CompositeReader, MultiReader, DirectoryReader } from './DirectoryReader';
export { DocsEnum, DocsAndPositionsEnum } from './DocsEnum';
export {
  NumericDocValues,
  BinaryDocValues,
  SortedDocValues,
  SortedSetDocValues,
  SortedNumericDocValues,
} from './DocValues';
export { FieldInfo, FieldInfos } from './FieldInfo';
export { type FieldInvertState } from './FieldInvertState';
export { FilterAtomicReader } from './FilterAtomicReader';
export { DelegatingTermsEnum, FilteredTermsEnum, SingleTermsEnum } from './FilteredTermsEnum';
export { IndexReader } from './IndexReader';
export { IndexWriter } from './IndexWriter';
export { LiveIndexWriterConfig, IndexWriterConfig } from './IndexWriterConfig';
export { NoMergePolicy } from './NoMergePolicy';
export { IndexReaderContext, AtomicReaderContext, CompositeReaderContext, ReaderUtil } from './ReaderContexts';
export { SlowCompositeReaderWrapper, MultiFields, MultiDocValues, DocValues } from './SlowCompositeReaderWrapper';
export { StoredFieldVisitor } from './StoredFieldVisitor';
export { TermContext } from './TermContext';
export { Terms, Fields } from './Terms';
export { TermsEnum } from './TermsEnum';
export { TrackingIndexWriter } from './TrackingIndexWriter';
