/**
 * `npm run conformance:analysis [-- filter...] [--count 20000] [--seed 1]`: compares analysis chains with real Lucene's,
 * and the fused indexing loop with the chain. A run is named `api/chain/texts`, and must contain every filter.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { parseArgs } from 'node:util';
import * as lucene from '../../../../Lucene/Analysis';
import { chainTokens, fusedTokens } from '../../../Analysis/indexedTokens';
import { BRIEF_JVM, compileJava, runJavaTool } from '../../../Framework/Conformance/Java';
import { CACHE, luceneJars } from '../../../Oracle/jars';
import { markdownTable } from '../../../Oracle/markdownTable';
import { describeTokens } from '../../scenarios/core/_analysisTexts';
import { type Chains, CLASSIC_CHAINS, CORE_CHAINS } from './chains';
import { type TextKind, textsOf } from './texts';

const MISMATCHES_SHOWN = 4;
const END = '\uffff';

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '20000' }, seed: { type: 'string', default: '1' } },
});
const folder = mkdtempSync(join(tmpdir(), 'lucene-ts-analysis-'));
const corpora = new Map<TextKind, string[]>();

/** The texts of a kind, which are also written to a file of that name. */
function corpus(kind: TextKind): string[] {
  if (!corpora.has(kind)) {
    const texts = textsOf(kind, Number(flags.count), Number(flags.seed)).filter((text) => !text.includes(END));
    writeFileSync(join(folder, kind), Buffer.from(texts.join(END), 'utf16le').swap16());
    corpora.set(kind, texts);
  }
  return corpora.get(kind)!;
}

function* records(file: string): Generator<string> {
  const bytes = readFileSync(file).swap16();
  for (let start = 0, end = 0; end < bytes.length; end += 2) {
    if (bytes[end] !== 0xff || bytes[end + 1] !== 0xff) continue;
    yield bytes.toString('utf16le', start, end);
    start = end + 2;
  }
}

function compare(api: 'core' | 'classic', main: string, chains: Chains): (string | number)[][] {
  const runs = Object.entries(chains)
    .flatMap(([chain, [create, ...kinds]]) =>
      kinds.map((kind) => ({ name: `${api}/${chain}/${kind}`, chain, create, kind })),
    )
    .filter(({ name }) => filters.every((filter) => new RegExp(filter).test(name)));
  const jars = luceneJars(api);
  const classes = compileJava([join(__dirname, 'Tokens.java'), join(__dirname, `${main}.java`)], CACHE, jars);
  for (const { kind } of runs) corpus(kind);
  const jobs = runs.flatMap(({ chain, kind }, i) => [chain, join(folder, kind), join(folder, String(i))]);
  if (!runJavaTool('java', [...BRIEF_JVM, '-cp', [classes, ...jars].join(delimiter), main, ...jobs])) {
    throw new Error('Lucene failed: see above.');
  }
  return runs.map(({ name, create, kind }, i) => {
    const analyzer = create();
    const real = records(join(folder, String(i)));
    const mismatches: [text: string, expected: string, actual: string][] = [];
    for (const text of corpus(kind)) {
      const expected: string = real.next().value;
      const actual = describeTokens(lucene, analyzer.tokenStream('f', text), api === 'core');
      const fused = fusedTokens(analyzer, text);
      if (actual !== expected) mismatches.push([text, expected, actual]);
      else if (fused !== null && fused !== chainTokens(analyzer, text, api === 'core')) {
        mismatches.push([text, expected, `(fused) ${fused}`]);
      }
    }
    for (const mismatch of mismatches.sort((a, b) => a[0].length - b[0].length).slice(0, MISMATCHES_SHOWN)) {
      const [text, expected, actual] = mismatch.map((each) => JSON.stringify(each).slice(0, 400));
      console.log(`${name}: ${text}\n  Lucene:    ${expected}\n  lucene-ts: ${actual}`);
      process.exitCode = 1;
    }
    return [name, corpus(kind).length, mismatches.length];
  });
}

try {
  const rows = [...compare('core', 'CoreChains', CORE_CHAINS), ...compare('classic', 'ClassicChains', CLASSIC_CHAINS)];
  console.log(markdownTable(['Run', 'Texts', 'Texts that differ'], rows));
} finally {
  rmSync(folder, { recursive: true });
}
