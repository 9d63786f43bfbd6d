import { documentedDifferences } from '../suite';
import { describeProblem, DIFFERENCES, RELEASES, replayRelease } from './replay';

const needed = new Set();

test.each(RELEASES)('every record of Lucene.NET %s matches, or differs for a documented reason', (release) => {
  const verdicts = replayRelease(release);
  expect(verdicts.length).toBeGreaterThan(350);
  expect(verdicts.filter(({ verdict }) => verdict === 'different').map(describeProblem)).toEqual([]);
  for (const verdict of verdicts) for (const difference of verdict.needed ?? []) needed.add(difference);
});

test('each reason is in the manual, and some record needs it', () => {
  const documented = documentedDifferences();
  expect(DIFFERENCES.map(({ name }) => name).filter((name) => !documented.has(name))).toEqual([]);
  expect(DIFFERENCES.filter((difference) => !needed.has(difference)).map(({ name }) => name)).toEqual([]);
});
