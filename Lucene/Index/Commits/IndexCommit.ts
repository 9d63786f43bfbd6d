import type { Directory } from '../../Store/Directory';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { commitFileName } from '../Segments/FileNames';
import { fileNamesOf } from '../Segments/SegmentRecord';
import type { CommitRecord } from './CommitRecord';

/** One commit of an index. Copying its files gives a complete backup. */
export abstract class IndexCommit {
  /** The name of the commit's own file. */
  abstract getSegmentsFileName(): string;

  /** The names of all files that the commit needs, its own included. */
  abstract getFileNames(): string[];

  /** The directory of the index. */
  abstract getDirectory(): Directory;

  /** The number of the commit. Later commits have greater ones. */
  abstract getGeneration(): number;

  /** The number of segments. */
  abstract getSegmentCount(): number;

  /** What `IndexWriter.setLiveCommitData` stored. */
  abstract getUserData(): Map<string, string>;

  /** Gives the commit up. Only an `IndexDeletionPolicy` may call this, on the commits that it is shown. */
  abstract delete(): void;

  /** Whether the commit was given up. */
  abstract isDeleted(): boolean;

  /** Orders the commits of one directory by age. */
  compareTo(other: IndexCommit): number {
    if (this.getDirectory() !== other.getDirectory()) {
      throw new UnsupportedOperationException('cannot compare IndexCommits from different Directory instances');
    }
    return Math.sign(this.getGeneration() - other.getGeneration());
  }

  /** Whether `other` is the same commit in the same directory. */
  equals(other: unknown): boolean {
    return other instanceof IndexCommit && other.getDirectory() === this.getDirectory() && this.compareTo(other) === 0;
  }

  /** A hash of the generation. */
  hashCode(): number {
    return this.getGeneration() | 0;
  }
}

/** A commit as readers see it. */
export class RecordedCommit extends IndexCommit {
  constructor(
    private readonly directory: Directory,
    readonly record: CommitRecord,
  ) {
    super();
  }

  getSegmentsFileName(): string {
    return commitFileName(this.record.generation);
  }

  getFileNames(): string[] {
    return [this.getSegmentsFileName(), ...fileNamesOf(this.record.segments)];
  }

  getDirectory(): Directory {
    return this.directory;
  }

  getGeneration(): number {
    return this.record.generation;
  }

  getSegmentCount(): number {
    return this.record.segments.length;
  }

  getUserData(): Map<string, string> {
    return new Map(this.record.userData);
  }

  delete(): void {
    throw new UnsupportedOperationException('This IndexCommit does not support deletions');
  }

  isDeleted(): boolean {
    return false;
  }

  override toString(): string {
    return `IndexCommit(${this.getSegmentsFileName()})`;
  }
}
