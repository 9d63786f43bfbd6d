import { type DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { Scorable } from './Scorable';
import type { TwoPhaseIterator } from './TwoPhaseIterator';
import type { Weight } from './Weight';

/** Walks and scores the matches of a query in one segment. */
export abstract class Scorer extends Scorable {
  /** The weight that made this scorer. */
  protected readonly weight: Weight;

  /** A scorer for `weight`. */
  constructor(weight: Weight) {
    super();
    this.weight = weight;
  }

  /** The weight that made this scorer. */
  getWeight(): Weight {
    return this.weight;
  }

  /** The matching documents. Moving the iterator moves this scorer. */
  abstract iterator(): DocIdSetIterator;

  /** The matches as cheap candidates and a costly check, or null if the scorer has no such split. */
  twoPhaseIterator(): TwoPhaseIterator | null {
    return null;
  }

  /** Moves score bounds, but not the iterator, to `target`. Returns the last document of the block that holds it. */
  advanceShallow(_target: number): number {
    return NO_MORE_DOCS;
  }

  /** A bound on the scores from the last `advanceShallow` target through `upTo`. `Infinity` is always right. */
  abstract getMaxScore(upTo: number): number;
}

/** Moves `scorer` forward to `doc` if need be, and tells whether it matches there. Ask once for each document. */
export function advanceToMatch(scorer: Scorer | null | undefined, doc: number): boolean {
  if (scorer == null) return false;
  const twoPhase = scorer.twoPhaseIterator();
  const candidates = twoPhase == null ? scorer.iterator() : twoPhase.approximation();
  const at = candidates.docID() < doc ? candidates.advance(doc) : candidates.docID();
  return at === doc && (twoPhase == null || twoPhase.matches());
}
