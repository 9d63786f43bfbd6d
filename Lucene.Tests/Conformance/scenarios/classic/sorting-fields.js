module.exports = ({ lucene, record, section, long, float, double }) => {
  const { FieldCache, IndexReader, IndexSearcher, Sort, SortField, Term, TermQuery, TopFieldCollector } = lucene;
  const { catalogue, range } = require('./_index')(lucene);
  const searcher = new IndexSearcher(IndexReader.open(catalogue()));
  const query = new TermQuery(new Term('body', 'all'));
  const show = (top) => [
    top.totalHits,
    top.getMaxScore(),
    Array.from(top.scoreDocs, (hit) => [hit.doc, hit.score, hit.fields]),
  ];
  const sorted = (label, n, ...fields) => record(label, () => show(searcher.search(query, null, n, new Sort(fields))));

  section('types', () => {
    const cases = {
      BYTE: ['small'],
      SHORT: ['small'],
      INT: ['small', 'int', 'many', 'name', 'none'],
      LONG: ['big', 'long'],
      FLOAT: ['decimal', 'float'],
      DOUBLE: ['decimal', 'double'],
      STRING: ['name', 'body', 'late', 'none'],
      STRING_VAL: ['name'],
      SCORE: [null],
      DOC: [null],
    };
    for (const [type, fields] of Object.entries(cases))
      for (const field of fields)
        for (const reverse of [false, true]) {
          const criterion = new SortField(field, SortField[type], reverse);
          sorted(criterion.toString(), 9, criterion);
        }
    sorted('all strings', 100, new SortField('name', SortField.STRING));
    sorted(
      'several',
      12,
      new SortField('late', SortField.STRING),
      SortField.FIELD_SCORE,
      new SortField('int', SortField.INT, true),
    );
    sorted('locale', 60, new SortField('id', lucene.Locale.US, true));
    sorted('missing int', 9, new SortField('int', SortField.INT).setMissingValue(-(2 ** 31)));
    sorted('missing long', 9, new SortField('long', SortField.LONG, true).setMissingValue(long(2n ** 63n - 1n)));
    sorted('missing float', 9, new SortField('decimal', SortField.FLOAT).setMissingValue(float(-0.7)));
    sorted('missing double', 9, new SortField('double', SortField.DOUBLE).setMissingValue(double(-Infinity)));
    sorted('parser', 9, new SortField('float', FieldCache.NUMERIC_UTILS_FLOAT_PARSER));
  });

  section('definitions', () => {
    record(
      'text',
      [
        Sort.RELEVANCE,
        Sort.INDEXORDER,
        new SortField('f', lucene.Locale.GERMANY, true),
        new SortField('f', FieldCache.DEFAULT_LONG_PARSER),
      ].map(String),
    );
    record('no field', () => new SortField(null, SortField.INT));
    record('missing string', () => new SortField('f', SortField.STRING).setMissingValue(1));
    record('equal', [
      new Sort().equals(Sort.RELEVANCE),
      new SortField('f', SortField.INT).equals(new SortField('f', SortField.INT, true)),
    ]);
    sorted('unknown type', 3, new SortField('f', 77));
  });

  section('collector', () => {
    const sort = new Sort(new SortField('small', SortField.INT));
    for (const flags of range(16, (bits) => [1, 2, 4, 8].map((bit) => (bits & bit) !== 0))) {
      const collector = TopFieldCollector.create(sort, 5, ...flags);
      searcher.search(query, collector);
      record(flags.join(), [collector.acceptsDocsOutOfOrder(), show(collector.topDocs(1, 3))]);
    }
    record('nothing', show(TopFieldCollector.create(sort, 5, true, true, true, true).topDocs()));
    record('no room', () => TopFieldCollector.create(sort, 0, true, true, true, true));
    const shards = ['third', 'other'].map((word) =>
      searcher.search(new TermQuery(new Term('body', word)), null, 6, sort),
    );
    record('merge', Array.from(lucene.TopDocs.merge(sort, 8, shards).scoreDocs, String));
  });

  section('custom', () => {
    class ByLength extends lucene.FieldComparator {
      slots = [];
      setNextReader(reader) {
        this.lengths = Array.from(FieldCache.DEFAULT.getStrings(reader, 'name'), (name) => name?.length ?? 99);
      }
      copy(slot, doc) {
        this.slots[slot] = this.lengths[doc];
      }
      setBottom(slot) {
        this.bottom = this.slots[slot];
      }
      compare(a, b) {
        return this.slots[a] - this.slots[b];
      }
      compareBottom(doc) {
        return this.bottom - this.lengths[doc];
      }
      value(slot) {
        return this.slots[slot];
      }
    }
    class Source extends lucene.FieldComparatorSource {
      newComparator() {
        return new ByLength();
      }
    }
    for (const reverse of [false, true]) sorted(`reverse ${reverse}`, 11, new SortField('name', new Source(), reverse));
  });
};
