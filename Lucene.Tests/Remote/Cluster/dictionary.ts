/* eslint-disable @typescript-eslint/no-explicit-any -- JSON, and searches of several shapes */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as L from 'lucene-ts';
import { OpenSearchSearcher, OpenSearchWriter } from 'lucene-ts/opensearch';
import { cli } from '../../Cli/workspace';
import { SeededRandom } from '../../Framework/SeededRandom';
import { gcideFile, readRecords } from '../../Oracle/corpora';
import { WordSampler } from '../../Oracle/WordSampler';
import { differences, localSearcher, rest, THREE_SHARDS } from './compare';
import { bool, term } from './mixedIndex';
import { SHARDS } from './push';
import type { TestNode } from './TestNode';

const ENTRIES = 20_000;
const QUERIES = 300;
const { SHOULD, MUST, FILTER } = L.BooleanClause.Occur;

function* entries() {
  const records = readRecords(gcideFile());
  for (let id = 0; id < ENTRIES; id++) {
    const [headword, text] = records.slice(12 * id, 12 * id + 2);
    yield [
      new L.StringField('id', String(id), L.Field.Store.YES),
      new L.TextField('title', headword, L.Field.Store.YES),
      new L.KeywordField('key', headword, L.Field.Store.NO),
      new L.TextField('body', text, L.Field.Store.NO),
      new L.IntField('size', text.length, L.Field.Store.NO),
    ];
  }
}

function generateSearches() {
  const random = new SeededRandom(2024);
  const words = new WordSampler(random);
  const parser = new L.QueryParser('body', new L.StandardAnalyzer());
  const [word, common] = [(least?: number) => words.word(least), () => words.frequentWord()];
  const parse = (text: string) => parser.parse(text);
  const sizes = () => L.IntField.newRangeQuery('size', random.between(0, 200), random.between(200, 900));
  const span = (text: string) => new L.SpanTermQuery(new L.Term('body', text));
  const kinds = [
    () => parse(word()),
    () => parse(`+${common()} +${word()}`),
    () => parse(`${word()} ${word()} ${word()} title:${words.headword().toLowerCase()}^2`),
    () => parse(`(${word()} ${word()})^0.5 +${common()} -${common()}`),
    () => parse(`"${words.phrase(2).join(' ')}"`),
    () => parse(`"${words.phrase(3).join(' ')}"~3`),
    () => parse(`${word(4).slice(0, 3)}* ${word()}`),
    () => parse(`${word(5).replace(/^(.).(..).*/, '$1?$2*')} /${word(4).slice(0, 3)}[a-m].*/^3`),
    () => parse(`+${common()} +title:[${[word(), word()].sort().join(' TO ')}}`),
    () =>
      bool([
        [parse(`${word()} ${word()}`), MUST],
        [sizes(), FILTER],
      ]),
    () =>
      bool(
        [common(), common(), word(), word()].map((text) => [term('body', text), SHOULD]),
        2,
      ),
    () => new L.DisjunctionMaxQuery([term('body', word()), term('title', words.headword().toLowerCase())], 0.2),
    () => new L.SpanNearQuery(words.phrase(2).map(span), 4, false),
    () => ({
      query: parse(word()),
      sort: new L.Sort(
        random.pick([
          L.IntField.newSortField('size', true, L.SortedNumericSelector.Type.MIN),
          L.KeywordField.newSortField('key', false, L.SortedSetSelector.Type.MIN),
        ]),
      ),
    }),
    // Each shard weighs the expansions by itself, so only the count is the same.
    () => ({ query: parse(`${word(5)}~1`), ranks: false }),
  ];
  return Array.from({ length: QUERIES }, (_, i) => kinds[i % kinds.length]());
}

export function describeDictionary(node: TestNode): void {
  describe(`${ENTRIES} entries of GCIDE on three shards`, () => {
    let folder: string;
    let local: L.IndexSearcher;
    let searches: any[];
    const push = (name: string, ...options: string[]) =>
      cli('push', folder, `${node.url}/${name}`, ...SHARDS, ...options);

    async function expectSameResults(name: string) {
      const remote = await OpenSearchSearcher.open(`${node.url}/${name}`);
      expect(await differences(local, remote, searches)).toEqual([]);
      await remote.close();
    }

    async function killDuring(name: string) {
      for (let indexed = 0; indexed < 2500; await sleep(10)) {
        indexed = (await rest(`${node.url}/${name}/_stats/indexing`))._all?.total.indexing?.index_total ?? 0;
      }
      await node.kill();
    }

    async function idsIn(name: string) {
      await rest(`${node.url}/${name}/_refresh`, 'POST');
      const remote = await OpenSearchSearcher.open(`${node.url}/${name}`);
      const { scoreDocs } = await remote.search(new L.MatchAllDocsQuery(), 2 * ENTRIES, { withDocuments: true });
      await remote.close();
      return scoreDocs.map((hit) => Number(hit.document!.get('id')));
    }
    const upTo = (length: number) => Array.from({ length }, (_, i) => i);

    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'lucene-ts-gcide-'));
      local = localSearcher(entries(), new L.StandardAnalyzer(), L.FSDirectory.open(folder));
      searches = generateSearches();
      expect(searches.filter((each) => local.count(each.rewrite ? each : each.query) > 0).length).toBeGreaterThan(
        0.8 * QUERIES,
      );
    }, 300_000);
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    test(`${QUERIES} queries agree with the core, after indexing by the writer`, async () => {
      const writer = await OpenSearchWriter.open(`${node.url}/gcide`, THREE_SHARDS);
      await writer.addDocuments(entries());
      await writer.close();
      await expectSameResults('gcide');
    });

    test(`${QUERIES} queries agree with the core, after a push`, async () => {
      expect((await push('gcide-pushed')).code).toBe(0);
      await expectSameResults('gcide-pushed');
    });

    test('a node that is killed during a push keeps what it acknowledged, and a push outlasts a restart', async () => {
      // The node would spend its restart on the indexes of the other tests.
      await rest(`${node.url}/_all`, 'DELETE');
      const [patient, impatient] = [push('patient', '--retries', '30'), push('impatient', '--retries', '0')];
      await killDuring('impatient');
      const { code, err } = await impatient;
      const acknowledged = Number(/(\d+) of \d+ documents are in the cluster/.exec(err)![1]);
      expect([code, acknowledged >= 1000, acknowledged < ENTRIES]).toEqual([3, true, true]);
      expect(await Promise.race([patient, sleep(500, 'still trying')])).toBe('still trying');
      await node.start();
      expect((await idsIn('impatient')).slice(0, acknowledged)).toEqual(upTo(acknowledged));
      expect(await patient).toMatchObject({ code: 0, out: expect.stringContaining(`Pushed ${ENTRIES} of`) });
      expect(await idsIn('patient')).toEqual(upTo(ENTRIES));

      expect((await push('impatient')).code).toBe(0);
      expect(await idsIn('impatient')).toEqual(upTo(ENTRIES));
    }, 300_000);
  });
}
