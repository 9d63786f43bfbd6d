module.exports = ({ lucene, record, section }) => {
  const {
    BooleanClause,
    BooleanQuery,
    CustomScoreProvider,
    CustomScoreQuery,
    FieldScoreQuery,
    IndexReader,
    IndexSearcher,
    Term,
    TermQuery,
    ValueSourceQuery,
  } = lucene;
  const { catalogue, hits } = require('./_index')(lucene);
  const reader = IndexReader.open(catalogue());
  const searcher = new IndexSearcher(reader);
  const word = (text = 'word') => new TermQuery(new Term('body', text));
  const field = (name, type) => new FieldScoreQuery(name, FieldScoreQuery.Type[type]);
  const boosted = (query, boost) => (query.setBoost(boost), query);
  const run = (label, query) =>
    record(label, () => {
      const top = searcher.search(query, 50);
      return [
        query.toString(),
        top.totalHits,
        top.getMaxScore(),
        hits(top),
        [1, 8, 25].map((doc) => searcher.explain(query, doc).toString()),
      ];
    });

  section('sources', () => {
    const sources = [
      new lucene.ByteFieldSource('small'),
      new lucene.ShortFieldSource('small'),
      new lucene.IntFieldSource('int'),
      new lucene.FloatFieldSource('decimal'),
      new lucene.OrdFieldSource('name'),
      new lucene.ReverseOrdFieldSource('name'),
    ];
    for (const source of sources) {
      const values = source.getValues(reader);
      record(
        `${source} values`,
        [1, 3, 12].map((doc) => [
          values.floatVal(doc),
          values.intVal(doc),
          values.longVal(doc),
          values.doubleVal(doc),
          values.strVal(doc),
          values.toString(doc),
        ]),
      );
      record(`${source} summary`, [values.getMinValue(), values.getMaxValue(), values.getAverageValue()]);
      run(String(source), boosted(new ValueSourceQuery(source), 1.5));
    }
    record(
      'equal',
      [new lucene.IntFieldSource('int'), new lucene.IntFieldSource('small'), new lucene.FloatFieldSource('int')].map(
        (source) => source.equals(sources[2]),
      ),
    );
    record('type', String(FieldScoreQuery.Type.INT));
    run('not numbers', field('name', 'INT'));
  });

  section('custom score', () => {
    const sources = {
      none: [],
      one: [field('small', 'INT')],
      two: [boosted(field('decimal', 'FLOAT'), 3), field('small', 'BYTE')],
    };
    for (const [name, values] of Object.entries(sources))
      for (const strict of [false, true]) {
        const query = boosted(new CustomScoreQuery(word(), values), 1.7);
        query.setStrict(strict);
        run(`${name} ${strict}`, query);
      }
    run('rewritten', new CustomScoreQuery(new lucene.PrefixQuery(new Term('body', 'th')), field('float', 'FLOAT')));
    const both = new BooleanQuery();
    both.add(new CustomScoreQuery(word(), field('small', 'SHORT')), BooleanClause.Occur.SHOULD);
    both.add(word('third'), BooleanClause.Occur.SHOULD);
    run('as a clause', both);
    for (const [name, inner] of [
      ['phrase', new lucene.PhraseQuery()],
      ['any', new BooleanQuery()],
    ]) {
      if (name === 'any') for (const text of ['word', 'third', 'w2']) inner.add(word(text), BooleanClause.Occur.SHOULD);
      else for (const text of ['word', 'other']) inner.add(new Term('body', text));
      const custom = new CustomScoreQuery(inner, field('float', 'FLOAT'));
      run(`over ${name}`, custom);
      const required = new BooleanQuery();
      for (const clause of [word('w1'), custom]) required.add(clause, BooleanClause.Occur.MUST);
      run(`required, over ${name}`, required);
    }
    record('no query', () => new CustomScoreQuery(null));

    class Difference extends CustomScoreProvider {
      customScore(doc, score, values) {
        return values[0] - score - lucene.FieldCache.DEFAULT.getInts(this.reader, 'id')[doc];
      }
      customExplain(_doc, score, values) {
        return new lucene.Explanation(values[0].getValue() - score.getValue(), 'difference');
      }
    }
    class Subtracting extends CustomScoreQuery {
      name() {
        return 'minus';
      }
      getCustomScoreProvider(segment) {
        return new Difference(segment);
      }
    }
    run('provider', new Subtracting(word(), field('small', 'INT')));
  });
};
