import * as V from 'lucene-ts/compat/v4';
import { OpenSearchSearcher, OpenSearchWriter } from 'lucene-ts/opensearch';
import { SeededRandom } from '../../Framework/SeededRandom';
import { THREE_SHARDS } from './compare';
import type { TestNode } from './TestNode';

const WORDS = 'the heron herons egret crane stork reed delta grey white'.split(' ');
const VERSION = V.Version.LUCENE_47;
const { YES, NO } = V.Field.Store;

function* documents() {
  const random = new SeededRandom(4);
  for (let id = 0; id < 80; id++) {
    const [document, price] = [new V.Document(), random.between(-20, 20) / 4];
    document.add(new V.StringField('id', `d${id}`, YES));
    document.add(new V.TextField('body', Array.from({ length: 8 }, () => random.pick(WORDS)).join(' '), NO));
    if (id % 7) document.add(new V.StringField('tag', random.pick(WORDS), NO));
    if (id % 5) document.add(new V.IntField('int', random.between(-5, 5), YES));
    document.add(new V.FloatField('price', price, NO));
    document.add(new V.FloatDocValuesField('price', price));
    document.add(new V.SortedDocValuesField('key', new V.BytesRef(random.pick(WORDS))));
    yield document;
  }
}

function searches(): [V.Query, V.Filter | null, V.Sort | null][] {
  const parser = new V.QueryParser(VERSION, 'body', new V.StandardAnalyzer(VERSION));
  const texts = [
    'heron^2 -reed',
    '"grey the heron"',
    'her* +tag:crane',
    'gr?y',
    '/st.*k/',
    'tag:[crane TO reed}',
    'hreon~1',
  ];
  const span = (word: string) => new V.SpanTermQuery(new V.Term('body', word));
  const prefix = new V.SpanMultiTermQueryWrapper(new V.PrefixQuery(new V.Term('body', 'her')));
  const queries = [
    ...texts.map((text) => parser.parse(text)),
    V.NumericRangeQuery.newFloatRange('price', -1, 2, true, false),
    new V.SpanNearQuery([span('grey'), prefix], 0, true),
    new V.SpanNotQuery(span('grey'), span('reed'), 1, 2),
  ];
  const filters = [
    new V.CachingWrapperFilter(new V.QueryWrapperFilter(parser.parse('stork'))),
    new V.TermsFilter(new V.Term('tag', 'reed'), new V.Term('body', 'white')),
    V.NumericRangeFilter.newIntRange('int', 0, null, true, true),
    V.FieldCacheRangeFilter.newIntRange('int', -1, 1, true, true),
    V.FieldCacheRangeFilter.newStringRange('key', 'egret', 'reed', false, true),
    new V.FieldCacheTermsFilter('tag', 'reed', 'grey'),
    new V.FieldValueFilter('int', true),
  ];
  const { STRING, INT, FLOAT } = V.SortField.Type;
  const last = new V.SortField('tag', STRING);
  last.setMissingValue(V.SortField.STRING_LAST);
  const sorts = [
    last,
    new V.SortField('key', STRING, true),
    new V.SortField('int', INT),
    new V.SortField('price', FLOAT, true),
  ];
  const all = new V.MatchAllDocsQuery();
  return [
    ...queries.map((query) => [query, null, null]),
    ...filters.map((filter) => [all, filter, null]),
    ...sorts.map((field) => [all, null, new V.Sort(field)]),
  ] as never;
}

export function describeV4(node: TestNode): void {
  test('the queries, filters and sorts of the 4.x API find what they find locally', async () => {
    const directory = new V.RAMDirectory();
    const localWriter = new V.IndexWriter(directory, new V.IndexWriterConfig(VERSION, new V.StandardAnalyzer(VERSION)));
    const writer = await OpenSearchWriter.open(`${node.url}/v4`, {
      ...THREE_SHARDS,
      idField: 'id',
      analyzer: new V.StandardAnalyzer(VERSION),
    });
    for (const document of documents()) {
      localWriter.addDocument(document);
      await writer.addDocument(document);
    }
    localWriter.close();
    await writer.close();
    const local = new V.IndexSearcher(V.DirectoryReader.open(directory));
    const remote = await OpenSearchSearcher.open(`${node.url}/v4`);
    for (const [query, filter, sort] of searches()) {
      const expected = local.search(query, filter, 80, sort ?? V.Sort.INDEXORDER).scoreDocs.map((hit) => `d${hit.doc}`);
      const found = (await remote.search(query, filter, 80, sort ?? V.Sort.INDEXORDER)).scoreDocs.map((hit) => hit.id);
      expect(expected.length).toBeGreaterThan(0);
      expect(`${query} ${filter} ${sort}: ${found}`).toBe(`${query} ${filter} ${sort}: ${expected}`);
    }
    await remote.close();
  });
}
