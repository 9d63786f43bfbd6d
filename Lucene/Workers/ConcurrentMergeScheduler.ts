import type { MergePolicy } from '../Index/Merging/MergePolicy';
import { MergeScheduler, SerialMergeScheduler } from '../Index/Merging/MergeScheduler';
import { MergeTrigger } from '../Index/Merging/MergeTrigger';
import { Merger } from '../Index/Writing/Merger';
import { IllegalArgumentException } from '../Util/Exceptions';
import { emitWarning } from '../Util/Platform';
import { threads } from './threads';

const AUTO = -1;
/** How many merges may wait for a thread, unless it is set. */
const WAITING_MERGES = 5;

/**
 * Runs merges on worker threads while the writer carries on. Deletions and updates that arrive meanwhile carry over to
 * the merged segment. Merges of under 512 KB run in the calling thread, where they end sooner.
 */
export class ConcurrentMergeScheduler extends MergeScheduler {
  /** For `setMaxMergesAndThreads`: choose by the number of cores, at the first merge on a thread. */
  static readonly AUTO_DETECT_MERGES_AND_THREADS: number = AUTO;

  /** @internal */
  $minBytes = 512 << 10;
  private $maxThreads = AUTO;
  private $maxMerges = AUTO;
  private readonly $writers = new Set<Merger>();

  /** Sets how many merges may be unfinished before the writer blocks, and how many of them run at once. */
  setMaxMergesAndThreads(maxMergeCount: number, maxThreadCount: number): void {
    if ((maxMergeCount === AUTO) !== (maxThreadCount === AUTO)) {
      throw new IllegalArgumentException(
        'both maxMergeCount and maxThreadCount must be AUTO_DETECT_MERGES_AND_THREADS',
      );
    }
    if (maxThreadCount !== AUTO) {
      if (!(maxThreadCount >= 1)) throw new IllegalArgumentException('maxThreadCount should be at least 1');
      if (!(maxMergeCount >= 1)) throw new IllegalArgumentException('maxMergeCount should be at least 1');
      if (maxThreadCount > maxMergeCount)
        throw new IllegalArgumentException(`maxThreadCount should be <= maxMergeCount (= ${maxMergeCount})`);
    }
    this.$maxMerges = maxMergeCount;
    this.$maxThreads = maxThreadCount;
  }

  /** Uses one thread for a spinning disk, and else half the cores, up to four. */
  setDefaultMaxMergesAndThreads(spins: boolean): void {
    this.$maxThreads = spins ? 1 : Math.max(1, Math.min(4, threads().availableParallelism() >> 1));
    this.$maxMerges = this.$maxThreads + WAITING_MERGES;
  }

  /** How many merges of a writer run at once. */
  getMaxThreadCount(): number {
    return this.$maxThreads;
  }

  /** How many merges may be unfinished before the writer blocks. */
  getMaxMergeCount(): number {
    return this.$maxMerges;
  }

  /** How many merges are on worker threads now. */
  mergeThreadCount(): number {
    return [...this.$writers].reduce((count, writer) => count + writer.running.size, 0);
  }

  merge(source: MergeScheduler.MergeSource, trigger: MergeTrigger): void {
    if (!(source instanceof Merger)) return new SerialMergeScheduler().merge(source, trigger);
    const canStart = (merge: MergePolicy.OneMerge): boolean =>
      this.$isSmall(merge) || (source.allowsBackground && source.running.size < Math.max(1, this.$maxThreads));
    for (;;) {
      const merge = source.getNextMerge(canStart);
      const isBehind = source.running.size > 0 && source.backlog() > this.$maxMerges;
      if (merge !== null) this.doMerge(source, merge);
      else if (isBehind && trigger !== MergeTrigger.MERGE_FINISHED) source.advance();
      else return;
    }
  }

  /** Blocks until no merge is running. */
  sync(): void {
    for (const writer of this.$writers) writer.drain();
    this.$forgetIdle();
  }

  override close(): void {
    // The writer that calls this has ended its merges, and others may share the scheduler.
    this.$forgetIdle();
  }

  /** The class and its limits. */
  override toString(): string {
    return `${this.constructor.name}: maxThreadCount=${this.$maxThreads}, maxMergeCount=${this.$maxMerges}`;
  }

  /** Starts a merge on a thread, or runs a small one. */
  protected doMerge(source: MergeScheduler.MergeSource, merge: MergePolicy.OneMerge): void {
    if (!(source instanceof Merger) || this.$isSmall(merge)) return source.merge(merge);
    if (this.$maxThreads === AUTO) this.setDefaultMaxMergesAndThreads(false);
    this.$writers.add(source);
    source.detach(merge, (order) => threads().startMerge(order, () => this.$resume(source)));
  }

  /** Is told of a merge that failed while no call to the writer was under way. By default it emits a warning. */
  protected handleMergeException(error: unknown): void {
    emitWarning(`a merge failed in the background: ${String(error)}`);
  }

  /** Runs from the event loop. A program that never returns there picks up its merges at each flush. */
  private $resume(writer: Merger): void {
    try {
      writer.collect();
      writer.schedule(MergeTrigger.MERGE_FINISHED);
    } catch (error) {
      this.handleMergeException(error);
    }
    this.$forgetIdle();
  }

  private $forgetIdle(): void {
    for (const writer of this.$writers) if (writer.running.size === 0) this.$writers.delete(writer);
  }

  private $isSmall(merge: MergePolicy.OneMerge): boolean {
    return merge.totalBytesSize() < this.$minBytes;
  }
}
