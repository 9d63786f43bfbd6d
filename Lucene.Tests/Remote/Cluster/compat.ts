import * as C from 'lucene-ts/compat';
import { OpenSearchSearcher, OpenSearchWriter } from 'lucene-ts/opensearch';
import { SeededRandom } from '../../Framework/SeededRandom';
import { THREE_SHARDS } from './compare';
import type { TestNode } from './TestNode';

const WORDS = 'the heron herons egret crane stork reed delta grey white a\\b'.split(' ');
const VERSION = C.Version.LUCENE_36;

export function* classicDocuments() {
  const random = new SeededRandom(5);
  const { Store, Index } = C.Field;
  for (let id = 0; id < 100; id++) {
    const document = new C.Document();
    document.add(new C.Field('id', `d${id}`, Store.YES, Index.NOT_ANALYZED));
    document.add(
      new C.Field('body', Array.from({ length: 8 }, () => random.pick(WORDS)).join(' '), Store.NO, Index.ANALYZED),
    );
    if (id % 7) document.add(new C.Field('tag', random.pick(WORDS), Store.YES, Index.NOT_ANALYZED));
    if (id % 5) document.add(new C.NumericField('int', Store.YES, true).setIntValue(random.between(-5, 5)));
    document.add(new C.NumericField('ticks').setLongValue(2n ** 60n + BigInt(random.between(0, 20))));
    document.add(new C.NumericField('price').setDoubleValue(random.between(-20, 20) / 10));
    yield document;
  }
}

function classicSearches(): [C.Query, C.Filter | null, C.Sort | null][] {
  const parser = new C.QueryParser(VERSION, 'body', new C.StandardAnalyzer(VERSION));
  const [all, t] = [new C.MatchAllDocsQuery(), (text: string, field = 'body') => new C.Term(field, text)];
  const [heron, reed, grey] = ['heron', 'reed', 'grey'].map(
    (word) => new C.QueryWrapperFilter(new C.TermQuery(t(word))),
  );
  const span = (word: string) => new C.SpanTermQuery(t(word));
  const terms = new C.TermsFilter();
  for (const term of [t('heron'), t('crane', 'tag')]) terms.addTerm(term);
  const { MUST, SHOULD, MUST_NOT } = C.BooleanClause.Occur;
  const booleans = [[], [MUST_NOT], [SHOULD, SHOULD, MUST], [MUST, MUST_NOT]].map((occurs) => {
    const filter = new C.BooleanFilter();
    occurs.forEach((occur, i) => filter.add([heron, reed, grey][i], occur));
    return filter;
  });
  const { OR, AND, ANDNOT, XOR } = C.ChainedFilter;
  const queries = [
    ...[
      'heron^2 -reed',
      '-reed',
      '"grey the heron"',
      '"grey heron"~2',
      'her* +tag:crane',
      'gr?y',
      'tag:[crane TO reed]',
      'herom~0.7',
    ].map((text) => parser.parse(text)),
    new C.WildcardQuery(t('a\\*', 'tag')),
    new C.RangeQuery(t('d', 'tag'), null, true),
    new C.TermQuery(t(C.NumericUtils.intToPrefixCoded(3), 'int')),
    C.NumericRangeQuery.newIntRange('int', -2, 3, false, true),
    C.NumericRangeQuery.newLongRange('ticks', 2n ** 60n + 3n, 2n ** 60n + 9n, false, false),
    C.NumericRangeQuery.newDoubleRange('price', null, 0.3, true, false),
    new C.FilteredQuery(new C.TermQuery(t('stork')), heron),
    new C.ConstantScoreQuery(reed),
    new C.DisjunctionMaxQuery([new C.TermQuery(t('stork')), new C.TermQuery(t('reed', 'tag'))], 0.1),
    new C.SpanNearQuery([span('grey'), new C.SpanMultiTermQueryWrapper(new C.PrefixQuery(t('her')))], 0, true),
    new C.SpanFirstQuery(new C.SpanNotQuery(new C.SpanOrQuery(span('grey'), span('reed')), span('reed')), 2),
  ];
  const filters = [
    terms,
    ...booleans,
    ...[OR, AND, ANDNOT, XOR, [ANDNOT, XOR, AND], [OR, AND, AND]].map(
      (logic) => new C.ChainedFilter([heron, reed, grey], logic),
    ),
    new C.RemoteCachingWrapperFilter(new C.CachingWrapperFilter(heron)),
    new C.QueryFilter(new C.TermQuery(t('stork'))),
    new C.PrefixFilter(t('her', 'tag')),
    C.TermRangeFilter.Less('tag', 'egret'),
    C.NumericRangeFilter.newIntRange('int', -1, 1, true, true),
    C.FieldCacheRangeFilter.newIntRange('int', -1, 1, true, true),
    C.FieldCacheRangeFilter.newStringRange('tag', 'egret', null, false, true),
    new C.FieldCacheTermsFilter('tag', 'reed', 'grey'),
    new C.FieldValueFilter('tag', true),
    new C.CachingSpanFilter(new C.SpanQueryFilter(span('delta'))),
  ];
  const { STRING, INT, LONG, DOUBLE } = C.SortField;
  const sorts = [false, true].flatMap((reverse) => [
    new C.Sort(new C.SortField('tag', STRING, reverse), new C.SortField('ticks', LONG)),
    new C.Sort(new C.SortField('int', INT, reverse)),
    new C.Sort(new C.SortField('price', DOUBLE, reverse)),
    new C.Sort('tag', reverse),
  ]);
  return [
    ...queries.map((query) => [query, null, null]),
    ...filters.map((filter) => [all, filter, null]),
    ...sorts.map((sort) => [all, heron, sort]),
  ] as never;
}

