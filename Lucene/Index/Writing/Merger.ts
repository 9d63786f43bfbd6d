import { closeQuietly } from '../../Util/Closeable';
import type { InfoStream } from '../../Util/InfoStream';
import { MergePolicy } from '../Merging/MergePolicy';
import type { MergeScheduler } from '../Merging/MergeScheduler';
import { MergeTrigger } from '../Merging/MergeTrigger';
import { planMerge, writeMergedSegment } from '../Merging/writeMergedSegment';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import { DetachedMerge, type StartMerge } from './DetachedMerge';
import { LiveSegment } from './LiveSegment';
import type { WriterCore } from './WriterCore';

/** Asks the merge policy what to merge, hands that to the scheduler, and puts merged segments in place. */
export class Merger implements MergePolicy.MergeContext, MergeScheduler.MergeSource {
  private readonly waiting: MergePolicy.OneMerge[] = [];
  private readonly merging = new Set<SegmentCommitInfo>();
  /** While a `forceMerge` is under way: the number of segments to reach, and the segments that it is about. */
  private forced: { readonly goal: number; readonly segments: Map<SegmentCommitInfo, boolean> } | null = null;
  private cascades = true;
  /** The merges that other threads are writing. */
  readonly running = new Map<MergePolicy.OneMerge, DetachedMerge>();
  /** False once the writer is to close without waiting for other threads. */
  allowsBackground = true;

  constructor(readonly core: WriterCore) {}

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
    const wanted = config.getMergePolicy().findFullFlushMerges(trigger, segments.infos(), this);
    const deadline = Date.now() + config.getMaxFullFlushMergeWaitMillis();
    const isUnfinished = (merge: MergePolicy.OneMerge): boolean =>
      this.running.has(merge) || this.waiting.includes(merge);
    this.enqueue(wanted);
    // As in Lucene, further merges that these make possible do not hold up the commit.
    this.cascades = false;
    try {
      this.schedule(trigger);
      while (this.running.size > 0 && wanted?.merges.some(isUnfinished) && Date.now() < deadline)
        this.advance(deadline);
    } finally {
      this.cascades = true;
    }
  }

  forceMerge(goal: number): void {
    this.forced = { goal, segments: new Map(this.core.segments.all.map(({ info }) => [info, true])) };
    this.maybeMerge(MergeTrigger.EXPLICIT);
  }

  forceMergeDeletes(waits: boolean): void {
    const { config, segments } = this.core;
    // A segment that is being merged cannot be chosen, and its successor may inherit deletions.
    if (waits) this.drain();
    this.enqueue(config.getMergePolicy().findForcedDeletesMerges(segments.infos(), this));
    this.schedule(MergeTrigger.EXPLICIT);
    if (waits) this.drain();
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

  /** The merges that are waiting or running. */
  backlog(): number {
    return this.waiting.length + this.running.size;
  }

  getNextMerge(accepts: (merge: MergePolicy.OneMerge) => boolean = () => true): MergePolicy.OneMerge | null {
    const next = this.hasPendingMerges() ? this.waiting.findIndex(accepts) : -1;
    return next < 0 ? null : this.waiting.splice(next, 1)[0];
  }

  onMergeFinished(merge: MergePolicy.OneMerge): void {
    for (const segment of merge.segments) this.merging.delete(segment);
  }

  merge(merge: MergePolicy.OneMerge): void {
    this.step(merge, () => this.run(merge));
  }

  /** Has another thread write `merge`, or runs it here if `start` finds none. */
  detach(merge: MergePolicy.OneMerge, start: StartMerge): void {
    this.step(merge, () => {
      const isPlain = merge.wrapForMerge === MergePolicy.OneMerge.prototype.wrapForMerge;
      const detached = isPlain ? DetachedMerge.start(this.core, this.sourcesOf(merge), start) : null;
      if (detached === null) return this.run(merge);
      this.running.set(merge, detached);
      this.core.log(() => `merging ${merge.segString()} on a worker thread`);
    });
  }

  /** Puts in place what other threads have finished. A merge that failed there is run here, to its end or its error. */
  collect(): void {
    for (const [merge, detached] of this.running) {
      if (!detached.work.isOver()) continue;
      this.step(merge, () => {
        this.running.delete(merge);
        const merged = detached.finish();
        if (merged === null) return this.run(merge);
        this.install(merge, this.sourcesOf(merge), merged);
        // It may have inherited deletions, or have started before the `forceMerge`.
        this.forced?.segments.set(merged.info, merged.record.delCount > 0);
        this.core.segments.dropFullyDeleted(this.core.config.getMergePolicy());
        this.core.segments.changed();
      });
    }
  }

  /** Blocks until a running merge ends, or at most until `deadline`, and then starts what can follow. */
  advance(deadline = Infinity): void {
    this.core.ensureIdle();
    const works = Array.from(this.running.values(), (detached) => detached.work);
    works[0]?.awaitAny(works, deadline);
    this.collect();
    this.schedule(MergeTrigger.MERGE_FINISHED);
  }

  /** Blocks until no merge is running. */
  drain(): void {
    while (this.running.size > 0) this.advance();
  }

  /** Runs `action` on a merge, which has then ended unless it is running elsewhere. */
  private step(merge: MergePolicy.OneMerge, action: () => void): void {
    try {
      if (!this.core.isOpen()) return;
      this.core.critical(action);
    } finally {
      if (!this.running.has(merge)) {
        this.onMergeFinished(merge);
        const success = this.core.isOpen();
        merge.mergeFinished(success, success && merge.getMergeInfo() === null);
      }
    }
    if (this.running.has(merge)) return;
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
      merged = new LiveSegment(record, core.files);
      this.forced?.segments.set(merged.info, false);
    }
    this.install(merge, sources, merged);
    core.segments.changed();
  }

  private install(merge: MergePolicy.OneMerge, sources: readonly LiveSegment[], merged: LiveSegment | null): void {
    const { core } = this;
    if (merged !== null) {
      this.warm(merged);
      merge.setMergeInfo(merged.info);
    }
    core.log(() => `merged ${merge.segString()} into ${merged?.info.toString() ?? 'nothing'}`);
    core.segments.replace(sources, merged);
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

  /** Stops the merges on other threads, and starts no more there. */
  giveUpBackground(): void {
    this.allowsBackground = false;
    if (this.running.size > 0) this.abort();
  }

  /** Forgets the merges that have not ended. */
  abort(): void {
    const unfinished = [...this.running.keys(), ...this.waiting.splice(0)];
    this.forced = null;
    for (const detached of this.running.values()) detached.abandon();
    this.running.clear();
    for (const merge of unfinished) {
      this.onMergeFinished(merge);
      merge.mergeFinished(false, false);
    }
  }
}
