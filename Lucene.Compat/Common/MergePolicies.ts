// The merge policies of the core, choosing as Lucene 3.6 does: when a merge drops deleted documents decides document
// numbers and scores. None of them merges during a commit.
import { LogByteSizeMergePolicy as CoreByteSizePolicy } from '../../Lucene/Index/Merging/LogByteSizeMergePolicy';
import { LogDocMergePolicy as CoreDocPolicy } from '../../Lucene/Index/Merging/LogDocMergePolicy';
import { MergePolicy } from '../../Lucene/Index/Merging/MergePolicy';
import type { MergeTrigger } from '../../Lucene/Index/Merging/MergeTrigger';
import { TieredMergePolicy as CoreTieredPolicy } from '../../Lucene/Index/Merging/TieredMergePolicy';
import type { SegmentInfos } from '../../Lucene/Index/Segments/SegmentInfos';
import { IllegalArgumentException } from '../../Lucene/Util/Exceptions';
import { ConcurrentMergeScheduler as CoreConcurrentScheduler } from '../../Lucene/Workers/ConcurrentMergeScheduler';

function levelBottom(top: number, floor: number): number {
  return top <= floor ? -1 : Math.max(Math.fround(top - 0.75), floor);
}

/** Merges neighbours of like size in bytes, so documents keep their order. Modern replacement: `LogByteSizeMergePolicy` of `lucene-ts`. */
export class LogByteSizeMergePolicy extends CoreByteSizePolicy {
  private $useCompoundFile = true;

  /** Has no effect: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): void {
    this.$useCompoundFile = useCompoundFile;
  }

  /** What `setUseCompoundFile` was given. */
  getUseCompoundFile(): boolean {
    return this.$useCompoundFile;
  }

  /** The name of `setMaxMergeMBForForcedMerge` up to Lucene 3.4. */
  setMaxMergeMBForOptimize(megabytes: number): void {
    this.setMaxMergeMBForForcedMerge(megabytes);
  }

  /** The name of `getMaxMergeMBForForcedMerge` up to Lucene 3.4. */
  getMaxMergeMBForOptimize(): number {
    return this.getMaxMergeMBForForcedMerge();
  }

  /** @internal */
  protected override levelBottom(top: number, floor: number): number {
    return levelBottom(top, floor);
  }

  /** Zero: a commit does not wait for merges. */
  protected override maxFullFlushMergeSize(): number {
    return 0;
  }
}

/** Merges neighbours with a like number of documents, which keep their order. Modern replacement: `LogDocMergePolicy` of `lucene-ts`. */
export class LogDocMergePolicy extends CoreDocPolicy {
  private $useCompoundFile = true;

  /** Has no effect: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): void {
    this.$useCompoundFile = useCompoundFile;
  }

  /** What `setUseCompoundFile` was given. */
  getUseCompoundFile(): boolean {
    return this.$useCompoundFile;
  }

  /** @internal */
  protected override levelBottom(top: number, floor: number): number {
    return levelBottom(top, floor);
  }

  /** Zero: a commit does not wait for merges. */
  protected override maxFullFlushMergeSize(): number {
    return 0;
  }
}

/** Merges segments of like size, neighbours or not. Modern replacement: `TieredMergePolicy` of `lucene-ts`. */
export class TieredMergePolicy extends CoreTieredPolicy {
  private readonly $ignored = { useCompoundFile: true, maxMergeAtOnceExplicit: 30, reclaimDeletesWeight: 2 };

  /** The merges to run. There are none until `getMaxMergeAtOnce()` segments exist. */
  override findMerges(
    trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const count = this.getMaxMergeAtOnce();
    if (infos.size() < count) return null;
    // Lucene 3 merges as soon as it has enough segments, even if that rewrites a large one for the sake of tiny ones.
    // It does so in the background; here the caller would wait, so only segments below the floor are merged that early.
    const floor = this.getFloorSegmentMB() * 2 ** 20;
    const small = infos
      .asList()
      .filter((segment) => !context.getMergingSegments().has(segment) && this.size(segment, context) <= floor);
    if (small.length < Math.max(count, this.getSegmentsPerTier())) return super.findMerges(trigger, infos, context);
    const smallest = new Set(small.toSorted((a, b) => this.size(a, context) - this.size(b, context)).slice(0, count));
    const specification = new MergePolicy.MergeSpecification();
    specification.add(new MergePolicy.OneMerge(small.filter((segment) => smallest.has(segment))));
    return specification;
  }

