// Phrases that start with a gap, as a leading stop word leaves one.
module.exports = ({ lucene, record }, version, Reader) => {
  const { Document, Field, IndexWriterConfig, MultiPhraseQuery, PhraseQuery, Term } = lucene;
  const directory = new lucene.RAMDirectory();
  const config = new IndexWriterConfig(version, new lucene.WhitespaceAnalyzer(version));
  const writer = new lucene.IndexWriter(directory, config);
  for (const text of ['b c x', 'x b c', 'b c b c', 'x y b c']) {
    const document = new Document();
    document.add(new Field('f', text, Field.Store.NO, Field.Index.ANALYZED));
    writer.addDocument(document);
  }
  writer.close();
  const searcher = new lucene.IndexSearcher(Reader.open(directory));
  for (const [name, Query] of Object.entries({ phrase: PhraseQuery, multi: MultiPhraseQuery })) {
    for (const [gap, slop] of [
      [1, 0],
      [2, 0],
      [1, 1],
    ]) {
      const query = new Query();
      ['b', 'c'].forEach((text, i) =>
        query.add(name === 'multi' ? [new Term('f', text)] : new Term('f', text), gap + i),
      );
      query.setSlop(slop);
      const { scoreDocs } = searcher.search(query, 9);
      record(
        `${name}, gap ${gap}, slop ${slop}`,
        Array.from(scoreDocs, (hit) => [hit.doc, hit.score]),
      );
    }
  }
};
