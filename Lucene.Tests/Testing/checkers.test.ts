// Each checker passes a sound component, and catches one that is broken on purpose.
import * as L from 'lucene-ts';
import * as classic from 'lucene-ts/compat';
import * as T from 'lucene-ts/testing';

const { NO_MORE_DOCS } = L.DocIdSetIterator;

function analyzerOf(tokenizer, filter = (input) => input) {
  return new (class extends L.Analyzer {
    createComponents() {
      const source = tokenizer();
      return new L.TokenStreamComponents(source, filter(source));
    }
  })();
}

/** Gives the whole text as one token, with the named fault. */
class WholeText extends L.Tokenizer {
  term = this.addAttribute(L.CharTermAttribute);
  offset = this.addAttribute(L.OffsetAttribute);
  length = -1;
  constructor(readonly fault = '') {
    super();
  }
  incrementToken() {
    if (this.length >= 0) return false;
    if (this.fault !== 'no clear') this.clearAttributes();
    const chunk = new Uint16Array(4096);
    let text = '';
    for (let count; (count = this.input.read(chunk, 0, chunk.length)) > 0;) {
      text += String.fromCharCode(...chunk.subarray(0, count));
      if (this.fault === 'one read') break;
    }
    this.length = text.length;
    this.term.setEmpty().append(text);
    if (this.fault === 'raw offsets') this.offset.setOffset(0, this.length);
    else this.offset.setOffset(this.correctOffset(0), this.correctOffset(this.length));
    return true;
  }
  end() {
    if (this.fault !== 'no super.end') super.end();
    if (this.fault !== 'no final offset')
      this.offset.setOffset(this.correctOffset(this.length), this.correctOffset(this.length));
  }
  reset() {
    super.reset();
    this.length = -1;
  }
}

/** Repeats each token, and forgets in `reset` that a repeat may be due. */
class ForgetfulRepeater extends L.TokenFilter {
  pending = null;
  incrementToken() {
    const { pending } = this;
    this.pending = null;
    if (pending !== null) this.restoreState(pending);
    else if (this.input.incrementToken()) this.pending = this.captureState();
    else return false;
    return true;
  }
}