  /** Zero: a commit does not wait for merges. */
  protected override maxFullFlushMergeSize(): number {
    return 0;
  }

  /** Has no effect: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): this {
    this.$ignored.useCompoundFile = useCompoundFile;
    return this;
  }

  /** What `setUseCompoundFile` was given. */
  getUseCompoundFile(): boolean {
    return this.$ignored.useCompoundFile;
  }

  /** Has no effect: a forced merge takes any number of segments in one pass. */
  setMaxMergeAtOnceExplicit(count: number): this {
    this.$ignored.maxMergeAtOnceExplicit = count;
    return this;
  }

  /** What `setMaxMergeAtOnceExplicit` was given. */
  getMaxMergeAtOnceExplicit(): number {
    return this.$ignored.maxMergeAtOnceExplicit;
  }

  /** Has no effect; use `setDeletesPctAllowed`. */
  setReclaimDeletesWeight(weight: number): this {
    this.$ignored.reclaimDeletesWeight = weight;
    return this;
  }

  /** What `setReclaimDeletesWeight` was given. */
  getReclaimDeletesWeight(): number {
    return this.$ignored.reclaimDeletesWeight;
  }
}

/** Never merges. Modern replacement: `NoMergePolicy.INSTANCE`. */
export class NoMergePolicy extends MergePolicy {
  /** The policy. */
  static readonly COMPOUND_FILES: MergePolicy = new NoMergePolicy();
  /** The same policy: a segment is always one file. */
  static readonly NO_COMPOUND_FILES: MergePolicy = NoMergePolicy.COMPOUND_FILES;

  findMerges(): null {
    return null;
  }

  findForcedMerges(): null {
    return null;
  }

  findForcedDeletesMerges(): null {
    return null;
  }
}

/** Runs large merges on worker threads. This is the default. Modern replacement: `ConcurrentMergeScheduler` of `lucene-ts`. */
export class ConcurrentMergeScheduler extends CoreConcurrentScheduler {
  /** The threads of a new scheduler. */
  static readonly DEFAULT_MAX_THREAD_COUNT: number = 1;
  /** The merges that a new scheduler lets pile up in Lucene 4. Lucene 3 and this class allow one more. */
  static readonly DEFAULT_MAX_MERGE_COUNT: number = 2;

  #priority = 6;

  /** A scheduler with one thread, which blocks the writer beyond three merges. */
  constructor() {
    super();
    this.setMaxMergesAndThreads(3, ConcurrentMergeScheduler.DEFAULT_MAX_THREAD_COUNT);
  }

  /** Sets how many merges run at once. */
  setMaxThreadCount(count: number): void {
    const limit = this.getMaxMergeCount();
    if (!(count >= 1)) throw new IllegalArgumentException('count should be at least 1');
    if (count > limit) throw new IllegalArgumentException(`count should be <= maxMergeCount (= ${limit})`);
    this.setMaxMergesAndThreads(limit, count);
  }

  /** Sets how many merges may be unfinished before the writer blocks. */
  setMaxMergeCount(count: number): void {
    const threads = this.getMaxThreadCount();
    if (!(count >= 1)) throw new IllegalArgumentException('count should be at least 1');
    if (count < threads) throw new IllegalArgumentException(`count should be >= maxThreadCount (= ${threads})`);
    this.setMaxMergesAndThreads(count, threads);
  }

  /** Has no effect: Node's threads have no priorities. */
  setMergeThreadPriority(priority: number): void {
    this.#priority = priority;
  }

  /** The value of `setMergeThreadPriority`. */
  getMergeThreadPriority(): number {
    return this.#priority;
  }
}
