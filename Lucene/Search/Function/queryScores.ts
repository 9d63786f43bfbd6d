import { advanceToMatch, type Scorer } from '../Scorer';
import type { DoubleValues } from './DoubleValues';

/** The scores of a scorer's matches. A document may be asked for more than once. */
export function queryScores(scorer: Scorer | null): DoubleValues {
  let current = -1;
  let matches = false;
  return {
    advanceExact(doc) {
      if (doc !== current) matches = advanceToMatch(scorer, (current = doc));
      return matches;
    },
    doubleValue: () => Math.fround((scorer as Scorer).score()),
  };
}
