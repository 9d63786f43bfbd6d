import type { IndexCommit } from './IndexCommit';

/** Decides which commits a writer keeps, by calling `delete()` on the others. */
export abstract class IndexDeletionPolicy {
  /** Called when a writer opens, with the commits that it found, oldest first. */
  abstract onInit(commits: IndexCommit[]): void;

  /** Called after each commit, with all that remain, oldest first. */
  abstract onCommit(commits: IndexCommit[]): void;
}

/** Keeps only the newest commit. This is the default. */
export class KeepOnlyLastCommitDeletionPolicy extends IndexDeletionPolicy {
  onInit(commits: IndexCommit[]): void {
    this.onCommit(commits);
  }

  onCommit(commits: IndexCommit[]): void {
    for (const commit of commits.slice(0, -1)) commit.delete();
  }
}

/** Keeps every commit. */
export class NoDeletionPolicy extends IndexDeletionPolicy {
  /** The one instance. */
  static readonly INSTANCE: IndexDeletionPolicy = new NoDeletionPolicy();

  private constructor() {
    super();
  }

  onInit(_commits: IndexCommit[]): void {
    // All stay.
  }

  onCommit(_commits: IndexCommit[]): void {
    // All stay.
  }
}
