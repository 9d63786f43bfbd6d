/**
 * `npm run conformance:large [-- core|classic|v4] [queries|tokens|old] [--count 1000] [--seed 1] [--query text] [--reuse]`:
 * compares with real Lucene on real corpora. `--query` replaces the generated queries; `--reuse` keeps our last index.
 */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Verdict } from '../../Framework/Conformance/compareValues';
import { fortunesFile, LANGUAGES, readRecords, writeRecords } from '../../Oracle/corpora';
import { markdownTable } from '../../Oracle/markdownTable';
import { compareResults } from './compareResults';
import { generateQueries } from './generateQueries';
import { compareOldIndexes } from './OldIndexes/compareOldIndexes';
import { type Api, OurSide, RealSide, WORK } from './sides';

const MISMATCHES_SHOWN = 6;
const REQUIRED_BIT_IDENTICAL = 0.99;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    query: { type: 'string', multiple: true },
    reuse: { type: 'boolean', default: false },
  },
});

const unknown = positionals.find((word) => !['core', 'classic', 'v4', 'queries', 'tokens', 'old'].includes(word));
if (unknown) throw new Error(`"${unknown}" is not core, classic, v4, queries, tokens or old.`);
const apis = chosen('core', 'classic', 'v4').filter((api): api is Api => api !== 'v4');
const parts = flags.query ? ['queries'] : chosen('queries', 'tokens', 'old');

if (parts.includes('queries') && apis.length > 0) {
  const header = ['API', 'Queries', 'Identical', 'Within 1e-6', 'Different', 'Scores', 'Bit-identical scores'];
  console.log(`${markdownTable(header, apis.map(compareQueries))}\n`);
}
if (parts.includes('tokens') && apis.length > 0) {
  const grammars = apis.flatMap((api) =>
    (api === 'core' ? [''] : ['LUCENE_36', 'LUCENE_30', 'LUCENE_24']).map((version) => compareTokens(api, version)),
  );
  console.log(markdownTable(['StandardAnalyzer', 'Texts', 'Tokens', 'Texts that differ'], grammars));
}
if (parts.includes('old') && (positionals.length === 0 || positionals.includes('old') || positionals.includes('v4'))) {
  compareOldIndexes(chosen('classic', 'v4'), Number(flags.count), Number(flags.seed), flags.reuse);
}

function chosen<T extends string>(...choices: T[]): T[] {
  const named = choices.filter((choice) => positionals.includes(choice));
  return named.length > 0 ? named : choices;
}

function compareQueries(api: Api): (string | number)[] {
  const queries =
    flags.query?.map((text) => ({ form: 'given', text })) ??
    generateQueries(api, Number(flags.count), Number(flags.seed));
  const file = join(WORK, `queries-${process.pid}`);
  writeRecords(
    file,
    queries.map(({ text }) => text),
  );
  let expected: string[], actual: string[];
  try {
    expected = new RealSide(api, 'LUCENE_36').search(file);
    const ours = new OurSide(api, 'LUCENE_36');
    ours.index(flags.reuse);
    actual = ours.search(file);
  } finally {
    rmSync(file);
  }

  const compared = queries.map((query, i) => ({ ...query, i, ...compareResults(expected[i], actual[i]) }));
  const having = (verdict: Verdict): typeof compared => compared.filter((each) => each.verdict === verdict);
  for (const verdict of ['different', 'close'] as const) {
    // The shortest queries are the nearest thing to a minimal example.
    const shortest = having(verdict).sort((a, b) => a.text.length - b.text.length);
    for (const { text, i } of shortest.slice(0, MISMATCHES_SHOWN)) {
      console.log(`${api}, ${verdict}: ${text}\n  Lucene:    ${expected[i]}\n  lucene-ts: ${actual[i]}`);
    }
    const forms = [...new Set(shortest.map(({ form }) => form))];
    const tally = forms.map((form) => `${form} ${shortest.filter((each) => each.form === form).length}`);
    if (forms.length > 0) console.log(`${api}, ${verdict} by form: ${tally.join(', ')}\n`);
  }
  const scores = compared.flatMap((each) => each.scores);
  const share = scores.filter((verdict) => verdict === 'identical').length / (scores.length || 1);
  if (having('different').length > 0 || (scores.length > 0 && share < REQUIRED_BIT_IDENTICAL)) process.exitCode = 1;
  const counts = (['identical', 'close', 'different'] as const).map((verdict) => having(verdict).length);
  return [api, queries.length, ...counts, scores.length, `${(Math.floor(share * 10000) / 100).toFixed(2)}%`];
}

function compareTokens(api: Api, version: string): (string | number)[] {
  const name = `${api} ${version}`.trim();
  let [texts, tokens, different] = [0, 0, 0];
  for (const language of LANGUAGES) {
    const file = fortunesFile(language);
    const expected = new RealSide(api, version).tokens(file);
    const actual = new OurSide(api, version).tokens(file);
    readRecords(file).forEach((text, i) => {
      const real = expected[i].split('\n');
      texts++;
      tokens += real.length - 1;
      if (expected[i] === actual[i] || different++ >= MISMATCHES_SHOWN) return;
      const ours = actual[i].split('\n');
      const at = real.findIndex((token, position) => token !== ours[position]);
      const offset = Number(/ (\d+)/.exec(real[at])?.[1]);
      const context = JSON.stringify(text.slice(Math.max(0, offset - 20), offset + 30));
      console.log(`${name}, ${language} text ${i}: ${context}\n  Lucene:    ${real[at]}\n  lucene-ts: ${ours[at]}`);
    });
  }
  if (different > 0) process.exitCode = 1;
  return [name, texts, tokens, different];
}
