import { join } from 'node:path';
import * as L from 'lucene-ts';
import * as C from 'lucene-ts/compat';
import { OpenSearchSearcher, OpenSearchWriter } from 'lucene-ts/opensearch';
import { openIndex } from '../../../Lucene.Compat/Common/openIndex';
import { modernView } from '../../../Lucene.Compat/Formats/Migration/modernView';
import { FIXTURES } from '../../Compat/Formats/support';
import { cli, json, useWorkspace } from '../../Cli/workspace';
import { differences, localSearcher } from './compare';
import { classicIndex, expectClassicHits } from './compat';
import { analyzer, documents, searches, term, valuesOf } from './mixedIndex';
import type { TestNode } from './TestNode';

export const SHARDS = ['--shards', '3', '--replicas', '0'];

/** Queries for a field's first few terms, for phrases of them, and for its numbers below zero and above. */
function probesOf(reader: L.IndexReader, field: L.FieldInfo): L.Query[] {
  const { name } = field;
  const Point = field.getPointNumBytes() === 4 ? L.IntPoint : L.LongPoint;
  const words: string[] = [];
  const terms = L.MultiTerms.getTerms(reader, name)?.iterator();
  while (words.length < 3 && terms?.next()) {
    if (new L.BytesRef(terms.term().utf8ToString()).equals(terms.term())) words.push(terms.term().utf8ToString());
  }
  return [
    ...words.map((word) => term(name, word)),
    ...(field.hasPositions() && words.length > 1 ? [new L.PhraseQuery(2, name, words[0], words[1])] : []),
    ...(field.getPointNumBytes() > 0 ? [Point.newRangeQuery(name, -2e9, 0), Point.newRangeQuery(name, 10, 2e9)] : []),
  ];
}

export function describePush(node: TestNode): void {
  describe('lucene-ts push', () => {
    const { path, file } = useWorkspace();

    test('a pushed index answers as the local one does, unstored fields included', async () => {
      const local = localSearcher(documents(), analyzer(), L.FSDirectory.open(path('idx')));
      const report = await json('push', path('idx'), `${node.url}/pushed`, ...SHARDS, '--type', 'ratio:float');
      const notes = new Map(report.fields.map((field) => [field.name, field.notes.join()]));
      expect(['body', 'english', 'hidden', 'stopped'].map((name) => notes.get(name))).toEqual([
        'stored text, with the standard analyzer',
        'stored text, with the english analyzer',
        'rebuilt from postings',
        'rebuilt from postings',
      ]);
      const remote = await OpenSearchSearcher.open(`${node.url}/pushed`);
      expect(await differences(local, remote, searches())).toEqual([]);
      const { scoreDocs } = await remote.search(new L.MatchAllDocsQuery(), 150);
      expect((await remote.docs(scoreDocs)).map(valuesOf)).toEqual(
        scoreDocs.map((_, doc) => valuesOf(local.storedFields().document(doc))),
      );
      await remote.close();
    });

    test('an index of the classic API', async () => {
      const local = classicIndex(C.FSDirectory.open(path('idx')));
      await json('push', path('idx'), `${node.url}/pushed-classic`, ...SHARDS);
      const remote = await OpenSearchSearcher.open(`${node.url}/pushed-classic`);
      await expectClassicHits(local, remote);
      await remote.close();
    });

    test.each(['lucene-2.3.2', 'lucene-3.6.2', 'lucene-4.10.4'])('an index that %s wrote', async (name) => {
      const folder = join(FIXTURES, name);
      const report = await json('push', folder, `${node.url}/${name}`, ...SHARDS);
      const reader = modernView(openIndex(L.FSDirectory.open(folder)));
      const queries = [...L.FieldInfos.getMergedFieldInfos(reader)].flatMap((field) => probesOf(reader, field));
      expect(queries.length).toBeGreaterThan(10);
      expect(report.fields.flatMap((field) => field.notCarried)).toContain('term vectors');
      const [local, remote] = [new L.IndexSearcher(reader), await OpenSearchSearcher.open(`${node.url}/${name}`)];
      expect(
        await differences(
          local,
          remote,
          queries.map((query) => ({ query, ranks: false })),
        ),
      ).toEqual([]);
      const all = new L.MatchAllDocsQuery();
      const expected = local
        .search(all, reader.maxDoc())
        .scoreDocs.map((hit) => valuesOf(local.storedFields().document(hit.doc)));
      expect((await remote.docs((await remote.search(all, reader.maxDoc())).scoreDocs)).map(valuesOf)).toEqual(
        expected,
      );
      await remote.close();
    });

    test('what is not carried is named, deleted documents stay behind, and no other index is overwritten', async () => {
      const writer = new L.IndexWriter(L.FSDirectory.open(path('idx')), new L.IndexWriterConfig());
      for (const id of ['a', 'b', 'c']) {
        writer.addDocument([
          new L.StringField('id', id, L.Field.Store.YES),
          new L.KnnFloatVectorField('vector', [1, 2]),
          new L.IntPoint('place', 1, 2),
          new L.DoublePoint('size', id === 'a' ? Infinity : 1),
          new L.StringField('hash', new L.BytesRef([0xff]), L.Field.Store.NO),
        ]);
      }
      writer.deleteDocuments(new L.Term('id', 'b'));
      writer.close();
      const url = `${node.url}/lossy`;
      const { code, out } = await cli('push', path('idx'), url, ...SHARDS, '--id', 'id', '--type', 'size:double');
      expect([code, ...out.split('\n').filter((line) => /^(Not|Pushed)/.test(line))]).toEqual([
        0,
        'Not carried, of vector: vectors.',
        'Not carried, of place: points that are not single numbers or addresses.',
        'Not carried, of size: NaN and infinite numbers.',
        'Not carried, of hash: terms that are not UTF-8 text.',
        `Pushed 2 of 2 documents to ${url}.`,
      ]);
      const remoteWriter = await OpenSearchWriter.open(url);
      await remoteWriter.updateDocument(new L.Term('id', 'a'), [new L.StringField('id', 'a', L.Field.Store.YES)]);
      await remoteWriter.close();
      const remote = await OpenSearchSearcher.open(url);
      expect((await remote.search(new L.MatchAllDocsQuery(), 5)).scoreDocs.map((hit) => hit.id)).toEqual(['c', 'a']);
      expect(await remote.count(term('id', 'b'))).toBe(0);
      await remote.close();

      await json('index', path('other'), file('birds.csv', 'name,span\nheron,185.5\n'));
      expect(await cli('push', path('other'), url)).toMatchObject({ code: 2, err: expect.stringContaining('exists') });
      expect((await json('push', path('other'), `${node.url}/birds`, ...SHARDS)).acknowledged).toBe(1);
    });
  });
}
