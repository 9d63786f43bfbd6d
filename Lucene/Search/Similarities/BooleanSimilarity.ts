import type { CollectionStatistics } from '../CollectionStatistics';
import { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';
import { Similarity } from './Similarity';

/** Scores each match as its boost, whatever the frequency or length. */
export class BooleanSimilarity extends Similarity {
  scorer(boost: number, _collectionStats: CollectionStatistics, ..._termStats: TermStatistics[]): Similarity.SimScorer {
    return new BoostScorer(Math.fround(boost));
  }
}

class BoostScorer extends Similarity.SimScorer {
  constructor(private readonly boost: number) {
    super();
  }

  score(): number {
    return this.boost;
  }

  override explain(): Explanation {
    const boost = Explanation.match(this.boost, 'boost, query boost');
    return Explanation.match(this.boost, 'score(BooleanWeight), computed from:', boost);
  }
}
