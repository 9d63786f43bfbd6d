import { IndexCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import { DirectoryReader as CoreDirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import { MultiReader as CoreMultiReader } from '../../../Lucene/Index/MultiReader';
import { Directory } from '../../../Lucene/Store/Directory';
import { hasIndex, listCommits, openCommit, openIndex } from '../../Common/openIndex';
import { atomicReaderOf } from './AtomicReader';
import { IndexReader, readerOpener } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import type { CompositeReaderContext } from './ReaderContexts';

/** A reader of several segments. Modern replacement: `CompositeReader` of `lucene-ts`. */
export abstract class CompositeReader extends IndexReader {
  override getContext(): CompositeReaderContext {
    return super.getContext() as CompositeReaderContext;
  }
}

/** Several readers one after the other. Modern replacement: `MultiReader` of `lucene-ts`. */
export class MultiReader extends CompositeReader {
  /** Joins readers, which close with this one. */
  constructor(...subReaders: IndexReader[]);
  /** Joins readers, which close with this one unless `closeSubReaders` is false. */
  constructor(subReaders: readonly IndexReader[], closeSubReaders?: boolean);
  constructor(...args: unknown[]) {
    super(
      new CoreMultiReader(
        args
          .flat()
          .filter((part) => part instanceof IndexReader)
          .map((part) => part.$core),
        args.at(-1) !== false,
      ),
    );
  }
}

/** The index in a directory at one moment. Modern replacement: `DirectoryReader` of `lucene-ts`. It also reads indexes that Lucene wrote. */
export class DirectoryReader extends CompositeReader {
  /** @internal */
  declare readonly $core: CoreDirectoryReader;

  /** @internal */
  constructor(core: CoreDirectoryReader) {
    super(core);
    for (const leaf of core.leaves()) atomicReaderOf(leaf.reader());
  }

  /** Opens the last commit of a directory, a given commit, or all that a writer has so far. Deletions always apply. */
  static override open(
    source: Directory | IndexWriter | IndexCommit,
    _applyAllDeletesOrDivisor?: boolean | number,
  ): DirectoryReader {
    if (source instanceof Directory) return new DirectoryReader(openIndex(source));
    return new DirectoryReader(
      source instanceof IndexCommit ? openCommit(source) : CoreDirectoryReader.open(source?.$core ?? source),
    );
  }

  /** A reader of the newest state, of a commit or of a writer; or null if nothing has changed. */
  static openIfChanged(
    oldReader: DirectoryReader,
    target?: IndexCommit | IndexWriter | null,
    _applyAllDeletes?: boolean,
  ): DirectoryReader | null {
    const changed = CoreDirectoryReader.openIfChanged(
      oldReader.$core,
      target instanceof IndexCommit ? target : target?.$core,
    );
    return changed && new DirectoryReader(changed);
  }

  /** Whether a directory holds an index. */
  static indexExists(directory: Directory): boolean {
    return hasIndex(directory);
  }

  /** The commits in a directory, oldest first. */
  static listCommits(directory: Directory): IndexCommit[] {
    return listCommits(directory);
  }

  /** Where the index is. */
  directory(): Directory {
    return this.$core.directory();
  }

  /** A number that grows with each change of the index. */
  getVersion(): number {
    return this.$core.getVersion();
  }

  /** Whether the index is unchanged since opening. */
  isCurrent(): boolean {
    return this.$core.isCurrent();
  }

  /** The commit that was opened. */
  getIndexCommit(): IndexCommit {
    return this.$core.getIndexCommit();
  }
}

readerOpener.open = (source) => DirectoryReader.open(source);
