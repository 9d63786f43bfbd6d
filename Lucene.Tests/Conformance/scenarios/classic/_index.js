// Small indexes, and ways to write down what a reader holds.
module.exports = (lucene) => {
  const { Document, Field, IndexWriter, IndexWriterConfig, NumericField, RAMDirectory, Version, WhitespaceAnalyzer } =
    lucene;
  const { Store, Index } = Field;
  const analyzer = () => new WhitespaceAnalyzer(Version.LUCENE_36);
  const config = (version = Version.LUCENE_31) =>
    new IndexWriterConfig(version, analyzer()).setMergeScheduler(new lucene.SerialMergeScheduler());
  const keyword = (name, value) => new Field(name, String(value), Store.YES, Index.NOT_ANALYZED);
  const text = (name, value, vector = Field.TermVector.NO) => new Field(name, value, Store.YES, Index.ANALYZED, vector);
  const number = (name) => new NumericField(name, Store.YES, true);
  const document = (...fields) => {
    const doc = new Document();
    for (const field of fields) if (field) doc.add(field);
    return doc;
  };
  /** An index with a segment for each list of documents. */
  const build = (segments, edit = () => {}) => {
    const directory = new RAMDirectory();
    const writer = new IndexWriter(directory, config());
    for (const docs of segments) {
      for (const doc of docs) writer.addDocument(doc);
      writer.commit();
    }
    edit(writer);
    writer.close();
    return directory;
  };
  const range = (length, make) => Array.from({ length }, (_, i) => make(i));
  const terms = (enumeration, positioned, limit = Infinity) => {
    const seen = [];
    for (
      let more = positioned ? enumeration.term() !== null : enumeration.next();
      more && seen.length < limit;
      more = enumeration.next()
    ) {
      seen.push(`${enumeration.term().toString()}/${enumeration.docFreq()}`);
    }
    return seen;
  };
  const postings = (docs) => {
    const seen = [];
    while (docs.next()) seen.push(`${docs.doc()}x${docs.freq()}`);
    return seen;
  };
  const positions = (docs) => {
    const seen = [];
    while (docs.next()) seen.push([docs.doc(), ...range(docs.freq(), () => docs.nextPosition())]);
    return seen;
  };
  const ids = (reader) =>
    range(reader.maxDoc(), (doc) => (reader.isDeleted(doc) ? '-' : reader.document(doc).get('id'))).join(' ');
  const hits = (top) => Array.from(top.scoreDocs, (hit) => [hit.doc, hit.score]);

  /** Three segments with gaps and deletions, and a field of each type that the FieldCache reads. */
  const catalogue = () => {
    const names = ['oak', 'Elm', 'éclair', 'zinc', '\u{1f333}', '\uff37ide', 'ash', 'ash tree'];
    const docs = range(45, (i) => {
      const n = ((i * 37) % 23) - 9;
      const has = i % 7 !== 3;
      return document(
        keyword('id', i),
        text('body', `all ${'word '.repeat(i % 4)}${i % 3 === 0 ? 'third' : 'other'} w${i % 5}`),
        has && keyword('small', n),
        has && keyword('big', BigInt(n) * 500719925474099311n),
        has && keyword('decimal', n / 8 + 0.1),
        has && keyword('name', names[i % 8]),
        has && number('int').setIntValue(n * 100003),
        has && number('long').setLongValue(BigInt(n) * 500719925474099311n + 1n),
        has && number('float').setFloatValue(n * 0.3),
        has && number('double').setDoubleValue(n * 1e100 + 0.5),
        i % 2 === 0 && number('many').setIntValue(n),
        i % 3 === 0 && number('many').setIntValue(5 - n),
        i > 40 && keyword('late', i),
      );
    });
    return build([docs.slice(0, 20), docs.slice(20, 32), docs.slice(32)], (writer) => {
      for (const id of ['4', '21', '22']) writer.deleteDocuments(new lucene.Term('id', id));
    });
  };
  return {
    analyzer,
    build,
    catalogue,
    config,
    document,
    hits,
    ids,
    keyword,
    number,
    positions,
    postings,
    range,
    terms,
    text,
  };
};
