import type { IndexCommit } from './IndexCommit';

/** Decides which old commits are deleted. Modern replacement: `IndexDeletionPolicy` of `lucene-ts`. */
export interface IndexDeletionPolicy {
  /** Is shown the commits, oldest first, when a writer opens. It calls `delete()` on those that should go. */
  onInit(commits: IndexCommit[]): void;
  /** The same after each commit. */
  onCommit(commits: IndexCommit[]): void;
}
