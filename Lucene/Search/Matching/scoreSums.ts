import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { Scorer } from '../Scorer';

/** `advanceShallow` for a sum of scorers: its block ends with the first of theirs. */
export function advanceAllShallow(scorers: readonly Scorer[], target: number): number {
  let end = NO_MORE_DOCS;
  for (const scorer of scorers) {
    end = Math.min(end, scorer.docID() > target ? scorer.docID() - 1 : scorer.advanceShallow(target));
  }
  return end;
}

/** The sum of the bounds of the scorers that have not passed `upTo`. */
export function sumOfMaxScores(scorers: readonly Scorer[], upTo: number): number {
  let sum = 0;
  for (const scorer of scorers) if (scorer.docID() <= upTo) sum += scorer.getMaxScore(upTo);
  return sum;
}
