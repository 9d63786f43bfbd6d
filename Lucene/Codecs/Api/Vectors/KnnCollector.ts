import type { TopDocs } from '../../../Search/TopDocs';

/** Gathers the results of a search for nearest vectors in one segment, and tells the search when to stop. */
export interface KnnCollector {
  /** Offers a document. Returns whether `minCompetitiveSimilarity()` may have changed. */
  collect(docId: number, similarity: number): boolean;
  /** The search leaves out what is not more similar than this. */
  minCompetitiveSimilarity(): number;
  /** How many results are wanted. */
  k(): number;
  /** Counts vectors that were compared with the target. */
  incVisitedCount(count: number): void;
  /** How many vectors were compared. */
  visitedCount(): number;
  /** How many vectors may be compared. */
  visitLimit(): number;
  /** Whether the limit was reached, so that the results are incomplete. */
  earlyTerminated(): boolean;
  /** The results. Call it once, at the end. */
  topDocs(): TopDocs;
}
