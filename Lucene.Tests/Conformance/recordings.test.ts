import { listScenarios, replay } from './suite';

test.each(listScenarios())('$name gives what real Lucene gave', (scenario) => {
  expect(replay(scenario).problems).toEqual([]);
});
