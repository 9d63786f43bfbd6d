// Users' own similarities, queries, weights, scorers and term enumerations.
module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { bool, boosted, buildIndex, phrase, term, top } = require('./_search')(context);
  const { DefaultSimilarity, DocIdSetIterator, IndexSearcher, Term } = lucene;
  const { fround } = Math;
  const reader = lucene.IndexReader.open(buildIndex());
  const samples = () => [
    term('river'),
    bool(['river', 'heron', 'mill']),
    bool(['+river', 'stone']),
    phrase('river stone', 4),
  ];

  section('similarity', () => {
    const overrides = {
      tf: (freq) => (freq > 0 ? 1 / freq : 0),
      idf: (docFreq, numDocs) => numDocs / (docFreq + 1),
      coord: (overlap) => 1 / (overlap + 1),
      queryNorm: () => 1,
      sloppyFreq: (distance) => distance + 1,
      decodeNormValue: (norm) => 200 - norm,
      computeNorm: (_field, state) => state.getBoost() * state.getLength(),
      encodeNormValue: (value) => Math.floor(100 + 20 * value),
    };
    for (const [name, method] of Object.entries(overrides)) {
      class Custom extends DefaultSimilarity {}
      Custom.prototype[name] = method;
      const similarity = new Custom();
      const searcher = new IndexSearcher(
        /^(compute|encode)/.test(name) ? lucene.IndexReader.open(buildIndex({ similarity })) : reader,
      );
      searcher.setSimilarity(similarity);
      record(
        name,
        [...samples(), term('d003', 'id')].map((query) => top(searcher.search(query, 3))),
      );
    }
    class Flat extends lucene.SimilarityDelegator {
      coord() {
        return 1;
      }
    }
    const searcher = new IndexSearcher(reader);
    searcher.setSimilarity(new Flat(new DefaultSimilarity()));
    record(
      'delegator',
      samples().map((query) => top(searcher.search(query, 3))),
    );
    const stock = new DefaultSimilarity();
    record(
      'norm bytes',
      [0, 0.3, 1, 9e9].map((value) => stock.decodeNormValue(stock.encodeNormValue(float(value)))),
    );
    const idf = stock.idfExplain([new Term('body', 'river'), new Term('body', 'mill')], searcher);
    record('idf of a phrase', [idf.getIdf(), idf.explain()]);
  });

  section('query', () => {
    class ThirdsScorer extends lucene.Scorer {
      constructor(weight, segment) {
        super(weight);
        this.state = { segment, value: weight.getValue(), at: -1 };
      }
      docID() {
        return this.state.at;
      }
      nextDoc() {
        return this.advance(this.state.at + 1);
      }
      advance(target) {
        const { state } = this;
        let doc = target;
        while (doc < state.segment.maxDoc() && (doc % 3 !== 0 || state.segment.isDeleted(doc))) doc++;
        return (state.at = doc < state.segment.maxDoc() ? doc : DocIdSetIterator.NO_MORE_DOCS);
      }
      score(...args) {
        return args.length > 0 ? this.collectAll(...args) : fround(this.state.value * ((this.state.at % 11) - 12));
      }
      collectAll(collector, max = DocIdSetIterator.NO_MORE_DOCS, first = this.nextDoc()) {
        collector.setScorer(this);
        for (let doc = first; doc < max; doc = this.nextDoc()) collector.collect(doc);
        return this.docID() !== DocIdSetIterator.NO_MORE_DOCS;
      }
    }
    class ThirdsWeight extends lucene.Weight {
      constructor(query) {
        super();
        this.state = { query, value: query.getBoost() };
      }
      getQuery() {
        return this.state.query;
      }
      getValue() {
        return this.state.value;
      }
      sumOfSquaredWeights() {
        return fround(this.state.value ** 2);
      }
      normalize(norm) {
        this.state.value = fround(this.state.value * norm);
      }
      scorer(segment) {
        return new ThirdsScorer(this, segment);
      }
      explain(_segment, doc) {
        return new lucene.ComplexExplanation(doc % 3 === 0, float(this.state.value), 'a third');
      }
    }
    class Thirds extends lucene.Query {
      createWeight() {
        return new ThirdsWeight(this);
      }
      toString() {
        return 'thirds';
      }
    }
    const searcher = new IndexSearcher(reader);
    const filter = new lucene.PrefixFilter(new Term('id', 'd04'));
    const queries = [
      new Thirds(),
      bool([['+', boosted(new Thirds(), 0.1)], '+river', '+stone']),
      bool([['', new Thirds()], 'heron']),
      bool([['-', new Thirds()], 'heron']),
      new lucene.DisjunctionMaxQuery([new Thirds(), term('mill')], float(0.5)),
      new lucene.ConstantScoreQuery(new Thirds()),
    ];
    for (const query of queries) {
      record(query.toString(), [top(searcher.search(query, 30)), top(searcher.search(query, filter, 3))]);
      record('explain', searcher.explain(query, 3).toString());
    }
  });

  section('stock scorer', () => {
    const searcher = new IndexSearcher(reader);
    for (const query of samples()) {
      const weight = searcher.createNormalizedWeight(query);
      for (const each of [reader.getSequentialSubReaders()[0], reader]) {
        const scorer = weight.scorer(each, true, false);
        const steps = [() => scorer.nextDoc(), () => scorer.advance(14), () => scorer.advance(28)];
        record(query.toString(), [
          weight.getValue(),
          weight.scoresDocsOutOfOrder(),
          ...steps.map((step) => [step(), scorer.score()]),
        ]);
      }
    }
  });

  section('terms', () => {
    class LongWords extends lucene.FilteredTermEnum {
      constructor(index) {
        super();
        this.state = { ended: false };
        this.setEnum(index.terms(new Term('body', 'g')));
      }
      termCompare(found) {
        this.state.ended = found.field() !== 'body';
        return !this.state.ended && found.text().length > 5;
      }
      difference() {
        return this.term().text().length / 8;
      }
      endEnum() {
        return this.state.ended;
      }
    }
    class LongWordQuery extends lucene.MultiTermQuery {
      getEnum(index) {
        return new LongWords(index);
      }
      toString() {
        return 'long words';
      }
    }
    const searcher = new IndexSearcher(reader);
    const { MultiTermQuery } = lucene;
    for (const method of [
      MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE,
      MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE,
      new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(4),
    ]) {
      const query = new LongWordQuery();
      query.setRewriteMethod(method);
      record('own enumeration', [
        top(searcher.search(query, 3)),
        query.getTotalNumberOfTerms(),
        searcher.rewrite(query).toString(),
      ]);
    }
  });
};
