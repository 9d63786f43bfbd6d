import type { ScoreDoc } from '../Search/ScoreDoc';
import type { TotalHits } from '../Search/TotalHits';

/** The best documents of one group. `Hit` and `Total` are the API's types for a hit and for their number. */
export interface GroupDocs<T, Hit = ScoreDoc, Total = TotalHits> {
  /** The value that they share, or null for documents without one. */
  readonly groupValue: T | null;
  /** The best score in the group, or NaN if it was not tracked. */
  readonly maxScore: number;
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
  /** The groups, best first. */
  readonly groups: GroupDocs<T, Hit, Total>[];
}