describe('token streams', () => {
  const standard = new L.StandardAnalyzer(new L.CharArraySet(['the'], false));
  const text = 'The grey 7 ';

  test("assertAnalyzesTo takes Java's positional forms and a named one", () => {
    const forms = [
      [],
      [['<ALPHANUM>', '<NUM>']],
      [[2, 1]],
      [
        [4, 9],
        [8, 10],
      ],
      [[4, 9], [8, 10], Int32Array.of(2, 1)],
      [[4, 9], [8, 10], ['<ALPHANUM>', '<NUM>'], [2, 1], [1, 1], true],
      [null, null, null, [2, 1], [1, 1], 11, 0],
      [{ endOffsets: [8, 10], posIncrements: [2, 1] }],
    ];
    for (const form of forms) T.assertAnalyzesTo(standard, text, ['grey', '7'], ...form);
    expect(() => T.assertAnalyzesTo(standard, text, [], true, true)).toThrow(/fits no form/);
  });

  test.each([
    [[['grey']], /terms\[1\]: expected the end, got "7"/],
    [[['grey', '7', 'x']], /terms\[2\]: expected "x", got the end/],
    [
      [
        ['grey', '7'],
        [1, 1],
      ],
      /posIncrements\[0\]: expected 1, got 2/,
    ],
    [
      [
        ['grey', '7'],
        ['word', 'word'],
      ],
      /types\[0\]/,
    ],
    [
      [
        ['grey', '7'],
        [4, 9],
        [8, 11],
      ],
      /endOffsets\[1\]/,
    ],
    [[['grey', '7'], [4, 9], [8, 10], 10], /finalOffset: expected 10, got 11/],
    [[['grey', '7'], { keywords: [false, false] }], /lacks that attribute/],
  ])('assertAnalyzesTo refuses %j', (args, message) => {
    expect(() => T.BaseTokenStreamTestCase.assertAnalyzesTo(standard, text, ...args)).toThrow(message);
  });

  test('assertAnalyzesToPositions compares the graph', () => {
    const shingles = analyzerOf(
      () => new T.MockTokenizer(),
      (input) => new L.ShingleFilter(input),
    );
    T.assertAnalyzesToPositions(shingles, 'a b', ['a', 'a b', 'b'], [1, 0, 1], [1, 2, 1]);
    expect(() => T.assertAnalyzesToPositions(shingles, 'a b', ['a', 'a b', 'b'], null, [1, 0, 1], [1, 1, 1])).toThrow(
      /posLengths\[1\]/,
    );
  });

  test.each([
    ['no clear', /clearAttributes\(\) was not called/],
    ['no super.end', /super\.end\(\)/],
  ])('assertTokenStreamContents catches a tokenizer with %s', (fault, message) => {
    const [sound, broken] = [new WholeText(), new WholeText(fault)];
    for (const tokenizer of [sound, broken]) tokenizer.setReader('ab');
    T.assertTokenStreamContents(sound, ['ab'], [0], [2], 2);
    expect(() => T.assertTokenStreamContents(broken, ['ab'])).toThrow(message);
  });

  test.each([
    ['one read', /read in pieces/],
    ['raw offsets', /correctOffset/],
    ['no final offset', /final offset/],
  ])('checkRandomData catches a tokenizer with %s', (fault, message) => {
    T.checkRandomData(
      1,
      analyzerOf(() => new WholeText()),
      20,
    );
    expect(() =>
      T.checkRandomData(
        1,
        analyzerOf(() => new WholeText(fault)),
        20,
      ),
    ).toThrow(message);
  });

  test('checkRandomData catches state that outlives a reset', () => {
    const analyzer = analyzerOf(
      () => new L.WhitespaceTokenizer(),
      (input) => new ForgetfulRepeater(input),
    );
    expect(() => T.checkRandomData(new T.Random(1), analyzer, 50, true)).toThrow(/analyzing ".*not read to its end/);
  });

  test('MockTokenizer catches a filter that does not pass on reset or end', () => {
    for (const [method, message] of [
      ['reset', /incrementToken\(\) was called after setReader\(\)/],
      ['end', /close\(\) was called after the last token/],
    ]) {
      const stream = new L.LowerCaseFilter(new T.MockTokenizer());
      stream.unwrap().setReader('a b');
      stream[method] = () => stream.endAttributes();
      expect(() => T.assertTokenStreamContents(stream, ['a', 'b'])).toThrow(message);
    }
  });

  test('MockAnalyzer cuts as its automata say, and catches a consumer that skips end', () => {
    const simple = new T.MockAnalyzer(1, T.MockTokenizer.SIMPLE, true, T.MockTokenFilter.ENGLISH_STOPSET);
    T.assertAnalyzesTo(simple, 'The Grey-heron7', ['grey', 'heron'], [4, 9], [8, 14], [2, 1]);
    T.checkOneTerm(new T.MockAnalyzer(1, T.MockTokenizer.KEYWORD, false), 'A b', 'A b');
    expect(simple.normalize('f', 'Ab').utf8ToString()).toBe('ab');
    const stream = simple.tokenStream('f', 'grey');
    stream.reset();
    while (stream.incrementToken());
    expect(() => stream.close()).toThrow(/must follow end\(\)/);
  });
});

/** Matches the documents whose number in the index is a multiple of 3, with the named fault. */
class EveryThird extends L.Query {
  constructor(readonly fault = '') {
    super();
  }
  toString = () => `third(${this.fault})`;
  equals = (other) => (this.fault === 'equals' ? other != null : this.sameClassAs(other) && other.fault === this.fault);
  hashCode = () => 3;
  visit = (visitor) => visitor.visitLeaf(this);
  createWeight() {
    return new ThirdsWeight(this);
  }
}

class ThirdsWeight extends L.Weight {
  isCacheable = () => false;
  count = () => (this.getQuery().fault === 'count' ? 0 : -1);
  scorer = (context) => new ThirdsScorer(this, context, this.getQuery().fault);
  explain(context, doc) {
    const { fault } = this.getQuery();
    const score = fault === 'explained value' ? 9 : 1 + (doc % 7);
    const details = [L.Explanation.match(fault === 'explained sum' ? 9 : score, 'part')];
    const matches = (context.docBase + doc) % 3 === 0 || fault === 'explained miss';
    return matches ? L.Explanation.match(score, 'sum of:', details) : L.Explanation.noMatch('no');
  }
}

class ThirdsScorer extends L.Scorer {
  doc = -1;
  constructor(
    weight,
    readonly context,
    readonly fault,
  ) {
    super(weight);
  }
  moveTo(target) {
    const base = this.fault === 'docBase' ? 0 : this.context.docBase;
    while ((base + target) % 3 !== 0) target++;
    return (this.doc = target < this.context.reader().maxDoc() ? target : NO_MORE_DOCS);
  }
  docID = () => this.doc;
  score = () => (this.fault === 'negative' ? -1 : 1 + (this.doc % 7));
  getMaxScore = () => (this.fault === 'bound' ? 2 : 7);
  iterator() {
    return Object.assign(Object.create(L.DocIdSetIterator.prototype), {
      docID: this.docID,
      nextDoc: () => this.moveTo(this.doc + 1),
      advance: (target) => this.moveTo(target + ({ overshoot: 1, undershoot: -1 }[this.fault] ?? 0)),
      cost: () => 1000,
    });
  }
}

describe('queries', () => {
  const word = (text) => new L.TermQuery(new L.Term('body', text));
  const both = (...queries) =>
    queries.reduce((all, each) => all.add(each, L.Occur.MUST), new L.BooleanQuery.Builder()).build();
  const documents = Array.from({ length: 90 }, (_, i) => [
    new L.TextField('body', `all ${i % 4 === 0 ? 'Fourth' : ''} ${'pad '.repeat(i % 5)}`, L.Field.Store.NO),
  ]);
  const thirds = Array.from({ length: 30 }, (_, i) => 3 * i);
  const directory = new T.MockDirectoryWrapper();
  const writer = new T.RandomIndexWriter(1, directory);
  writer.setDoRandomForceMerge(false);
  documents.forEach((document) => writer.addDocument(document));
  const reader = writer.getReader();
  const searcher = new L.IndexSearcher(reader);
  afterAll(() => [reader, writer, directory].forEach((each) => each.close()));

  test('a sound query passes every check', () => {
    const query = new EveryThird();
    T.CheckHits.checkHits(1, query, 'body', searcher, thirds);
    T.CheckHits.checkHitCollector(1, query, 'body', new T.AssertingIndexSearcher(1, reader), thirds);
    T.CheckHits.checkNoMatchExplanations(query, 'body', searcher, thirds);
    T.CheckHits.checkTopScores(1, new T.AssertingQuery(1, query), searcher);
    T.CheckHits.checkMatches(query, searcher);
  });

  test('RandomIndexWriter shows up a query that works only on one segment', () => {
    const plain = new L.IndexWriter(new L.ByteBuffersDirectory(), new L.IndexWriterConfig());
    plain.addDocuments(documents);
    const check = (on) => () => T.CheckHits.checkHits(1, new EveryThird('docBase'), null, on, thirds);
    expect(check(new L.IndexSearcher(L.DirectoryReader.open(plain)))).not.toThrow();
    expect(check(searcher)).toThrow(/third\(docBase\): hits: missing \[\d.*unexpected \[\d/);
  });

  test.each([
    ['explained value', (query) => T.CheckHits.checkExplanations(query, null, searcher), /explained as 9/],
    ['explained sum', (query) => T.CheckHits.checkExplanations(query, null, searcher, true), /details give 9/],
    ['explained miss', (query) => T.CheckHits.checkNoMatchExplanations(query, null, searcher, thirds), /is no hit/],
    ['bound', (query) => T.CheckHits.checkTopScores(1, query, searcher), /getMaxScore|skipping/],
    ['overshoot', (query) => T.CheckHits.checkMatches(query, searcher), /Weight.matches: missing/],
    ['overshoot', (query) => T.QueryUtils.check(1, query, searcher), /advance\(\d+\) from/],
    ['count', (query) => T.QueryUtils.check(1, query, searcher), /Weight.count is 0/],
    ['equals', (query) => T.QueryUtils.check(query), /another class/],
    ['undershoot', (query) => new T.AssertingIndexSearcher(1, reader).count(both(word('fourth'), query)), /or more/],
    ['negative', (query) => searcher.search(both(word('all'), new T.AssertingQuery(1, query)), 5), /as -1/],
  ])('a query with the fault "%s" is caught', (fault, check, message) => {
    check(new EveryThird());
    expect(() => check(new EveryThird(fault))).toThrow(message);
  });

  test('lists of hits and pairs of queries are compared', () => {
    const [query, hits] = [word('all'), [new L.ScoreDoc(1, 2), new L.ScoreDoc(0, 1)]];
    T.CheckHits.checkHitsQuery(query, hits, hits, [1, 0]);
    expect(() => T.CheckHits.checkDocIds('order', [0, 1], hits)).toThrow(/order: expected/);
    expect(() => T.CheckHits.checkEqual(query, hits, [hits[0], new L.ScoreDoc(0, 1.001)])).toThrow(/hit 1/);
    expect(() => T.CheckHits.checkEqual(query, hits, [hits[0]])).toThrow(/the end/);
    expect(() => T.QueryUtils.checkEqual(query, Object.assign(word('all'), { hashCode: () => 0 }))).toThrow(/hash/);
    expect(() => T.QueryUtils.checkUnequal(query, word('all'))).toThrow(/not be equal/);
  });

  test('AssertingScorer catches a caller that goes back, or scores before the first match', () => {
    const weight = searcher.createWeight(word('all'), L.ScoreMode.COMPLETE, 1);
    const scorer = T.AssertingScorer.wrap(1, weight.scorer(reader.leaves()[0]), L.ScoreMode.COMPLETE);
    expect(() => scorer.score()).toThrow(/no confirmed match/);
    expect(() => scorer.iterator().advance(scorer.iterator().nextDoc())).toThrow(/already at 0/);
    expect(() => scorer.setMinCompetitiveScore(1)).toThrow(/in the mode COMPLETE/);
  });

  test('AssertingCollector catches an undeclared use of scores, and documents out of order', () => {
    const collectorFor = (mode) => ({
      scoreMode: () => mode,
      getLeafCollector: () => ({
        setScorer(scorer) {
          this.scorer = scorer;
        },
        collect() {
          this.scorer.score();
        },
      }),
    });
    const search = (mode) => () => searcher.search(word('all'), T.AssertingCollector.wrap(collectorFor(mode)));
    expect(search(L.ScoreMode.COMPLETE)).not.toThrow();
    expect(search(L.ScoreMode.COMPLETE_NO_SCORES)).toThrow(/asked for a score/);

    const leaf = T.AssertingCollector.wrap(collectorFor(L.ScoreMode.COMPLETE)).getLeafCollector(reader.leaves()[0]);
    leaf.setScorer({ docID: () => 0, score: () => 1 });
    leaf.collect(0);
    expect(() => leaf.collect(0)).toThrow(/out of order/);
  });

  test('RandomSimilarityProvider shows up code that counts on BM25', () => {
    // Under BM25 no score exceeds the idf, and a shorter field scores higher.
    const beliefHolds = (similarity) => {
      const other = new L.IndexSearcher(reader);
      other.setSimilarity(similarity);
      const [short, long] = [0, 4].map((doc) => other.explain(word('fourth'), doc).getValue());
      return long < short && short < Math.log(1 + 90 / 23);
    };
    expect(beliefHolds(new L.BM25Similarity())).toBe(true);
    expect(thirds.map((seed) => beliefHolds(new T.RandomSimilarityProvider(seed)))).toContain(false);
    expect(`${new T.RandomSimilarityProvider(5).get('a')}`).toBe(`${new T.RandomSimilarityProvider(5).get('a')}`);
  });

  test('SearchEquivalenceTestBase catches a rewrite that changes matches or scores', () => {
    const index = new T.SearchEquivalenceTestBase(1);
    const [a, b] = [...'abc'].filter((letter) => letter !== index.stopword);
    const term = (letter) => new L.TermQuery(new L.Term('field', letter));
    const phrase = new L.PhraseQuery('field', a, b);
    index.assertSubsetOf(phrase, both(term(a), term(b)));
    expect(() => index.assertSameSet(phrase, both(term(a), term(b)))).toThrow(/but not "?field:"/);
    expect(() => index.assertSameScores(term(a), new L.BoostQuery(term(a), 2))).toThrow(/scores/);
    index.close();
  });

  test('a classic query is checked too', () => {
    class Careless extends classic.TermQuery {
      equals(other) {
        return other instanceof Careless;
      }
    }
    reader.incRef();
    const old = new classic.IndexSearcher(classic.IndexReader.wrap(reader));
    const term = new classic.Term('body', 'fourth');
    const fourths = Array.from({ length: 23 }, (_, i) => 4 * i);
    T.CheckHits.checkHits(1, new classic.TermQuery(term), 'body', old, fourths);
    expect(() => T.CheckHits.checkHits(1, new Careless(term), 'body', old, fourths)).toThrow(/another boost/);
    old.getIndexReader().close();
  });
});
