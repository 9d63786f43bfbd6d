import type { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { TopDocs } from '../TopDocs';

/** Ranks the hits of a cheap search again by something more costly. */
export abstract class Rescorer {
  /** The best `topN` of `firstPassTopDocs` by the new ranking. */
  abstract rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopDocs;

  /** How the new score of a document comes about. */
  abstract explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation;
}
