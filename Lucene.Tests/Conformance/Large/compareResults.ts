import { compareNumbers, type Verdict } from '../../Framework/Conformance/compareValues';

/** A result is the parsed query, the hit count and the top hits as "id score", between tabs. */
export function compareResults(expected: string, actual: string): { verdict: Verdict; scores: Verdict[] } {
  const [real, ours] = [expected.split('\t'), actual.split('\t')];
  const scores = real.slice(2).map((hit, rank): Verdict => {
    const [[realId, realScore], [ourId, ourScore]] = [hit.split(' '), (ours[rank + 2] ?? '').split(' ')];
    return realId === ourId ? compareNumbers(Number(realScore), Number(ourScore)) : 'different';
  });
  const sameShape = real.length === ours.length && real[0] === ours[0] && real[1] === ours[1];
  if (!sameShape || scores.includes('different')) return { verdict: 'different', scores };
  return { verdict: scores.includes('close') ? 'close' : 'identical', scores };
}
