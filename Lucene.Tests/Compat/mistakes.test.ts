// What Java's compiler refuses and plain JavaScript lets through, and input at the edges, in both APIs.
import * as L from '../../Lucene';
import * as C from '../../Lucene.Compat/Classic';

const MAX_INT = 2 ** 31 - 1;
const directory = new L.ByteBuffersDirectory();
const writer = new L.IndexWriter(directory, new L.IndexWriterConfig());
for (let i = 0; i < 3000; i++) {
  writer.addDocument([
    new L.StringField('f', `t${i % 100}`, L.Field.Store.YES),
    new L.NumericDocValuesField('n', i),
    new L.KnnFloatVectorField('v', [i % 50, i / 50]),
  ]);
}
writer.close();
const reader = L.DirectoryReader.open(directory);
const core = new L.IndexSearcher(reader);
const classic = new C.IndexSearcher(directory);
const query = new L.TermQuery(new L.Term('f', 't1'));
const old = new C.TermQuery(new C.Term('f', 't1'));

const MISTAKES: Record<string, (() => unknown)[]> = {
  'expected a Term, got the string "a"': [
    ...[C.TermQuery, C.PrefixQuery, C.WildcardQuery, C.FuzzyQuery, C.SpanTermQuery].map(
      (Query) => () => new Query('a'),
    ),
    ...[L.PrefixQuery, L.WildcardQuery, L.FuzzyQuery, L.RegexpQuery, L.SpanTermQuery].map(
      (Query) => () => new Query('a'),
    ),
    () => new C.PhraseQuery().add('a'),
    ...['docFreq', 'terms', 'termDocs', 'termPositions'].map((name) => () => classic.getIndexReader()[name]('a')),
    () => reader.docFreq('a'),
  ],
  'expected a Query of lucene-ts/compat': [
    () => new C.BooleanQuery().add(query, C.BooleanClause.Occur.MUST),
    () => new C.QueryWrapperFilter('a'),
    () => new C.DisjunctionMaxQuery(0).add([query]),
  ],
  'expected a Query of lucene-ts,': [
    () => new L.BoostQuery('a', 2),
    () => new L.ConstantScoreQuery(old),
    () => new L.DisjunctionMaxQuery([new L.BooleanQuery.Builder()], 0),
  ],
  'expected a SpanQuery': [
    () => new C.SpanNearQuery([old, old], 1, true),
    () => new C.SpanFirstQuery(old, 1),
    () => new L.SpanNearQuery([query, query], 1, true),
  ],
  'expected a Filter': [
    () => new C.FilteredQuery(old, old),
    () => new C.CachingWrapperFilter(old),
    () => new C.ConstantScoreQuery('a'),
    () => classic.search(old, { bits() {} }, 1),
  ],
  'expected a BytesRef': [
    () => new L.TermRangeQuery('f', 'a', 'b', true, true),
    () => reader.leaves()[0].reader().terms('f').iterator().seekExact('t1'),
    () => new L.SortedDocValuesField('f', 5),
  ],
  'must be a string, got the number 5': [
    ...[L, C].map((api) => () => new api.Term(5, 'a')),
    ...[L, C].map((api) => () => new api.QueryParser('f', new api.StandardAnalyzer()).parse(5)),
    () => new L.SimpleQueryParser(new L.StandardAnalyzer(), 'f').parse(5),
    () => new C.TermRangeQuery('f', 5, null, true, true),
    () => L.TermRangeQuery.newStringRange('f', 5, null, true, true),
  ],
  'must be a number, got': [
    () => new L.IntPoint('f', '5'),
    () => new L.LongPoint('f', new Date()),
    () => old.setBoost('2'),
  ],
  'expected a Similarity': [
    () => core.setSimilarity(L.BM25Similarity),
    () => classic.setSimilarity(new L.BM25Similarity()),
  ],
  'expected an Analyzer': [
    () => new L.IndexWriterConfig(new C.StandardAnalyzer()),
    () => new L.QueryParser(new L.StandardAnalyzer(), 'f').parse('a'),
  ],
  'expected a DocIdSet': [
    () => classic.search(old, Object.assign(new C.Filter(), { getDocIdSet: () => new C.BitSet() }), 1),
  ],
  'expected a list of queries': [() => new L.DisjunctionMaxQuery(query, 0)],
  'expected a Sort': [() => classic.search(old, null, 1, new C.SortField('f', C.SortField.STRING))],
  'expected a FieldSelector': [() => classic.doc(0, ['f'])],
  'expected an IndexReader': [() => C.FieldCache.DEFAULT.getStrings(classic, 'f')],
  'expected a Map': [() => new C.IndexWriter(new C.RAMDirectory(), null, true).commit({ a: 'b' })],
  'expected a Date': [() => L.DateTools.dateToString(0, L.DateTools.Resolution.DAY)],
  'expected IndexOptions': [() => new L.FieldType().setIndexOptions('DOCS')],
  'expected a Directory': [() => new L.SearcherManager('path', null)],
  'last ScoreDoc': [() => core.searchAfter(3, query, 1)],
  'at most 100000 characters': [() => new L.WildcardQuery(new L.Term('f', '?'.repeat(100_001)))],
};

