export { DataInput } from '../../../Lucene/Store/DataInput';
export { DataOutput } from '../../../Lucene/Store/DataOutput';
export { IndexInput } from '../../../Lucene/Store/IndexInput';
export { IndexOutput } from '../../../Lucene/Store/IndexOutput';
export { LockObtainFailedException, LockReleaseFailedException } from '../../../Lucene/Store/Lock';
export { LockFactory, SingleInstanceLockFactory } from '../../../Lucene/Store/LockFactory';
export { PageCache } from '../../../Lucene/Store/Paged/PageCache';
export { BufferedIndexInput } from './BufferedIndexInput';
export { BufferedIndexOutput } from './BufferedIndexOutput';
export { Directory } from '../../Common/Store/Directory';
export {
  FSDirectory,
  MMapDirectory,
  NIOFSDirectory,
  NoSuchDirectoryException,
  SimpleFSDirectory,
} from '../../Common/Store/FSDirectory';
export { Lock } from '../../Common/Store/Lock';
export { NativeFSLockFactory, NoLockFactory, SimpleFSLockFactory } from '../../Common/Store/LockFactories';
export { RAMDirectory } from '../../Common/Store/RAMDirectory';
export { AlreadyClosedException } from '../../../Lucene/Util/Exceptions';
