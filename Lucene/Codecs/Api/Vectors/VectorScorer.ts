import type { DocIdSetIterator } from '../../../Util/DocIdSetIterator';

/** Scores the vectors of a field against one target. */
export interface VectorScorer {
  /** The documents that have a vector. */
  iterator(): DocIdSetIterator;
  /** The similarity of the current document's vector to the target. */
  score(): number;
}
