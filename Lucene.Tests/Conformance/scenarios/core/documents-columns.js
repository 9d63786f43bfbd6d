module.exports = ({ lucene, record, section }) => {
  const { BytesRef, DocValues, Field, FieldType, PostingsEnum, TextField } = lucene;
  const { searcherOver } = require('./_columns')(lucene);
  const { NO_MORE_DOCS } = lucene.DocIdSetIterator;
  const vectorType = (positions, offsets) => {
    const type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setStoreTermVectors(true);
    type.setStoreTermVectorPositions(positions);
    type.setStoreTermVectorOffsets(offsets);
    return type;
  };
  const fieldsOf = (text) => [
    ...text
      .split(' ')
      .flatMap((word) => [
        new lucene.SortedSetDocValuesField('words', new BytesRef(word)),
        new lucene.SortedNumericDocValuesField('lengths', word.length),
      ]),
    new lucene.SortedDocValuesField('whole', new BytesRef(text)),
    new Field('plain', text, vectorType(false, false)),
    new Field('offsets', text, vectorType(false, true)),
    new Field('both', text, vectorType(true, true)),
    new Field('both', 'heron again', vectorType(true, true)),
  ];
  const reader = searcherOver([
    [fieldsOf('the grey heron the'), [], fieldsOf('')],
    [fieldsOf('a heron herd')],
  ]).getIndexReader();
  const leaves = Array.from(reader.leaves(), (context) => context.reader());
  const each = (values, read) => {
    const rows = [];
    while (values.nextDoc() !== NO_MORE_DOCS)
      rows.push([values.docID(), Array.from({ length: values.docValueCount() }, () => read(values))]);
    return rows;
  };
  const list = (terms, read) => {
    const rows = [];
    for (let term = terms.next(); term !== null; term = terms.next()) rows.push([term.utf8ToString(), read(terms)]);
    return rows;
  };

  section('doc values', () => {
    const words = () => DocValues.getSortedSet(leaves[0], 'words');
    record(
      'numbers',
      each(DocValues.getSortedNumeric(leaves[0], 'lengths'), (values) => values.nextValue()),
    );
    record(
      'ordinals',
      each(words(), (values) => values.nextOrd()),
    );
    record(
      'as a set',
      each(DocValues.getSortedSet(leaves[0], 'whole'), (values) => values.nextOrd()),
    );
    record(
      'terms',
      list(words().termsEnum(), (terms) => terms.ord()),
    );
    for (const text of ['', 'grey', 'h', 'z'])
      record(`look up ${text}`, [
        words().lookupTerm(new BytesRef(text)),
        words().termsEnum().seekCeil(new BytesRef(text)),
      ]);
    const automaton = new lucene.CompiledAutomaton(new lucene.RegExp('.*he.*').toAutomaton());
    record(
      'intersect',
      list(words().intersect(automaton), (terms) => terms.ord()),
    );
    for (const kind of ['Numeric', 'Binary', 'Sorted', 'SortedNumeric', 'SortedSet']) {
      for (const field of ['absent', 'id', 'words'])
        record(`${kind} ${field}`, () => DocValues[`get${kind}`](leaves[0], field).nextDoc());
    }
    const map = lucene.OrdinalMap.build(
      null,
      leaves.map((leaf) => leaf.getSortedSetDocValues('words')),
      0,
    );
    record('global', [
      map.getValueCount(),
      [0, 1, 2].map((ord) => map.getGlobalOrds(1).get(ord)),
      map.getFirstSegmentNumber(1),
      map.getFirstSegmentOrd(3),
    ]);
  });

  section('term vectors', () => {
    for (const doc of [0, 1, 2]) {
      const fields = reader.termVectors().get(doc);
      record(`${doc} fields`, fields && [...fields]);
      for (const name of fields ?? []) {
        const vector = fields.terms(name);
        record(`${doc} ${name}`, [
          vector.size(),
          vector.getSumTotalTermFreq(),
          vector.getSumDocFreq(),
          vector.getDocCount(),
          vector.hasPositions(),
          vector.hasOffsets(),
          vector.hasPayloads(),
        ]);
        const occurrences = (terms) => {
          const postings = terms.postings(null, PostingsEnum.ALL);
          const read = () => [postings.nextPosition(), postings.startOffset(), postings.endOffset()];
          return [
            postings.nextDoc(),
            name === 'plain' ? postings.freq() : Array.from({ length: postings.freq() }, read),
          ];
        };
        record(`${doc} ${name} terms`, list(vector.iterator(), occurrences));
      }
    }
  });
};