test.each(Object.keys(MISTAKES))('%s', (message) => {
  for (const mistake of MISTAKES[message]) {
    expect(mistake).toThrow(L.IllegalArgumentException);
    expect(mistake).toThrow(message);
  }
});

test('every way to ask for the top n takes 2^31-1', () => {
  const sort = new L.Sort(new L.SortField('n', L.SortField.Type.LONG), L.SortField.FIELD_SCORE);
  const oldSort = new C.Sort([new C.SortField('f', C.SortField.STRING), new C.SortField('f', C.Locale.US)]);
  const collected = (collector) => (classic.search(old, collector), collector.topDocs());
  const all = core.search(query, MAX_INT);
  const results = [
    all,
    core.search(query, MAX_INT, sort, true),
    core.search(query, new L.TopFieldCollectorManager(sort, MAX_INT, null, MAX_INT)),
    core.search(query, new L.TopScoreDocCollectorManager(MAX_INT, MAX_INT)),
    core.search(new L.KnnFloatVectorQuery('v', [1, 1], MAX_INT, query), MAX_INT),
    L.TopDocs.merge(MAX_INT, [all]),
    L.QueryRescorer.rescore(core, all, query, 2, MAX_INT),
    new L.SortRescorer(sort).rescore(core, all, MAX_INT),
    classic.search(old, MAX_INT),
    classic.search(old, null, MAX_INT, oldSort),
    new C.MultiSearcher([classic]).search(old, null, MAX_INT, oldSort),
    collected(new C.TopDocCollector(MAX_INT)),
    collected(new C.TopFieldDocCollector(classic.getIndexReader(), oldSort, MAX_INT)),
    collected(C.TopFieldCollector.create(oldSort, MAX_INT, true, true, true, false)),
  ];
  expect(results.map((top) => top.scoreDocs.length)).toEqual(results.map(() => 30));
});

test('a timeout interrupts a vector search, in the graph and without it', () => {
  const queries = [
    new L.KnnFloatVectorQuery('v', [20, 20], 10),
    new L.KnnFloatVectorQuery('v', [20, 20], 3000),
    new L.FloatVectorSimilarityQuery('v', [20, 20], 0.01),
  ];
  for (const nearest of queries) {
    const found = (allowedChecks) => {
      const searcher = new L.IndexSearcher(reader);
      searcher.setTimeout({ shouldExit: () => allowedChecks-- <= 0 });
      const weight = searcher.createWeight(searcher.rewrite(nearest), L.ScoreMode.COMPLETE, 1);
      return weight.scorer(reader.leaves()[0])?.iterator().cost() ?? 0;
    };
    expect(found(Infinity)).toBe(core.count(nearest));
    expect(found(0)).toBe(0);
  }
});

test('IOUtils closes everything, whatever fails', () => {
  const closed = [];
  const [good, bad] = ['good', 'bad'].map((name) => ({
    close() {
      if (closed.push(name) && name === 'bad') throw new L.IOException(name);
    },
  }));
  expect(() => L.IOUtils.close(bad, null, good)).toThrow('bad');
  L.IOUtils.closeWhileHandlingException([bad, good]);
  expect(closed).toEqual(['bad', 'good', 'bad', 'good']);
});

test('doubleValue may return a long, which Java would widen', () => {
  class Rank extends L.DoubleValuesSource {
    getValues(context) {
      const values = L.DocValues.getNumeric(context.reader(), 'n');
      return { advanceExact: (doc) => values.advanceExact(doc), doubleValue: () => values.longValue() };
    }
    needsScores() {
      return false;
    }
    rewrite() {
      return this;
    }
    isCacheable() {
      return false;
    }
  }
  const scored = new L.FunctionScoreQuery(query, new Rank());
  expect(core.search(scored, 1).scoreDocs[0]).toMatchObject({ doc: 2901, score: 2901 });
  expect(core.explain(scored, 101).getValue()).toBe(101);
  expect(core.search(L.FunctionScoreQuery.boostByValue(query, new Rank()), 1).scoreDocs[0].doc).toBe(2901);
  expect(core.search(query, 1, new L.Sort(new Rank().getSortField(true))).scoreDocs[0].doc).toBe(2901);
});

test('a FilteredTermsEnum may have a field named term', () => {
  class Prefixed extends L.FilteredTermsEnum {
    term = 't9';
    accept(bytes) {
      return L.FilteredTermsEnum.AcceptStatus[bytes.utf8ToString().startsWith(this.term) ? 'YES' : 'NO'];
    }
  }
  class Nines extends L.MultiTermQuery {
    getTermsEnum(terms) {
      return new Prefixed(terms.iterator(), false);
    }
    visit() {}
  }
  const { SCORING_BOOLEAN_REWRITE, TopTermsScoringBooleanQueryRewrite } = L.MultiTermQuery;
  expect(core.count(new Nines('f', SCORING_BOOLEAN_REWRITE))).toBe(11 * 30);
  expect(core.count(new Nines('f', new TopTermsScoringBooleanQueryRewrite(2)))).toBe(2 * 30);
});
