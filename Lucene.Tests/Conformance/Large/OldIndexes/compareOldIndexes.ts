// Lucene 3.6.2 and 4.10.4 index GCIDE. Their index is searched in place and migrated, and the migration is timed.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { compileJava, javaTool } from '../../../Framework/Conformance/Java';
import { SeededRandom } from '../../../Framework/SeededRandom';
import { gcideFile, readRecords, writeRecords } from '../../../Oracle/corpora';
import { CACHE, luceneJars } from '../../../Oracle/jars';
import { markdownTable } from '../../../Oracle/markdownTable';
import { compareResults } from '../compareResults';
import { generateQueries } from '../generateQueries';
import { WORK } from '../sides';

export type OldApi = 'classic' | 'v4';

/** Seconds by the clock and of the processors; from our side also the peak megabytes, and the step's result. */
type Outcome<T = unknown> = [clock: number, processor: number, megabytes: number, result: T];

const ERAS = {
  classic: { name: 'Lucene 3.6.2', main: 'OldClassic', entry: 'Lucene.Compat/Classic/index', syntax: 'classic' },
  v4: { name: 'Lucene 4.10.4', main: 'OldV4', entry: 'Lucene.Compat/V4/index', syntax: 'core' },
} as const;
const BUILD = join(WORK, 'old-build');

function outcomeOf<T>(program: string, args: string[], input = ''): Outcome<T> {
  const output = execFileSync(program, args, { input, stdio: ['pipe', 'pipe', 2], maxBuffer: 1 << 28 });
  return JSON.parse(output.toString()) as Outcome<T>;
}

/** Every tenth query is a numeric range, alone or with the query that it replaces. */
function queriesFor(api: OldApi, count: number, seed: number): string[] {
  const random = new SeededRandom(seed);
  return generateQueries(ERAS[api].syntax, count, seed).map(({ text }, i) => {
    const low = random.between(1, 400);
    const range = `${random.pick(['length', 'ratio'])}:[${low} TO ${low + random.between(0, 2) * random.between(1, 900)}]`;
    return i % 10 > 0 ? text : random.pick([range, `+${range} +(${text})`]);
  });
}

function countIdentical(label: string, queries: string[], expected: string[], actual: string[]): number {
  const wrong = [...queries.keys()].filter((i) => compareResults(expected[i], actual[i]).verdict !== 'identical');
  for (const i of wrong.sort((a, b) => queries[a].length - queries[b].length).slice(0, 4)) {
    console.log(`${label}: ${queries[i]}\n  Lucene:    ${expected[i]}\n  lucene-ts: ${actual[i]}`);
  }
  if (wrong.length > 0) process.exitCode = 1;
  return queries.length - wrong.length;
}

function compareEra(api: OldApi, count: number, seed: number, reuse: boolean): (string | number)[] {
  const { name, main, entry } = ERAS[api];
  const sources = [`${main}.java`, 'TimedLucene.java', '../RealLucene.java', '../../../Oracle/Records.java'];
  const jars = luceneJars(api);
  const classes = compileJava(
    sources.map((file) => join(__dirname, file)),
    CACHE,
    jars,
  );
  const lucene = (...args: string[]): Outcome =>
    outcomeOf(javaTool('java'), ['-cp', [classes, ...jars].join(delimiter), main, ...args]);
  const ours = <T>(args: string[], input?: string): Outcome<T> =>
    outcomeOf(process.execPath, [join(__dirname, 'oldSide.js'), join(BUILD, entry), api, ...args], input);
  const path = (what: string): string => join(WORK, `old-${api}-${what}`);

  if (!reuse || !existsSync(path('time'))) {
    for (const what of ['index', 'time']) rmSync(path(what), { recursive: true, force: true });
    writeFileSync(path('time'), JSON.stringify(lucene('index', gcideFile(), path('index'))));
  }
  const indexing = JSON.parse(readFileSync(path('time'), 'utf8')) as Outcome;
  rmSync(path('migrated'), { recursive: true, force: true });
  const migration = ours<{ segments: number }>(['migrate', path('index'), path('migrated')]);
  if (migration[0] >= indexing[0] && !reuse) process.exitCode = 1;

  const queries = queriesFor(api, count, seed);
  const results = path(`results-${count}-${seed}`);
  writeRecords(path('queries'), queries);
  if (!reuse || !existsSync(results)) lucene('search', path('queries'), results, path('index'));
  const searches = ['index', 'migrated'].map((what) => {
    const outcome = ours<string[]>(['search', path(what)], JSON.stringify(queries));
    const identical = countIdentical(`${name}, ${what}`, queries, readRecords(results), outcome[3]);
    return `${identical} in ${outcome[1].toFixed(1)} s`;
  });
  const seconds = ([clock, processor]: Outcome): string => `${clock.toFixed(1)} (${processor.toFixed(1)})`;
  return [
    name,
    migration[3].segments,
    count,
    ...searches,
    seconds(indexing),
    seconds(migration),
    Math.round(migration[2]),
  ];
}

export function compareOldIndexes(apis: OldApi[], count: number, seed: number, reuse: boolean): void {
  const build = [join(CACHE, '..', 'scripts', 'build.js'), '--out', BUILD, '--no-types'];
  execFileSync(process.execPath, build, { stdio: ['ignore', 2, 2] });
  const header = ['Written by', 'Segments', 'Queries', 'Identical in place (CPU)', 'Identical migrated (CPU)'];
  const times = ['Indexing, s (CPU)', 'Migration, s (CPU)', 'Peak MB'];
  console.log(
    markdownTable(
      [...header, ...times],
      apis.map((api) => compareEra(api, count, seed, reuse)),
    ),
  );
}
