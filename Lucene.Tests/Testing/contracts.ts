// The library's own analyzers and queries, under the checkers that it gives its users.
import * as L from 'lucene-ts';
import * as classic from 'lucene-ts/compat';
import * as v4 from 'lucene-ts/compat/v4';
import * as T from 'lucene-ts/testing';

function chain(tokenizer, filter = (input) => input, charFilter = (reader) => reader) {
  return new (class extends L.Analyzer {
    initReader(_field, reader) {
      return charFilter(reader);
    }
    createComponents() {
      const source = tokenizer();
      return new L.TokenStreamComponents(source, filter(source));
    }
  })();
}
const filtered = (filter) => chain(() => new T.MockTokenizer(), filter);
const behind = (charFilter) => chain(() => new T.MockTokenizer(), undefined, charFilter);

function synonyms() {
  const parser = new L.SolrSynonymParser(true, true, new L.WhitespaceAnalyzer());
  parser.parse(new L.StringReader('the, a of\nrunning => on foot\nof the, from'));
  return parser.build();
}

function mappings() {
  const builder = new L.NormalizeCharMap.Builder();
  for (const [from, to] of Object.entries({ a: '', ß: 'ss', the: 'x', e: 'e e' })) builder.add(from, to);
  return builder.build();
}

/** Every exported analyzer that can be made without data of its own. */
function stockAnalyzers(api, label, ...args) {
  const needData = /Wrapper|Base$|^(Limit|Grammar|Stop|Snowball|Pattern|Query|Custom|Language|Collation)/;
  return Object.keys(api)
    .filter((name) => /.Analyzer$/.test(name) && /^[A-Z]/.test(name) && !needData.test(name))
    .map((name) => [`${label} ${name}`, () => new api[name](...(name.startsWith('Keyword') ? [] : args))]);
}

const ANALYZERS = [
  ...stockAnalyzers(L, 'core'),
  ...stockAnalyzers(classic, 'classic', classic.Version.LUCENE_36),
  ...stockAnalyzers(v4, '4.x', v4.Version.LATEST),
  ['classic 2.4 StandardAnalyzer', () => new classic.StandardAnalyzer()],
  ['MockAnalyzer', () => new T.MockAnalyzer(3)],
  ['NGramTokenizer', () => chain(() => new L.NGramTokenizer(1, 3))],
  ['EdgeNGramTokenizer', () => chain(() => new L.EdgeNGramTokenizer(1, 3))],
  ['PatternTokenizer', () => chain(() => new L.PatternTokenizer(/[ ,]+/, -1))],
  ['NGramTokenFilter', () => filtered((input) => new L.NGramTokenFilter(input, 2, 3, true))],
  ['EdgeNGramTokenFilter', () => filtered((input) => new L.EdgeNGramTokenFilter(input, 2, 3, false))],
  ['ShingleFilter', () => filtered((input) => new L.ShingleFilter(input, 2, 3))],
  ['SynonymGraphFilter', () => filtered((input) => new L.SynonymGraphFilter(input, synonyms(), true))],
  ['folding and stemming', () => filtered((input) => new L.PorterStemFilter(new L.ASCIIFoldingFilter(input, true)))],
  ['LengthFilter', () => filtered((input) => new L.LengthFilter(new L.TrimFilter(input), 2, 5))],
  ['HTMLStripCharFilter', () => behind((reader) => new L.HTMLStripCharFilter(reader))],
  ['MappingCharFilter', () => behind((reader) => new L.MappingCharFilter(mappings(), reader))],
  ['PatternReplaceCharFilter', () => behind((reader) => new L.PatternReplaceCharFilter(/[a-c]+/, 'zz', reader))],
];

const word = (random) => String.fromCharCode(0x61 + Math.floor(12 * random.nextDouble() ** 2));
const several = (random, make) => Array.from({ length: 2 + random.nextInt(3) }, make);

