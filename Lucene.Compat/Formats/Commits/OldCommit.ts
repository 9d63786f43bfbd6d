import { IndexCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import { IndexNotFoundException } from '../../../Lucene/Index/Commits/findCommit';
import { isLuceneCommit } from '../../../Lucene/Index/Segments/FileNames';
import type { Directory } from '../../../Lucene/Store/Directory';
import {
  CorruptIndexException,
  IndexFormatTooOldException,
  UnsupportedOperationException,
} from '../../../Lucene/Util/Exceptions';
import { warnOnce } from '../../Common/warnOnce';
import { OpenFiles } from '../Files/FileSet';
import { HEADER_MAGIC } from '../Files/headers';
import { Input } from '../Files/Input';
import { OldSegmentReader } from '../OldSegmentReader';
import { readClassicCommit } from './classicCommit';
import { readCodecCommit } from './codecCommit';
import type { CommitContents } from './SegmentEntry';

function generationOf(name: string): number {
  return name === 'segments' ? 0 : parseInt(name.slice('segments_'.length), 36);
}

/** The commit files among `names`, oldest first. */
export function commitFiles(names: Iterable<string>): string[] {
  return [...names].filter(isLuceneCommit).sort((a, b) => generationOf(a) - generationOf(b));
}

function readContents(files: OpenFiles, name: string): CommitContents {
  const input = new Input(files.open(name));
  const first = input.readInt();
  if (first === HEADER_MAGIC) return readCodecCommit(input.seek(0), files);
  if (first < 0) return readClassicCommit(input.seek(0), files);
  if (name !== 'segments') throw input.file.damage('the header is damaged');
  throw new IndexFormatTooOldException(
    `the file segments is damaged, or from Lucene 1.3 or earlier; optimize such an index with Lucene 1.4 to 2.9 first`,
  );
}

/** One `segments_N` file. */
export class OldCommit extends IndexCommit {
  readonly contents: CommitContents;

  /** `names` are all that the directory holds. */
  constructor(
    private readonly directory: Directory,
    private readonly fileName: string,
    readonly names: ReadonlySet<string>,
  ) {
    super();
    const files = new OpenFiles(directory, names);
    try {
      this.contents = readContents(files, fileName);
    } finally {
      files.close();
    }
  }

  /** The newest commit. A writer that died while it committed left half a file; as in Lucene, the one before counts. */
  static newest(directory: Directory): OldCommit {
    const names = new Set(directory.listAll());
    const [newest, previous] = commitFiles(names).reverse();
    if (newest === undefined) throw new IndexNotFoundException(`no segments file found in ${String(directory)}`);
    try {
      return new OldCommit(directory, newest, names);
    } catch (error) {
      const isUnfinished = error instanceof CorruptIndexException && error.getResourceDescription() === newest;
      if (!isUnfinished || previous === undefined || generationOf(previous) !== generationOf(newest) - 1) throw error;
      warnOnce(`${newest} in ${String(directory)} is unfinished or damaged, so the commit before it is read.`);
      return new OldCommit(directory, previous, names);
    }
  }

  /** All commits, oldest first. */
  static all(directory: Directory): OldCommit[] {
    const newest = OldCommit.newest(directory);
    const older = commitFiles(newest.names).filter((name) => generationOf(name) < newest.getGeneration());
    return [...older.map((name) => new OldCommit(directory, name, newest.names)), newest];
  }

  getVersion(): number {
    return this.contents.version;
  }

  getSegmentsFileName(): string {
    return this.fileName;
  }

  /** Before 4.0 no file lists them, so they are those that opening each segment finds. */
  getFileNames(): string[] {
    const names = this.contents.segments.flatMap((entry) => {
      const segment = new OldSegmentReader(this.directory, entry, this.names);
      segment.close();
      return segment.fileNames();
    });
    return [this.fileName, ...new Set(names)];
  }

  getDirectory(): Directory {
    return this.directory;
  }

  getGeneration(): number {
    return generationOf(this.fileName);
  }

  getSegmentCount(): number {
    return this.contents.segments.length;
  }

  getUserData(): Map<string, string> {
    return new Map(this.contents.userData);
  }

  delete(): void {
    throw new UnsupportedOperationException('This IndexCommit does not support deletions');
  }

  isDeleted(): boolean {
    return false;
  }

  override toString(): string {
    return `IndexCommit(${this.fileName})`;
  }
}
