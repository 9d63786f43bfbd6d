import type { Directory } from '../../Store/Directory';
import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { IndexCommit } from './IndexCommit';
import { IndexDeletionPolicy } from './IndexDeletionPolicy';

/** A commit as the wrapped policy sees it: deleting it has no effect while it is in a snapshot. */
class GuardedCommit extends IndexCommit {
  constructor(
    private readonly commit: IndexCommit,
    private readonly held: ReadonlyMap<number, number>,
  ) {
    super();
  }

  delete(): void {
    if (!this.held.has(this.getGeneration())) this.commit.delete();
  }

  isDeleted(): boolean {
    return this.commit.isDeleted();
  }

  getSegmentsFileName(): string {
    return this.commit.getSegmentsFileName();
  }

  getFileNames(): string[] {
    return this.commit.getFileNames();
  }

  getDirectory(): Directory {
    return this.commit.getDirectory();
  }

  getGeneration(): number {
    return this.commit.getGeneration();
  }

  getSegmentCount(): number {
    return this.commit.getSegmentCount();
  }

  getUserData(): Map<string, string> {
    return this.commit.getUserData();
  }
}

/** Wraps another policy, and keeps a commit for as long as a snapshot holds it, such as during a backup. */
export class SnapshotDeletionPolicy extends IndexDeletionPolicy {
  /** The number of snapshots of each generation. */
  protected readonly refCounts: Map<number, number> = new Map();
  /** The commit of each generation that has snapshots. */
  protected readonly indexCommits: Map<number, IndexCommit> = new Map();
  /** The newest commit, or null. */
  protected lastCommit: IndexCommit | null = null;
  readonly #primary: IndexDeletionPolicy;
  #inUse = false;

  /** Leaves all commits without a snapshot to `primary`. */
  constructor(primary: IndexDeletionPolicy) {
    super();
    this.#primary = primary;
  }

  onInit(commits: IndexCommit[]): void {
    this.#inUse = true;
    this.#primary.onInit(this.#guard(commits));
    for (const commit of commits) {
      if (this.refCounts.has(commit.getGeneration())) this.indexCommits.set(commit.getGeneration(), commit);
    }
  }

  onCommit(commits: IndexCommit[]): void {
    this.#primary.onCommit(this.#guard(commits));
  }

  #guard(commits: IndexCommit[]): IndexCommit[] {
    this.lastCommit = commits.at(-1) ?? null;
    return commits.map((commit) => new GuardedCommit(commit, this.refCounts));
  }

  /** Holds the newest commit until it is released, and returns it. */
  snapshot(): IndexCommit {
    this.#ensureInUse();
    if (this.lastCommit === null) throw new IllegalStateException('No index commit to snapshot');
    this.incRef(this.lastCommit);
    return this.lastCommit;
  }

  /** Lets go of a snapshot. Its files are deleted at the next commit or `IndexWriter.deleteUnusedFiles()`. */
  release(commit: IndexCommit): void {
    this.releaseGen(commit.getGeneration());
  }

  /** Adds a snapshot of `commit`. */
  protected incRef(commit: IndexCommit): void {
    const generation = commit.getGeneration();
    this.refCounts.set(generation, (this.refCounts.get(generation) ?? 0) + 1);
    this.indexCommits.set(generation, commit);
  }

  /** Removes a snapshot of the commit with this generation. */
  protected releaseGen(generation: number): void {
    this.#ensureInUse();
    const count = this.refCounts.get(generation);
    if (count === undefined)
      throw new IllegalArgumentException(`commit gen=${generation} is not currently snapshotted`);
    this.refCounts.set(generation, count - 1);
    if (count > 1) return;
    this.refCounts.delete(generation);
    this.indexCommits.delete(generation);
  }

  /** The commits that snapshots hold. */
  getSnapshots(): IndexCommit[] {
    return [...this.indexCommits.values()];
  }

  /** The number of snapshots. */
  getSnapshotCount(): number {
    return [...this.refCounts.values()].reduce((sum, count) => sum + count, 0);
  }

  /** The held commit with this generation, or null. */
  getIndexCommit(generation: number): IndexCommit | null {
    return this.indexCommits.get(generation) ?? null;
  }

  #ensureInUse(): void {
    if (this.#inUse) return;
    throw new IllegalStateException(
      'this instance is not being used by IndexWriter; be sure to use the instance returned from writer.getConfig().getIndexDeletionPolicy()',
    );
  }
}
