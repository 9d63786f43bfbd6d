import { ByteBuffersDirectory } from '../../../Lucene/Store/ByteBuffersDirectory';
import type { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import type { IOContext } from '../../../Lucene/Store/IOContext';
import { SingleInstanceLockFactory } from '../../../Lucene/Store/LockFactory';
import { Directory } from './Directory';
import { existingDirectory } from './FSDirectory';

/** Files in memory. Modern replacement: `ByteBuffersDirectory`. */
export class RAMDirectory extends Directory {
  /** An empty directory, or a copy of the files of another directory or of a folder. */
  constructor(source?: CoreDirectory | string, _context?: IOContext) {
    super(new ByteBuffersDirectory(), new SingleInstanceLockFactory());
    if (source !== undefined) Directory.copy(existingDirectory(source), this, typeof source === 'string');
  }

  override fileExists(name: string): boolean {
    return (this.in as ByteBuffersDirectory).fileExists(name);
  }

  /** The size of all files together. */
  sizeInBytes(): number {
    return this.listAll().reduce((sum, name) => sum + this.fileLength(name), 0);
  }

  override toString(): string {
    return `${this.constructor.name}@${this.getLockID()}`;
  }
}
