export { CheckIndex } from '../../../Lucene/Index/Checking/CheckIndex';
export { KeepOnlyLastCommitDeletionPolicy, NoDeletionPolicy } from '../../../Lucene/Index/Commits/IndexDeletionPolicy';
export { IndexNotFoundException } from '../../../Lucene/Index/Commits/findCommit';
export { LogMergePolicy } from '../../../Lucene/Index/Merging/LogMergePolicy';
export { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
export { MergeScheduler, NoMergeScheduler, SerialMergeScheduler } from '../../../Lucene/Index/Merging/MergeScheduler';
export {
  CorruptIndexException,
  IndexFormatTooNewException,
  IndexFormatTooOldException,
} from '../../../Lucene/Util/Exceptions';
export { Payload } from '../Analysis/Payload';
export { FieldInfo } from './FieldInfo';
export { FieldInfos } from './FieldInfos';
export { FieldInvertState } from './FieldInvertState';
export { FilterIndexReader } from './FilterIndexReader';
export { IndexCommit } from './IndexCommit';
export type { IndexDeletionPolicy } from './IndexDeletionPolicy';
export { IndexModifier } from './IndexModifier';
export { IndexReader } from './IndexReader';
export { IndexWriter } from './IndexWriter';
export { IndexWriterConfig } from './IndexWriterConfig';
export {
  ConcurrentMergeScheduler,
  LogByteSizeMergePolicy,
  LogDocMergePolicy,
  NoMergePolicy,
  TieredMergePolicy,
} from '../../Common/MergePolicies';
export { MultipleTermPositions } from './MultipleTermPositions';
export { MultiReader } from './MultiReader';
export { ParallelReader } from './ParallelReader';
export { SegmentReader } from './SegmentReader';
export { PersistentSnapshotDeletionPolicy, SnapshotDeletionPolicy } from './SnapshotDeletionPolicy';
export { Term } from './Term';
export type { IntArray, TermDocs } from './TermDocs';
export { TermEnum } from './TermEnum';
export type { TermPositions } from './TermPositions';
export { PositionBasedTermVectorMapper } from './Vectors/PositionBasedTermVectorMapper';
export { FieldSortedTermVectorMapper, SortedTermVectorMapper } from './Vectors/SortedMappers';
export { type TermFreqVector, TermPositionVector } from './Vectors/TermFreqVector';
export {
  TermVectorEntry,
  type TermVectorEntryComparator,
  TermVectorEntryFreqSortedComparator,
} from './Vectors/TermVectorEntry';
export { TermVectorMapper } from './Vectors/TermVectorMapper';
export { TermVectorOffsetInfo } from './Vectors/TermVectorOffsetInfo';
export { StaleReaderException } from './Writing/ReaderEdits';
