/** `npm run conformance [-- filter... --all]`: compares lucene-ts with the recordings, area by area. */
import { parseArgs } from 'node:util';
import { markdownTable } from '../Oracle/markdownTable';
import { listScenarios, replay } from './suite';

const PROBLEMS_SHOWN = 12;
const COLUMNS = ['identical', 'close', 'known', 'different'] as const;

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
const areas = new Map<string, number[]>();
const total = [0, 0, 0, 0];

for (const scenario of listScenarios(positionals)) {
  let problems: string[];
  try {
    const result = replay(scenario);
    const area = `${scenario.api}: ${scenario.area}`;
    if (!areas.has(area)) areas.set(area, [0, 0, 0, 0]);
    for (const counts of [areas.get(area)!, total]) COLUMNS.forEach((column, i) => (counts[i] += result[column]));
    problems = result.problems;
  } catch (error) {
    problems = [(error as Error).stack ?? String(error)];
  }
  if (problems.length === 0) continue;
  process.exitCode = 1;
  const shown = flags.all ? problems : problems.slice(0, PROBLEMS_SHOWN);
  console.log(`FAIL ${scenario.name}\n${shown.join('\n')}`);
  console.log(
    shown.length < problems.length ? `... and ${problems.length - shown.length} more (--all shows them)\n` : '',
  );
}

const rows = [...areas, ['total', total] as const].map(([area, counts]) => [area, ...counts]);
console.log(markdownTable(['Area', 'Identical', 'Within 1e-6', 'Known difference', 'Different'], rows));
