import { IllegalArgumentException } from '../../Util/Exceptions';
import { doubleToString } from '../../Util/JavaNumbers';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import type { SegmentInfos } from '../Segments/SegmentInfos';
import { MEGABYTE, MergePolicy, specify } from './MergePolicy';
import type { MergeTrigger } from './MergeTrigger';
import * as tiers from './Tiers';

const { bytesOf, deletedOf, deletedPercent, total } = tiers;

function checked(value: number, isValid: boolean, rule: string): number {
  if (isValid) return value;
  throw new IllegalArgumentException(`${rule} (got ${doubleToString(value)})`);
}

function specifyGroups(groups: tiers.Sized[][]): MergePolicy.MergeSpecification | null {
  return specify(groups.map((group) => group.map(({ segment }) => segment)));
}

/**
 * The default policy: merges segments of similar size once a tier has too many, and prefers those with deletions.
 * They need not be neighbours, so documents do not keep the order in which they were added.
 */
export class TieredMergePolicy extends MergePolicy {
  private readonly $settings: tiers.TierSettings = {
    maxMergeAtOnce: 10,
    segmentsPerTier: 10,
    floorBytes: 2 * MEGABYTE,
    maxBytes: 5120 * MEGABYTE,
    deletesPctAllowed: 20,
  };
  private $forceMergeDeletesPctAllowed = 10;

  /** Sets the most segments in a merge that is not forced; 10 by default. */
  setMaxMergeAtOnce(count: number): this {
    if (!(count >= 2)) throw new IllegalArgumentException(`maxMergeAtOnce must be > 1 (got ${count})`);
    this.$settings.maxMergeAtOnce = count;
    return this;
  }

  /** The most segments in a merge that is not forced. */
  getMaxMergeAtOnce(): number {
    return this.$settings.maxMergeAtOnce;
  }

  /** Sets how many segments of one size are tolerated; 10 by default. Fewer mean more merging and faster searches. */
  setSegmentsPerTier(count: number): this {
    this.$settings.segmentsPerTier = checked(count, count >= 2, 'segmentsPerTier must be >= 2.0');
    return this;
  }

  /** How many segments of one size are tolerated. */
  getSegmentsPerTier(): number {
    return this.$settings.segmentsPerTier;
  }

  /** Sets the size that a merged segment should not exceed; 5 GB by default. */
  setMaxMergedSegmentMB(megabytes: number): this {
    this.$settings.maxBytes = Math.floor(
      checked(megabytes, megabytes >= 0, 'maxMergedSegmentMB must be >=0') * MEGABYTE,
    );
    return this;
  }

  /** The size that a merged segment should not exceed. */
  getMaxMergedSegmentMB(): number {
    return this.$settings.maxBytes / MEGABYTE;
  }

  /** Sets the size that all smaller segments count as; 2 MB by default. */
  setFloorSegmentMB(megabytes: number): this {
    this.$settings.floorBytes = Math.floor(
      checked(megabytes, megabytes > 0, 'floorSegmentMB must be > 0.0') * MEGABYTE,
    );
    return this;
  }

  /** The size that all smaller segments count as. */
  getFloorSegmentMB(): number {
    return this.$settings.floorBytes / MEGABYTE;
  }

  /** Sets the percentage of deleted documents, from 5 to 50, above which merges reclaim them; 20 by default. */
  setDeletesPctAllowed(percent: number): this {
    const rule = 'indexPctDeletedTarget must be >= 5.0 and <= 50';
    this.$settings.deletesPctAllowed = checked(percent, percent >= 5 && percent <= 50, rule);
    return this;
  }

  /** The percentage of deleted documents above which merges reclaim them. */
  getDeletesPctAllowed(): number {
    return this.$settings.deletesPctAllowed;
  }

  /** Sets the percentage of deleted documents up to which `forceMergeDeletes` leaves a segment alone; 10 by default. */
  setForceMergeDeletesPctAllowed(percent: number): this {
    const rule = 'forceMergeDeletesPctAllowed must be between 0.0 and 100.0 inclusive';
    this.$forceMergeDeletesPctAllowed = checked(percent, percent >= 0 && percent <= 100, rule);
    return this;
  }

  /** The percentage of deleted documents up to which `forceMergeDeletes` leaves a segment alone. */
  getForceMergeDeletesPctAllowed(): number {
    return this.$forceMergeDeletesPctAllowed;
  }

  protected override maxFullFlushMergeSize(): number {
    return this.$settings.floorBytes;
  }

