import type { ScoreDoc } from '../Search/ScoreDoc';
import type { TotalHits } from '../Search/TotalHits';

/** The best documents of one group. `Hit` and `Total` are the API's types for a hit and for their number. */
export interface GroupDocs<T, Hit = ScoreDoc, Total = TotalHits> {
  /** The value that they share, or null for documents without one. */
  readonly groupValue: T | null;
  /** The best score in the group, or NaN if it was not tracked. */
  readonly maxScore: number;
  /** NaN. In Lucene, only merging gives a group a score. */
  readonly score: number;
  /** The documents. */
  readonly scoreDocs: Hit[];
  /** The number of hits in the group. */
  readonly totalHits: Total;
  /** The sort values by which the group ranks. */
  readonly groupSortValues: unknown[] | null;
}

/** The best groups of a search. */
export interface TopGroups<T, Hit = ScoreDoc, Total = TotalHits> {
  /** The number of hits. */
  readonly totalHitCount: number;
  /** The number of hits in the groups returned. */
  readonly totalGroupedHitCount: number;
  /** The number of groups among all hits, or null if they were not counted. */
  readonly totalGroupCount: number | null;
  /** The best score in the groups returned, or NaN if it was not tracked. */
  readonly maxScore: number;
  /** The groups, best first. */
  readonly groups: GroupDocs<T, Hit, Total>[];
}

/** The result of a second pass. */
export function topGroupsOf<T, Hit, Total>(
  found: Omit<GroupDocs<T, Hit, Total>, 'score'>[],
  totalHitCount: number,
  totalGroupedHitCount: number,
): TopGroups<T, Hit, Total> {
  const groups = found.map((group) => ({ ...group, score: NaN }));
  const maxScore =
    groups.length === 0 ? NaN : groups.reduce((most, group) => Math.max(most, group.maxScore), -Infinity);
  return { totalHitCount, totalGroupedHitCount, totalGroupCount: null, maxScore, groups };
}
