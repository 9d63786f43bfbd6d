import { NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { PriorityQueue } from '../Util/PriorityQueue';
import { ScoreDoc } from './ScoreDoc';

/** A queue of hits with the worst on top, for collectors of your own. */
export class HitQueue extends PriorityQueue<ScoreDoc> {
  /** A queue of `size` hits. With `prePopulate` it starts full of placeholders that any hit beats. */
  constructor(size: number, prePopulate: boolean) {
    super(size, () => (prePopulate ? new ScoreDoc(NO_MORE_DOCS, -Infinity) : null));
  }

  protected lessThan(a: ScoreDoc, b: ScoreDoc): boolean {
    return a.score === b.score ? a.doc > b.doc : a.score < b.score;
  }
}
