import type { Directory } from '../../Store/Directory';
import { IndexOutOfBoundsException } from '../../Util/Exceptions';
import { type CommitRecord, readCommit } from '../Commits/CommitRecord';
import { withNewestCommit } from '../Commits/findCommit';
import { commitFileName, newestGeneration } from './FileNames';
import { SegmentCommitInfo } from './SegmentCommitInfo';

/** The segments of a commit or of a writer, in document order. */
export class SegmentInfos implements Iterable<SegmentCommitInfo> {
  readonly #commit: Omit<CommitRecord, 'segments'>;
  readonly #segments: readonly SegmentCommitInfo[];

  /** @internal */
  constructor(commit: CommitRecord, segments = commit.segments.map((record) => new SegmentCommitInfo(record))) {
    this.#commit = commit;
    this.#segments = segments;
  }

  /** The segments of the newest commit in `directory`. */
  static readLatestCommit(directory: Directory): SegmentInfos {
    return withNewestCommit(directory, (commit) => new SegmentInfos(commit));
  }

  /** The segments of the commit whose file is `segmentFileName`. */
  static readCommit(directory: Directory, segmentFileName: string): SegmentInfos {
    return new SegmentInfos(readCommit(directory, segmentFileName));
  }

  /** The generation of the newest commit in `directory`, or -1. */
  static getLastCommitGeneration(directory: Directory): number {
    return newestGeneration(directory.listAll());
  }

  /** The file of the newest commit in `directory`, or null. */
  static getLastCommitSegmentsFileName(directory: Directory): string | null {
    const generation = SegmentInfos.getLastCommitGeneration(directory);
    return generation < 0 ? null : commitFileName(generation);
  }

  /** The number of segments. */
  size(): number {
    return this.#segments.length;
  }

  /** The segment at `index`. */
  info(index: number): SegmentCommitInfo {
    const segment = this.#segments[index];
    if (segment === undefined)
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.size()}`);
    return segment;
  }

  /** The segments. */
  asList(): SegmentCommitInfo[] {
    return [...this.#segments];
  }

  /** The number of documents, deleted ones included. */
  totalMaxDoc(): number {
    return this.#segments.reduce((sum, segment) => sum + segment.info.maxDoc(), 0);
  }

  /** The names of the files of all segments, and on request that of the commit. */
  files(includeSegmentsFile: boolean): string[] {
    const names = this.#segments.flatMap((segment) => segment.files());
    return includeSegmentsFile && this.getGeneration() > 0 ? [this.getSegmentsFileName(), ...names] : names;
  }

  /** The number of the commit. */
  getGeneration(): number {
    return this.#commit.generation;
  }

  /** The name of the commit's file. */
  getSegmentsFileName(): string {
    return commitFileName(this.#commit.generation);
  }

  /** A number that grows with every change to the index. */
  getVersion(): number {
    return this.#commit.version;
  }

  /** What `IndexWriter.setLiveCommitData` stored. */
  getUserData(): Map<string, string> {
    return new Map(this.#commit.userData);
  }

  /** The segments, in document order. */
  [Symbol.iterator](): Iterator<SegmentCommitInfo> {
    return this.#segments[Symbol.iterator]();
  }

  /** The commit's file and its segments. */
  toString(): string {
    return `${this.getSegmentsFileName()}: ${this.#segments.join(' ')}`;
  }
}
