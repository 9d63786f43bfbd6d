import type { IndexCommit } from './Commits/IndexCommit';
import { DirectoryReader } from './DirectoryReader';
import type { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import type { LeafReader } from './LeafReader';

/** A `DirectoryReader` whose segments are wrapped, also after each reopen. */
export abstract class FilterDirectoryReader extends DirectoryReader {
  /** The wrapped reader. */
  protected readonly in: DirectoryReader;

  /** Wraps each segment of `reader` with `wrapper`. */
  constructor(reader: DirectoryReader, wrapper: FilterDirectoryReader.SubReaderWrapper) {
    super(
      reader.directory(),
      reader.leaves().map((leaf) => wrapper.wrap(leaf.reader())),
    );
    this.in = reader;
  }

  /** The reader inside all filters around it. */
  static unwrap(reader: DirectoryReader): DirectoryReader {
    while (reader instanceof FilterDirectoryReader) reader = reader.in;
    return reader;
  }

  /** Wraps a reopened reader as this one wraps its own. */
  protected abstract doWrapDirectoryReader(reader: DirectoryReader): DirectoryReader;

  abstract override getReaderCacheHelper(): IndexReader.CacheHelper | null;

  /** The wrapped reader. */
  getDelegate(): DirectoryReader {
    return this.in;
  }

  protected doOpenIfChanged(target?: IndexCommit | IndexWriter, applyAllDeletes?: boolean): DirectoryReader | null {
    const changed = DirectoryReader.openIfChanged(this.in, target, applyAllDeletes);
    return changed === null ? null : this.doWrapDirectoryReader(changed);
  }

  getVersion(): number {
    return this.in.getVersion();
  }

  isCurrent(): boolean {
    return this.in.isCurrent();
  }

  getIndexCommit(): IndexCommit {
    return this.in.getIndexCommit();
  }

  protected doClose(): void {
    this.in.close();
  }
}

/** The nested types of `FilterDirectoryReader`. */
export namespace FilterDirectoryReader {
  /** Wraps the segments of a reader. */
  export abstract class SubReaderWrapper {
    /** The reader to use in place of one segment's. */
    abstract wrap(reader: LeafReader): LeafReader;
  }
}
