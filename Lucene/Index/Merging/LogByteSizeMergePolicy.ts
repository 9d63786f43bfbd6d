import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import { LogMergePolicy } from './LogMergePolicy';
import { MEGABYTE, type MergePolicy } from './MergePolicy';

/** A `LogMergePolicy` that measures segments in bytes. */
export class LogByteSizeMergePolicy extends LogMergePolicy {
  /** The value of `getMinMergeMB` unless it is set. */
  static readonly DEFAULT_MIN_MERGE_MB: number = 1.6;
  /** The value of `getMaxMergeMB` unless it is set. */
  static readonly DEFAULT_MAX_MERGE_MB: number = 2048;
  /** In effect, no limit for `forceMerge`. */
  static readonly DEFAULT_MAX_MERGE_MB_FOR_FORCED_MERGE: number = 2 ** 63;

  protected override minMergeSize: number = Math.floor(LogByteSizeMergePolicy.DEFAULT_MIN_MERGE_MB * MEGABYTE);
  protected override maxMergeSize: number = LogByteSizeMergePolicy.DEFAULT_MAX_MERGE_MB * MEGABYTE;
  protected override maxMergeSizeForForcedMerge: number = 2 ** 63;

  protected override size(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
    return this.sizeBytes(segment, context);
  }

  /** The size up to which segments are merged more eagerly. */
  getMinMergeMB(): number {
    return this.minMergeSize / MEGABYTE;
  }

  /** Sets the size up to which segments are merged more eagerly. */
  setMinMergeMB(megabytes: number): void {
    this.minMergeSize = Math.floor(megabytes * MEGABYTE);
  }

  /** The size that a merged segment should not exceed. */
  getMaxMergeMB(): number {
    return this.maxMergeSize / MEGABYTE;
  }

  /** Sets the size that a merged segment should not exceed. */
  setMaxMergeMB(megabytes: number): void {
    this.maxMergeSize = Math.floor(megabytes * MEGABYTE);
  }

  /** The size above which even `forceMerge` leaves a segment alone. */
  getMaxMergeMBForForcedMerge(): number {
    return this.maxMergeSizeForForcedMerge / MEGABYTE;
  }

  /** Sets the size above which even `forceMerge` leaves a segment alone. */
  setMaxMergeMBForForcedMerge(megabytes: number): void {
    this.maxMergeSizeForForcedMerge = Math.floor(megabytes * MEGABYTE);
  }
}
