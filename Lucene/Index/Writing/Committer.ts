import { PagedOutput } from '../../Store/Paged/PagedOutput';
import { closeQuietly } from '../../Util/Closeable';
import { type CommitRecord, writeCommit } from '../Commits/CommitRecord';
import { RecordedCommit } from '../Commits/IndexCommit';
import type { IndexDeletionPolicy } from '../Commits/IndexDeletionPolicy';
import { commitFileName, pendingCommitFileName } from '../Segments/FileNames';
import { fileNamesOf } from '../Segments/SegmentRecord';
import type { IndexFiles } from './IndexFiles';

/** A commit as the deletion policy sees it. */
class KeptCommit extends RecordedCommit {
  private deleted = false;

  override delete(): void {
    this.deleted = true;
  }

  override isDeleted(): boolean {
    return this.deleted;
  }
}

/** Writes commits in three steps, and deletes those that the deletion policy gives up. */
export class Committer {
  /** The commit that is written under its pending name. */
  pending: CommitRecord | null = null;
  private kept: KeptCommit[];
  /** Commits that were given up, but whose own file resists deletion. Until it is gone, their other files stay. */
  private doomed: KeptCommit[] = [];

  constructor(
    private readonly files: IndexFiles,
    private readonly policy: IndexDeletionPolicy,
    existing: readonly CommitRecord[],
    private nextGeneration: number,
  ) {
    this.kept = existing.map((record) => new KeptCommit(files.directory, record));
    for (const commit of this.kept) files.retain(commit.getFileNames());
  }

  /** Shows the policy the commits that the writer found. Tells whether that of `generation` survives. */
  initialize(generation: number): boolean {
    this.policy.onInit([...this.kept]);
    return this.kept.some((commit) => commit.getGeneration() === generation && !commit.isDeleted());
  }

  /** Step one: puts all files into the directory. A failure, such as a full disk, changes nothing. */
  write(state: CommitRecord): void {
    const { files } = this;
    const commit = { ...state, generation: this.nextGeneration++ };
    const name = pendingCommitFileName(commit.generation);
    const names = fileNamesOf(commit.segments);
    files.writeOut(names);
    const out = new PagedOutput(() => files.createOnDisk(name));
    try {
      writeCommit(out, commit);
      out.finish();
    } catch (error) {
      closeQuietly(out);
      files.adopt(name);
      throw error;
    }
    files.retain([name, ...names]);
    this.pending = commit;
  }

  /** Step two: makes the files and their names durable. After a failed fsync, no later one can be trusted. */
  sync(): void {
    const { files } = this;
    const commit = this.pending as CommitRecord;
    files.sync(fileNamesOf(commit.segments));
    files.directory.sync([pendingCommitFileName(commit.generation)]);
    files.directory.syncMetaData();
  }

  /** Step three: the rename that publishes the commit. */
  publish(): CommitRecord {
    const { files } = this;
    const record = this.pending as CommitRecord;
    const [pendingName, name] = [pendingCommitFileName(record.generation), commitFileName(record.generation)];
    files.ensureLocked();
    // A rename that reports a failure may still have happened, so from here on the commit's files stay.
    this.pending = null;
    files.retain([name]);
    files.release([pendingName]);
    files.directory.rename(pendingName, name);
    files.directory.syncMetaData();
    this.kept.push(new KeptCommit(files.directory, record));
    return record;
  }

  abandonPending(): void {
    const { pending } = this;
    if (pending === null) return;
    this.pending = null;
    this.files.release([pendingCommitFileName(pending.generation), ...fileNamesOf(pending.segments)]);
  }

  askPolicy(): void {
    if (this.kept.length > 0) this.policy.onCommit([...this.kept]);
    this.deleteUnwanted();
  }

  deleteUnwanted(): void {
    const unwanted = [...this.doomed, ...this.kept.filter((commit) => commit.isDeleted())];
    this.kept = this.kept.filter((commit) => !commit.isDeleted());
    this.doomed = [];
    for (const commit of unwanted) {
      if (this.files.tryDelete(commit.getSegmentsFileName())) this.files.release(commit.getFileNames());
      else this.doomed.push(commit);
    }
    this.files.sweep();
  }
}
