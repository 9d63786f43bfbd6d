// The arithmetic of TieredMergePolicy. Every list of segments here is sorted by size, the largest first.
import { compareStrings } from '../../Util/Objects';
import type { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';

export interface Sized {
  readonly segment: SegmentCommitInfo;
  /** Without the share of deleted documents. */
  readonly bytes: number;
  readonly docs: number;
  readonly deleted: number;
}

export interface TierSettings {
  maxMergeAtOnce: number;
  segmentsPerTier: number;
  floorBytes: number;
  maxBytes: number;
  deletesPctAllowed: number;
}

interface Candidate {
  readonly members: Sized[];
  /** Whether some segment had to be left out to respect `maxBytes`. */
  readonly full: boolean;
}

export function largestFirst(a: Sized, b: Sized): number {
  return b.bytes - a.bytes || compareStrings(a.segment.info.name, b.segment.info.name);
}

export function total(segments: readonly Sized[], measure: (segment: Sized) => number): number {
  let sum = 0;
  for (const segment of segments) sum += measure(segment);
  return sum;
}

export const bytesOf = (segment: Sized): number => segment.bytes;
export const deletedOf = (segment: Sized): number => segment.deleted;

export function deletedPercent({ deleted, docs }: Pick<Sized, 'deleted' | 'docs'>): number {
  return (100 * deleted) / docs;
}

export function mergeWidth(settings: TierSettings): number {
  return Math.floor(Math.min(settings.maxMergeAtOnce, settings.segmentsPerTier));
}

/** How many segments `bytes` make when each tier, from that of `smallest` up, is filled before the next. */
export function segmentBudget(settings: TierSettings, bytes: number, smallest: number): number {
  const { segmentsPerTier, maxBytes } = settings;
  let budget = 0;
  let tierSize = Math.max(smallest, settings.floorBytes, 1);
  while (bytes >= segmentsPerTier * tierSize && tierSize !== maxBytes) {
    budget += segmentsPerTier;
    bytes -= segmentsPerTier * tierSize;
    tierSize = Math.min(maxBytes, tierSize * mergeWidth(settings));
  }
  return Math.floor(Math.max(segmentsPerTier, budget + Math.ceil(bytes / tierSize)));
}

function gather(pool: readonly Sized[], start: number, width: number, maxBytes: number): Candidate {
  const members: Sized[] = [];
  let full = false;
  for (let i = start, bytes = 0; i < pool.length && members.length < width && bytes < maxBytes; i++) {
    const fits = bytes + pool[i].bytes <= maxBytes;
    full ||= !fits;
    if (!fits && members.length > 0) continue;
    members.push(pool[i]);
    bytes += pool[i].bytes;
  }
  return { members, full };
}

/** Lower is better: members of even size, a small result, and many deletions to drop. */
function cost(settings: TierSettings, { members, full }: Candidate): number {
  const floored = (segment: Sized): number => Math.max(settings.floorBytes, segment.bytes);
  const skew = full ? 1 / mergeWidth(settings) : floored(members[0]) / total(members, floored);
  const after = total(members, bytesOf);
  return skew * after ** 0.05 * (after / total(members, ({ segment }) => segment.sizeInBytes())) ** 2;
}

/** The best merge among `pool`, or null. Unless `forced`, one that would barely grow its largest member is passed over. */
export function bestMerge(settings: TierSettings, pool: readonly Sized[], forced: boolean): Candidate | null {
  const width = forced ? Infinity : mergeWidth(settings);
  let best: Candidate | null = null;
  let lowest = Infinity;
  for (let start = 0; start < pool.length; start++) {
    const candidate = gather(pool, start, width, settings.maxBytes);
    const { members, full } = candidate;
    const [largest] = members;
    const barelyGrows = total(members, bytesOf) < 1.5 * largest.bytes;
    if (!forced && !full && barelyGrows && deletedPercent(largest) < settings.deletesPctAllowed) continue;
    if (members.length === 1 && largest.deleted === 0) continue;
    // From here on, only ever shorter tails of the pool remain.
    if (best !== null && !full && members.length < width) break;
    const price = cost(settings, candidate);
    if (best === null || price < lowest) [best, lowest] = [candidate, price];
  }
  return best;
}

/** Merges of the smallest segments, each up to `maxBytes`, that leave `wanted` segments if they can. */
export function packSmallest(pool: readonly Sized[], wanted: number, maxBytes: number): Sized[][] {
  const left = [...pool];
  const groups: Sized[][] = [];
  for (let excess = pool.length - wanted; excess > 0 && left.length > 1;) {
    const group = [left.pop() as Sized];
    let bytes = group[0].segment.sizeInBytes();
    for (; excess > 0 && left.length > 0; excess--) {
      bytes += left[left.length - 1].segment.sizeInBytes();
      if (bytes > maxBytes && group.length > 1) break;
      group.push(left.pop() as Sized);
    }
    groups.push(group);
  }
  return groups;
}
