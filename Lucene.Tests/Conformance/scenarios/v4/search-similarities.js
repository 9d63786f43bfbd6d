module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { bool, boosted, openReader, phrase, term, top } = require('./_index')(context);
  const reader = openReader();
  const queries = [
    term('d3', 'id'),
    phrase('river stone', 2),
    boosted(bool(['river', ['', boosted(term('heron', 'title'), 1.5)], 'mill']), 2),
  ];

  function check(name, similarity, source = reader, explains = true) {
    const searcher = new lucene.IndexSearcher(source);
    searcher.setSimilarity(similarity);
    section(name, () => {
      for (const query of queries) record(query.toString(), top(searcher.search(query, 5)));
      const query = boosted(term('heron'), 2);
      if (explains) record('explain', searcher.explain(query, searcher.search(query, 1).scoreDocs[0].doc));
    });
  }

  const normalizations = [
    new lucene.NormalizationH1(float(1.5)),
    new lucene.NormalizationH2(),
    new lucene.NormalizationH3(),
    new lucene.NormalizationZ(),
    new lucene.Normalization.NoNormalization(),
  ];
  const effects = [new lucene.AfterEffectB(), new lucene.AfterEffectL(), new lucene.AfterEffect.NoAfterEffect()];
  const models = [
    new lucene.BM25Similarity(),
    new lucene.BM25Similarity(float(2), float(0.3)),
    new lucene.LMDirichletSimilarity(),
    new lucene.LMDirichletSimilarity(float(30)),
    new lucene.LMJelinekMercerSimilarity(float(0.7)),
    ...['BE', 'D', 'G', 'IF', 'In', 'Ine', 'P'].flatMap((name, i) =>
      [i, i + 2].map(
        (j) => new lucene.DFRSimilarity(new lucene[`BasicModel${name}`](), effects[j % 3], normalizations[j % 5]),
      ),
    ),
    new lucene.IBSimilarity(new lucene.DistributionLL(), new lucene.LambdaDF(), normalizations[1]),
    new lucene.IBSimilarity(new lucene.DistributionSPL(), new lucene.LambdaTTF(), normalizations[3]),
  ];
  for (const model of models) check(model.toString(), model);
  check('multi', new lucene.MultiSimilarity([models[0], new lucene.DefaultSimilarity()]));

  class ByField extends lucene.PerFieldSimilarityWrapper {
    get(name) {
      return name === 'title' ? models[0] : new lucene.DefaultSimilarity();
    }
  }
  check('per field', new ByField(), openReader({ similarity: new ByField() }), false);

  class Flat extends lucene.DefaultSimilarity {
    tf(freq) {
      return Math.min(freq, 2);
    }
    idf(docFreq) {
      return float(1 / (Number(docFreq) + 1));
    }
    coord(overlap) {
      return overlap;
    }
    sloppyFreq(distance) {
      return distance === 0 ? 1 : 0.25;
    }
    lengthNorm(state) {
      return float(state.getBoost() / state.getUniqueTermCount());
    }
  }
  check('overridden', new Flat(), openReader({ similarity: new Flat() }), false);

  /** Its norms are wider than a byte, and it scores by document. */
  class Exact extends lucene.Similarity {
    computeNorm(state) {
      return 100 * state.getLength();
    }
    computeWeight(boost, field) {
      return Object.assign(
        new (class extends lucene.Similarity.SimWeight {
          getValueForNormalization() {
            return 1;
          }
          normalize() {}
        })(),
        { boost, name: field.field() },
      );
    }
    simScorer({ boost, name }, segment) {
      const norms = segment.reader().getNormValues(name);
      return new (class extends lucene.Similarity.SimScorer {
        score(doc, freq) {
          return float((boost * freq) / Number(norms?.get(doc) ?? 1));
        }
        computeSlopFactor() {
          return 0.5;
        }
        computePayloadFactor() {
          return 1;
        }
      })();
    }
  }
  check('own', new Exact(), openReader({ similarity: new Exact() }), false);
};
