module.exports = (host) => {
  const { lucene, record, section, long, float, double } = host;
  const { searcher, reader, term, bool, hits } = require('./_ranking')(host);
  const { DoubleValuesSource, FunctionQuery, FunctionScoreQuery, IndexReaderFunctions, LongValuesSource, ValueSource } =
    lucene;
  const make = (name, ...args) => new lucene[name](...args);
  const heron = new lucene.Term('body', 'heron');

  function check(query, explained = [0, 2]) {
    section(query.toString(), () => {
      record('hits', () => hits(searcher.search(query, 6)));
      record('explained', () => explained.map((doc) => searcher.explain(query, doc).toString()));
    });
  }

  const weight = DoubleValuesSource.fromFloatField('weight');
  const sources = [
    weight,
    DoubleValuesSource.fromIntField('int'),
    DoubleValuesSource.fromLongField('long'),
    DoubleValuesSource.fromDoubleField('double'),
    DoubleValuesSource.fromFloatField('absent'),
    DoubleValuesSource.constant(double(0.1)),
    DoubleValuesSource.constant(double(NaN)),
    DoubleValuesSource.SCORES,
    DoubleValuesSource.fromQuery(term('crane', 'title')),
    weight.toLongValuesSource().toDoubleValuesSource(),
    LongValuesSource.constant(long(-4)).toDoubleValuesSource(),
    IndexReaderFunctions.termFreq(heron),
    IndexReaderFunctions.docFreq(heron),
    IndexReaderFunctions.numDeletedDocs(),
    IndexReaderFunctions.sumTotalTermFreq('body').toDoubleValuesSource(),
    make('IntFieldSource', 'int').asDoubleValuesSource(),
  ];
  const flat = new lucene.ConstantScoreQuery(term('heron'));
  for (const source of sources) {
    check(new FunctionScoreQuery(flat, source));
    check(FunctionScoreQuery.boostByValue(term('egret'), source), []);
  }
  const boosted = FunctionScoreQuery.boostByValue(term('heron'), weight);
  check(new lucene.BoostQuery(boosted, float(1.3)));
  check(FunctionScoreQuery.boostByQuery(flat, term('crane'), float(0.3)));
  check(
    bool([
      ['MUST', term('stork')],
      ['SHOULD', boosted],
    ]),
    [],
  );
  check(
    bool([
      ['SHOULD', term('teal')],
      ['SHOULD', new FunctionScoreQuery(term('ibis'), weight)],
    ]),
    [],
  );
  check(new lucene.FunctionMatchQuery(weight, (value) => value > 9));
  record(
    'decoder',
    hits(
      searcher.search(
        new FunctionScoreQuery(
          flat,
          DoubleValuesSource.fromField('int', (value) => Number(value) ** 2),
        ),
        5,
      ),
    ),
  );
  record('count', searcher.count(boosted));
  record('equal', [
    weight.equals(DoubleValuesSource.fromFloatField('weight')),
    weight.equals(DoubleValuesSource.fromDoubleField('weight')),
    boosted.equals(FunctionScoreQuery.boostByValue(term('heron'), weight)),
  ]);
  record('unrewritten', () => sources[8].getValues(reader.leaves()[0], null));
  record('wrong field', () =>
    searcher.search(new FunctionScoreQuery(flat, DoubleValuesSource.fromIntField('string')), 1),
  );

  const n = make('IntFieldSource', 'int');
  const w = make('FloatFieldSource', 'weight');
  const two = make('ConstValueSource', float(2.2));
  const ofTerm = (name) => make(name, 'body', 'egret', 'body', new lucene.BytesRef('egret'));
  class Root extends lucene.SimpleFloatFunction {
    name() {
      return 'root';
    }
    func(doc, values) {
      return Math.sqrt(values.floatVal(doc));
    }
  }
  class Above extends lucene.ComparisonBoolFunction {
    compare(doc, a, b) {
      return a.floatVal(doc) > b.floatVal(doc);
    }
  }
  const { MAX } = lucene.SortedNumericSelector.Type;
  const functions = [
    n,
    w,
    two,
    make('LongFieldSource', 'long'),
    make('DoubleFieldSource', 'double'),
    make('DoubleConstValueSource', double(0.1)),
    ...['Int', 'Long', 'Float', 'Double'].map((type) =>
      make(`MultiValued${type}FieldSource`, `${type.toLowerCase()}s`, MAX),
    ),
    ...['Sum', 'Product', 'Max', 'Min'].map((name) => make(`${name}FloatFunction`, [n, w, two])),
    make('DivFloatFunction', w, n),
    make('PowFloatFunction', w, two),
    make('LinearFloatFunction', w, float(0.3), float(1.1)),
    make('ReciprocalFloatFunction', w, float(0.3), float(7), float(1.1)),
    make('RangeMapFloatFunction', n, float(3), float(20), two, w),
    make('ScaleFloatFunction', n, float(1), float(2.5)),
    make('DefFunction', [n, w]),
    make('IfFunction', new Above(n, w, 'above'), w, two),
    new Root(n),
    make('QueryValueSource', term('ibis'), float(0.25)),
    make('MaxDocValueSource'),
    make('NumDocsValueSource'),
    make('SumTotalTermFreqValueSource', 'body'),
    make('NormValueSource', 'body'),
    ...['DocFreq', 'TotalTermFreq', 'TermFreq', 'TF', 'IDF'].map((name) => ofTerm(`${name}ValueSource`)),
    ValueSource.fromDoubleValuesSource(weight),
  ];
  record('needs TF-IDF', () => searcher.search(new FunctionQuery(ofTerm('IDFValueSource')), 1));
  searcher.setSimilarity(new lucene.ClassicSimilarity());
  for (const source of functions) check(new FunctionQuery(source), [0, 1, 2]);
  check(new lucene.BoostQuery(new FunctionQuery(n), float(3)));

  const texts = [make('BytesRefFieldSource', 'string'), make('SortedSetFieldSource', 'keywords')];
  for (const source of [
    ...functions.slice(0, 5),
    ...texts,
    make('BytesRefFieldSource', 'binary'),
    make('LiteralValueSource', 'x'),
  ]) {
    section(`values of ${source.description()}`, () => {
      const values = source.getValues(ValueSource.newContext(searcher), reader.leaves()[0]);
      const numeric = functions.includes(source);
      const rows = Array.from({ length: 12 }, (_, doc) =>
        [
          values.exists(doc),
          values.strVal(doc),
          values.toString(doc),
          ...(numeric ? [values.intVal(doc), values.longVal(doc), values.boolVal(doc)] : []),
        ].join(' '),
      );
      record('rows', rows.join('|'));
    });
  }
  for (const [source, low, high] of [
    [n, '3', '9'],
    [w, '2.0', null],
    [functions[3], null, '9007199254740993'],
    [functions[4], '0.1', '2.5'],
  ]) {
    for (const inclusive of [true, false])
      check(make('FunctionRangeQuery', source, low, high, inclusive, inclusive), [0]);
  }
  for (const source of texts)
    record('text range', searcher.count(make('FunctionRangeQuery', source, 'egret', 'heron i', false, true)));
  record('sorted', hits(searcher.search(term('heron'), 9, new lucene.Sort(functions[10].getSortField(true)))).docs);
  record('equal sources', [
    functions[10].equals(make('SumFloatFunction', [n, w, two])),
    functions[10].equals(functions[11]),
    n.equals(make('IntFieldSource', 'x')),
  ]);
};

module.exports.differences = { 'long(*)/explained': 'Digits of large floats' };
