import { IllegalArgumentException } from '../Util/Exceptions';
import { OrderedQueue } from '../Util/PriorityQueue';
import type { ScoreDoc } from './ScoreDoc';
import type { FieldDoc } from './Sorting/FieldDoc';
import { Pruning } from './Sorting/Pruning';
import type { Sort } from './Sorting/Sort';
import type { TopDocs } from './TopDocs';
import { TotalHits } from './TotalHits';

export type HitOrder = (a: ScoreDoc, b: ScoreDoc) => number;

export const byScore: HitOrder = (a, b) => (a.score > b.score ? -1 : a.score < b.score ? 1 : 0);

const byOrigin: HitOrder = (a, b) => a.shardIndex - b.shardIndex || a.doc - b.doc;

/** The order of `sort`, after checking that every hit carries sort values. */
export function bySort(sort: Sort | null, shards: readonly TopDocs[]): HitOrder {
  if (sort === null) throw new IllegalArgumentException('sort must be non-null when merging field-docs');
  shards.forEach(({ scoreDocs }, shard) => {
    for (const hit of scoreDocs ?? []) {
      if (!('fields' in hit)) {
        throw new IllegalArgumentException(
          `shard ${shard} was not sorted by the provided Sort (expected FieldDoc but got ScoreDoc)`,
        );
      }
      if (hit.fields == null) {
        throw new IllegalArgumentException(`shard ${shard} did not set sort field values (FieldDoc.fields is null)`);
      }
    }
  });
  const keys = sort.getSort();
  const comparators = keys.map((key) => key.getComparator(1, Pruning.NONE));
  return (a, b) => {
    for (let i = 0; i < keys.length; i++) {
      const order = comparators[i].compareValues((a as FieldDoc).fields[i], (b as FieldDoc).fields[i]);
      if (order !== 0) return keys[i].getReverse() ? -order : order;
    }
    return 0;
  };
}

export function sumTotalHits(shards: readonly TopDocs[]): TotalHits {
  const { EQUAL_TO, GREATER_THAN_OR_EQUAL_TO } = TotalHits.Relation;
  const exact = shards.every((shard) => shard.totalHits.relation === EQUAL_TO);
  const sum = shards.reduce((total, shard) => total + shard.totalHits.value, 0);
  return new TotalHits(sum, exact ? EQUAL_TO : GREATER_THAN_OR_EQUAL_TO);
}

/** Merges sorted lists of hits, and returns `size` of them from `start`. */
export function mergeHits(
  shards: readonly TopDocs[],
  start: number,
  size: number,
  order: HitOrder,
  tieBreaker: HitOrder = byOrigin,
): ScoreDoc[] {
  const cursors = new OrderedQueue<{ hits: ScoreDoc[]; at: number; shard: number }>(shards.length, (a, b) => {
    const [first, second] = [a.hits[a.at], b.hits[b.at]];
    return (order(first, second) || tieBreaker(first, second) || a.shard - b.shard) < 0;
  });
  shards.forEach(({ scoreDocs: hits }, shard) => hits?.length > 0 && cursors.add({ hits, at: 0, shard }));
  const merged: ScoreDoc[] = [];
  for (let best = cursors.top(); best !== null && merged.length < start + size; best = cursors.top()) {
    const hit = best.hits[best.at++];
    merged.push(hit);
    if ((hit.shardIndex === -1) !== (merged[0].shardIndex === -1)) {
      throw new IllegalArgumentException('Inconsistent order of shard indices');
    }
    if (best.at < best.hits.length) cursors.updateTop();
    else cursors.pop();
  }
  return merged.slice(start);
}
