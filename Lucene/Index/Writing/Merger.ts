import { closeQuietly } from '../../Util/Closeable';
import type { InfoStream } from '../../Util/InfoStream';
import { MergePolicy } from '../Merging/MergePolicy';
import type { MergeScheduler } from '../Merging/MergeScheduler';
import { MergeTrigger } from '../Merging/MergeTrigger';
import { planMerge, writeMergedSegment } from '../Merging/writeMergedSegment';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import { LiveSegment } from './LiveSegment';
import type { WriterCore } from './WriterCore';

/** Asks the merge policy what to merge, hands that to the scheduler, and puts merged segments in place. */
export class Merger implements MergePolicy.MergeContext, MergeScheduler.MergeSource {
  private readonly waiting: MergePolicy.OneMerge[] = [];
  private readonly merging = new Set<SegmentCommitInfo>();
  /** While a `forceMerge` is under way: the number of segments to reach, and the segments that it is about. */
  private forced: { readonly goal: number; readonly segments: Map<SegmentCommitInfo, boolean> } | null = null;
  private cascades = true;

  constructor(private readonly core: WriterCore) {}

  numDeletesToMerge(segment: SegmentCommitInfo): number {
    return segment.getDelCount();
  }

  numDeletedDocs(segment: SegmentCommitInfo): number {
    return segment.getDelCount();
  }

  getMergingSegments(): ReadonlySet<SegmentCommitInfo> {
    return this.merging;
  }

  getInfoStream(): InfoStream {
    return this.core.config.getInfoStream();
  }

  maybeMerge(trigger: MergeTrigger): void {
    this.findMore(trigger);
    this.schedule(trigger);
  }

  /** Runs the small merges that should be in the commit or the reader that is about to be made. */
  mergeBefore(trigger: MergeTrigger): void {
    const { config, segments } = this.core;
    if (config.getMaxFullFlushMergeWaitMillis() <= 0) return;
    this.enqueue(config.getMergePolicy().findFullFlushMerges(trigger, segments.infos(), this));
    // As in Lucene, further merges that these make possible do not hold up the commit.
    this.cascades = false;
    try {
      this.schedule(trigger);
    } finally {
      this.cascades = true;
    }
  }

  forceMerge(goal: number): void {
    this.forced = { goal, segments: new Map(this.core.segments.all.map(({ info }) => [info, true])) };
    this.maybeMerge(MergeTrigger.EXPLICIT);
  }

  forceMergeDeletes(): void {
    const { config, segments } = this.core;
    this.enqueue(config.getMergePolicy().findForcedDeletesMerges(segments.infos(), this));
    this.schedule(MergeTrigger.EXPLICIT);
  }

  schedule(trigger: MergeTrigger): void {
    if (this.hasPendingMerges()) this.core.config.getMergeScheduler().merge(this, trigger);
  }

  private findMore(trigger: MergeTrigger): void {
    const policy = this.core.config.getMergePolicy();
    const infos = this.core.segments.infos();
    const { forced } = this;
    if (forced === null) return this.enqueue(policy.findMerges(trigger, infos, this));
    if (this.merging.size === 0) this.enqueue(policy.findForcedMerges(infos, forced.goal, forced.segments, this));
    if (this.merging.size === 0) this.forced = null;
  }

  private enqueue(specification: MergePolicy.MergeSpecification | null): void {
    for (const merge of specification?.merges ?? []) {
      if (merge.segments.some((segment) => this.merging.has(segment))) continue;
      if (this.sourcesOf(merge).length < merge.segments.length) {
        throw new MergePolicy.MergeException(
          `MergePolicy selected a segment twice, or one that is not in the current index: ${merge.segString()}`,
        );
      }
      for (const segment of merge.segments) this.merging.add(segment);
      this.waiting.push(merge);
    }
  }

  /** The segments of `merge` that are still in the index. */
  private sourcesOf(merge: MergePolicy.OneMerge): LiveSegment[] {
    const present = new Map(this.core.segments.all.map((segment) => [segment.info, segment]));
    return [...new Set(merge.segments)].flatMap((info) => present.get(info) ?? []);
  }

  hasPendingMerges(): boolean {
    return this.waiting.length > 0 && this.core.isOpen();
  }

  getNextMerge(): MergePolicy.OneMerge | null {
    return this.hasPendingMerges() ? (this.waiting.shift() as MergePolicy.OneMerge) : null;
  }

  onMergeFinished(merge: MergePolicy.OneMerge): void {
    for (const segment of merge.segments) this.merging.delete(segment);
  }

  merge(merge: MergePolicy.OneMerge): void {
    try {
      if (!this.core.isOpen()) return;
      this.core.critical(() => this.run(merge));
    } finally {
      this.onMergeFinished(merge);
      const success = this.core.isOpen();
      merge.mergeFinished(success, success && merge.getMergeInfo() === null);
    }
    if (this.cascades || this.forced !== null) this.findMore(MergeTrigger.MERGE_FINISHED);
  }

  private run(merge: MergePolicy.OneMerge): void {
    const { core } = this;
    const sources = this.sourcesOf(merge);
    const readers = sources.map((segment) => merge.wrapForMerge(segment.reader()));
    const plan = planMerge(readers);
    let merged: LiveSegment | null = null;
    if (plan.maxDoc > 0) {
      const fieldInfos = core.schema.union(readers.map((reader) => reader.getFieldInfos()));
      const { mode } = core.config.getCodec();
      const record = core.writeSegment('merge', plan.maxDoc, (out) => writeMergedSegment(out, plan, fieldInfos, mode));
      this.warm((merged = new LiveSegment(record, core.files)));
      merge.setMergeInfo(merged.info);
      this.forced?.segments.set(merged.info, false);
    }
    core.log(() => `merged ${merge.segString()} into ${merged?.info.toString() ?? 'nothing'}`);
    core.segments.replace(sources, merged);
    core.segments.changed();
  }

  private warm(segment: LiveSegment): void {
    const warmer = this.core.config.getMergedSegmentWarmer();
    if (warmer === null || !this.core.files.holdsSmallFiles) return;
    try {
      if (typeof warmer === 'function') warmer(segment.reader());
      else warmer.warm(segment.reader());
    } catch (error) {
      closeQuietly(segment);
      throw error;
    }
  }

  /** Forgets the merges that have not started. */
  abort(): void {
    this.forced = null;
    for (const merge of this.waiting.splice(0)) {
      this.onMergeFinished(merge);
      merge.mergeFinished(false, false);
    }
  }
}
