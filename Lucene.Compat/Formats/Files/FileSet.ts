import type { Directory } from '../../../Lucene/Store/Directory';
import { closeAll } from '../../../Lucene/Util/Closeable';
import { NoSuchFileException } from '../../../Lucene/Util/Exceptions';
import { HEADER_MAGIC, readCheckedHeader } from './headers';
import { Input } from './Input';
import { CachedBlocks, OldFile } from './OldFile';

/** The files of one segment, by what follows the segment's name: `.fdt`, `_Lucene41_0.doc`. */
export interface FileSet {
  has(suffix: string): boolean;
  get(suffix: string): OldFile;
}

/** Opens files of a directory, each once, and keeps them open until it is closed. */
export class OpenFiles {
  readonly opened = new Map<string, OldFile>();
  /** Told of the bytes that come from disk, as a measure of progress. */
  onRead: ((length: number) => void) | null = null;
  private readonly handles: CachedBlocks[] = [];

  /** `names` are all that the directory holds. */
  constructor(
    private readonly directory: Directory,
    readonly names: ReadonlySet<string>,
  ) {}

  open(name: string): OldFile {
    const known = this.opened.get(name);
    if (known !== undefined) return known;
    if (!this.names.has(name)) {
      throw new NoSuchFileException(
        `the index needs the file ${name}, which is missing from ${String(this.directory)}`,
      );
    }
    const input = this.directory.openInput(name);
    const blocks = new CachedBlocks(input, (length) => this.onRead?.(length));
    this.handles.push(blocks);
    const file = new OldFile(name, blocks, 0, input.length());
    this.opened.set(name, file);
    return file;
  }

  of(segment: string): FileSet {
    return { has: (suffix) => this.names.has(segment + suffix), get: (suffix) => this.open(segment + suffix) };
  }

  close(): void {
    closeAll(this.handles.splice(0));
  }
}

type Entry = [suffix: string, start: number, length: number];

/** Up to 3.6, the table leads the data, and an entry reaches to the next. Before 3.4 its name includes the segment's. */
function leadingTable(data: OldFile): Entry[] {
  const input = new Input(data);
  const first = input.readVInt();
  const starts = input.readList(first === -1 ? input.readVInt() : first, () => ({
    start: input.readLong(),
    suffix: input.readString().replace(/^[^.]*/, ''),
  }));
  return starts.map(({ start, suffix }, i) => [suffix, start, (starts[i + 1]?.start ?? data.length) - start]);
}

function separateTable(table: OldFile): Entry[] {
  const input = new Input(table);
  readCheckedHeader(input, 'CompoundFileWriterEntries', 1, 1);
  return input.readList(input.readVInt(), () => [input.readString(), input.readLong(), input.readLong()]);
}

/** The files inside a compound file. */
export class CompoundFile implements FileSet {
  private readonly entries = new Map<string, OldFile>();
  private readonly data: OldFile;

  constructor(
    parent: FileSet,
    private readonly segment: string,
    suffix: string,
  ) {
    const data = (this.data = parent.get(suffix));
    const isModern = new Input(data).readInt() === HEADER_MAGIC;
    const table = isModern ? separateTable(parent.get(suffix.replace(/s$/, 'e'))) : leadingTable(data);
    for (const [name, start, length] of table) this.entries.set(name, data.slice(segment + name, start, length));
  }

  has(suffix: string): boolean {
    return this.entries.has(suffix);
  }

  get(suffix: string): OldFile {
    const file = this.entries.get(suffix);
    if (file === undefined) throw this.data.damage(`the compound file lacks ${this.segment}${suffix}`);
    return file;
  }
}
