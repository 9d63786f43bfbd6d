import { readFileSync } from 'node:fs';
import { Border } from '../../Lucene/Workers/Crossing/Border';
import { listScenarios, replay } from '../Conformance/suite';
import { APIS, CATALOGS, exportsOf, through } from './catalogs';

// The scenarios use nearly every query, filter, sort and similarity, and their expected results are real Lucene's.
test.each(APIS)('the searches of the %s scenarios match their recordings after crossing both ways', (api) => {
  const border = new Border(CATALOGS[api]);
  const { prototype } = exportsOf(api).IndexSearcher;
  const refusals = new Set<string>();
  let crossings = 0;
  let isInside = false;
  const cross = (value: unknown) => {
    if (['collect', 'getLeafCollector', 'newCollector', 'scorer'].some((method) => method in Object(value)))
      return value;
    try {
      crossings++;
      return through(border, value);
    } catch (error) {
      refusals.add((error as Error).message);
      return value;
    }
  };
  for (const method of ['search', 'searchAfter', 'count', 'explain', 'doc', 'setSimilarity'].filter(
    (name) => name in prototype,
  )) {
    const original = prototype[method];
    jest.spyOn(prototype, method).mockImplementation(function (this: unknown, ...args: unknown[]) {
      if (isInside) return original.apply(this, args);
      isInside = true;
      try {
        return cross(original.apply(this, args.map(cross)));
      } finally {
        isInside = false;
      }
    });
  }
  const scenarios = listScenarios().filter(
    (each) => each.api === api && /^\w+\/(search|spans|sorting|function|documents-(queries|vectors))/.test(each.name),
  );
  const problems = scenarios.flatMap((scenario) => replay(scenario).problems);
  jest.restoreAllMocks();
  expect(problems).toEqual([]);
  expect(crossings).toBeGreaterThan(500);
  // Only the scenarios' own classes and functions may be refused, and rewritten sort fields, which a pool replaces.
  const sources = scenarios.map((scenario) => readFileSync(scenario.file, 'utf8')).join();
  const isOwn = (refusal: string) =>
    /^(the function|an anonymous|IndexSearcher in Map|Hits )/.test(refusal) ||
    sources.includes(`class ${refusal.split(' ')[0]} `);
  expect([...refusals].filter((refusal) => !isOwn(refusal))).toEqual([]);
});
