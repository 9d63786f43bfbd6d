import type { LeafReader } from '../LeafReader';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import type { SegmentInfos } from '../Segments/SegmentInfos';
import { MergePolicy } from './MergePolicy';
import type { MergeTrigger } from './MergeTrigger';

/** Passes every call on to another policy. Subclasses override what they change. */
export class FilterMergePolicy extends MergePolicy {
  /** The wrapped policy. */
  protected readonly in: MergePolicy;

  /** Wraps `policy`. */
  constructor(policy: MergePolicy) {
    super();
    this.in = policy;
  }

  /** The wrapped policy. */
  unwrap(): MergePolicy {
    return this.in;
  }

  findMerges(
    trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    return this.in.findMerges(trigger, infos, context);
  }

  findForcedMerges(
    infos: SegmentInfos,
    maxSegmentCount: number,
    segmentsToMerge: ReadonlyMap<SegmentCommitInfo, boolean>,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    return this.in.findForcedMerges(infos, maxSegmentCount, segmentsToMerge, context);
  }

  findForcedDeletesMerges(
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    return this.in.findForcedDeletesMerges(infos, context);
  }

  override findFullFlushMerges(
    trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    return this.in.findFullFlushMerges(trigger, infos, context);
  }

  override keepFullyDeletedSegment(reader: () => LeafReader): boolean {
    return this.in.keepFullyDeletedSegment(reader);
  }
}
