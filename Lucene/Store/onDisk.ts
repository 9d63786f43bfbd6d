// The part of the barrel that needs a file system, and that the browser build leaves out.
export { FSDirectory, MMapDirectory, NIOFSDirectory } from './FSDirectory';
export { FSLockFactory, NativeFSLockFactory, SimpleFSLockFactory } from './FSLockFactory';
