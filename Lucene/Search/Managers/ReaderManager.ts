import { DirectoryReader } from '../../Index/DirectoryReader';
import type { IndexWriter } from '../../Index/IndexWriter';
import type { Directory } from '../../Store/Directory';
import { ReferenceManager } from './ReferenceManager';

/** The first reader of a manager: `source` itself, or one opened on it. */
export function firstReader(
  source: IndexWriter | Directory | DirectoryReader,
  applyAllDeletes: boolean,
  writeAllDeletes: boolean,
): DirectoryReader {
  if (source instanceof DirectoryReader) return source;
  const isWriter = typeof source === 'object' && source !== null && 'addDocument' in source;
  return isWriter ? DirectoryReader.open(source, applyAllDeletes, writeAllDeletes) : DirectoryReader.open(source);
}

/** Shares a `DirectoryReader`, and reopens it on request. */
export class ReaderManager extends ReferenceManager<DirectoryReader> {
  /** Follows the changes of a writer, committed or not. */
  constructor(writer: IndexWriter, applyAllDeletes?: boolean, writeAllDeletes?: boolean);
  /** Follows the commits in a directory, or takes over an open reader. */
  constructor(source: Directory | DirectoryReader);
  constructor(source: IndexWriter | Directory | DirectoryReader, applyAllDeletes = true, writeAllDeletes = false) {
    super();
    this.current = firstReader(source, applyAllDeletes, writeAllDeletes);
  }

  protected decRef(reference: DirectoryReader): void {
    reference.decRef();
  }

  protected tryIncRef(reference: DirectoryReader): boolean {
    return reference.tryIncRef();
  }

  protected getRefCount(reference: DirectoryReader): number {
    return reference.getRefCount();
  }

  protected refreshIfNeeded(referenceToRefresh: DirectoryReader): DirectoryReader | null {
    return DirectoryReader.openIfChanged(referenceToRefresh);
  }
}
