import * as lucene from 'lucene-ts';
import { SeededRandom } from '../Framework/SeededRandom';
import { ALL_HITS, bool, randomSearcher, term, walk } from './fixtures';

const { IndexSearcher, Sort, SortField } = lucene;
const searcher = randomSearcher(new SeededRandom(1), 3000, (doc) => [new lucene.NumericDocValuesField('n', doc % 97)]);
const reader = searcher.getIndexReader();
const byNumber = new Sort(new SortField('n', SortField.Type.INT));
const QUERIES = [
  term('w1'),
  bool(['SHOULD', term('w2')], ['SHOULD', term('w9')]),
  new lucene.ConstantScoreQuery(bool(['MUST', term('w1')], ['MUST', term('w2')])),
  new lucene.DisjunctionMaxQuery([term('w1'), new lucene.PhraseQuery('body', 'w2', 'w3')], 0.1),
  new lucene.MatchAllDocsQuery(),
];

function expectSameResults(other: lucene.IndexSearcher) {
  for (const query of QUERIES) {
    const scored = other.search(query, new lucene.TopScoreDocCollectorManager(20, 1000));
    expect(scored.scoreDocs.join()).toBe(searcher.search(query, 20).scoreDocs.join());
    const sorted = other.search(query, new lucene.TopFieldCollectorManager(byNumber, 20, 1000));
    expect(sorted.scoreDocs.join()).toBe(searcher.search(query, 20, byNumber).scoreDocs.join());
    expect(other.count(query)).toBe(walk(searcher, query).size);
  }
}

test('a timeout that never fires changes nothing, though segments are scored in windows', () => {
  const patient = new IndexSearcher(reader);
  patient.setTimeout(new lucene.QueryTimeoutImpl(-1));
  expectSameResults(patient);
  expect(patient.timedOut()).toBe(false);
});

test('collectors of several slices combine to the same result', () => {
  class Sliced extends IndexSearcher {
    protected override slices(leaves: readonly lucene.LeafReaderContext[]) {
      return IndexSearcher.slices(leaves, 1, 1);
    }
  }
  const sliced = new Sliced(reader, {});
  expect(sliced.getSlices()).toHaveLength(3);
  expectSameResults(sliced);
});

test('a rewrite written for a reader works, whichever it is called with', () => {
  class Rarest extends lucene.MatchNoDocsQuery {
    override rewrite(source: lucene.IndexReader): lucene.Query {
      const [rarest] = [term('w1'), term('w20')].sort(
        (a, b) => source.docFreq(a.getTerm()) - source.docFreq(b.getTerm()),
      );
      return lucene.MultiTerms.getTerms(source, 'body') === null ? this : rarest.rewrite(source);
    }
  }
  const query = new lucene.BoostQuery(new Rarest(), 2);
  expect([searcher.rewrite(query), query.rewrite(reader)].join()).toBe('(body:w20)^2.0,(body:w20)^2.0');
});

test('the greatest top-n allocates no more than there are hits', () => {
  expect(searcher.search(term('w29'), ALL_HITS, byNumber).scoreDocs).toHaveLength(searcher.count(term('w29')));
  expect(lucene.TopFieldCollector.create(byNumber, ALL_HITS, 0).topDocs().scoreDocs).toEqual([]);
});

test.each([600, 100_000])('a query nested %d deep is refused', (depth) => {
  let query: lucene.Query = term('w1');
  for (let i = 0; i < depth; i++) query = new lucene.DisjunctionMaxQuery([query, term('w2')], 0);
  expect(() => searcher.search(query, 1)).toThrow(/nested more than 512 levels/);
});

test('a query nested to the limit runs', () => {
  let query: lucene.Query = term('w29');
  for (let i = 0; i < 256; i++)
    query = bool(['SHOULD', new lucene.DisjunctionMaxQuery([query, term('w28')], 0)], ['SHOULD', term('w27')]);
  const { doc, score } = searcher.search(query, 1).scoreDocs[0];
  expect(searcher.explain(query, doc).getValue()).toBe(score);
});

test('mistakes are named', () => {
  class Restless extends lucene.MatchNoDocsQuery {
    override rewrite() {
      return new Restless();
    }
  }
  expect(() => searcher.search(new Restless(), 1)).toThrow(/never stops rewriting/);
  expect(() => searcher.search('heron' as never, 1)).toThrow(/got heron; parse text with a QueryParser/);
  expect(() => searcher.count(new lucene.BooleanQuery.Builder() as never)).toThrow(/call build\(\)/);
  expect(() => searcher.search(term('w1'), undefined as never)).toThrow(/needs a number of hits/);
  expect(() => searcher.search(term('w1'), 2.5)).toThrow(/must be an integer, got 2.5/);
  expect(() => searcher.explain(term('w1'), 3000)).toThrow(/maxDoc=3000 \(got docID=3000\)/);
  expect(() => new IndexSearcher(new lucene.ByteBuffersDirectory() as never)).toThrow(/DirectoryReader.open/);
});

test('a running timer advances its counter while the event loop is blocked', () => {
  const counter = lucene.Counter.newCounter();
  const timer = new lucene.TimeLimitingCollector.TimerThread(5, counter);
  timer.start();
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 12);
  block();
  timer.stopTimer();
  const stoppedAt = counter.get();
  block();
  expect([stoppedAt >= 10, counter.get()]).toEqual([true, stoppedAt]);
});
