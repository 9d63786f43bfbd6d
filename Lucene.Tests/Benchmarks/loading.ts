// The time that a new process takes to load the core, against a build without highlighting, languages, suggestions,
// facets and grouping. Usage: loading.ts [--rounds <count>]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { markdownTable } from '../Oracle/markdownTable';

type Bundle = (modules: string[], folder: string, options: { withoutExtras: boolean }) => Promise<void>;
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { bundle } = require('../../scripts/bundle') as { bundle: Bundle };

const ENTRIES = ['Lucene/index', 'Lucene.Compat/Classic/index', 'Lucene.Compat/V4/index'];
const WAYS = {
  require: { file: 'load.cjs', load: "require('./Lucene/index.js')" },
  import: { file: 'load.mjs', load: "await import('./Lucene/index.js')" },
};

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { rounds: { type: 'string', default: '101' } } });
  const scratch = mkdtempSync(join(tmpdir(), 'lucene-ts-loading-'));
  const [whole, bare] = [join(scratch, 'whole'), join(scratch, 'bare')];
  try {
    for (const folder of [whole, bare]) await bundle(ENTRIES, folder, { withoutExtras: folder === bare });
    const rows = Object.entries(WAYS).map(([way, { file, load }]) => {
      const script = `const start = performance.now(); ${load}; console.log(performance.now() - start);`;
      for (const folder of [whole, bare]) writeFileSync(join(folder, file), script);
      const time = (folder: string): number => Number(execFileSync(process.execPath, [join(folder, file)]));
      const rounds = Array.from({ length: Number(values.rounds) }, () => [time(whole), time(bare)]);
      const millis = [0, 1].map((i) => median(rounds.map((round) => round[i])).toFixed(1));
      return [`\`${way}\``, ...millis, median(rounds.map(([all, less]) => all / less)).toFixed(2)];
    });
    console.log(markdownTable(['Loaded by', 'Whole, ms', 'Without the extras, ms', 'Ratio'], rows));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

void main();
