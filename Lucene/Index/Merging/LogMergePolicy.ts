import { IllegalArgumentException } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import type { SegmentInfos } from '../Segments/SegmentInfos';
import { liveBytes, MergePolicy, specify } from './MergePolicy';
import type { MergeTrigger } from './MergeTrigger';

const fround = Math.fround;

/** The runs of neighbours that pass `test`. */
function runsOf(segments: SegmentCommitInfo[], test: (segment: SegmentCommitInfo) => boolean): SegmentCommitInfo[][] {
  const runs: SegmentCommitInfo[][] = [[]];
  for (const segment of segments) {
    if (test(segment)) runs[runs.length - 1].push(segment);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Merges neighbouring segments of one order of magnitude, so documents keep the order in which they were added. */
export abstract class LogMergePolicy extends MergePolicy {
  /** How far below the largest segment of a level, in powers of the merge factor, the level reaches. */
  static readonly LEVEL_LOG_SPAN: number = 0.75;
  /** The merge factor unless it is set. */
  static readonly DEFAULT_MERGE_FACTOR: number = 10;
  /** No limit on the documents of a merged segment. */
  static readonly DEFAULT_MAX_MERGE_DOCS: number = MAX_INT;

  /** How many segments are merged at once. */
  protected mergeFactor: number = LogMergePolicy.DEFAULT_MERGE_FACTOR;
  /** The `size` up to which segments are merged more eagerly. */
  protected minMergeSize = 0;
  /** The `size` that a merged segment should not exceed. */
  protected maxMergeSize: number = Infinity;
  /** The `size` above which even `forceMerge` leaves a segment alone. */
  protected maxMergeSizeForForcedMerge: number = Infinity;
  /** The most documents in a merged segment. */
  protected maxMergeDocs: number = MAX_INT;
  /** Whether sizes leave out deleted documents. */
  protected calibrateSizeByDeletes = true;

  /** How many segments are merged at once. */
  getMergeFactor(): number {
    return this.mergeFactor;
  }

  /** Sets how many segments are merged at once. Fewer mean more merging and faster searches. */
  setMergeFactor(mergeFactor: number): void {
    if (!(mergeFactor >= 2)) throw new IllegalArgumentException('mergeFactor cannot be less than 2');
    this.mergeFactor = Math.floor(mergeFactor);
  }

  /** The most documents in a merged segment. */
  getMaxMergeDocs(): number {
    return this.maxMergeDocs;
  }

  /** Sets the most documents in a merged segment. */
  setMaxMergeDocs(maxMergeDocs: number): void {
    this.maxMergeDocs = maxMergeDocs;
  }

  /** Whether sizes leave out deleted documents. */
  getCalibrateSizeByDeletes(): boolean {
    return this.calibrateSizeByDeletes;
  }

  /** Sets whether sizes leave out deleted documents, as they do by default. */
  setCalibrateSizeByDeletes(calibrate: boolean): void {
    this.calibrateSizeByDeletes = calibrate;
  }

  /** The size of a segment in documents. */
  protected sizeDocs(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
    return segment.info.maxDoc() - (this.calibrateSizeByDeletes ? context.numDeletesToMerge(segment) : 0);
  }

  /** The size of a segment in bytes. */
  protected sizeBytes(segment: SegmentCommitInfo, context: MergePolicy.MergeContext): number {
    return this.calibrateSizeByDeletes ? liveBytes(segment, context) : segment.sizeInBytes();
  }

  protected override maxFullFlushMergeSize(): number {
    return this.minMergeSize;
  }

  /**
   * How far down a level reaches from `top`, given the level of `minMergeSize`. Old releases drew this differently.
   * @internal
   */
  protected levelBottom(top: number, floor: number): number {
    return fround(top - (top > floor ? 1 : 2) * LogMergePolicy.LEVEL_LOG_SPAN);
  }

  findMerges(
    _trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    if (infos.size() < this.mergeFactor) return null;
    const segments = infos.asList();
    const merging = context.getMergingSegments();
    const levelOf = (size: number): number =>
      fround(fround(Math.log(Math.max(1, size))) / fround(Math.log(this.mergeFactor)));
    const levels = segments.map((segment) => levelOf(this.size(segment, context)));
    const groups: SegmentCommitInfo[][] = [];
    // A level runs up to the last segment that comes close to the largest one left; smaller ones between ride along.
    for (let start = 0, end; start < segments.length; start = end) {
      const top = levels.reduce((max, level, i) => (i >= start ? Math.max(max, level) : max), 0);
      const bottom = this.levelBottom(top, levelOf(this.minMergeSize));
      end = 1 + levels.findLastIndex((level) => level >= bottom);
      while (end - start >= this.mergeFactor) {
        const group = this.$withinLimits(segments.slice(start, start + this.mergeFactor), context);
        if (group.length > 1 && !group.some((segment) => merging.has(segment))) groups.push(group);
        start += Math.max(1, group.length);
      }
    }
    return specify(groups);
  }

  /** The longest start of `window` that makes a segment within the limits. */
  private $withinLimits(window: SegmentCommitInfo[], context: MergePolicy.MergeContext): SegmentCommitInfo[] {
    let size = 0;
    let docs = 0;
    return window.filter((segment) => {
      size += this.size(segment, context);
      docs += this.sizeDocs(segment, context);
      return size <= this.maxMergeSize && docs <= this.maxMergeDocs;
    });
  }

  findForcedMerges(
    infos: SegmentInfos,
    maxSegmentCount: number,
    segmentsToMerge: ReadonlyMap<SegmentCommitInfo, boolean>,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const all = infos.asList();
    const segments = all.slice(0, 1 + all.findLastIndex((segment) => segmentsToMerge.has(segment)));
    const isWorthwhile = (run: SegmentCommitInfo[]): boolean =>
      run.length > 1 || (run.length === 1 && context.numDeletesToMerge(run[0]) > 0);
    if (segments.length <= maxSegmentCount && (maxSegmentCount > 1 || !isWorthwhile(segments))) return null;
    const fits = (group: SegmentCommitInfo[]): boolean =>
      group.reduce((sum, segment) => sum + this.size(segment, context), 0) <= this.maxMergeSizeForForcedMerge &&
      group.reduce((sum, segment) => sum + this.sizeDocs(segment, context), 0) <= this.maxMergeDocs;
    // One pass gives the same segment as rounds of `mergeFactor`, without copying the documents again and again.
    if (maxSegmentCount === 1 && fits(segments)) return specify([segments]);
    const groups: SegmentCommitInfo[][] = [];
    if (!segments.every((segment) => fits([segment]))) {
      for (const run of runsOf(segments, (segment) => fits([segment]))) {
        while (run.length > 0) groups.push(run.splice(-this.mergeFactor));
      }
      return specify(groups.filter(isWorthwhile));
    }
    while (segments.length - maxSegmentCount + 1 >= this.mergeFactor) groups.push(segments.splice(-this.mergeFactor));
    if (groups.length > 0) return specify(groups);
    return specify([this.$cheapestWindow(segments, segments.length - maxSegmentCount + 1, context)]);
  }

  /** The `count` neighbours with the least size whose merge does not dwarf the segment before them. */
  private $cheapestWindow(
    segments: SegmentCommitInfo[],
    count: number,
    context: MergePolicy.MergeContext,
  ): SegmentCommitInfo[] {
    const sizes = segments.map((segment) => this.size(segment, context));
    const sizeFrom = (start: number): number => sizes.slice(start, start + count).reduce((sum, size) => sum + size);
    let best = 0;
    for (let start = 1; start + count <= sizes.length; start++) {
      if (sizeFrom(start) < Math.min(2 * sizes[start - 1], sizeFrom(best))) best = start;
    }
    return segments.slice(best, best + count);
  }

  findForcedDeletesMerges(
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const groups: SegmentCommitInfo[][] = [];
    for (const run of runsOf(infos.asList(), (segment) => context.numDeletesToMerge(segment) > 0)) {
      while (run.length > 0) groups.push(run.splice(0, this.mergeFactor));
    }
    return specify(groups);
  }

  /** The class and its settings. */
  override toString(): string {
    return (
      `[${this.constructor.name}: minMergeSize=${this.minMergeSize}, mergeFactor=${this.mergeFactor}, ` +
      `maxMergeSize=${this.maxMergeSize}, maxMergeDocs=${this.maxMergeDocs}]`
    );
  }
}
