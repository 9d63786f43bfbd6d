import { Explanation } from '../Explanation';

/** Scores are never negative or NaN: such a value counts as 0, and its explanation says so. */
export function explainLegalScore(value: number, explanation: Explanation): Explanation {
  if (value < 0)
    return Explanation.matchLong(0, 'truncated score, max of:', Explanation.match(0, 'minimum score'), explanation);
  if (value === value) return explanation;
  return Explanation.matchLong(
    0,
    'score, computed as (score == NaN ? 0 : score) since NaN is an illegal score from:',
    explanation,
  );
}
