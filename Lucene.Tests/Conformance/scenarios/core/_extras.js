// What the scenarios of highlighting, suggestions, facets and grouping share, for Lucene 3, 4 and 9 (the "era").
const generated = require('./_generated');

const WORDS = (
  'heron herons egret grey white wing wings river reed reeds nest nesting fish fishing marsh stork crane flight ' +
  "the of and in <b> R&D café it's a/b shore shallow water waters wader"
).split(' ');

module.exports = ({ lucene, float }, era) => {
  const { below, pick, some } = generated(era);
  const version = era === 9 ? [] : [era === 3 ? lucene.Version.LUCENE_36 : lucene.Version.LUCENE_4_10_4];
  const analyzer = new lucene.StandardAnalyzer(
    ...(era === 9 ? [new lucene.CharArraySet(['the', 'of', 'and', 'in'], false)] : version),
  );
  const word = () => WORDS[Math.min(below(WORDS.length), below(WORDS.length))];
  const text = (min, max) => some(min, max, () => word() + pick(['', '', '', '', ',', '.'])).join(' ');
  const plain = () => pick(WORDS.slice(0, 12));
  const parser = new lucene.QueryParser(...version, 'body', analyzer);

  const clause = () =>
    pick(['', '', '', '', '+', '-']) +
    pick([
      plain,
      plain,
      () => `"${plain()} ${plain()}"`,
      () => `"${plain()} ${pick(['of', 'of the', plain()])} ${plain()}"`,
      () => `"${plain()} ${plain()}"~${1 + below(3)}`,
      () => `${plain().slice(0, 3)}*`,
      () => `${plain()}~`,
      () => `(${plain()} ${plain()})`,
      () => `title:${plain()}`,
    ])() +
    pick(['', '', '', '^2', '^0.5']);

  /** A stored text, with positions and offsets in its term vector if asked. */
  function textField(name, value, withVectors) {
    const { Field } = lucene;
    if (era < 9) {
      return new Field(
        name,
        value,
        Field.Store.YES,
        Field.Index.ANALYZED,
        Field.TermVector[withVectors ? 'WITH_POSITIONS_OFFSETS' : 'NO'],
      );
    }
    const type = new lucene.FieldType(lucene.TextField.TYPE_STORED);
    for (const part of ['s', 'Positions', 'Offsets']) type[`setStoreTermVector${part}`](withVectors);
    return new Field(name, value, type);
  }

  const directory = () => (era === 9 ? new lucene.ByteBuffersDirectory() : new lucene.RAMDirectory());
  const config = () => new lucene.IndexWriterConfig(...version, analyzer);

  /** Indexes `count` documents in three segments. */
  function index(count, fieldsOf, finish = (doc) => doc) {
    const folder = directory();
    const writer = new lucene.IndexWriter(folder, config());
    for (let i = 0; i < count; i++) {
      const doc = new lucene.Document();
      for (const field of fieldsOf(i)) doc.add(field);
      writer.addDocument(finish(doc));
      if (i % Math.ceil(count / 3) === 3) writer.commit();
    }
    writer.close();
    return (era === 3 ? lucene.IndexReader : lucene.DirectoryReader).open(folder);
  }

  return {
    ...{ analyzer, below, config, directory, index, pick, plain, some, text, textField, version, word },
    parse: (query) => parser.parse(query),
    query: () => some(1, 3, clause).join(' '),
    float,
  };
};
