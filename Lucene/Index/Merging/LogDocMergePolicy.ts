import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import { LogMergePolicy } from './LogMergePolicy';
import type { MergePolicy } from './MergePolicy';

/** A `LogMergePolicy` that measures segments in documents. */
export class LogDocMergePolicy extends LogMergePolicy {
  /** The value of `getMinMergeDocs` unless it is set. */
  static readonly DEFAULT_MIN_MERGE_DOCS: number = 1000;

  protected override minMergeSize: number = LogDocMergePolicy.DEFAULT_MIN_MERGE_DOCS;

  protected override size(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
    return this.sizeDocs(segment, context);
  }

  /** The size up to which segments are merged more eagerly. */
  getMinMergeDocs(): number {
    return this.minMergeSize;
  }

  /** Sets the size up to which segments are merged more eagerly. */
  setMinMergeDocs(minMergeDocs: number): void {
    this.minMergeSize = minMergeDocs;
  }
}
