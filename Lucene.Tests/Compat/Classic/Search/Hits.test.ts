import {
  IndexReader,
  IndexSearcher,
  type Query,
  TimeLimitedCollector,
  TopDocCollector,
} from '../../../../Lucene.Compat/Classic';
import { indexOf, term } from './support';

const texts = Array.from({ length: 1500 }, (_, i) => `${'heron '.repeat(1 + (i % 9))}reed`);
const directory = indexOf(texts, 600, (doc) => 1 + (doc % 4));

test('counts are exact past 1,000, and Hits ranks as TopDocs does across its batches', () => {
  const searcher = new IndexSearcher(directory);
  const hits = searcher.search(term('heron'));
  const { scoreDocs } = searcher.search(term('heron'), 1500);
  expect(searcher.search(term('heron'), 1).totalHits).toBe(1500);
  expect(hits.length()).toBe(1500);
  expect(scoreDocs[0].score).toBeGreaterThan(1);
  expect([...hits].map((hit) => hit.getId())).toEqual(scoreDocs.map((hit) => hit.doc));
  expect(hits.score(1499)).toBeCloseTo(scoreDocs[1499].score / scoreDocs[0].score, 6);
});

test('Hits rewrites once, and keeps the 200 documents used last', () => {
  let rewrites = 0;
  const searcher = new (class extends IndexSearcher {
    override rewrite(query: Query) {
      rewrites++;
      return super.rewrite(query);
    }
  })(directory);
  const hits = searcher.search(term('heron'));
  const [first, second] = [hits.doc(0), hits.doc(1)];
  for (let i = 2; i < 200; i++) hits.doc(i);
  expect(hits.doc(0)).toBe(first);
  hits.doc(200);
  expect(hits.doc(0)).toBe(first);
  expect(hits.doc(1)).not.toBe(second);
  expect(rewrites).toBe(1);
});

test('deleting each hit while iterating visits every one once', () => {
  const reader = IndexReader.open(indexOf(texts.slice(0, 450), 200), false);
  const hits = new IndexSearcher(reader).search(term('heron'));
  const seen = new Set<number>();
  for (let i = 0; i < hits.length(); i++) {
    seen.add(hits.id(i));
    reader.deleteDocument(hits.id(i));
  }
  expect([seen.size, reader.numDocs()]).toEqual([450, 0]);
});

test('a hit that is deleted before it is fetched shortens the list', () => {
  const reader = IndexReader.open(indexOf(new Array(150).fill('heron')), false);
  const hits = new IndexSearcher(reader).search(term('heron'));
  reader.deleteDocument(120);
  expect(() => hits.id(149)).toThrow(expect.objectContaining({ name: 'ConcurrentModificationException' }));
  expect([hits.length(), hits.id(120)]).toEqual([149, 121]);
});

test('TopDocCollector agrees with TopDocs', () => {
  const searcher = new IndexSearcher(directory);
  const collector = new TopDocCollector(25);
  searcher.search(term('heron'), collector);
  expect(collector.topDocs()).toEqual(searcher.search(term('heron'), 25));
});

test('TimeLimitedCollector sees time pass within a search', () => {
  let collected = 0;
  const slow = {
    collect() {
      collected++;
      for (const end = performance.now() + 3; performance.now() < end;);
    },
  };
  expect(() => new IndexSearcher(directory).search(term('heron'), new TimeLimitedCollector(slow, 10))).toThrow(
    TimeLimitedCollector.TimeExceededException,
  );
  expect(collected).toBeLessThan(6);
});
