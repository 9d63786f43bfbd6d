// Every pair of ways to index one field, met in one document, one segment, across commits, and through addIndexes.
module.exports = ({ lucene, record, section }) => {
  const { BytesRef, Field, FieldInfos, IndexOptions, IndexWriter, IntPoint, LongPoint, NumericDocValuesField } = lucene;
  const { KnnByteVectorField, KnnFloatVectorField, SortedDocValuesField, StoredField, StringField, TextField } = lucene;
  const { SlowCodecReaderWrapper, VectorSimilarityFunction } = lucene;
  const { config, docOf, done, newWriter, reading, stats, typeOf } = require('./_index')(lucene);
  const text = (change) => new Field('f', 'grey heron', typeOf(TextField.TYPE_NOT_STORED, change));

  const kinds = {
    stored: () => new StoredField('f', 'x'),
    text: () => new TextField('f', 'x', Field.Store.YES),
    string: () => new StringField('f', 'x', Field.Store.NO),
    'no norms': () => text((type) => type.setOmitNorms(true)),
    'term vectors': () => text((type) => type.setStoreTermVectors(true)),
    numeric: () => new NumericDocValuesField('f', 1),
    sorted: () => new SortedDocValuesField('f', new BytesRef('x')),
    int: () => new IntPoint('f', 1),
    'two ints': () => new IntPoint('f', 1, 2),
    long: () => new LongPoint('f', 1),
    floats: () => new KnnFloatVectorField('f', new Float32Array([1, 2])),
    cosine: () => new KnnFloatVectorField('f', new Float32Array([1, 2, 3]), VectorSimilarityFunction.COSINE),
    bytes: () => new KnnByteVectorField('f', new Uint8Array([1, 2, 3])),
  };
  const outcome = (action) => {
    try {
      return done(action)();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  };

  const sources = new Map();
  for (const [name, make] of Object.entries(kinds)) {
    section(`${name} alone`, () => {
      const writer = newWriter();
      writer.addDocument(docOf(make()));
      writer.close();
      sources.set(name, writer.getDirectory());
      const info = reading(writer.getDirectory(), (reader) => FieldInfos.getMergedFieldInfos(reader).fieldInfo('f'));
      const getters = ['getIndexOptions', 'hasNorms', 'omitsNorms', 'hasVectors', 'hasPayloads', 'getDocValuesType'];
      record(
        'info',
        [...getters, 'getPointDimensionCount', 'getPointNumBytes', 'getVectorDimension'].map((getter) =>
          info[getter](),
        ),
      );
    });
  }

  for (const [first, makeFirst] of Object.entries(kinds)) {
    section(first, () => {
      for (const [second, makeSecond] of Object.entries(kinds)) {
        let writer = newWriter();
        const inDocument = outcome(() => writer.addDocument(docOf(makeFirst(), makeSecond())));
        writer.deleteAll();
        writer.addDocument(docOf(makeFirst()));
        writer.addDocument(docOf());
        const inSegment = outcome(() => writer.addDocument(docOf(makeSecond())));
        writer.close();
        writer = new IndexWriter(writer.getDirectory(), config());
        const afterCommit = outcome(() => writer.addDocument(docOf(makeSecond())));
        const byDirectory = outcome(() => writer.addIndexes(sources.get(second)));
        const byReader = reading(sources.get(second), (reader) =>
          outcome(() => writer.addIndexes(SlowCodecReaderWrapper.wrap(reader.leaves()[0].reader()))),
        );
        writer.commit();
        record(second, [
          inDocument,
          inSegment,
          afterCommit,
          byDirectory === afterCommit,
          byReader === afterCommit,
          stats(writer)[1],
        ]);
        writer.close();
      }
    });
  }

  section('term vector settings', () => {
    const writer = newWriter();
    const flags = [
      'setStoreTermVectors',
      'setStoreTermVectorPositions',
      'setStoreTermVectorOffsets',
      'setStoreTermVectorPayloads',
    ];
    const field = (name, bits, options = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) =>
      new Field(
        name,
        'x',
        typeOf(TextField.TYPE_STORED, (type) => {
          type.setIndexOptions(options);
          flags.forEach((flag, i) => type[flag](((bits >> i) & 1) === 1));
        }),
      );
    for (let bits = 0; bits < 16; bits++) {
      record(
        `indexed ${bits}`,
        done(() => writer.addDocument(docOf(field(`a${bits}`, bits)))),
      );
      record(
        `not indexed ${bits}`,
        done(() => writer.addDocument(docOf(field(`b${bits}`, bits, IndexOptions.NONE)))),
      );
      record(
        `second value ${bits}`,
        done(() => writer.addDocument(docOf(field(`c${bits}`, 3), field(`c${bits}`, bits)))),
      );
    }
    writer.close();
  });
};
