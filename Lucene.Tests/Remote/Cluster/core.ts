import { Client } from '@opensearch-project/opensearch';
import * as L from 'lucene-ts';
import { BulkException, OpenSearchSearcher, OpenSearchWriter, ShardFailureException } from 'lucene-ts/opensearch';
import { differences, localSearcher, rest, THREE_SHARDS } from './compare';
import { analyzer, documents, searches, SORTS, term, valuesOf } from './mixedIndex';
import type { TestNode } from './TestNode';

const ALL = new L.MatchAllDocsQuery();

function bird(id: string, name: string, ...more: L.Field[]) {
  const document = new L.Document();
  for (const field of [
    new L.StringField('id', id, L.Field.Store.YES),
    new L.TextField('name', name, L.Field.Store.YES),
    ...more,
  ]) {
    document.add(field);
  }
  return document;
}

export function describeCore(node: TestNode): void {
  describe('the writer and the searcher', () => {
    let local: L.IndexSearcher;
    let remote: OpenSearchSearcher;

    beforeAll(async () => {
      local = localSearcher(documents(), analyzer());
      const settings = { max_result_window: 40 };
      const writer = await OpenSearchWriter.open(`${node.url}/mixed`, {
        ...THREE_SHARDS,
        analyzer: analyzer(),
        settings,
      });
      await writer.addDocuments(documents());
      await writer.close();
      remote = await OpenSearchSearcher.open(`${node.url}/mixed`);
    });
    afterAll(() => remote.close());

    test('every kind of query and sort agrees with the core', async () => {
      expect(await differences(local, remote, searches())).toEqual([]);
    });

    test('more hits than the result window, with their stored fields', async () => {
      const { scoreDocs } = await remote.search(ALL, 2 ** 31 - 1, L.Sort.INDEXORDER);
      const expected = Array.from({ length: 150 }, (_, doc) => valuesOf(local.storedFields().document(doc)));
      expect((await remote.docs(scoreDocs)).map(valuesOf)).toEqual(expected);
      expect((await remote.doc(scoreDocs[7].doc)).get('id')).toBe('d7');
      expect((await rest(`${node.url}/_search/point_in_time/_all`)).pits).toEqual([]);
    });

    test('paging neither skips nor repeats, with cursors that went through JSON', async () => {
      const query = term('body', 'heron');
      for (const sort of [null, ...SORTS]) {
        const ids = [];
        for (let after = null; ;) {
          const { scoreDocs } = await remote.searchAfter(after, query, 13, { sort, withDocuments: true });
          if (scoreDocs.length === 0 || ids.length > 150) break;
          ids.push(...scoreDocs.map((hit) => hit.document!.get('id')));
          after = JSON.parse(JSON.stringify({ cursor: scoreDocs.at(-1)!.cursor }));
        }
        const { scoreDocs } = sort ? local.search(query, 150, sort) : local.search(query, 150);
        expect(`${sort}: ${ids}`).toBe(`${sort}: ${scoreDocs.map((hit) => `d${hit.doc}`)}`);
      }
    });

    test('an explanation has the score of its hit, and a sorted search has scores on request', async () => {
      const query = term('body', 'heron');
      const [hit] = (await remote.search(query, 1, SORTS[0], true)).scoreDocs;
      expect((await remote.explain(query, hit)).getValue()).toBe(hit.score);
      expect((await remote.explain(term('body', 'absent'), hit)).isMatch()).toBe(false);
      expect((await remote.search(query, 1, SORTS[0])).scoreDocs[0].score).toBeNaN();
    });

    test.each([undefined, 'id'])('updates and deletions apply in order, with the idField %s', async (idField) => {
      const url = `${node.url}/changes-${idField}`;
      const writer = await OpenSearchWriter.open(url, {
        ...THREE_SHARDS,
        idField,
        maxBufferedDocs: 4,
        settings: { max_result_window: 3 },
      });
      const searcher = await OpenSearchSearcher.open(url);
      const names = async () =>
        (await searcher.search(ALL, 99, { withDocuments: true })).scoreDocs.map((hit) => hit.document!.get('name'));
      for (let i = 0; i < 9; i++) await writer.addDocument(bird(`${i}`, i < 7 ? 'heron' : 'egret'));
      await writer.deleteDocuments(term('name', 'heron'), new L.Term('id', '8'));
      await writer.addDocument(bird('9', 'late heron'));
      await writer.updateDocument(new L.Term('id', '7'), bird('7', 'crane'));
      await writer.updateDocument(new L.Term('id', '7'), bird('7', 'stork'));
      await writer.commit();
      expect(await names()).toEqual(['late heron', 'stork']);
      expect(await searcher.count(term('name', 'heron'))).toBe(1);

      await writer.updateDocument(
        new L.Term('id', '7'),
        bird('7', 'immense', new L.StringField('tag', 'x'.repeat(40_000), L.Field.Store.NO)),
      );
      await writer.addDocument(bird('10', 'ibis'));
      const error = await writer.commit().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(BulkException);
      expect(error.failures).toMatchObject([{ status: 400, reason: expect.stringContaining('immense term') }]);
      expect(await names()).toEqual(['late heron', 'stork', 'ibis']);

      await expect(
        writer.addDocument(bird('11', 'rail', new L.TextField('tag', 'two words', L.Field.Store.NO))),
      ).rejects.toThrow(/"tag" is mapped as keyword/);
      await writer.deleteAll();
      await writer.close();
      expect(await names()).toEqual([]);
      await searcher.close();
    });

    test('the parameters of BM25 carry over', async () => {
      const similarity = new L.BM25Similarity(2, 0.3);
      const writer = await OpenSearchWriter.open(`${node.url}/tuned`, {
        ...THREE_SHARDS,
        similarity,
        analyzer: analyzer(),
        analyzeLocally: true,
      });
      await writer.addDocuments(documents());
      await writer.close();
      const searcher = await OpenSearchSearcher.open(`${node.url}/tuned`);
      const tuned = new L.IndexSearcher(local.getIndexReader());
      tuned.setSimilarity(similarity);
      expect(await differences(tuned, searcher, searches().slice(0, 30))).toEqual([]);
      await searcher.close();
    });

    test("another client's index is searched and extended, through a client of one's own", async () => {
      const client = new Client({ node: node.url });
      const body = { name: 'Grey heron', size: { span: 185 }, seen: '2024-03-31', mass: 1.5 };
      await client.index({ index: 'foreign', body, refresh: true });
      const writer = await OpenSearchWriter.open({ client, index: 'foreign' });
      await writer.addDocument(bird('2', 'Little egret', new L.IntPoint('size.span', 95)));
      await writer.close();
      const searcher = await OpenSearchSearcher.open({ client, index: 'foreign' });
      const byName = new L.Sort(new L.SortField('name', L.SortField.Type.STRING));
      const { scoreDocs } = await searcher.search(L.IntPoint.newRangeQuery('size.span', 90, 200), 5, byName);
      expect((await searcher.docs(scoreDocs)).map(valuesOf)).toEqual([
        [
          ['name', 'STRING', 'Grey heron'],
          ['size.span', 'LONG', '185'],
          ['seen', 'STRING', '2024-03-31'],
          ['mass', 'FLOAT', '1.5'],
        ],
        [
          ['id', 'STRING', '2'],
          ['name', 'STRING', 'Little egret'],
        ],
      ]);
      expect(await searcher.count(new L.PhraseQuery('name', 'grey', 'heron'))).toBe(1);
      expect(await searcher.count(L.LongPoint.newRangeQuery('seen', Date.UTC(2024, 0), Date.UTC(2025, 0)))).toBe(1);
      await client.close();
    });

    test('a shard that is missing fails the search, unless partial results are asked for', async () => {
      const settings = { 'routing.allocation.total_shards_per_node': 2, number_of_shards: 3, number_of_replicas: 0 };
      await rest(`${node.url}/partial?wait_for_active_shards=0`, 'PUT', { settings });
      await rest(`${node.url}/_cluster/health/partial?wait_for_active_shards=2`);
      const searcher = await OpenSearchSearcher.open(`${node.url}/partial`);
      await expect(searcher.search(ALL, 5)).rejects.toThrow(ShardFailureException);
      const partial = await searcher.search(ALL, 5, { allowPartialResults: true });
      expect(partial.shardFailures[0]).toBe('1 of 3 shards did not answer');
      expect(partial.totalHits.relation).toBe(L.TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO);
      await searcher.close();
      await rest(`${node.url}/partial`, 'DELETE');
    });
  });
}
