module.exports = ({ lucene, record, section }) => {
  const { KnnFloatVectorField, KnnByteVectorField, KnnFloatVectorQuery, KnnByteVectorQuery, IntPoint } = lucene;
  const { searcherOver, outcome } = require('./_columns')(lucene);
  const functions = lucene.VectorSimilarityFunction.values();
  const bytes = (n) => Int8Array.from({ length: 19 }, (_, i) => ((n * n * 31 + i * i * 17 + n * i * 7) % 251) - 125);
  const floats = (n) => Float32Array.from(bytes(n), (value) => value / 512);
  const fieldsOf = (doc) => [
    new IntPoint('n', doc),
    ...(doc % 7 === 3 ? [] : functions).flatMap((similarity) => [
      new KnnFloatVectorField(`f${similarity}`, floats(doc), similarity),
      new KnnByteVectorField(`b${similarity}`, bytes(doc), similarity),
    ]),
  ];
  const segment = (from) => Array.from({ length: 12 }, (_, i) => fieldsOf(from + i));
  const searcher = searcherOver([segment(0), segment(12)], [1, 13]);
  const run = (label, make) => record(label, () => outcome(searcher, make()));
  const filter = IntPoint.newRangeQuery('n', 5, 16);

  for (const similarity of functions) {
    section(`${similarity}`, () => {
      record('compare', [similarity.compare(floats(1), floats(2)), similarity.compare(bytes(1), bytes(2))]);
      run('floats', () => new KnnFloatVectorQuery(`f${similarity}`, floats(40), 12));
      run('bytes', () => KnnByteVectorField.newVectorQuery(`b${similarity}`, bytes(40), 12));
      run('filtered floats', () => new KnnFloatVectorQuery(`f${similarity}`, floats(41), 6, filter));
      run('filtered bytes', () => new KnnByteVectorQuery(`b${similarity}`, bytes(41), 6, filter));
    });
  }

  section('threshold', () => {
    run('floats', () => new lucene.FloatVectorSimilarityQuery('fCOSINE', floats(40), 0, 0.55));
    run('bytes', () => new lucene.ByteVectorSimilarityQuery('bCOSINE', bytes(40), 0, 0.55, filter));
    run('order', () => new lucene.FloatVectorSimilarityQuery('fCOSINE', floats(40), 0.75, 0.5));
    for (const query of [
      new lucene.FloatVectorSimilarityQuery('fCOSINE', floats(5), 0, 0.9),
      new lucene.ByteVectorSimilarityQuery('bCOSINE', bytes(5), 0, 0.9, filter),
    ]) {
      for (const doc of [0, 3, 5, 6]) record(`explained ${doc}`, () => searcher.explain(query, doc).toString());
    }
  });

  section('query', () => {
    const query = new KnnFloatVectorQuery('fEUCLIDEAN', floats(5), 12);
    for (const doc of [3, 5]) record(`explained ${doc}`, () => searcher.explain(query, doc).toString());
    record('rewritten', () => searcher.rewrite(query).toString());
    run('boosted', () => new lucene.BoostQuery(query, 2));
    run('absent', () => new KnnFloatVectorQuery('absent', floats(5), 3));
    run('not vectors', () => new KnnFloatVectorQuery('n', floats(5), 3));
    run('other encoding', () => new KnnFloatVectorQuery('bCOSINE', floats(5), 3));
    run('other dimension', () => new KnnFloatVectorQuery('fCOSINE', Float32Array.of(1), 3));
    run('k', () => new KnnFloatVectorQuery('fCOSINE', floats(5), 0));
    run('NaN', () => new KnnFloatVectorQuery('fCOSINE', Float32Array.of(NaN), 1));
    run('exists', () => new lucene.FieldExistsQuery('bCOSINE'));
  });

  section('field', () => {
    const index = (...fields) =>
      searcherOver([[fields]])
        .getIndexReader()
        .maxDoc();
    const { COSINE } = lucene.VectorSimilarityFunction;
    for (const [name, Type, Other, Vector] of [
      ['float', KnnFloatVectorField, KnnByteVectorField, Float32Array],
      ['byte', KnnByteVectorField, KnnFloatVectorField, Int8Array],
    ]) {
      record(`${name} empty`, () => new Type('v', new Vector(0)));
      record(`${name} null`, () => new Type('v', null));
      record(`${name} other type`, () => new Type('v', Vector.of(1), Other.createFieldType(1, COSINE)));
      record(`${name} other dimension`, () => new Type('v', Vector.of(1), Type.createFieldType(2, COSINE)));
      record(`${name} set`, () => new Type('v', Vector.of(1)).setVectorValue(Vector.of(1, 2)));
      record(`${name} twice`, () => index(new Type('v', Vector.of(1)), new Type('v', Vector.of(2))));
    }
    record('too large', () => index(new KnnFloatVectorField('v', new Float32Array(1025))));
    record('infinite', () => new KnnFloatVectorField('v', Float32Array.of(1, Infinity)));
    record('values', () => {
      const values = searcher.getIndexReader().leaves()[0].reader().getFloatVectorValues('fCOSINE');
      return [values.size(), values.dimension(), values.advance(3), Array.from(values.vectorValue())];
    });
  });
};
