module.exports = ({ lucene, record, section }) => {
  const { BytesRef, Field, FeatureField, FieldExistsQuery, KeywordField, Sort, BinaryPoint, IntPoint, LongField } =
    lucene;
  const { searcherOver, outcome } = require('./_columns')(lucene);
  const KINDS = ['Int', 'Long', 'Float', 'Double'];
  const term = (n) => new BytesRef(`t${n}`);
  const fieldsOf = (doc) => {
    const [x, y] = [((doc * 7) % 23) - 9, (doc * 5) % 11];
    const fields = [new lucene.NumericDocValuesField('all', doc), new IntPoint('every', doc)];
    if (doc % 5 === 4) return fields;
    for (const kind of KINDS) {
      fields.push(
        new lucene[`${kind}Point`](`${kind}1`, x),
        new lucene[`${kind}Point`](`${kind}2`, x, y),
        new lucene[`${kind}Field`](kind, x, Field.Store.NO),
        new lucene[`${kind}Range`](`${kind}R`, [x, y], [x + y, y + 2]),
        new lucene[`${kind}RangeDocValuesField`](`${kind}RD`, [x], [x + y]),
      );
      if (doc % 3 === 0) fields.push(new lucene[`${kind}Field`](kind, y, Field.Store.NO));
    }
    fields.push(
      new BinaryPoint('bin', Uint8Array.of(y, x)),
      new KeywordField('key', `t${y}`, Field.Store.NO),
      new KeywordField('key', `t${doc % 4}`, Field.Store.NO),
      new lucene.SortedDocValuesField('sorted', term(y)),
      new lucene.BinaryDocValuesField('blob', term(x)),
      new lucene.TextField('text', doc % 2 ? 'word' : '', Field.Store.NO),
      new FeatureField('feature', doc % 2 ? 'rank' : 'age', 0.3 + y * y),
      new lucene.StoredField('kept', 1),
    );
    return fields;
  };
  const segment = (from) => Array.from({ length: 14 }, (_, i) => fieldsOf(from + i));
  const searcher = searcherOver([segment(0), segment(14)], [2, 8]);
  const run = (label, make) => record(label, () => outcome(searcher, make()));
  const rewritten = (label, make) => record(`${label} rewritten`, () => searcher.rewrite(make()).toString());
  const sorted = (label, make) =>
    record(label, () => {
      const hits = searcher.search(new lucene.MatchAllDocsQuery(), 30, new Sort(make())).scoreDocs;
      return [make().toString(), Array.from(hits, (hit) => `${hit.doc}=${hit.fields[0]}`).join()];
    });

  for (const kind of KINDS) {
    section(kind, () => {
      const [Point, Both, Range, Slow] = ['Point', 'Field', 'Range', 'RangeDocValuesField'].map(
        (name) => lucene[kind + name],
      );
      run('exact', () => Point.newExactQuery(`${kind}1`, 5));
      run('range', () => Point.newRangeQuery(`${kind}1`, -3, 6));
      run('empty', () => Point.newRangeQuery(`${kind}1`, 6, -3));
      run('box', () => Point.newRangeQuery(`${kind}2`, [-5, 2], [9, 7]));
      run('set', () => Point.newSetQuery(`${kind}1`, 5, -2, 5, 99));
      run('wrong dimensions', () => Point.newRangeQuery(`${kind}2`, 0, 1));
      run('wrong set dimensions', () => Point.newSetQuery(`${kind}2`, 0, 1));
      run('wrong width', () => Point.newRangeQuery('bin', 0, 1));
      run('wrong set width', () => Point.newSetQuery('bin', 0, 1));
      run('uneven', () => Point.newRangeQuery('f', [0, 1], [1]));
      run('field range', () => Both.newRangeQuery(kind, -3, 2));
      run('field exact', () => Both.newExactQuery(kind, 4));
      run('field set', () => Both.newSetQuery(kind, 4, -9));
      for (const selector of ['MIN', 'MAX'])
        sorted(selector, () => Both.newSortField(kind, true, lucene.SortedNumericSelector.Type[selector]));
      for (const relation of ['Intersects', 'Contains', 'Within', 'Crosses']) {
        run(`${relation} small`, () => Range[`new${relation}Query`](`${kind}R`, [3, 5], [4, 6]));
        run(`${relation} large`, () => Range[`new${relation}Query`](`${kind}R`, [-6, 0], [10, 8]));
      }
      run('range dimensions', () => Range.newWithinQuery(`${kind}R`, [0], [1]));
      run('slow', () => Slow.newSlowIntersectsQuery(`${kind}RD`, [3], [5]));
      record('point', () => new Point('p', 1, -2).toString());
      record('no dimensions', () => new Point('p'));
      record('not one number', () => new Point('p', 1, 2).numericValue());
      record('other dimensions', () => new Point('p', 1, 2)[`set${kind}Values`](1));
      record('pack', () => Point.pack(1, -2));
      const range = new Range('r', [1, -2], [3, 4]);
      record('bounds', () => [range.toString(), range.getMin(1), range.getMax(0), range.fieldType()]);
      record('no such dimension', () => range.getMin(2));
      record('other range dimensions', () => range.setRangeValues([1], [2]));
      for (const [min, max] of [
        [[2], [1]],
        [[], []],
        [[1], [1, 2]],
        [
          [1, 1, 1, 1, 1],
          [2, 2, 2, 2, 2],
        ],
      ]) {
        record(`bad range ${min}/${max}`, () => new Range('r', min, max));
        record(`bad slow range ${min}/${max}`, () => new Slow('r', min, max));
      }
      record('slow bounds', () => [
        new Slow('r', [1], [3]).getMin(0),
        new Slow('r', [1], [3]).getMax(0),
        new Slow('r', [1], [3]).toString(),
      ]);
      record('slow dimension', () => new Slow('r', [1], [3]).getMin(3));
      if (kind === 'Float' || kind === 'Double') {
        record('NaN min', () => new Range('r', [NaN], [1]));
        record('NaN max', () => new Range('r', [1], [NaN]));
      }
    });
  }

  section('binary', () => {
    run('range', () => BinaryPoint.newRangeQuery('bin', Uint8Array.of(2, 0), Uint8Array.of(5, 200)));
    run('set', () => BinaryPoint.newSetQuery('bin', Uint8Array.of(5, 254), Uint8Array.of(0, 247)));
    run('empty set', () => BinaryPoint.newSetQuery('bin'));
    run('uneven set', () => BinaryPoint.newSetQuery('bin', Uint8Array.of(5), Uint8Array.of(0, 247)));
    record('uneven', () => new BinaryPoint('b', Uint8Array.of(1), Uint8Array.of(1, 2)));
    record('empty', () => new BinaryPoint('b', Uint8Array.of()));
    record('typed', () => new BinaryPoint('b', Uint8Array.of(1), new IntPoint('p', 1).fieldType()));
  });

  section('slow', () => {
    const { NumericDocValuesField: Numeric, SortedNumericDocValuesField: Numbers } = lucene;
    run('range', () => Numeric.newSlowRangeQuery('all', 5, 17));
    run('exact', () => Numbers.newSlowExactQuery('Long', 4));
    run('set', () => Numbers.newSlowSetQuery('Long', 4));
    run('wrong type', () => Numeric.newSlowRangeQuery('sorted', 5, 17));
    run('absent', () => Numeric.newSlowRangeQuery('absent', 5, 17));
    rewritten('everything', () => Numbers.newSlowRangeQuery('Long', -(2n ** 63n), 2n ** 63n - 1n));
    rewritten('nothing', () => Numbers.newSlowRangeQuery('Long', 2, 1));
    rewritten('empty set', () => Numbers.newSlowSetQuery('Long'));
    for (const [field, type] of [
      ['sorted', lucene.SortedDocValuesField],
      ['key', lucene.SortedSetDocValuesField],
    ]) {
      for (const bounds of [
        [term(2), term(5), true, false],
        [term(25), term(5), false, true],
        [null, term(2), true, true],
        [term(7), null, false, true],
        [null, null, true, true],
      ]) {
        run(`${field} range`, () => type.newSlowRangeQuery(field, ...bounds));
      }
      run(`${field} exact`, () => type.newSlowExactQuery(field, term(3)));
      run(`${field} set`, () => type.newSlowSetQuery(field, term(3), term(10)));
    }
    run('keyword', () => KeywordField.newExactQuery('key', 't3'));
    run('keywords', () => KeywordField.newSetQuery('key', term(3), term(9)));
    sorted('keyword sort', () => KeywordField.newSortField('key', false, lucene.SortedSetSelector.Type.MAX));
  });

  section('exists', () => {
    for (const field of ['all', 'Long', 'sorted', 'blob', 'text', 'absent', 'id', 'kept', 'Int1']) {
      run(field, () => new FieldExistsQuery(field));
      rewritten(field, () => new FieldExistsQuery(field));
    }
  });

  section('feature', () => {
    const queries = {
      linear: () => FeatureField.newLinearQuery('feature', 'rank', 2),
      log: () => FeatureField.newLogQuery('feature', 'rank', 1, 3.5),
      saturation: () => FeatureField.newSaturationQuery('feature', 'rank', 3, 4.5),
      automatic: () => FeatureField.newSaturationQuery('feature', 'age'),
      sigmoid: () => FeatureField.newSigmoidQuery('feature', 'rank', 2, 4.5, 0.6),
      distance: () => LongField.newDistanceFeatureQuery('Long', 3, 2, 4),
    };
    for (const [name, make] of Object.entries(queries)) {
      run(name, make);
      for (const doc of [3, 4, 6]) record(`${name} explained ${doc}`, () => searcher.explain(make(), doc).toString());
    }
    run('weight', () => FeatureField.newLinearQuery('feature', 'rank', 65));
    run('scaling', () => FeatureField.newLogQuery('feature', 'rank', 1, 0.5));
    run('pivot', () => FeatureField.newSaturationQuery('feature', 'rank', 1, 0));
    run('exponent', () => FeatureField.newSigmoidQuery('feature', 'rank', 1, 1, 0));
    run('pivot distance', () => LongField.newDistanceFeatureQuery('Long', 1, 2, 0));
    for (const value of [0, Infinity]) record(`value ${value}`, () => new FeatureField('f', 'n', value));
    record('field', () => [
      new FeatureField('f', 'n', 0.1).toString(),
      new FeatureField('f', 'n', 0.1).getFeatureValue(),
    ]);
    record('sort', () => {
      const sort = FeatureField.newFeatureSort('feature', 'rank');
      const hits = searcher.search(new lucene.MatchAllDocsQuery(), 12, new Sort(sort)).scoreDocs;
      return [sort.toString(), Array.from(hits, (hit) => [hit.doc, hit.fields[0]])];
    });
    record('missing value', () => FeatureField.newFeatureSort('feature', 'rank').setMissingValue(1));
    run(
      'values',
      () =>
        new lucene.FunctionScoreQuery(new lucene.MatchAllDocsQuery(), FeatureField.newDoubleValues('feature', 'age')),
    );
  });

  section('points', () => {
    const { PointValues } = lucene;
    const reader = searcher.getIndexReader();
    for (const field of ['Int2', 'Long', 'absent']) {
      record(field, () =>
        ['size', 'getDocCount', 'getMinPackedValue', 'getMaxPackedValue'].map((name) =>
          PointValues[name](reader, field),
        ),
      );
    }
  });

  section('refused', () => {
    const index = (...fields) =>
      searcherOver([[fields]])
        .getIndexReader()
        .maxDoc();
    record('twice', () => index(new lucene.NumericDocValuesField('n', 1), new lucene.NumericDocValuesField('n', 2)));
    record('too long', () => index(new lucene.SortedDocValuesField('s', new BytesRef(new Uint8Array(32767)))));
    record('no number', () => index(new lucene.NumericDocValuesField('n', null)));
    record('no bytes', () => index(new lucene.BinaryDocValuesField('b', null)));
    record('no term', () => index(new lucene.SortedDocValuesField('b', null)));
  });
};
