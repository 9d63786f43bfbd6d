import { IndexCommit as CoreCommit, RecordedCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import type { IndexDeletionPolicy as CorePolicy } from '../../../Lucene/Index/Commits/IndexDeletionPolicy';
import { asClassicDirectory, type Directory } from '../../Common/Store/Directory';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';

/** One committed state of an index. Modern replacement: `IndexCommit` of `lucene-ts`. */
export abstract class IndexCommit extends CoreCommit {
  abstract override getDirectory(): Directory;

  /** What `IndexReader.getVersion` gives for this state. */
  abstract getVersion(): number;

  /** When the commit was made, in milliseconds since 1970. */
  getTimestamp(): number {
    return this.getDirectory().fileModified(this.getSegmentsFileName());
  }

  /** Whether the state is one segment. */
  isOptimized(): boolean {
    return this.getSegmentCount() === 1;
  }
}

/** Passes every call on to a commit of the core. */
export class WrappedCommit extends IndexCommit {
  /** `mayDelete` can veto a deletion. */
  constructor(
    readonly core: CoreCommit,
    private readonly mayDelete: () => boolean = () => true,
  ) {
    super();
  }

  getVersion(): number {
    const { core } = this;
    if (core instanceof RecordedCommit) return core.record.version;
    return (core as Partial<IndexCommit>).getVersion?.() ?? core.getGeneration();
  }

  getSegmentsFileName(): string {
    return this.core.getSegmentsFileName();
  }

  getFileNames(): string[] {
    return this.core.getFileNames();
  }

  getDirectory(): Directory {
    return asClassicDirectory(this.core.getDirectory());
  }

  getGeneration(): number {
    return this.core.getGeneration();
  }

  getSegmentCount(): number {
    return this.core.getSegmentCount();
  }

  getUserData(): Map<string, string> {
    return this.core.getUserData();
  }

  delete(): void {
    if (this.mayDelete()) this.core.delete();
  }

  isDeleted(): boolean {
    return this.core.isDeleted();
  }

  override toString(): string {
    return `IndexCommit(${this.getSegmentsFileName()})`;
  }
}

/** The commit of the core behind a classic one. */
export function toCoreCommit(commit: CoreCommit): CoreCommit {
  while (commit instanceof WrappedCommit) commit = commit.core;
  return commit;
}

/** A classic policy for the core's writer. */
export function toCorePolicy(policy: IndexDeletionPolicy): CorePolicy {
  const wrap = (commits: CoreCommit[]): IndexCommit[] => commits.map((commit) => new WrappedCommit(commit));
  return { onInit: (commits) => policy.onInit(wrap(commits)), onCommit: (commits) => policy.onCommit(wrap(commits)) };
}
