import type { Directory } from '../../Store/Directory';
import { IOContext } from '../../Store/IOContext';
import { PagedFile } from '../../Store/Paged/PagedFile';
import { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { closeQuietly } from '../../Util/Closeable';
import { IllegalStateException } from '../../Util/Exceptions';
import { IndexWriterConfig } from '../IndexWriterConfig';
import type { IndexCommit } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';
import { SnapshotDeletionPolicy } from './SnapshotDeletionPolicy';

const SAVED = /^snapshots-(\d{1,15})(\.pending)?\.lts$/;

/** A `SnapshotDeletionPolicy` whose snapshots outlive the process, in a file of their own. */
export class PersistentSnapshotDeletionPolicy extends SnapshotDeletionPolicy {
  readonly #directory: Directory;
  #lastSaved: string | null = null;
  #nextNumber = 0;

  /** Keeps its file in `directory`. `CREATE` discards earlier snapshots, and `APPEND` requires some. */
  constructor(
    primary: IndexDeletionPolicy,
    directory: Directory,
    mode: IndexWriterConfig.OpenMode = IndexWriterConfig.OpenMode.CREATE_OR_APPEND,
  ) {
    super(primary);
    this.#directory = directory;
    const found = directory.listAll().map((name) => SAVED.exec(name));
    for (const match of found.filter((match) => match !== null).sort((a, b) => Number(a[1]) - Number(b[1]))) {
      this.#nextNumber = Number(match[1]) + 1;
      if (mode === IndexWriterConfig.OpenMode.CREATE) directory.deleteFile(match[0]);
      else if (match[2] === undefined) this.#lastSaved = match[0];
    }
    if (this.#lastSaved !== null) this.#load(this.#lastSaved);
    else if (mode === IndexWriterConfig.OpenMode.APPEND) {
      throw new IllegalStateException('no snapshots stored in this directory');
    }
  }

  override snapshot(): IndexCommit {
    const commit = super.snapshot();
    this.#saveOr(() => this.releaseGen(commit.getGeneration()));
    return commit;
  }

  /** Lets go of a snapshot, given as the commit or its generation. */
  override release(commit: IndexCommit | number): void {
    const generation = typeof commit === 'number' ? commit : commit.getGeneration();
    const count = this.refCounts.get(generation) as number;
    const held = this.getIndexCommit(generation);
    this.releaseGen(generation);
    this.#saveOr(() => (held === null ? this.refCounts.set(generation, count) : this.incRef(held)));
  }

  /** The name of the file that holds the snapshots, or null. */
  getLastSaveFile(): string | null {
    return this.#lastSaved;
  }

  #load(name: string): void {
    const file = new PagedFile(this.#directory.openInput(name, IOContext.READONCE), name);
    try {
      const section = file.section('snapshots');
      if (section === null) throw file.damage('this is not a list of snapshots');
      for (let count = section.readVInt(); count > 0; count--)
        this.refCounts.set(section.readVLong(), section.readVInt());
    } finally {
      file.close();
    }
  }

  #saveOr(undo: () => void): void {
    const directory = this.#directory;
    const name = `snapshots-${this.#nextNumber}.lts`;
    const pending = `snapshots-${this.#nextNumber++}.pending.lts`;
    const section = new ByteWriter();
    section.writeVInt(this.refCounts.size);
    for (const [generation, count] of this.refCounts) {
      section.writeVLong(generation);
      section.writeVInt(count);
    }
    const out = new PagedOutput(() => directory.createOutput(pending, IOContext.DEFAULT));
    try {
      out.writeSection('snapshots', section);
      out.finish();
      directory.sync([pending]);
      directory.rename(pending, name);
      directory.syncMetaData();
      this.#lastSaved = name;
    } catch (error) {
      undo();
      closeQuietly(out, { close: () => this.#deleteAllBut(this.#lastSaved) });
      throw error;
    }
    closeQuietly({ close: () => this.#deleteAllBut(name) });
  }

  #deleteAllBut(kept: string | null): void {
    for (const name of this.#directory.listAll())
      if (SAVED.test(name) && name !== kept) this.#directory.deleteFile(name);
  }
}
