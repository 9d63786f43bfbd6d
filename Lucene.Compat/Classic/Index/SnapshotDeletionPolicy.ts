import { DirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import { IndexWriter } from '../../../Lucene/Index/IndexWriter';
import { IndexWriterConfig } from '../../../Lucene/Index/IndexWriterConfig';
import type { Directory } from '../../../Lucene/Store/Directory';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';
import type { Version } from '../../Common/Version';
import { type IndexCommit, WrappedCommit } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';

/** Keeps chosen commits, as for a backup, until they are released. Modern replacement: `SnapshotDeletionPolicy` of `lucene-ts`. */
export class SnapshotDeletionPolicy implements IndexDeletionPolicy {
  /** The newest commit, or null. */
  protected lastCommit: IndexCommit | null = null;
  readonly #primary: IndexDeletionPolicy;
  /** The name of the commit file for each id. */
  readonly #snapshots: Map<string, string>;
  #commits: IndexCommit[] = [];

  /** Leaves other commits to `primary`. `snapshotsInfo` is what `getSnapshots` gave in an earlier run. */
  constructor(primary: IndexDeletionPolicy, snapshotsInfo?: ReadonlyMap<string, string> | null) {
    this.#primary = primary;
    this.#snapshots = new Map(snapshotsInfo);
  }

  onInit(commits: IndexCommit[]): void {
    const names = commits.map((commit) => commit.getSegmentsFileName());
    for (const [id, name] of this.#snapshots) if (!names.includes(name)) this.#snapshots.delete(id);
    this.#primary.onInit(this.#guard(commits));
  }

  onCommit(commits: IndexCommit[]): void {
    this.#primary.onCommit(this.#guard(commits));
  }

  #guard(commits: IndexCommit[]): IndexCommit[] {
    const isFree = (commit: IndexCommit): boolean =>
      ![...this.#snapshots.values()].includes(commit.getSegmentsFileName());
    this.#commits = commits.map((commit) => new WrappedCommit(commit, () => isFree(commit)));
    this.lastCommit = this.#commits.at(-1) ?? null;
    return [...this.#commits];
  }

  /** Holds the newest commit under `id`, and returns it. Lucene 2 had one snapshot, without an id. */
  snapshot(id = ''): IndexCommit {
    if (this.lastCommit === null) throw new IllegalStateException('No index commit to snapshot');
    if (this.isSnapshotted(id)) throw new IllegalStateException(`Snapshot ID ${id} is already used - must be unique`);
    this.#snapshots.set(id, this.lastCommit.getSegmentsFileName());
    return this.lastCommit;
  }

  /** Lets a commit be deleted with the next commit. */
  release(id = ''): void {
    if (!this.#snapshots.delete(id)) throw new IllegalStateException(`Snapshot doesn't exist: ${id}`);
  }

  /** Whether `id` holds a commit. */
  isSnapshotted(id: string): boolean {
    return this.#snapshots.has(id);
  }

  /** The commit that `id` holds. */
  getSnapshot(id: string): IndexCommit {
    const commit = this.#commits.find((kept) => kept.getSegmentsFileName() === this.#snapshots.get(id));
    if (commit === undefined) throw new IllegalStateException(`No snapshot exists by ID: ${id}`);
    return commit;
  }

  /** The name of the commit file for each id. */
  getSnapshots(): Map<string, string> {
    return new Map(this.#snapshots);
  }
}

/** Remembers snapshots in a directory of their own. Modern replacement: `PersistentSnapshotDeletionPolicy` of `lucene-ts`. */
export class PersistentSnapshotDeletionPolicy extends SnapshotDeletionPolicy {
  readonly #store: IndexWriter;

  /** Keeps the list of snapshots in `directory`, which it locks until `close`. */
  constructor(
    primary: IndexDeletionPolicy,
    directory: Directory,
    mode: IndexWriterConfig.OpenMode,
    _matchVersion?: Version,
  ) {
    const store = new IndexWriter(directory, new IndexWriterConfig(null).setOpenMode(mode));
    super(primary, new Map(store.getLiveCommitData()));
    this.#store = store;
    store.commit();
  }

  /** The snapshots that `directory` lists. */
  static readSnapshotsInfo(directory: Directory): Map<string, string> {
    const reader = DirectoryReader.open(directory);
    const snapshots = reader.getIndexCommit().getUserData();
    reader.close();
    return snapshots;
  }

  #persist(): void {
    this.#store.setLiveCommitData(this.getSnapshots());
    this.#store.commit();
  }

  override snapshot(id?: string): IndexCommit {
    const commit = super.snapshot(id);
    this.#persist();
    return commit;
  }

  override release(id?: string): void {
    super.release(id);
    this.#persist();
  }

  /** Unlocks the directory of the list. */
  close(): void {
    this.#store.close();
  }
}
