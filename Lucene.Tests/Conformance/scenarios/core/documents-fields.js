module.exports = ({ lucene, record, section, float, double }) => {
  const { BytesRef, Document, DocValuesType, Field, FieldType, IndexOptions, StoredField, StoredValue } = lucene;
  const { StringField, TextField, DateTools, NumericUtils } = lucene;
  const { YES, NO } = Field.Store;
  const { searcherOver } = require('./_columns')(lucene);
  const describe = (field) => [field.toString(), field.stringValue(), field.binaryValue(), field.numericValue()];
  const typeWith = (change, source) => {
    const type = source ? new FieldType(source) : new FieldType();
    change(type);
    return type;
  };

  section('type', () => {
    record('text', TextField.TYPE_STORED);
    record('string', StringField.TYPE_NOT_STORED);
    record('frozen', () => TextField.TYPE_STORED.setStored(false));
    record('copy', new FieldType(TextField.TYPE_STORED).equals(TextField.TYPE_STORED));
    record(
      'vectors',
      typeWith((type) => {
        type.setStoreTermVectors(true);
        type.setStoreTermVectorOffsets(true);
        type.setStoreTermVectorPositions(true);
        type.setStoreTermVectorPayloads(true);
        type.setDocValuesType(DocValuesType.SORTED);
      }, TextField.TYPE_STORED),
    );
    for (const sizes of [
      [2, 1, 4],
      [-1, 0, 4],
      [17, 1, 4],
      [2, -1, 4],
      [2, 3, 4],
      [9, 9, 4],
      [1, 1, -1],
      [1, 1, 17],
      [0, 0, 4],
      [1, 0, 4],
      [1, 1, 0],
    ]) {
      record(`dimensions ${sizes}`, () => typeWith((type) => type.setDimensions(...sizes)));
    }
    record('no options', () => new FieldType().setIndexOptions(null));
    record('no doc values', () => new FieldType().setDocValuesType(null));
  });

  section('construct', () => {
    const bytes = new BytesRef('ab');
    const tokens = () => new lucene.StandardAnalyzer().tokenStream('f', 'x');
    const types = {
      none: new FieldType(),
      text: TextField.TYPE_NOT_STORED,
      storedText: TextField.TYPE_STORED,
      string: StringField.TYPE_STORED,
      column: typeWith((type) => type.setDocValuesType(DocValuesType.BINARY)),
      offsets: typeWith(
        (type) => type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS),
        StringField.TYPE_STORED,
      ),
    };
    for (const [name, type] of Object.entries(types)) {
      record(`${name} text`, () => describe(new Field('f', 'x', type)));
      record(`${name} bytes`, () => describe(new Field('f', bytes, type)));
      record(`${name} reader`, () => new Field('f', new lucene.StringReader('x'), type).stringValue());
      record(`${name} tokens`, () => describe(new Field('f', tokens(), type)));
    }
    record('no name', () => new TextField(null, 'x', NO));
    record('no text', () => new TextField('f', null, NO));
    record('string field', () => describe(new StringField('f', 'é', YES)));
    for (const value of [7, 7n, float(0.5), double(1e-7), 'x', bytes])
      record('stored', () => describe(new StoredField('f', value)));
  });

  section('setters', () => {
    const values = {
      String: 'y',
      Bytes: new BytesRef('z'),
      Int: 3,
      Long: 4n,
      Float: 1.5,
      Double: 2.25,
      Short: 5,
      Byte: 6,
    };
    const makers = {
      text: () => new TextField('f', 'x', YES),
      string: () => new StringField('f', new BytesRef('x'), YES),
      storedInt: () => new StoredField('f', 1),
      storedLong: () => new StoredField('f', 1n),
      keyword: () => new lucene.KeywordField('f', 'x', YES),
      sorted: () => new lucene.SortedDocValuesField('f', new BytesRef('x')),
    };
    for (const kind of ['Int', 'Long', 'Float', 'Double']) {
      makers[`${kind}Point`] = () => new lucene[`${kind}Point`]('f', -2);
      makers[`${kind}Field`] = () => new lucene[`${kind}Field`]('f', -2, YES);
    }
    for (const kind of ['Numeric', 'SortedNumeric', 'Float', 'Double'])
      makers[kind] = () => new lucene[`${kind}DocValuesField`]('f', -2);
    for (const [name, make] of Object.entries(makers)) {
      record(name, () => [...describe(make()), make().fieldType(), make().storedValue()?.getType() ?? null]);
      for (const [kind, value] of Object.entries(values)) {
        record(`${name} ${kind}`, () => {
          const field = make();
          field[`set${kind}Value`](value);
          return describe(field);
        });
      }
    }
  });

  section('stored value', () => {
    for (const value of [1, 'x']) {
      for (const [kind, other] of Object.entries({
        Int: 2,
        Long: 2n,
        Float: 2,
        Double: 2,
        String: 'y',
        Binary: new BytesRef('y'),
      })) {
        record(`${value} get ${kind}`, () => new StoredValue(value)[`get${kind}Value`]());
        record(`${value} set ${kind}`, () => new StoredValue(value)[`set${kind}Value`](other));
      }
    }
  });

  section('document', () => {
    const fields = [
      new TextField('a', 'one two', YES),
      new StringField('b', 'x', YES),
      new StoredField('a', 5),
      new StoredField('a', new BytesRef('raw')),
      new lucene.LongField('n', -(2n ** 63n), YES),
      new lucene.FloatField('r', 0.1, YES),
      new lucene.DoubleField('d', 0.1, YES),
      new lucene.KeywordField('k', 'word', YES),
      new TextField('hidden', 'x', NO),
    ];
    const document = new Document();
    for (const field of fields) document.add(field);
    record('text', document);
    record('values', [
      document.get('a'),
      document.getValues('a'),
      document.getBinaryValues('a'),
      document.getBinaryValue('b'),
    ]);
    record('absent', [
      document.get('z'),
      document.getValues('z'),
      document.getField('z'),
      document.getBinaryValue('z'),
    ]);
    document.removeField('a');
    record('first removed', document.getValues('a'));
    document.removeFields('a');
    record('all removed', document.getFields().length);
    const stored = searcherOver([[fields]]).storedFields();
    record('loaded', stored.document(0));
    record('chosen', stored.document(0, new Set(['r', 'b'])));
  });

  section('dates', () => {
    for (const resolution of DateTools.Resolution.values()) {
      for (const time of [0, 1095774611123, -1, -12219292800001, -62135769600000, 253402300799999]) {
        const text = DateTools.timeToString(time, resolution);
        record(`${resolution} ${time}`, [text, DateTools.stringToTime(text), DateTools.round(time, resolution)]);
      }
    }
    record(
      'date',
      DateTools.dateToString(
        DateTools.round(new Date(1095774611123), DateTools.Resolution.HOUR),
        DateTools.Resolution.SECOND,
      ),
    );
    for (const text of ['97', '20041301', '20040230', '2004x1', 'abcd', '', '200401011', '0000'])
      record(`parse ${text}`, () => DateTools.stringToDate(text));
  });

  section('sortable', () => {
    for (const value of [0, -0, 1.5, -1.5, Infinity, -Infinity, NaN]) {
      record(`${Object.is(value, -0) ? '-0' : value}`, [
        NumericUtils.floatToSortableInt(value),
        NumericUtils.doubleToSortableLong(value),
        lucene.FloatPoint.nextUp(value),
        lucene.FloatPoint.nextDown(value),
        lucene.DoublePoint.nextUp(value),
        lucene.DoublePoint.nextDown(value),
      ]);
    }
    for (const start of [
      [1, 255],
      [255, 255],
      [1, 0],
      [0, 0],
    ]) {
      const [up, down] = [Uint8Array.from(start), Uint8Array.from(start)];
      record(`step ${start}`, [NumericUtils.nextUp(up), up, NumericUtils.nextDown(down), down]);
    }
  });
};
