import { TermQuery as CoreTermQuery, Term as CoreTerm } from '../../../../Lucene/index';
import {
  BooleanClause,
  BooleanQuery,
  Explanation,
  FuzzyQuery,
  IndexSearcher,
  IndexWriter,
  NRTManager,
  NRTManagerReopenThread,
  type Query,
  RangeQuery,
  Term,
  WhitespaceAnalyzer,
  WildcardQuery,
} from '../../../../Lucene.Compat/Classic';
import { indexOf, term } from './support';

const { MUST, SHOULD } = BooleanClause.Occur;
const searcher = new IndexSearcher(indexOf(Array.from({ length: 1100 }, (_, i) => `heron w${i} ${'a'.repeat(200)}`)));

test('TooManyClauses counts for each BooleanQuery', () => {
  const outer = new BooleanQuery();
  for (const first of [0, 76]) {
    const inner = new BooleanQuery();
    for (let i = 0; i < 1024; i++) inner.add(term(`w${first + i}`), SHOULD);
    expect(() => inner.add(term('more'), SHOULD)).toThrow(BooleanQuery.TooManyClauses);
    outer.add(inner, SHOULD);
  }
  expect(searcher.search(outer, 1).totalHits).toBe(1100);
  expect(() => searcher.search(new RangeQuery(new Term('body', 'w'), null, true))).toThrow(
    'maxClauseCount is set to 1024',
  );
});

test('a query nests 512 deep, and no deeper', () => {
  let query: Query = term('heron');
  const wrap = (depth: number) => {
    const outer = new BooleanQuery();
    for (const clause of [query, term('heron'), term('heron')]) outer.add(clause, depth % 2 === 0 ? MUST : SHOULD);
    query = outer;
  };
  for (let depth = 0; depth < 512; depth++) wrap(depth);
  const small = new IndexSearcher(indexOf(['heron', 'reed']));
  expect(small.search(query, 1).totalHits).toBe(1);
  wrap(0);
  expect(() => small.search(query, 1)).toThrow('nested more than 512 levels');
  expect(small.search(term('reed'), 1).totalHits).toBe(1);
});

test('long patterns and words take no exponential time', () => {
  expect(searcher.search(new WildcardQuery(new Term('body', `${'*a'.repeat(60)}b`)), 1).totalHits).toBe(0);
  expect(searcher.search(new WildcardQuery(new Term('body', '*a'.repeat(60))), 1).totalHits).toBe(1100);
  expect(searcher.search(new FuzzyQuery(new Term('body', 'a'.repeat(100_000))), 1).totalHits).toBe(0);
});

test('what is not a classic query is refused by name', () => {
  expect(() => searcher.search('heron' as never)).toThrow('parse text with QueryParser');
  expect(() => searcher.search(new CoreTermQuery(new CoreTerm('body', 'heron')) as never, 1)).toThrow(
    'its own IndexSearcher',
  );
  expect(() => searcher.search(term('heron'), '10' as never)).toThrow('got 10');
  expect(() => searcher.explain(term('heron'), 1100)).toThrow('maxDoc=1100');
});

test('text stays text in an HTML explanation', () => {
  expect(new Explanation(1, '<b>&').toHtml()).toContain('1.0 = &lt;b&gt;&amp;<br />');
});

test('an NRTManager refreshes when waited for, and on a timer', () => {
  jest.useFakeTimers();
  const writer = new IndexWriter(indexOf(['heron', 'reed', 'mill']), new WhitespaceAnalyzer(), false);
  const tracking = new NRTManager.TrackingIndexWriter(writer);
  const manager = new NRTManager(tracking, null);
  const timer = new NRTManagerReopenThread(manager, 1, 0.1);
  const numDocs = () => {
    const current = manager.acquire();
    const count = current.getIndexReader().numDocs();
    manager.release(current);
    return count;
  };
  timer.start();
  manager.waitForGeneration(tracking.deleteDocuments(term('heron')));
  tracking.deleteDocuments(new Term('body', 'reed'));
  expect(numDocs()).toBe(2);
  jest.advanceTimersByTime(1000);
  expect(numDocs()).toBe(1);
  for (const each of [timer, manager, writer]) each.close();
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});
