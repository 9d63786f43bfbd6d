import * as lucene from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { bool, newWriter, randomSearcher, term } from '../fixtures';

const ALWAYS = { onUse() {}, shouldCache: () => true };

function cachedSearcher(reader: lucene.IndexReader, cache: lucene.QueryCache) {
  const searcher = new lucene.IndexSearcher(reader);
  searcher.setQueryCache(cache);
  searcher.setQueryCachingPolicy(ALWAYS);
  return searcher;
}

test('cached filters give the results of uncached ones, within the bounds, and go when the reader closes', () => {
  const random = new SeededRandom(3);
  const plain = randomSearcher(random, 3000, () => []);
  const cache = new lucene.LRUQueryCache(8, 12_000, () => true, 10);
  const cached = cachedSearcher(plain.getIndexReader(), cache);
  const word = () => term(`w${random.pick([1, 2, 3, 27, 28])}`);
  const filters = [
    word,
    () => bool(['MUST', word()], ['MUST', word()]),
    () => new lucene.PhraseQuery('body', 'w1', `w${random.between(1, 4)}`),
  ];
  for (let round = 0; round < 300; round++) {
    const filter = random.pick(filters)();
    const query = random.pick([
      new lucene.ConstantScoreQuery(filter),
      bool(['MUST', word()], [random.pick(['FILTER', 'MUST_NOT'] as const), filter]),
    ]);
    expect(cached.search(query, 20).scoreDocs.join()).toBe(plain.search(query, 20).scoreDocs.join());
    expect(cached.count(query)).toBe(plain.count(query));
    expect(cache.ramBytesUsed()).toBeLessThanOrEqual(12_000);
  }
  expect(cache.getHitCount()).toBeGreaterThan(100);
  expect(cache.getEvictionCount()).toBeGreaterThan(100);
  plain.getIndexReader().close();
  expect(cache.getCacheSize()).toBe(0);
});

test('deletions and doc values updates show through the cache', () => {
  const writer = newWriter();
  for (const id of ['a', 'b', 'c']) {
    writer.addDocument([
      new lucene.StringField('body', id, lucene.Field.Store.NO),
      new lucene.NumericDocValuesField('n', 1),
    ]);
  }
  const cache = new lucene.LRUQueryCache(10, 1e6, () => true);
  const query = new lucene.FunctionMatchQuery(lucene.DoubleValuesSource.fromIntField('n'), (value) => value === 1);
  const count = () => cachedSearcher(lucene.DirectoryReader.open(writer), cache).count(query);
  expect([count(), count()]).toEqual([3, 3]);
  writer.deleteDocuments(new lucene.Term('body', 'a'));
  expect(count()).toBe(2);
  writer.updateNumericDocValue(new lucene.Term('body', 'b'), 'n', 5);
  expect(count()).toBe(1);
  expect(cache.getHitCount()).toBeGreaterThan(0);
  writer.close();
});
