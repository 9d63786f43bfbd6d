// What the scenarios of reading and writing share.
module.exports = (lucene) => {
  const { ByteBuffersDirectory, DirectoryReader, Document, Field, FieldType, IndexWriter, IndexWriterConfig } = lucene;
  const { MultiBits, SerialMergeScheduler, StandardAnalyzer, StringField, Term, TextField } = lucene;

  const docOf = (...fields) => {
    const document = new Document();
    for (const field of fields) document.add(field);
    return document;
  };
  const config = (analyzer = new StandardAnalyzer()) =>
    new IndexWriterConfig(analyzer).setMergeScheduler(new SerialMergeScheduler());

  /** The ids of each segment, with a minus before those that are deleted. */
  const layoutOf = (reader) => {
    const live = MultiBits.getLiveDocs(reader);
    const stored = reader.storedFields();
    return reader.leaves().map((leaf) => {
      const ids = [];
      for (let doc = leaf.docBase, end = doc + leaf.reader().maxDoc(); doc < end; doc++) {
        ids.push(`${live === null || live.get(doc) ? '' : '-'}${stored.document(doc).get('id')}`);
      }
      return ids.join(' ');
    });
  };

  const reading = (source, read) => {
    const reader = DirectoryReader.open(source);
    try {
      return read(reader);
    } finally {
      reader.close();
    }
  };

  return {
    config,
    docOf,
    layoutOf,
    reading,
    id: (value) => new Term('id', String(value)),
    doc: (id, text = 'grey heron', ...more) =>
      docOf(new StringField('id', String(id), Field.Store.YES), new TextField('body', text, Field.Store.NO), ...more),
    layout: (source) => reading(source, layoutOf),
    newWriter: (settings = config()) => new IndexWriter(new ByteBuffersDirectory(), settings),
    stats: (writer) => [writer.getDocStats().maxDoc, writer.getDocStats().numDocs],
    typeOf: (base, change) => {
      const type = base === null ? new FieldType() : new FieldType(base);
      change(type);
      return type;
    },
    /** Records that a call returned, where its value is not Lucene's to decide. */
    done: (action) => () => (action(), 'done'),
    random: (seed) => (bound) => Math.floor(((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32) * bound),
  };
};
