import { Disjunction } from '../../../Lucene/Search/Bulk/Disjunction';
import { Scorer } from '../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from './NoWeight';

const fround = Math.fround;

/** The best of some scores, plus a share of the others. */
export function tieBroken(max: number, sum: number, tieBreaker: number): number {
  return fround(max + fround(fround(sum - max) * tieBreaker));
}

/** Scores a `DisjunctionMaxQuery` in float arithmetic, as Lucene did up to version 4. */
export class MaxScorer extends Scorer {
  private readonly union: Disjunction;

  constructor(
    scorers: Scorer[],
    private readonly tieBreaker: number,
  ) {
    super(NO_WEIGHT);
    this.union = new Disjunction(scorers);
  }

  iterator(): DocIdSetIterator {
    return this.union.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.union.twoPhase();
  }

  docID(): number {
    return this.union.docID();
  }

  /** The clauses that match the current document. */
  matching(): readonly Scorer[] {
    return this.union.matching();
  }

  score(): number {
    let max = -Infinity;
    let sum = 0;
    for (const scorer of this.union.matching()) {
      const score = scorer.score();
      sum += score;
      if (score > max) max = score;
    }
    return tieBroken(max, fround(sum), this.tieBreaker);
  }

  getMaxScore(): number {
    return Infinity;
  }
}
