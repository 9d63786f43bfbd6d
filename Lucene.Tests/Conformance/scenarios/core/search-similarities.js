module.exports = (host) => {
  const { lucene, record, section, float } = host;
  const { searcher, term, hits } = require('./_ranking')(host);
  const { BM25Similarity, ClassicSimilarity, Explanation, LMSimilarity, Normalization } = lucene;
  const make = (name, ...args) => new lucene[name](...args);

  const queries = {
    term: term('crane'),
    boosted: new lucene.BoostQuery(term('ibis'), float(2.7)),
    phrase: new lucene.PhraseQuery(2, 'body', 'heron', 'egret', 'crane'),
  };
  const check = (label, similarity, explained = ['boosted']) =>
    section(label, () => {
      searcher.setSimilarity(similarity);
      for (const [name, query] of Object.entries(queries)) {
        const top = searcher.search(query, 5);
        record(name, hits(top));
        if (explained.includes(name))
          record(`${name} explained`, searcher.explain(query, top.scoreDocs[0].doc).toString());
      }
    });
  const checkNamed = (similarity, explained) => check(similarity.toString(), similarity, explained);
  const all = Object.keys(queries);

  checkNamed(new BM25Similarity(), all);
  checkNamed(new BM25Similarity(float(0.9), float(0.4)));
  checkNamed(new BM25Similarity(float(0), float(1)));
  checkNamed(new ClassicSimilarity(), all);
  check('Boolean', make('BooleanSimilarity'));
  check('RawTF', make('RawTFSimilarity'));
  check(
    'Multi',
    make('MultiSimilarity', [new BM25Similarity(), new ClassicSimilarity(), make('LMDirichletSimilarity')]),
  );

  const normalizations = [
    make('NormalizationH1', float(1.3)),
    make('NormalizationH2'),
    make('NormalizationH3'),
    make('NormalizationZ'),
    new Normalization.NoNormalization(),
  ];
  ['G', 'IF', 'In', 'Ine'].forEach((model, i) => {
    ['B', 'L'].forEach((effect, j) => {
      checkNamed(
        make(
          'DFRSimilarity',
          make(`BasicModel${model}`),
          make(`AfterEffect${effect}`),
          normalizations[(2 * i + j) % 5],
        ),
      );
    });
  });
  for (const distribution of ['LL', 'SPL']) {
    for (const lambda of ['DF', 'TTF']) {
      checkNamed(make('IBSimilarity', make(`Distribution${distribution}`), make(`Lambda${lambda}`), normalizations[1]));
    }
  }
  for (const measure of ['ChiSquared', 'Saturated', 'Standardized'])
    checkNamed(make('DFISimilarity', make(`Independence${measure}`)));
  checkNamed(make('LMDirichletSimilarity', float(30)), all);
  checkNamed(make('LMDirichletSimilarity', { computeProbability: () => 0.01, getName: () => 'flat' }));
  checkNamed(make('LMJelinekMercerSimilarity', float(0.1)));
  checkNamed(make('LMJelinekMercerSimilarity', new LMSimilarity.DefaultCollectionModel(), false, float(0.7)));
  for (const model of ['F1EXP', 'F1LOG', 'F2EXP', 'F2LOG']) checkNamed(make(`Axiomatic${model}`));
  checkNamed(make('AxiomaticF3EXP', float(0.3), 2));
  checkNamed(make('AxiomaticF3LOG', float(0.9), 3));

  section('scorers', () => {
    const field = new lucene.CollectionStatistics('body', 1000, 900, 50000, 20000);
    const statistics = new lucene.TermStatistics(new lucene.BytesRef('a'), 30, 70);
    const models = [
      make('IndriDirichletSimilarity'),
      make('IndriDirichletSimilarity', float(100)),
      make('AxiomaticF3LOG', float(1), 9),
      make('DFISimilarity', make('IndependenceSaturated')),
      new BM25Similarity(),
    ];
    for (const model of models) {
      const scorer = model.scorer(float(2), field, statistics);
      record(
        model.toString(),
        [1, 40, 100, -1].map((norm) => scorer.score(float(1.5), norm)),
      );
      record(model.toString(), scorer.explain(Explanation.match(float(1.5), 'freq'), 100).toString());
    }
    record('statistics', [field.toString(), statistics.toString()]);
  });

  class Flat extends ClassicSimilarity {
    tf(freq) {
      return Math.min(freq, 2.5);
    }
    lengthNorm(length) {
      return 1 / (1 + Math.log(length));
    }
  }
  class PlainIdf extends BM25Similarity {
    idf(docFreq, docCount) {
      return docCount / docFreq;
    }
  }
  class Density extends lucene.SimilarityBase {
    score(stats, freq, docLen) {
      return (stats.getBoost() * freq) / docLen / stats.getDocFreq();
    }
    toString() {
      return 'density';
    }
  }
  class ByField extends lucene.PerFieldSimilarityWrapper {
    get(field) {
      return field === 'body' ? new ClassicSimilarity() : new BM25Similarity();
    }
  }
  for (const Model of [Flat, PlainIdf, Density, ByField]) check(Model.name, new Model(), []);

  section('errors', () => {
    const refused = [
      ['BM25Similarity', float(-1), float(0.5)],
      ['BM25Similarity', float(Infinity), float(0.5)],
      ['BM25Similarity', float(1), float(NaN)],
      ['NormalizationH1', float(-0.5)],
      ['NormalizationH2', float(NaN)],
      ['NormalizationH3', float(Infinity)],
      ['NormalizationZ', float(0.5)],
      ['LMDirichletSimilarity', float(-1)],
      ['LMJelinekMercerSimilarity', float(0)],
      ['AxiomaticF1EXP', float(2)],
      ['AxiomaticF2EXP', float(0.5), float(-1)],
      ['AxiomaticF3LOG', float(0.5), -1],
      ['DFRSimilarity', null, null, null],
      ['TermStatistics', new lucene.BytesRef('a'), 0, 1],
      ['TermStatistics', new lucene.BytesRef('a'), 2, 0],
      ['TermStatistics', new lucene.BytesRef('a'), 2, 1],
      ...[
        [0, 1, 1, 1],
        [1, 0, 1, 1],
        [1, 2, 2, 2],
        [3, 2, 2, 0],
        [3, 2, 2, 1],
        [3, 2, 0, 2],
        [3, 2, 2, 3],
      ].map((counts) => ['CollectionStatistics', 'f', ...counts]),
    ];
    for (const [name, ...args] of refused) record(name, () => make(name, ...args));
  });
};
