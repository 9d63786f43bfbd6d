module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { BytesRef, Field, FieldInfo, FieldType, NumericUtils } = lucene;
  const { documentOf, openWriter } = require('./_index')(context);
  const { YES, NO } = Field.Store;
  const describe = (field) => [
    field.toString(),
    field.stringValue(),
    field.numericValue(),
    field.binaryValue(),
    field.boost(),
  ];
  const offsets = new FieldType(lucene.TextField.TYPE_STORED);
  offsets.setIndexOptions(FieldInfo.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
  offsets.setStoreTermVectors(true);
  offsets.setStoreTermVectorOffsets(true);
  offsets.freeze();
  const fields = [
    new lucene.StringField('a', 'one two', YES),
    new lucene.TextField('b', 'one two', YES),
    new Field('c', 'one', offsets),
    new Field('d', 'one', YES, Field.Index.NOT_ANALYZED, Field.TermVector.YES),
    new Field('e', Uint8Array.of(1, 2, 3), 1, 2),
    new lucene.StoredField('f', 'text'),
    new lucene.StoredField('g', 7),
    new lucene.StoredField('h', 2n ** 60n),
    new lucene.StoredField('i', 0.1),
    new lucene.IntField('j', -4, YES),
    new lucene.LongField('k', 5n, YES),
    new lucene.FloatField('l', float(2), YES),
    new lucene.DoubleField('m', 1e-5, YES),
    new lucene.IntField('n', 4, NO),
    new lucene.NumericDocValuesField('n', 4),
    new lucene.DoubleDocValuesField('o', 1.5),
    new lucene.SortedDocValuesField('p', new BytesRef('x')),
    new lucene.IntDocValuesField('q', 3),
    new lucene.StraightBytesDocValuesField('r', new BytesRef('y')),
  ];

  section('fields', () => {
    for (const field of fields) record(field.name(), describe(field));
    for (const index of Field.Index.values())
      for (const vector of [Field.TermVector.NO, Field.TermVector.WITH_POSITIONS_OFFSETS]) {
        const type = Field.translateFieldType(YES, index, vector);
        record(`${index} ${vector}`, [
          type,
          type.indexed(),
          type.tokenized(),
          type.omitNorms(),
          type.storeTermVectors(),
        ]);
      }
  });

  section('errors', () => {
    record('frozen', () => offsets.setStored(false));
    record('useless', () => new Field('f', 'x', new FieldType()));
    record('boost', () => fields[0].setBoost(2));
    record('retype', () => fields[9].setLongValue(1n));
    record('retype', () => fields[0].setIntValue(1));
    record('retype', () => fields[15].setLongValue(1n));
    record('numeric type', () => new lucene.IntField('f', 1, lucene.LongField.TYPE_STORED));
    record('indexed bytes', () => new Field('f', new BytesRef('x'), lucene.StringField.TYPE_STORED));
    record('step', () => new FieldType().setNumericPrecisionStep(0));
  });

  section('retrieved', () => {
    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory);
    writer.addDocument(documentOf(...fields));
    writer.close();
    const reader = lucene.DirectoryReader.open(directory);
    for (const field of reader.document(0)) record(field.name(), describe(field));
    const some = reader.document(0, new Set(['a', 'j', 'e']));
    record('some', [some, some.get('j'), Array.from(some.getValues('a')), some.getBinaryValue('e'), some.get('b')]);
    for (const info of lucene.MultiFields.getMergedFieldInfos(reader))
      record(`info ${info.name}`, [
        info.isIndexed(),
        info.getIndexOptions(),
        info.getDocValuesType(),
        info.hasNorms(),
        info.omitsNorms(),
        info.hasVectors(),
      ]);
    const searcher = new lucene.IndexSearcher(reader);
    const exact = new lucene.BytesRefBuilder();
    NumericUtils.intToPrefixCoded(-4, 0, exact);
    record('exact term', [
      exact.get(),
      NumericUtils.prefixCodedToInt(exact.get()),
      searcher.search(new lucene.TermQuery(new lucene.Term('j', exact.toBytesRef())), 1).totalHits,
    ]);
    record(
      'number with its own column',
      searcher.search(lucene.NumericRangeQuery.newIntRange('n', 1, 5, true, true), 1).totalHits,
    );
  });

  section('version', () => {
    for (const text of ['4.8', '4.10.2', 'lucene_47', 'LUCENE_4_10_0', 'latest'])
      record(text, lucene.Version.parseLeniently(text));
  });
};
