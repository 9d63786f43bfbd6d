import { floatToString } from '../../../Lucene/Util/JavaNumbers';
import { Explanation, withDetails } from '../Results/Explanation';
import { ComplexExplanation } from '../Results/ComplexExplanation';
import { tieBroken } from './MaxUnion';

const fround = Math.fround;

interface Clause {
  isRequired(): boolean;
  isProhibited(): boolean;
  getQuery(): { toString(field: string): string };
}

/** Explains a Boolean query from its clauses' explanations, of which null stands for a clause without a scorer. */
export function explainClauses(
  clauses: readonly Clause[],
  details: readonly (Explanation | null)[],
  minimum: number,
  maxCoord: number,
  coordOf: (matches: number) => number,
): Explanation {
  const total = new ComplexExplanation(false, 0, 'sum of:');
  let [sum, matches, optionalMatches, fails] = [0, 0, 0, false];
  details.forEach((detail, i) => {
    const clause = clauses[i];
    const isMatch = detail !== null && detail.isMatch();
    if (isMatch ? clause.isProhibited() : clause.isRequired()) {
      const reason = isMatch ? 'match on prohibited clause' : 'no match on required clause';
      const failure = new Explanation(0, `${reason} (${clause.getQuery().toString('')})`);
      total.addDetail(detail === null ? failure : withDetails(failure, detail));
      fails = true;
    } else if (isMatch) {
      total.addDetail(detail);
      sum = fround(sum + detail.getValue());
      matches++;
      if (!clause.isRequired()) optionalMatches++;
    }
  });
  if (fails) total.setDescription('Failure to meet condition(s) of required/prohibited clause(s)');
  else if (optionalMatches < minimum)
    total.setDescription(`Failure to match minimum number of optional clauses: ${minimum}`);
  if (fails || optionalMatches < minimum) return total;
  total.setMatch(matches > 0);
  total.setValue(sum);
  const coord = coordOf(matches);
  if (coord === 1) return total;
  const product = new ComplexExplanation(matches > 0, sum * coord, 'product of:');
  return withDetails(product, total, new Explanation(coord, `coord(${matches}/${maxCoord})`));
}

/** The share of a `DisjunctionMaxQuery` in the query norm, from those of its parts. */
export function bestOfShare(shares: number[], tieBreaker: number, boost: number): number {
  const [max, sum] = maxAndSum(shares);
  const squared = fround(fround(fround(fround(sum - max) * tieBreaker) * tieBreaker) + max);
  return fround(fround(squared * boost) * boost);
}

/** Explains a `DisjunctionMaxQuery` from its parts' explanations. */
export function explainBestOf(all: readonly Explanation[], tieBreaker: number): Explanation {
  const matching = all.filter((explanation) => explanation.isMatch());
  const value = tieBroken(...maxAndSum(matching.map((explanation) => explanation.getValue())), tieBreaker);
  const description = tieBreaker === 0 ? 'max of:' : `max plus ${floatToString(tieBreaker)} times others of:`;
  return withDetails(new ComplexExplanation(matching.length > 0 || null, value, description), ...matching);
}

function maxAndSum(values: number[]): [max: number, sum: number] {
  return [
    values.reduce((max, value) => Math.max(max, value), 0),
    values.reduce((sum, value) => fround(sum + value), 0),
  ];
}

/** Makes `explanation` the product of `factors`. */
export function productOf<E extends Explanation>(explanation: E, description: string, factors: Explanation[]): E {
  explanation.setDescription(`${description}, product of:`);
  explanation.setValue(factors.reduce((product, factor) => fround(product * factor.getValue()), 1));
  for (const factor of factors) explanation.addDetail(factor);
  return explanation;
}

/** The default score of a `CustomScoreQuery`: the product of all. */
export function multiplyScores(subQueryScore: number, values: number | readonly number[]): number {
  if (typeof values === 'number') return fround(subQueryScore * values);
  return values.reduce((product, value) => fround(product * value), subQueryScore);
}

/** The default explanation of a `CustomScoreQuery`. */
export function explainProduct(subQueryExpl: Explanation, values: Explanation | readonly Explanation[]): Explanation {
  const factors = values instanceof Explanation ? [values] : values;
  if (factors.length === 0) return subQueryExpl;
  const product = multiplyScores(
    1,
    factors.map((factor) => factor.getValue()),
  );
  return withDetails(
    new Explanation(product * subQueryExpl.getValue(), 'custom score: product of:'),
    subQueryExpl,
    ...factors,
  );
}