export function classicIndex(directory: C.Directory): C.IndexSearcher {
  const writer = new C.IndexWriter(directory, new C.IndexWriterConfig(VERSION, new C.StandardAnalyzer(VERSION)));
  for (const document of classicDocuments()) writer.addDocument(document);
  writer.close();
  return new C.IndexSearcher(C.IndexReader.open(directory));
}

/** The scores are of different models, so the hits are compared in the order of a sort. */
export async function expectClassicHits(local: C.IndexSearcher, searcher: OpenSearchSearcher): Promise<void> {
  const remote = new C.RemoteSearchable(searcher);
  for (const [query, filter, sort] of classicSearches()) {
    const expected = local.search(query, filter, 100, sort ?? C.Sort.INDEXORDER);
    const found = await remote.search(query, filter, 100, sort ?? C.Sort.INDEXORDER);
    const ids = (await searcher.docs(found.scoreDocs.map((hit) => hit.doc))).map((document) => document.get('id'));
    const summary = (top, names) => [
      `${query} ${filter} ${sort}`,
      top.totalHits,
      names,
      sort && top.scoreDocs.map((hit) => hit.fields.filter((_, i) => sort.getSort()[i].getField())),
    ];
    expect(summary(found, ids)).toEqual(
      summary(
        expected,
        expected.scoreDocs.map((hit) => `d${hit.doc}`),
      ),
    );
  }
}

export function describeCompat(node: TestNode): void {
  describe('the classic API', () => {
    let local: C.IndexSearcher;
    let searcher: OpenSearchSearcher;

    beforeAll(async () => {
      local = classicIndex(new C.RAMDirectory());
      const writer = await OpenSearchWriter.open(`${node.url}/classic`, {
        ...THREE_SHARDS,
        analyzer: new C.StandardAnalyzer(VERSION),
      });
      await writer.addDocuments(classicDocuments());
      await writer.close();
      searcher = await OpenSearchSearcher.open(`${node.url}/classic`);
    });
    afterAll(() => searcher.close());

    test('queries, filters and sorts find what they find locally', () => expectClassicHits(local, searcher));

    test('RemoteSearchable answers the calls of a Searchable', async () => {
      const remote = new C.RemoteSearchable(searcher);
      const term = new C.Term('body', 'heron');
      const query = new C.TermQuery(term);
      expect([await remote.maxDoc(), ...(await remote.docFreqs([term]))]).toEqual([100, local.docFreq(term)]);
      const top = await remote.search(query, 6);
      const next = await remote.searchAfter(top.scoreDocs[2], query, null, 3);
      expect(next.scoreDocs).toEqual(top.scoreDocs.slice(3));
      expect((await remote.explain(query, top.scoreDocs[0].doc)).getValue()).toBe(top.getMaxScore());
      const [hit] = (await remote.search(new C.TermQuery(new C.Term('id', 'd1')), 1)).scoreDocs;
      const document = await remote.doc(hit.doc, new C.MapFieldSelector('int', 'tag'));
      expect(['id', 'tag', 'int'].map((name) => document.get(name))).toEqual([
        null,
        local.doc(1).get('tag'),
        local.doc(1).get('int'),
      ]);
    });
  });
}
