import type { CollectionStatistics } from '../CollectionStatistics';
import type { TermStatistics } from '../TermStatistics';
import { Similarity } from './Similarity';

const fround = Math.fround;

/** Scores each match as its frequency times its boost. */
export class RawTFSimilarity extends Similarity {
  scorer(boost: number, _collectionStats: CollectionStatistics, ..._termStats: TermStatistics[]): Similarity.SimScorer {
    return new FrequencyScorer(fround(boost));
  }
}

class FrequencyScorer extends Similarity.SimScorer {
  constructor(private readonly boost: number) {
    super();
  }

  score(freq: number): number {
    return fround(this.boost * fround(freq));
  }
}