  /** The segments by size, apart from those being merged, and then those. */
  private $measure(infos: SegmentInfos, context: MergePolicy.MergeContext): [free: tiers.Sized[], busy: tiers.Sized[]] {
    const merging = context.getMergingSegments();
    const free: tiers.Sized[] = [];
    const busy: tiers.Sized[] = [];
    for (const segment of infos) {
      const bytes = this.size(segment, context);
      const sized = { segment, bytes, docs: segment.info.maxDoc(), deleted: context.numDeletesToMerge(segment) };
      (merging.has(segment) ? busy : free).push(sized);
    }
    return [free.sort(tiers.largestFirst), busy];
  }

  findMerges(
    _trigger: MergeTrigger,
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const settings = this.$settings;
    const [free, busy] = this.$measure(infos, context);
    if (free.length === 0) return null;
    const index = { docs: infos.totalMaxDoc() - total(busy, deletedOf), deleted: total(free, deletedOf) };
    const tolerable = (part: typeof index): boolean => deletedPercent(part) <= settings.deletesPctAllowed;
    // A segment past half the maximum is merged only for its deletions.
    let pool = free.filter((one) => one.bytes <= settings.maxBytes / 2 || !(tolerable(index) || tolerable(one)));
    const smallest = busy.reduce((least, one) => Math.min(least, one.bytes), free[free.length - 1].bytes);
    const segmentBudget = tiers.segmentBudget(settings, total(pool, bytesOf) + total(busy, bytesOf), smallest);
    const deletedOutsidePool = index.deleted - total(pool, deletedOf);
    const deletionBudget = Math.max(
      0,
      Math.floor((settings.deletesPctAllowed * index.docs) / 100) - deletedOutsidePool,
    );

    const groups: tiers.Sized[][] = [];
    // One merge of the maximum size at a time is enough.
    let hasFullMerge = busy.length > 0 && total(busy, bytesOf) >= settings.maxBytes;
    while (pool.length > segmentBudget || total(pool, deletedOf) > deletionBudget) {
      const best = tiers.bestMerge(settings, pool, false);
      if (best === null) break;
      if (!(best.full && hasFullMerge)) groups.push(best.members);
      hasFullMerge ||= best.full;
      pool = pool.filter((one) => !best.members.includes(one));
    }
    return specifyGroups(groups);
  }

  findForcedMerges(
    infos: SegmentInfos,
    maxSegmentCount: number,
    segmentsToMerge: ReadonlyMap<SegmentCommitInfo, boolean>,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    const [free, busy] = this.$measure(infos, context);
    const isWanted = ({ segment }: tiers.Sized): boolean => segmentsToMerge.has(segment);
    if (busy.some(isWanted)) return null;
    const wanted = free.filter(isWanted);
    if (maxSegmentCount === 1) return wanted.length > 1 || wanted[0]?.deleted > 0 ? specifyGroups([wanted]) : null;
    // The slack lets the segments be packed into the wanted number at the first try.
    const maxBytes = 1.25 * Math.max(total(wanted, bytesOf) / maxSegmentCount, this.$settings.maxBytes);
    const pool = wanted.filter((one) => one.deleted > 0 || (segmentsToMerge.get(one.segment) && one.bytes < maxBytes));
    return specifyGroups(tiers.packSmallest(pool, maxSegmentCount, maxBytes));
  }

  findForcedDeletesMerges(
    infos: SegmentInfos,
    context: MergePolicy.MergeContext,
  ): MergePolicy.MergeSpecification | null {
    let pool = this.$measure(infos, context)[0].filter(
      (one) => deletedPercent(one) > this.$forceMergeDeletesPctAllowed,
    );
    const groups: tiers.Sized[][] = [];
    for (;;) {
      const best = tiers.bestMerge(this.$settings, pool, true);
      if (best === null) return specifyGroups(groups);
      const taken = new Set(best.members);
      groups.push(best.members);
      pool = pool.filter((one) => !taken.has(one));
    }
  }

  /** The class and its settings. */
  override toString(): string {
    return (
      `[${this.constructor.name}: maxMergeAtOnce=${this.getMaxMergeAtOnce()}, maxMergedSegmentMB=${this.getMaxMergedSegmentMB()}, ` +
      `floorSegmentMB=${this.getFloorSegmentMB()}, segmentsPerTier=${this.getSegmentsPerTier()}, deletesPctAllowed=${this.getDeletesPctAllowed()}]`
    );
  }
}
