import { Directory } from '../../Store/Directory';
import { Descriptor } from '../../Store/FileSystem';
import type { IndexInput } from '../../Store/IndexInput';
import { SourceInput } from '../../Store/SourceInput';
import { NoSuchFileException, UnsupportedOperationException } from '../../Util/Exceptions';
import type { SharedFile } from './SharedFiles';

export type FileTable = ReadonlyMap<string, SharedFile>;

export function fileTable(files: readonly SharedFile[]): FileTable {
  return new Map(files.map((file) => [file[0], file]));
}

function readOnly(): never {
  throw new UnsupportedOperationException('a searching or merging thread cannot change the directory');
}

/**
 * The `SharedFiles` of another thread. Each read looks its file up anew, so a segment that stays open from one commit
 * to the next never uses a descriptor that the other thread has closed.
 */
export class BorrowedDirectory extends Directory {
  constructor(
    public files: FileTable,
    private readonly onRead?: () => void,
  ) {
    super();
  }

  private file(name: string): SharedFile {
    const file = this.files.get(name);
    if (file === undefined) throw new NoSuchFileException(name);
    return file;
  }

  listAll(): string[] {
    return [...this.files.keys()].sort();
  }

  fileLength(name: string): number {
    return this.file(name)[1];
  }

  openInput(name: string): IndexInput {
    const read = (position: number, target: Uint8Array, offset: number, length: number): void => {
      const contents = this.file(name)[2];
      this.onRead?.();
      if (typeof contents === 'number') new Descriptor(name, contents).read(position, target, offset, length);
      else target.set(contents.subarray(position, position + length), offset);
    };
    return new SourceInput(name, { read, close: () => undefined }, this.fileLength(name));
  }

  readonly createOutput = readOnly;
  readonly deleteFile = readOnly;
  readonly rename = readOnly;
  readonly sync = readOnly;
  readonly syncMetaData = readOnly;
  readonly obtainLock = readOnly;

  close(): void {
    // The files belong to the other thread.
  }
}
