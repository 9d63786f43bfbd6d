import { CloseNotifier } from '../../Lucene/Index/CloseNotifier';
import { indexFormatOf } from '../../Lucene/Index/Commits/findCommit';
import { IndexCommit } from '../../Lucene/Index/Commits/IndexCommit';
import { DirectoryReader } from '../../Lucene/Index/DirectoryReader';
import type { IndexReader } from '../../Lucene/Index/IndexReader';
import type { IndexWriter } from '../../Lucene/Index/IndexWriter';
import { isLuceneCommit } from '../../Lucene/Index/Segments/FileNames';
import type { Directory } from '../../Lucene/Store/Directory';
import { closeAll, closeQuietly } from '../../Lucene/Util/Closeable';
import { FileNotFoundException } from '../../Lucene/Util/Exceptions';
import { commitFiles, OldCommit } from './Commits/OldCommit';
import { OldSegmentReader } from './OldSegmentReader';

/** Reads an index that Lucene or Lucene.NET wrote, where it lies. It never writes, and takes no lock. */
export class OldDirectoryReader extends DirectoryReader {
  private readonly cacheHelper = new CloseNotifier();

  private constructor(
    readonly commit: OldCommit,
    readonly segments: readonly OldSegmentReader[],
  ) {
    super(commit.getDirectory(), segments);
  }

  /** Opens the newest commit. The old program may still be writing, and delete that commit's files meanwhile. */
  static openNewest(directory: Directory): OldDirectoryReader {
    for (;;) {
      const before = commitFiles(directory.listAll()).at(-1);
      try {
        return OldDirectoryReader.of(OldCommit.newest(directory));
      } catch (error) {
        if (!(error instanceof FileNotFoundException) || commitFiles(directory.listAll()).at(-1) === before)
          throw error;
      }
    }
  }

  static openCommit(commit: IndexCommit): OldDirectoryReader {
    const directory = commit.getDirectory();
    return OldDirectoryReader.of(new OldCommit(directory, commit.getSegmentsFileName(), new Set(directory.listAll())));
  }

  static commitsOf(directory: Directory): IndexCommit[] {
    return OldCommit.all(directory);
  }

  private static of(commit: OldCommit): OldDirectoryReader {
    const segments: OldSegmentReader[] = [];
    try {
      for (const entry of commit.contents.segments) {
        segments.push(new OldSegmentReader(commit.getDirectory(), entry, commit.names));
      }
      return new OldDirectoryReader(commit, segments);
    } catch (error) {
      closeQuietly(...segments);
      throw error;
    }
  }

  /** Which releases write such a commit. Its segments may be older. */
  formatName(): string {
    return `Lucene ${this.commit.contents.releases}`;
  }

  getVersion(): number {
    this.ensureOpen();
    return this.commit.getVersion();
  }

  isCurrent(): boolean {
    this.ensureOpen();
    if (indexFormatOf(this.directory()) !== 'lucene') return false;
    const newest = OldCommit.newest(this.directory());
    return newest.getVersion() === this.commit.getVersion() && newest.equals(this.commit);
  }

  getIndexCommit(): IndexCommit {
    this.ensureOpen();
    return this.commit;
  }

  getReaderCacheHelper(): IndexReader.CacheHelper {
    return this.cacheHelper;
  }

  protected doOpenIfChanged(target?: IndexCommit | IndexWriter): DirectoryReader | null {
    this.ensureOpen();
    if (target === undefined) {
      if (this.isCurrent()) return null;
      const directory = this.directory();
      const isOld = indexFormatOf(directory) === 'lucene';
      return isOld ? OldDirectoryReader.openNewest(directory) : DirectoryReader.open(directory);
    }
    if (!(target instanceof IndexCommit)) return DirectoryReader.open(target);
    if (!isLuceneCommit(target.getSegmentsFileName())) return DirectoryReader.open(target);
    return target.equals(this.commit) ? null : OldDirectoryReader.openCommit(target);
  }

  protected doClose(): void {
    closeAll(this.segments.map((segment) => ({ close: () => segment.decRef() })));
  }

  protected override notifyReaderClosedListeners(): void {
    this.cacheHelper.close();
  }
}
