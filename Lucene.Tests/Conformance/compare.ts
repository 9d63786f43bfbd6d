/** `npm run conformance [-- filter... --all]`: compares lucene-ts with the recordings, area by area. */
import { parseArgs } from 'node:util';
import type { ConformanceResult } from '../Framework/Conformance';
import { markdownTable } from '../Oracle/markdownTable';
import { listScenarios, replay } from './suite';

const PROBLEMS_SHOWN = 12;
const COLUMNS = ['identical', 'close', 'known', 'different'] as const;

interface Comparison {
  name: string;
  area: string;
  run(): Omit<ConformanceResult, 'source'>;
}

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
const comparisons: Comparison[] = [
  ...listScenarios().map((each) => ({ name: each.name, area: `${each.api}: ${each.area}`, run: () => replay(each) })),
  { name: 'lucene-net', area: 'classic: Lucene.NET', run: replayLuceneNet },
].filter(({ name }) => positionals.length === 0 || positionals.some((filter) => name.includes(filter)));
if (comparisons.length === 0) throw new Error(`No scenario's name contains ${positionals.join(' or ')}.`);

const areas = new Map<string, number[]>();
const total = [0, 0, 0, 0];

for (const { name, area, run } of comparisons) {
  let problems: string[];
  try {
    const result = run();
    if (!areas.has(area)) areas.set(area, [0, 0, 0, 0]);
    for (const counts of [areas.get(area)!, total]) COLUMNS.forEach((column, i) => (counts[i] += result[column]));
    problems = result.problems;
  } catch (error) {
    problems = [(error as Error).stack ?? String(error)];
  }
  if (problems.length === 0) continue;
  process.exitCode = 1;
  const shown = flags.all ? problems : problems.slice(0, PROBLEMS_SHOWN);
  console.log(`FAIL ${name}\n${shown.join('\n')}`);
  console.log(
    shown.length < problems.length ? `... and ${problems.length - shown.length} more (--all shows them)\n` : '',
  );
}

const rows = [...areas, ['total', total] as const].map(([area, counts]) => [area, ...counts]);
console.log(markdownTable(['Area', 'Identical', 'Within 1e-6', 'Known difference', 'Different'], rows));

function replayLuceneNet(): ReturnType<Comparison['run']> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the classic API
  const { RELEASES, describeProblem, replayRelease } = require('./LuceneNet/replay');
  const result = { identical: 0, close: 0, known: 0, different: 0, problems: [] as string[] };
  for (const outcome of RELEASES.flatMap(replayRelease) as { verdict: (typeof COLUMNS)[number] }[]) {
    result[outcome.verdict]++;
    if (outcome.verdict === 'different') result.problems.push(describeProblem(outcome));
  }
  return result;
}
