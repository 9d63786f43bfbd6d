import { PointValues } from '../../Codecs/Api/PointValues';
import { FIRST_PASS_DOCS, LowDocsFirst } from '../../Codecs/Points/LowDocsFirst';
import { TreePoints } from '../../Codecs/Points/TreePoints';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { Query } from '../Query';
import type { ScoreMode } from '../ScoreMode';
import { LazyWeight, type MatchPlan } from './LazyWeight';
import { SortedDocsIterator } from './SortedDocsIterator';

/** The points that a query matches. */
export interface PointRegion {
  /** The points to search in a segment, or null. Throws if they have another size than the query's. */
  pointsOf(context: LeafReaderContext): PointValues | null;
  contains(point: Uint8Array): boolean;
  relate(min: Uint8Array, max: Uint8Array): PointValues.Relation;
  /** For a tree of one dimension: the start and end of each run of matching ranks, in order. */
  ranks?(points: TreePoints): number[];
}

function ranksOf(region: PointRegion, points: PointValues): number[] | null {
  return points instanceof TreePoints && points.shape.dimensions === 1 ? (region.ranks?.(points) ?? null) : null;
}

function totalOf(ranks: number[]): number {
  let total = 0;
  for (let i = 0; i < ranks.length; i += 2) total += ranks[i + 1] - ranks[i];
  return total;
}

function docsOfRanks(points: TreePoints, ranks: number[], total: number, maxDoc: number): DocIdSetIterator {
  if (total === points.size() && points.getDocCount() === maxDoc) return DocIdSetIterator.all(maxDoc);
  // Sorting a few documents costs less than clearing and scanning a bit for each of the segment's.
  if (total <= 16 + (maxDoc >>> 9)) {
    const docs = new Int32Array(total);
    for (let i = 0, filled = 0; i < ranks.length; filled += ranks[i + 1] - ranks[i], i += 2) {
      points.docsOfRanks(ranks[i], ranks[i + 1], docs, filled);
    }
    return new SortedDocsIterator(docs.sort());
  }
  const bits = new FixedBitSet(maxDoc);
  const inverts = 2 * total > maxDoc && points.size() === maxDoc && points.getDocCount() === maxDoc;
  const marked = inverts ? [0, ...ranks, maxDoc] : ranks;
  for (let i = 0; i < marked.length; i += 2) points.markRanks(marked[i], marked[i + 1], bits.words);
  if (inverts) bits.flip(0, maxDoc);
  return new BitSetIterator(bits, Math.min(total, points.getDocCount()));
}

function markMatches(region: PointRegion, points: PointValues, maxDoc: number): FixedBitSet {
  const bits = new FixedBitSet(maxDoc);
  const { words } = bits;
  points.intersect({
    compare: (min, max) => region.relate(min, max),
    visit(doc, point) {
      if (point === undefined || region.contains(point)) words[doc >>> 5] |= 1 << doc;
    },
  });
  return bits;
}

/** Finds the documents with a point in a region. */
export class PointWeight extends LazyWeight {
  constructor(
    query: Query,
    mode: ScoreMode,
    boost: number,
    private readonly region: PointRegion,
  ) {
    super(query, mode, boost);
  }

  protected plan(context: LeafReaderContext): MatchPlan | null {
    const { region } = this;
    const points = region.pointsOf(context);
    if (points === null) return null;
    const maxDoc = context.reader().maxDoc();
    const ranks = ranksOf(region, points);
    if (ranks !== null) {
      const total = totalOf(ranks);
      if (total === 0) return null;
      return {
        cost: () => Math.min(total, points.getDocCount()),
        open: (stopsEarly) =>
          stopsEarly && total > 8 * FIRST_PASS_DOCS && total < points.size()
            ? new LowDocsFirst(points as TreePoints, ranks, total, maxDoc)
            : docsOfRanks(points as TreePoints, ranks, total, maxDoc),
      };
    }
    if (
      region.relate(points.getMinPackedValue(), points.getMaxPackedValue()) === PointValues.Relation.CELL_OUTSIDE_QUERY
    )
      return null;
    return {
      cost: () => points.estimateDocCount({ compare: (min, max) => region.relate(min, max), visit() {} }),
      open() {
        const bits = markMatches(region, points, maxDoc);
        return new BitSetIterator(bits, bits.cardinality());
      },
    };
  }

  override count(context: LeafReaderContext): number {
    const points = this.region.pointsOf(context);
    if (points === null) return 0;
    const ranks = context.reader().hasDeletions() ? null : ranksOf(this.region, points);
    if (ranks === null) return -1;
    const total = totalOf(ranks);
    if (total === points.size()) return points.getDocCount();
    return total === 0 || points.size() === points.getDocCount() ? total : -1;
  }

  isCacheable(): boolean {
    return true;
  }
}
