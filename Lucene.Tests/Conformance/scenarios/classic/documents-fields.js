module.exports = ({ lucene, record, recordErrorName, section, long }) => {
  const { Field, FieldInfo, FieldSelectorResult, IndexReader, NumericField, NumericUtils, NumberTools, StringReader } =
    lucene;
  const { Store, Index, TermVector } = Field;
  const { build, document, keyword, number, text } = require('./_index')(lucene);
  const indexes = ['NO', 'ANALYZED', 'NOT_ANALYZED', 'NOT_ANALYZED_NO_NORMS', 'ANALYZED_NO_NORMS'];
  const vectors = ['NO', 'YES', 'WITH_POSITIONS', 'WITH_OFFSETS', 'WITH_POSITIONS_OFFSETS'];
  const flags = (f) =>
    [
      f.name(),
      f.isStored(),
      f.isIndexed(),
      f.isTokenized(),
      f.isTermVectorStored(),
      f.isBinary(),
      f.getOmitNorms(),
      f.getIndexOptions().name(),
      f.isLazy(),
    ].join(' ');

  section('flags', () => {
    for (const store of ['YES', 'NO'])
      for (const index of indexes)
        for (const vector of vectors) {
          record(`${store} ${index} ${vector}`, () =>
            new Field('f', 'v', Store[store], Index[index], TermVector[vector]).toString(),
          );
        }
    for (let bits = 0; bits < 8; bits++) {
      const [a, b, c] = [1, 2, 4].map((bit) => (bits & bit) !== 0);
      record(`to ${bits}`, [
        Index.toIndex(a, b, c).name(),
        Index.toIndex(a, b).name(),
        TermVector.toTermVector(a, b, c).name(),
      ]);
    }
    record(
      'predicates',
      indexes.map((name) => [Index[name].isIndexed(), Index[name].isAnalyzed(), Index[name].omitNorms()]),
    );
  });

  section('values', () => {
    record('null name', () => new Field(null, 'v', Store.YES, Index.NO).toString());
    record('empty', () => new Field('', '', Store.YES, Index.NO).toString());
    record('intern', new Field('f', false, 'v', Store.YES, Index.ANALYZED, TermVector.YES).toString());
    record('reader', flags(new Field('f', new StringReader('a b'), TermVector.YES)));
    const bytes = new Field('f', Uint8Array.of(1, 2, 3, 250), 1, 2);
    record('bytes', [
      flags(bytes),
      bytes.getBinaryOffset(),
      bytes.getBinaryLength(),
      bytes.getBinaryValue(),
      bytes.stringValue(),
    ]);
    record('unstored bytes', () => new Field('f', Uint8Array.of(1), Store.NO).name());
    record('text on bytes', () => bytes.setValue('x'));
    record('bytes on text', () => keyword('f', 1).setValue(Uint8Array.of(1)));
    record('reader on stored', () => keyword('f', 1).setValue(new StringReader('x')));
    const field = text('f', 'v');
    field.setOmitTermFreqAndPositions(true);
    field.setOmitNorms(true);
    field.setBoost(0.1);
    record('omit', [field.toString(), field.getOmitTermFreqAndPositions(), field.getBoost()]);
    for (const numeric of [
      number('n'),
      number('n').setIntValue(-3),
      number('n').setLongValue(2n ** 62n + 1n),
      number('n').setFloatValue(1e-4),
      new NumericField('n', 8).setDoubleValue(2),
      new NumericField('n', Store.YES, false).setIntValue(1),
    ]) {
      record('numeric', [
        numeric.toString(),
        numeric.stringValue(),
        numeric.getNumericValue(),
        numeric.getDataType(),
        numeric.getPrecisionStep(),
      ]);
    }
    record('step', () => build([[document(new NumericField('n', 0).setIntValue(1))]]) && 'indexed');
    record('no value', () => build([[document(new NumericField('n'))]]) && 'indexed');
  });

  section('document', () => {
    const doc = document(
      keyword('a', 1),
      new Field('a', Uint8Array.of(7)),
      text('b', 'x y'),
      keyword('a', 2),
      number('n').setFloatValue(2),
    );
    record(
      'get',
      ['a', 'b', 'n', 'z'].map((name) => [
        doc.get(name),
        doc.getValues(name),
        doc.getBinaryValue(name),
        doc.getBinaryValues(name),
        doc.getFieldables(name).length,
      ]),
    );
    doc.removeField('a');
    record('removeField', doc.getValues('a'));
    doc.removeFields('a');
    record('removeFields', doc.toString());
  });

  const docsOnly = keyword('docsOnly', 'k');
  docsOnly.setIndexOptions(FieldInfo.IndexOptions.DOCS_ONLY);
  const reader = IndexReader.open(
    build([
      [
        document(
          ...indexes.map((name) => new Field(name, `é ${name}`, Store.YES, Index[name])),
          text('vector', 'a b', TermVector.WITH_POSITIONS_OFFSETS),
          docsOnly,
          new Field('bytes', Uint8Array.of(1, 2, 3, 250), 1, 3),
          number('int').setIntValue(7),
          number('long').setLongValue(-(2n ** 63n)),
          number('float').setFloatValue(0.1),
          new NumericField('double', Store.YES, false).setDoubleValue(1e21),
          keyword('twice', 1),
          keyword('twice', 2),
        ),
      ],
    ]),
  );
  const show = (doc) =>
    Array.from(doc.getFields(), (f) => [flags(f), f.isBinary() ? Array.from(f.getBinaryValue()) : f.stringValue()]);

  section('retrieved', () => {
    record('all', show(reader.document(0)));
    for (const result of ['LOAD', 'LAZY_LOAD', 'NO_LOAD', 'LOAD_AND_BREAK', 'SIZE', 'SIZE_AND_BREAK', 'LATENT']) {
      record(result, () => show(reader.document(0, { accept: () => FieldSelectorResult[result] })));
    }
    record('map', show(reader.document(0, new lucene.MapFieldSelector('int', 'twice'))));
    record('first', show(reader.document(0, new lucene.LoadFirstFieldSelector())));
    record(
      'sets',
      show(reader.document(0, new lucene.SetBasedFieldSelector(new Set(['NO', 'twice']), new Set(['twice'])))),
    );
    for (const doc of [-1, 1]) record(`document ${doc}`, () => reader.document(doc));
  });

  section('codings', () => {
    for (const value of [0n, 1n, -1n, 35n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)]) {
      const coded = [0, 1, 4, 31, 32, 63].map((shift) => NumericUtils.longToPrefixCoded(value, shift));
      record(`long ${value}`, [
        coded,
        coded.map((term) => NumericUtils.prefixCodedToLong(term)),
        NumberTools.longToString(value),
        NumberTools.stringToLong(NumberTools.longToString(value)),
      ]);
    }
    for (const value of [0, -1, 123456789, 2 ** 31 - 1, -(2 ** 31)]) {
      const coded = [0, 3, 4, 31].map((shift) => NumericUtils.intToPrefixCoded(value, shift));
      record(`int ${value}`, [coded, coded.map((term) => NumericUtils.prefixCodedToInt(term))]);
    }
    for (const value of [0.5, -1.25e10, Infinity, NaN])
      record(`real ${value}`, [NumericUtils.floatToPrefixCoded(value), NumericUtils.doubleToPrefixCoded(value)]);
    record('shift', () => NumericUtils.intToPrefixCoded(1, 32));
    for (const term of ['12', '`\u00e9', 'zz']) {
      record(`as int ${term}`, () => NumericUtils.prefixCodedToInt(term));
      record(`as long ${term}`, () => NumericUtils.prefixCodedToLong(term));
    }
    for (const bad of ['12', 'x0000000000001', '0000000000000!'])
      record(`NumberTools ${bad}`, () => NumberTools.stringToLong(bad));
    for (const time of [0, 1088685045678, -1, 36 ** 9])
      record(`DateField ${time}`, () => lucene.DateField.timeToString(long(time)));
    record('DateField', [lucene.DateField.stringToTime('0dw4ulrmm'), lucene.DateField.MAX_DATE_STRING()]);
    for (const unit of ['YEAR', 'DAY', 'MILLISECOND'])
      record(unit, lucene.DateTools.timeToString(1088685045678, lucene.DateTools.Resolution[unit]));
    for (const date of ['200407', '20041341', '20041'])
      record(`DateTools ${date}`, () => lucene.DateTools.stringToTime(date));
    const { CompressionTools } = lucene;
    record('compress', [
      CompressionTools.compressString('héron '.repeat(9)),
      CompressionTools.decompress(CompressionTools.compress(Uint8Array.of(1, 2, 200), 1, 2)),
    ]);
    recordErrorName('not compressed', () => CompressionTools.decompress(Uint8Array.of(1, 2, 3)));
    for (const [step, min, max] of [
      [4, -5000, 9500],
      [1, 3, 77],
      [8, -(2 ** 31), 2 ** 31 - 1],
      [40, 5, 900],
      [4, 9, 2],
      [7, 2 ** 31 - 300, 2 ** 31 - 1],
    ]) {
      const parts = [];
      class Builder extends NumericUtils.IntRangeBuilder {
        addRange(low, high, shift) {
          parts.push([low, high, shift]);
        }
      }
      NumericUtils.splitIntRange(new Builder(), step, min, max);
      record(`split ${step} ${min} ${max}`, parts);
    }
  });
};
