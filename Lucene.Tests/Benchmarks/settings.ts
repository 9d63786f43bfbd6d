import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CACHE } from '../Oracle/jars';
import { type EngineName, ENGINES } from './engines';
import { type Task, TASKS } from './workload';

export interface Settings {
  scale: number;
  engines: EngineName[];
  tasks: Task[];
  rounds: number;
  roundMilliseconds: number;
  warmMilliseconds: number;
  seed: number;
  storeBody: boolean;
  reuse: (engine: EngineName) => boolean;
  startup: boolean;
  merge: boolean;
  build: string;
  nodeFlags: string[];
  out: string;
}

const USAGE = `npm run bench -- [options]
  --scale N        copies of the corpus (1)
  --engines LIST   of ${Object.keys(ENGINES).join(',')}
                   (all; above 1x without lucene9 and minisearch)
  --tasks LIST     of ${Object.keys(TASKS).join(',')},
                   startup,merge; or none, to index only (all; merge only above 1x, knn only at 1x)
  --rounds N       timed rounds; the fastest counts (9)
  --round-ms N     least time for one task in one round (60)
  --warm-ms N      warm-up for each engine, over all tasks (8000)
  --reuse WHOSE    peers or all: keep the indexes, and indexing figures, of an earlier run
  --store-body     store the text too, not only the id and the title
  --seed N         of the queries (1)
  --build FOLDER   the compiled library (dist)
  --node-flag=F    for the Node engines, such as --node-flag=--cpu-prof
  --out FOLDER     for the table, the chart and the raw figures (.cache/bench)`;

export function parseSettings(): Settings {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      ...{ scale: text, engines: text, tasks: text, rounds: text, 'round-ms': text, 'warm-ms': text },
      ...{ reuse: text, seed: text, build: text, out: text },
      'node-flag': { type: 'string', multiple: true },
      'store-body': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  const scale = wholeNumber(values.scale, 1);
  const engines = choose(
    values.engines,
    Object.keys(ENGINES),
    scale > 1 ? ['lucene9', 'minisearch'] : [],
  ) as EngineName[];
  const steps = choose(
    values.tasks,
    [...Object.keys(TASKS), 'startup', 'merge', 'none'],
    [scale > 1 ? 'knn' : 'merge'],
  );
  const [reuse] = choose(values.reuse ?? 'none', ['none', 'peers', 'all'], []);
  const build = resolve(values.build ?? join(__dirname, '..', '..', 'dist'));
  const isOurs = (engine: EngineName): boolean => engine === 'core' || engine === 'classic';
  if (engines.some(isOurs) && !existsSync(build))
    throw new Error(`${build} does not exist. Run "npm run build" first.`);
  return {
    scale,
    engines,
    tasks: steps.filter((step): step is Task => step in TASKS),
    rounds: wholeNumber(values.rounds, 9),
    roundMilliseconds: wholeNumber(values['round-ms'], 60),
    warmMilliseconds: wholeNumber(values['warm-ms'], 8000),
    seed: wholeNumber(values.seed, 1),
    storeBody: values['store-body'] ?? false,
    reuse: (engine) => reuse === 'all' || (reuse === 'peers' && !isOurs(engine)),
    startup: steps.includes('startup'),
    merge: steps.includes('merge'),
    build,
    nodeFlags: values['node-flag'] ?? [],
    out: resolve(values.out ?? join(CACHE, 'bench')),
  };
}

function choose(list: string | undefined, all: string[], notByDefault: string[]): string[] {
  if (list === undefined) return all.filter((name) => !notByDefault.includes(name));
  const unknown = list.split(',').find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${all.join(', ')}.`);
  return all.filter((name) => list.split(',').includes(name));
}

function wholeNumber(text: string | undefined, byDefault: number): number {
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) throw new Error(`"${text}" is not a positive whole number.`);
  return Number(text ?? byDefault);
}
