/** What the scenarios share: a seeded index of several segments with deletions, and short ways to write queries. */
module.exports = (context) => {
  const { lucene, float } = context;
  const { BytesRef, Field, Term } = lucene;
  const { bool, boosted, docsOf, phrase, seeded, term, top } = require('../classic/_search')(context);
  const { YES, NO } = Field.Store;

  function openWriter(directory, { similarity, analyzer = new lucene.WhitespaceAnalyzer() } = {}) {
    const config = new lucene.IndexWriterConfig(lucene.Version.LATEST, analyzer);
    config.setMergePolicy(lucene.NoMergePolicy.INSTANCE);
    if (similarity) config.setSimilarity(similarity);
    return new lucene.IndexWriter(directory, config);
  }

  function documentOf(...fields) {
    const document = new lucene.Document();
    for (const field of fields) document.add(field);
    return document;
  }

  function valueFields(random) {
    const number = random.below(40) - 10;
    return [
      new lucene.IntField('int', number, YES),
      new lucene.LongField('long', BigInt(number) * 2n ** 54n + 1n, NO),
      new lucene.FloatField('float', float(number / 3), NO),
      new lucene.DoubleField('double', number / 7 + 0.01, NO),
      new lucene.StringField('text', String(number), NO),
      new lucene.StringField('word', random.word(), NO),
      new lucene.NumericDocValuesField('column', number * 3),
      new lucene.FloatDocValuesField('weight', float(number / 4)),
      new lucene.SortedDocValuesField('sorted', new BytesRef(random.word())),
      new lucene.BinaryDocValuesField('binary', new BytesRef(random.word())),
      ...[0, 1].map(() => new lucene.SortedSetDocValuesField('set', new BytesRef(random.word()))),
      ...[0, 1].map(() => new lucene.SortedNumericDocValuesField('numbers', random.below(50) - 20)),
    ];
  }

  /** Every fourth document lacks the value fields. */
  function openReader({ withValues = false, ...options } = {}) {
    const random = seeded(1);
    const words = (count) => Array.from({ length: count }, random.word).join(' ');
    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory, options);
    for (let id = 0; id < 80; id++) {
      const title = new lucene.TextField('title', words(1 + random.below(4)), YES);
      if (id % 5 === 0) title.setBoost(float(1.5));
      const body = new lucene.TextField('body', words(2 + random.below(25)), NO);
      const values = withValues && id % 4 !== 3 ? valueFields(random) : [];
      writer.addDocument(documentOf(new lucene.StringField('id', `d${id}`, YES), title, body, ...values));
      if (id === 39 || id === 64) writer.commit();
    }
    for (let id = 0; id < 65; id += 7) writer.deleteDocuments(new Term('id', `d${id}`));
    writer.close();
    return lucene.DirectoryReader.open(directory);
  }

  /** Calls `take(doc, scorer)` with documents numbered across the index. */
  function collector(take, anyOrder = false) {
    let [scorer, base] = [null, 0];
    return new (class extends lucene.Collector {
      setScorer(given) {
        scorer = given;
      }
      setNextReader(segment) {
        base = segment.docBase;
      }
      collect(doc) {
        take(base + doc, scorer);
      }
      acceptsDocsOutOfOrder() {
        return anyOrder;
      }
    })();
  }

  const range = (length) => Array.from({ length }, (_, i) => i);
  return { bool, boosted, collector, docsOf, documentOf, openReader, openWriter, phrase, range, seeded, term, top };
};
