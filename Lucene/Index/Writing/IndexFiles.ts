import type { Directory } from '../../Store/Directory';
import type { IndexInput } from '../../Store/IndexInput';
import type { IndexOutput } from '../../Store/IndexOutput';
import { IOContext } from '../../Store/IOContext';
import type { Lock } from '../../Store/Lock';
import { MemoryFile } from '../../Store/MemoryFile';
import { PagedOutput } from '../../Store/Paged/PagedOutput';
import { SinkOutput } from '../../Store/SinkOutput';
import { closeQuietly } from '../../Util/Closeable';
import { FileNotFoundException } from '../../Util/Exceptions';
import { type FileRef, finishFile } from '../Segments/SegmentRecord';

/** The most bytes of small files that wait in memory for the next commit. */
const MAX_HELD_BYTES = 32 << 20;

/** A file being written. It reaches the directory only when it outgrows its buffer or is complete. */
export class NewFile extends PagedOutput {
  /** Whether a write has failed, which leaves the contents unusable. */
  isBroken = false;
  private isComplete = false;

  constructor(
    private readonly files: IndexFiles,
    readonly name: string,
  ) {
    super(() => files.createOutput(name, this.isComplete));
  }

  protected override makeRoom(count: number): void {
    const { isBroken } = this;
    this.isBroken = true;
    super.makeRoom(count);
    this.isBroken = isBroken;
  }

  override finish(): number {
    this.isComplete = true;
    return super.finish();
  }

  complete(): FileRef {
    const ref = finishFile(this, this.name);
    this.files.adopt(this.name);
    return ref;
  }

  /** Gives the file up, and deletes what there is of it. */
  abandon(): void {
    closeQuietly(this);
    this.files.adopt(this.name);
  }
}

/**
 * The life of a writer's files: it counts the references from commits and from the writer's segments, and deletes a
 * file that has none. Readers need no references, as they hold their files open.
 */
export class IndexFiles {
  /** Set once there are near-real-time readers. Most small segments are then merged away before they reach the disk. */
  holdsSmallFiles = false;
  private readonly references = new Map<string, number>();
  /** Files that may have no reference, and those whose deletion has failed. */
  private readonly candidates = new Set<string>();
  private readonly unsynced = new Set<string>();
  private readonly held = new Map<string, MemoryFile>();
  /** Held files of which a failed `writeOut` may have left a part in the directory. */
  private readonly halfWritten = new Set<string>();
  private heldBytes = 0;

  constructor(
    readonly directory: Directory,
    private readonly lock: Lock,
  ) {}

  ensureLocked(): void {
    this.lock.ensureValid();
  }

  /** Writes a whole file. It is deleted by the next `sweep`, unless it is retained before. */
  write(name: string, fill: (out: PagedOutput) => void): FileRef {
    const out = new NewFile(this, name);
    try {
      fill(out);
      return out.complete();
    } catch (error) {
      out.abandon();
      throw error;
    }
  }

  copy(from: Directory, source: FileRef, name: string): FileRef {
    this.lock.ensureValid();
    this.adopt(name);
    this.unsynced.add(name);
    this.directory.copyFrom(from, source.name, name, IOContext.DEFAULT);
    return { ...source, name };
  }

  createOutput(name: string, isSmall: boolean): IndexOutput {
    this.unsynced.add(name);
    if (!(isSmall && this.holdsSmallFiles && this.heldBytes < MAX_HELD_BYTES)) return this.createOnDisk(name);
    const file = new MemoryFile();
    this.held.set(name, file);
    return new SinkOutput(name, name, {
      write: (bytes) => file.write(bytes),
      close: () => (this.heldBytes += file.length),
    });
  }

  createOnDisk(name: string): IndexOutput {
    this.lock.ensureValid();
    return this.directory.createOutput(name, IOContext.DEFAULT);
  }

  openInput(name: string, context?: IOContext): IndexInput {
    return this.held.get(name)?.open(name) ?? this.directory.openInput(name, context);
  }

  /** Moves those of `names` that are in memory to the directory. After a failure this can be tried again. */
  writeOut(names: Iterable<string>): void {
    for (const name of names) {
      const file = this.held.get(name);
      if (file === undefined) continue;
      if (this.halfWritten.has(name)) this.deleteFromDisk(name);
      this.halfWritten.add(name);
      const output = this.createOnDisk(name);
      try {
        output.copyBytes(file.open(name), file.length);
      } catch (error) {
        closeQuietly(output);
        throw error;
      }
      output.close();
      this.halfWritten.delete(name);
      this.dropHeld(name);
    }
  }

  /** Makes those of `names` durable that are not yet. */
  sync(names: readonly string[]): void {
    const fresh = names.filter((name) => this.unsynced.has(name));
    this.directory.sync(fresh);
    for (const name of fresh) this.unsynced.delete(name);
  }

  /** Has the next `sweep` delete the file, unless it is retained before. */
  adopt(name: string): void {
    this.candidates.add(name);
  }

  retain(names: Iterable<string>): void {
    for (const name of names) this.references.set(name, (this.references.get(name) ?? 0) + 1);
  }

  release(names: Iterable<string>): void {
    for (const name of names) {
      const left = (this.references.get(name) as number) - 1;
      if (left > 0) this.references.set(name, left);
      else if (this.references.delete(name)) this.candidates.add(name);
    }
  }

  /** Deletes the files without references. One that resists, as on Windows while it is open, is tried again later. */
  sweep(): void {
    for (const name of this.candidates) {
      if (!this.references.has(name)) {
        this.unsynced.delete(name);
        const isOnDisk = !this.dropHeld(name) || this.halfWritten.delete(name);
        if (isOnDisk && !this.tryDelete(name)) continue;
      }
      this.candidates.delete(name);
    }
  }

  tryDelete(name: string): boolean {
    try {
      this.deleteFromDisk(name);
      return true;
    } catch {
      return false;
    }
  }

  private deleteFromDisk(name: string): void {
    this.lock.ensureValid();
    try {
      this.directory.deleteFile(name);
    } catch (error) {
      if (!(error instanceof FileNotFoundException)) throw error;
    }
  }

  private dropHeld(name: string): boolean {
    this.heldBytes -= this.held.get(name)?.length ?? 0;
    return this.held.delete(name);
  }
}
