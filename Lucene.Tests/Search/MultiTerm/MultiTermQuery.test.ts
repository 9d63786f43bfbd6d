import {
  ByteBuffersDirectory,
  DirectoryReader,
  Document,
  Field,
  IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
} from '../../../Lucene';
import { PrefixQuery, StringField, Term, TotalHits } from '../../../Lucene';

test('a search over long postings stops early only when more than 1,000 live hits are certain', () => {
  const writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
  const wordOf = (id: number) => (id % 2 === 0 ? 'heron' : id % 7 === 0 ? `her${id}` : 'egret');
  for (let id = 0; id < 3000; id++) {
    const document = new Document();
    document.add(new StringField('word', wordOf(id), Field.Store.NO));
    document.add(new StringField('half', String(id < 1500), Field.Store.NO));
    writer.addDocument(document);
  }
  const matching = Array.from({ length: 3000 }, (_, id) => id).filter((id) => wordOf(id).startsWith('her'));
  const search = () => {
    const reader = DirectoryReader.open(writer);
    const { scoreDocs, totalHits } = new IndexSearcher(reader).search(new PrefixQuery(new Term('word', 'her')), 10);
    reader.close();
    return { docs: scoreDocs.map((hit) => hit.doc), totalHits };
  };

  const early = search();
  expect(early.docs).toEqual(matching.slice(0, 10));
  expect(early.totalHits.relation).toBe(TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO);
  expect(early.totalHits.value).toBeGreaterThan(1000);
  expect(early.totalHits.value).toBeLessThanOrEqual(matching.length);

  writer.deleteDocuments(new Term('half', 'false'));
  const counted = search();
  expect(counted.totalHits.relation).toBe(TotalHits.Relation.EQUAL_TO);
  expect(counted.totalHits.value).toBe(matching.filter((id) => id < 1500).length);
  writer.close();
});