function randomIndex(random, size) {
  const directory = new T.MockDirectoryWrapper(random.nextInt());
  const writer = new T.RandomIndexWriter(random, directory);
  for (let id = 0; id < size; id++) {
    const text = Array.from({ length: random.nextInt(14) }, () => word(random)).join(' ');
    writer.addDocument([
      new L.KeywordField('id', `${id}`, L.Field.Store.NO),
      new L.TextField('body', text, L.Field.Store.NO),
      ...(random.nextInt(5) > 0 ? [new L.IntField('n', random.nextInt(100), L.Field.Store.NO)] : []),
      new L.NumericDocValuesField('weight', 1 + random.nextInt(9)),
    ]);
    if (random.nextInt(15) === 0) writer.deleteDocuments(new L.Term('id', `${random.nextInt(id + 1)}`));
  }
  const reader = writer.getReader();
  writer.close();
  return { directory, reader, close: () => [reader, directory].forEach((each) => each.close()) };
}

function coreQuery(random, depth) {
  const term = () => new L.Term('body', word(random));
  const span = () => new L.SpanTermQuery(term());
  const inner = () => coreQuery(random, depth - 1);
  const leaves = [
    () => new L.TermQuery(term()),
    () => new L.TermQuery(term()),
    () => new L.PhraseQuery(random.nextInt(3), 'body', word(random), word(random)),
    () => new L.MultiPhraseQuery.Builder().add([term(), term()]).add(term()).build(),
    () => new L.SynonymQuery.Builder('body').addTerm(term()).addTerm(term(), 0.5).build(),
    () => new L.FuzzyQuery(term(), 1),
    () => new L.PrefixQuery(new L.Term('id', `${random.nextInt(10)}`)),
    () =>
      new L.TermInSetQuery(
        'body',
        several(random, () => new L.BytesRef(word(random))),
      ),
    () => L.IntField.newRangeQuery('n', random.nextInt(50), 30 + random.nextInt(70)),
    () => L.SortedNumericDocValuesField.newSlowRangeQuery('n', 10, random.nextInt(100)),
    () => new L.FieldExistsQuery('n'),
    () => new L.MatchAllDocsQuery(),
    () => new L.SpanNearQuery([span(), new L.SpanOrQuery(span(), span())], 2, random.nextBoolean()),
    () => new L.SpanNotQuery(span(), new L.SpanFirstQuery(span(), 3), 1),
  ];
  const boolean = () => {
    const builder = new L.BooleanQuery.Builder().setMinimumNumberShouldMatch(random.pick([0, 0, 0, 1, 2]));
    const { SHOULD, MUST, FILTER, MUST_NOT } = L.Occur;
    const occurs = random.pick([[SHOULD], [MUST], [SHOULD, SHOULD, MUST, FILTER, MUST_NOT]]);
    several(random, () => builder.add(inner(), random.pick(occurs)));
    return builder.build();
  };
  const branches = [
    boolean,
    boolean,
    boolean,
    () => new L.DisjunctionMaxQuery(several(random, inner), random.pick([0, 0.25])),
    () => new L.BoostQuery(inner(), 2.5),
    () => new L.ConstantScoreQuery(inner()),
    () => L.FunctionScoreQuery.boostByValue(inner(), L.DoubleValuesSource.fromIntField('weight')),
  ];
  return random.pick(depth > 0 && random.nextInt(4) > 0 ? branches : leaves)();
}

function oldQuery(C, random, depth) {
  const term = () => new C.Term('body', word(random));
  const inner = () => oldQuery(C, random, depth - 1);
  const filled = (query, add) => (several(random, () => add(query)), query);
  const leaves = [
    () => new C.TermQuery(term()),
    () => filled(new C.PhraseQuery(), (phrase) => (phrase.add(term()), phrase.setSlop(3))),
    () => new C.PrefixQuery(new C.Term('id', `${random.nextInt(10)}`)),
    () => new C.MatchAllDocsQuery(),
    () => new C.SpanNearQuery([new C.SpanTermQuery(term()), new C.SpanTermQuery(term())], 2, true),
  ];
  const { SHOULD, MUST, MUST_NOT } = C.BooleanClause.Occur;
  const branches = [
    () => filled(new C.BooleanQuery(), (query) => query.add(inner(), random.pick([SHOULD, SHOULD, MUST, MUST_NOT]))),
    () => filled(new C.DisjunctionMaxQuery(0.25), (query) => query.add(inner())),
    () => new C.FilteredQuery(inner(), new C.QueryWrapperFilter(inner())),
  ];
  const query = random.pick(depth > 0 ? branches : leaves)();
  query.setBoost(random.pick([1, 1, 3]));
  return query;
}

