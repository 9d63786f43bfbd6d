import { IllegalArgumentException, RuntimeException } from '../../Util/Exceptions';
import type { InfoStream } from '../../Util/InfoStream';
import { doubleToString } from '../../Util/JavaNumbers';
import type { LeafReader } from '../LeafReader';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import type { SegmentInfos } from '../Segments/SegmentInfos';
import type { MergeTrigger } from './MergeTrigger';

export const MEGABYTE = 1024 * 1024;

/** Chooses which segments a writer merges. */
export abstract class MergePolicy {
  private $noCFSRatio = 0.1;
  private $maxCFSSegmentSizeMB = Infinity;

  /** The merges that keep the index in shape, or null if it needs none. */
  abstract findMerges(
    trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null;

  /**
   * The next merges on the way to `maxSegmentCount` segments, or null when done. Only the keys of `segmentsToMerge`
   * count; a value is true if that segment was there from the start.
   */
  abstract findForcedMerges(
    infos: SegmentInfos,
    maxSegmentCount: number,
    segmentsToMerge: ReadonlyMap<SegmentCommitInfo, boolean>,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null;

  /** The merges that remove deleted documents, or null. */
  abstract findForcedDeletesMerges(
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null;

  /** The merges to run before a commit or a near-real-time reopen: by default, those of small segments only. */
  findFullFlushMerges(
    trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const isSmall = (segment: SegmentCommitInfo): boolean => this.size(segment, context) < this.maxFullFlushMergeSize();
    const merges = this.findMerges(trigger, infos, context)?.merges ?? [];
    return specify(merges.map((merge) => merge.segments).filter((segments) => segments.every(isSmall)));
  }

  /** Whether a segment stays although all its documents are deleted. `reader` opens it. */
  keepFullyDeletedSegment(_reader: () => LeafReader): boolean {
    return false;
  }

  /** The size below which `findFullFlushMerges` takes a segment. */
  protected maxFullFlushMergeSize(): number {
    return 0;
  }

  /** The bytes of a segment, less the share of its deleted documents. */
  protected size(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
    return liveBytes(segment, context);
  }

  /** The value of `setNoCFSRatio`. */
  getNoCFSRatio(): number {
    return this.$noCFSRatio;
  }

  /** Has no effect: a segment is always one file. */
  setNoCFSRatio(noCFSRatio: number): void {
    if (!(noCFSRatio >= 0 && noCFSRatio <= 1)) {
      throw new IllegalArgumentException(`noCFSRatio must be 0.0 to 1.0 inclusive; got ${doubleToString(noCFSRatio)}`);
    }
    this.$noCFSRatio = noCFSRatio;
  }

  /** The value of `setMaxCFSSegmentSizeMB`. */
  getMaxCFSSegmentSizeMB(): number {
    return this.$maxCFSSegmentSizeMB;
  }

  /** Has no effect: a segment is always one file. */
  setMaxCFSSegmentSizeMB(megabytes: number): void {
    if (!(megabytes >= 0)) {
      throw new IllegalArgumentException(`maxCFSSegmentSizeMB must be >=0 (got ${doubleToString(megabytes)})`);
    }
    this.$maxCFSSegmentSizeMB = megabytes;
  }
}

/** The nested types of `MergePolicy`. */
export namespace MergePolicy {
  /** What a policy may ask the writer. */
  export interface MergeContext {
    /** The number of deleted documents that merging the segment would remove. */
    numDeletesToMerge(segment: SegmentCommitInfo): number;
    /** The number of deleted documents in the segment. */
    numDeletedDocs(segment: SegmentCommitInfo): number;
    /** The segments that are already part of a merge. */
    getMergingSegments(): ReadonlySet<SegmentCommitInfo>;
    /** Where messages go. */
    getInfoStream(): InfoStream;
  }

  /** Segments that become one. Their documents follow each other in the order given. */
  export class OneMerge {
    /** The segments to merge. */
    readonly segments: readonly SegmentCommitInfo[];
    #result: SegmentCommitInfo | null = null;

    /** A merge of `segments`. */
    constructor(segments: Iterable<SegmentCommitInfo>) {
      this.segments = [...segments];
      if (this.segments.length === 0) throw new RuntimeException('segments must include at least one segment');
    }

    /** The reader that is merged in place of `reader`. Override it to hide or change documents. */
    wrapForMerge(reader: LeafReader): LeafReader {
      return reader;
    }

    /** Called when the merge has ended. `segmentDropped` is true if no document was left. */
    mergeFinished(_success: boolean, _segmentDropped: boolean): void {
      // For subclasses.
    }

    /** Records the merged segment. */
    setMergeInfo(info: SegmentCommitInfo): void {
      this.#result = info;
    }

    /** The merged segment, or null until there is one. */
    getMergeInfo(): SegmentCommitInfo | null {
      return this.#result;
    }

    /** The bytes of all segments. */
    totalBytesSize(): number {
      return this.segments.reduce((sum, segment) => sum + segment.sizeInBytes(), 0);
    }

    /** The documents of all segments, deleted ones included. */
    totalNumDocs(): number {
      return this.segments.reduce((sum, segment) => sum + segment.info.maxDoc(), 0);
    }

    /** The segments, for messages. */
    segString(): string {
      return this.segments.join(' ');
    }
  }

  /** The merges that a policy asks for. */
  export class MergeSpecification {
    /** The merges, which share no segment. */
    readonly merges: OneMerge[] = [];

    /** Adds a merge. */
    add(merge: OneMerge): void {
      this.merges.push(merge);
    }
  }

  /** A policy asked for a merge that is not possible. */
  export class MergeException extends RuntimeException {}
}

export function liveBytes(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
  return Math.floor(segment.sizeInBytes() * (1 - context.numDeletesToMerge(segment) / segment.info.maxDoc()));
}

/** A merge for each group, or null if there is none. */
export function specify(groups: readonly (readonly SegmentCommitInfo[])[]): MergePolicy.MergeSpecification | null {
  if (groups.length === 0) return null;
  const specification = new MergePolicy.MergeSpecification();
  for (const group of groups) specification.add(new MergePolicy.OneMerge(group));
  return specification;
}
