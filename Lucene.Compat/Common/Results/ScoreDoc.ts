import { floatToString } from '../../../Lucene/Util/JavaNumbers';

/**
 * One hit of a search.
 *
 * Modern replacement: `ScoreDoc` of `lucene-ts`.
 */
export class ScoreDoc {
  /** The number of the document, for `Searcher.doc`. */
  doc: number;
  /** The score of the document. */
  score: number;
  /** Which of the results given to `TopDocs.merge` had this hit, or -1. */
  shardIndex: number;

  /** A hit on `doc`. */
  constructor(doc: number, score: number, shardIndex = -1) {
    this.doc = doc;
    this.score = Math.fround(score);
    this.shardIndex = shardIndex;
  }

  /** The three fields as text. */
  toString(): string {
    return `doc=${this.doc} score=${floatToString(this.score)} shardIndex=${this.shardIndex}`;
  }
}
