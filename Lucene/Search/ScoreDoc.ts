import { floatToString } from '../Util/JavaNumbers';

const fround = Math.fround;

/** One hit. */
export class ScoreDoc {
  /** The number of the document in the searcher's reader. */
  doc: number;
  /** The score, or NaN if none was computed. */
  score: number;
  /** Which of several merged results the hit came from, or -1. */
  shardIndex: number;

  /** A hit on `doc`. */
  constructor(doc: number, score: number, shardIndex = -1) {
    this.doc = doc;
    this.score = fround(score);
    this.shardIndex = shardIndex;
  }

  /** The document, score and shard. */
  toString(): string {
    return `doc=${this.doc} score=${floatToString(this.score)} shardIndex=${this.shardIndex}`;
  }
}