/** Declares the tests. `scale` multiplies the number of texts and of indexes. */
export function testContracts(scale) {
  const seeds = Array.from({ length: scale }, (_, seed) => seed);

  test.each(ANALYZERS)('%s passes checkRandomData', (_name, make) => T.checkRandomData(scale, make(), 40 * scale));

  test.each(seeds)('core queries keep their contracts, seed %i', (seed) => {
    const random = new T.Random(seed);
    const { reader, close } = randomIndex(random, seed % 4 === 3 ? 1500 : 150);
    for (let i = 0; i < 60; i++) {
      const query = coreQuery(random, i % 3);
      const [plain, asserting] = [new L.IndexSearcher(reader), new T.AssertingIndexSearcher(random, reader)];
      const similarity = i % 2 === 0 ? new L.BM25Similarity() : new T.RandomSimilarityProvider(random);
      for (const searcher of [plain, asserting]) {
        searcher.setSimilarity(similarity);
        T.CheckHits.checkTopScores(random, query, searcher);
      }
      T.QueryUtils.check(random, query, random.pick([plain, asserting]));
      T.CheckHits.checkMatches(query, plain);
      const sort = new L.Sort(L.IntField.newSortField('n', random.nextBoolean(), L.SortedNumericSelector.Type.MIN));
      T.CheckHits.checkEqual(query, plain.search(query, 5, sort).scoreDocs, asserting.search(query, 5, sort).scoreDocs);
      T.CheckHits.checkEqual(query, plain.search(query, 5).scoreDocs, asserting.search(query, 5).scoreDocs);
    }
    close();
  });

  test.each(seeds)('classic queries keep their contracts, seed %i', (seed) => {
    const random = new T.Random(seed);
    const { reader, close } = randomIndex(random, 120);
    reader.incRef();
    const searcher = new classic.IndexSearcher(classic.IndexReader.wrap(reader));
    for (let i = 0; i < 30; i++) T.QueryUtils.check(random, oldQuery(classic, random, i % 3), searcher);
    searcher.getIndexReader().close();
    close();
  });

  test.each(seeds)('4.x queries keep their contracts, seed %i', (seed) => {
    const random = new T.Random(seed);
    const { directory, close } = randomIndex(random, 120);
    const reader = v4.DirectoryReader.open(directory);
    for (let i = 0; i < 30; i++) T.QueryUtils.check(random, oldQuery(v4, random, i % 3), new v4.IndexSearcher(reader));
    reader.close();
    close();
  });

  test.each(seeds)('queries that mean the same agree, seed %i', (seed) => {
    const index = new T.SearchEquivalenceTestBase(seed, 120);
    const [a, b] = [index.randomTerm(), index.randomTerm()];
    const terms = [a, b].map((term) => new L.TermQuery(term));
    const spans = [a, b].map((term) => new L.SpanTermQuery(term));
    const either = terms.reduce((all, each) => all.add(each, L.Occur.SHOULD), new L.BooleanQuery.Builder()).build();
    const phrase = (slop) => new L.PhraseQuery(slop, 'field', a.text(), b.text());
    index.assertSameScores(either, new L.DisjunctionMaxQuery(terms, 1));
    index.assertSameSet(either, new L.SpanOrQuery(spans));
    index.assertSameSet(phrase(0), new L.SpanNearQuery(spans, 0, true));
    index.assertSubsetOf(phrase(1), phrase(3));
    index.close();
  });
}
