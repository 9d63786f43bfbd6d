export { DataInput } from '../../../Lucene/Store/DataInput';
export { DataOutput } from '../../../Lucene/Store/DataOutput';
export { Directory } from '../../../Lucene/Store/Directory';
export { FilterDirectory } from '../../../Lucene/Store/FilterDirectory';
export { IndexInput } from '../../../Lucene/Store/IndexInput';
export { IndexOutput } from '../../../Lucene/Store/IndexOutput';
export { IOContext } from '../../../Lucene/Store/IOContext';
export { LockObtainFailedException, LockReleaseFailedException } from '../../../Lucene/Store/Lock';
export { SingleInstanceLockFactory, LockFactory } from '../../../Lucene/Store/LockFactory';
export { PageCache } from '../../../Lucene/Store/Paged/PageCache';
export {
  FSDirectory,
  MMapDirectory,
  NIOFSDirectory,
  SimpleFSDirectory,
  NoSuchDirectoryException,
} from '../../Common/Store/FSDirectory';
export { NativeFSLockFactory, NoLockFactory, SimpleFSLockFactory } from '../../Common/Store/LockFactories';
export { RAMDirectory } from '../../Common/Store/RAMDirectory';
