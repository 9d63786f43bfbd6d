import { IndexCommit as CoreCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import { DirectoryReader as CoreDirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import { IndexReader as CoreReader } from '../../../Lucene/Index/IndexReader';
import { LeafReader } from '../../../Lucene/Index/LeafReader';
import { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import { closeAll } from '../../../Lucene/Util/Closeable';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { openCommit, openIndex } from '../../Common/openIndex';
import { asClassicDirectory, type Directory } from '../../Common/Store/Directory';
import { existingDirectory } from '../../Common/Store/FSDirectory';
import { CompositeReader } from './Composite/CompositeReader';
import { type IndexCommit, toCoreCommit, WrappedCommit } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';
import type { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import { MultiReader } from './MultiReader';
import { readerFactory } from './ReaderFactory';
import { readOnlyError, SegmentReader } from './SegmentReader';
import { ReaderEdits } from './Writing/ReaderEdits';

interface Options {
  readonly readOnly: boolean;
  readonly policy?: IndexDeletionPolicy | null;
  /** The reader that this one follows or copies. */
  readonly previous?: DirectoryReader;
  readonly isClone?: boolean;
}

function segmentsOf(
  core: CoreDirectoryReader,
  { readOnly, previous, isClone }: Options,
  edits: ReaderEdits,
): SegmentReader[] {
  const known = new Map(previous?.parts().map((part) => [part.unedited(), part]));
  return core.leaves().map((context) => {
    const leaf = context.reader();
    const old = known.get(leaf);
    // Two readers share a segment's object only if neither can change it.
    if (
      readOnly &&
      previous?.options.readOnly &&
      old !== undefined &&
      (isClone || old.coreLeaf() === leaf) &&
      old.tryIncRef()
    )
      return old;
    return new SegmentReader(leaf, false, readOnly ? null : () => edits.lock(), isClone ? old : undefined);
  });
}

/** The classic face of a core `DirectoryReader`, on which it holds one reference. */
export class DirectoryReader extends CompositeReader {
  readonly options: Omit<Options, 'previous'>;
  private readonly core: CoreDirectoryReader;
  private readonly edits: ReaderEdits;

  constructor(core: CoreDirectoryReader, options: Options) {
    const edits = new ReaderEdits(
      options.isClone ? (options.previous as DirectoryReader).edits.latest : core,
      options.policy ?? null,
    );
    super(segmentsOf(core, options, edits));
    this.core = core;
    this.edits = edits;
    this.options = { readOnly: options.readOnly, policy: options.policy };
  }

  parts(): SegmentReader[] {
    return this.subReaders as SegmentReader[];
  }

  private latest(): CoreDirectoryReader {
    this.ensureOpen();
    return this.edits.latest;
  }

  override getCoreReader(): CoreReader {
    this.ensureOpen();
    return this.parts().every((part) => part.coreLeaf() === part.unedited()) ? this.core : super.getCoreReader();
  }

  override directory(): Directory {
    return asClassicDirectory(this.core.directory());
  }

  override getVersion(): number {
    return this.latest().getVersion();
  }

  override getIndexCommit(): IndexCommit {
    return new WrappedCommit(this.latest().getIndexCommit());
  }

  override getCommitUserData(): Map<string, string> {
    return this.getIndexCommit().getUserData();
  }

  override isCurrent(): boolean {
    return this.latest().isCurrent();
  }

  override isOptimized(): boolean {
    this.ensureOpen();
    return this.subReaders.length === 1 && !this.hasDeletions();
  }

  protected override doOpenIfChanged(target?: boolean | IndexCommit | IndexWriter): IndexReader | null {
    const writer = typeof target === 'object' && 'getCoreWriter' in target ? target.getCoreWriter() : null;
    const readOnly = typeof target === 'boolean' ? target : target !== undefined || this.options.readOnly;
    const source = writer ?? (target instanceof CoreCommit ? toCoreCommit(target) : null);
    const changed = CoreDirectoryReader.openIfChanged(this.latest(), source);
    if (changed !== null) return new DirectoryReader(changed, { ...this.options, readOnly, previous: this });
    return typeof target === 'boolean' && readOnly !== this.options.readOnly ? this.clone(readOnly) : null;
  }

  override clone(openReadOnly: boolean = this.options.readOnly): IndexReader {
    this.ensureOpen();
    this.core.incRef();
    const clone = new DirectoryReader(this.core, {
      ...this.options,
      readOnly: openReadOnly,
      previous: this,
      isClone: true,
    });
    if (!openReadOnly) this.edits.passTo(clone.edits);
    clone.hasChanges = clone.edits.isPending();
    this.hasChanges = this.edits.isPending();
    return clone;
  }

  protected override acquireWriteLock(): void {
    if (this.options.readOnly) throw readOnlyError();
    this.edits.lock();
  }

  protected doCommit(commitUserData: Map<string, string> | null): void {
    this.edits.commit(this.parts(), commitUserData);
    for (const part of this.subReaders) part.commit();
  }

  protected doClose(): void {
    const references = [...this.subReaders.filter((part) => part.getRefCount() > 0), this.core];
    closeAll([...references.map((reader) => ({ close: () => reader.decRef() })), this.edits]);
  }
}

/** The readers of a composite of the core that is not a `DirectoryReader`. */
class WrappedComposite extends MultiReader {
  constructor(private readonly core: CoreReader) {
    super(core.leaves().map((context) => new SegmentReader(context.reader(), false, null)));
  }

  protected override doClose(): void {
    closeAll([{ close: () => super.doClose() }, this.core]);
  }
}

/** Opens the latest commit in a directory or folder. */
export function openReader(
  where: CoreDirectory | string,
  readOnly: boolean,
  policy?: IndexDeletionPolicy | null,
): IndexReader {
  return new DirectoryReader(openIndex(asClassicDirectory(existingDirectory(where))), { readOnly, policy });
}

readerFactory.open = ([source, ...options]) => {
  const readOnly = options.includes(true);
  const policy = options.find((option) => typeof option === 'object') as IndexDeletionPolicy | null | undefined;
  if (typeof source === 'string' || source instanceof CoreDirectory) return openReader(source, readOnly, policy);
  if (source instanceof CoreCommit) return new DirectoryReader(openCommit(toCoreCommit(source)), { readOnly, policy });
  if (typeof (source as IndexWriter | null)?.getReader === 'function') return (source as IndexWriter).getReader();
  throw new IllegalArgumentException(
    `expected a Directory, a path, an IndexCommit or an IndexWriter, got ${String(source)}`,
  );
};

readerFactory.wrap = (reader) => {
  if (!(reader instanceof CoreReader))
    throw new IllegalArgumentException(`expected an IndexReader of lucene-ts, got ${String(reader)}`);
  if (reader instanceof LeafReader) return new SegmentReader(reader, true, null);
  return reader instanceof CoreDirectoryReader
    ? new DirectoryReader(reader, { readOnly: true })
    : new WrappedComposite(reader);
};
