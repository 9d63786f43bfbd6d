// Shared by the scenarios of fields, points, doc values and vectors.
module.exports = (lucene) => ({
  /** A searcher over segments, each a list of documents, each a list of fields. Documents get their number as `id`. */
  searcherOver(segments, deleted = []) {
    const config = new lucene.IndexWriterConfig(new lucene.StandardAnalyzer());
    config.setMergePolicy(lucene.NoMergePolicy.INSTANCE);
    const directory = new lucene.ByteBuffersDirectory();
    const writer = new lucene.IndexWriter(directory, config);
    let id = 0;
    for (const segment of segments) {
      for (const fields of segment) {
        const document = new lucene.Document();
        document.add(new lucene.StringField('id', String(id++), lucene.Field.Store.YES));
        for (const field of fields) document.add(field);
        writer.addDocument(document);
      }
      writer.commit();
    }
    for (const doc of deleted) writer.deleteDocuments(new lucene.Term('id', String(doc)));
    writer.close();
    const searcher = new lucene.IndexSearcher(lucene.DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    return searcher;
  },

  /** What a user can see of a query. */
  outcome(searcher, query, limit = 100) {
    const hits = searcher.search(query, limit).scoreDocs;
    return {
      text: query.toString(),
      count: searcher.count(query),
      docs: Array.from(hits, (hit) => hit.doc).join(),
      scores: [...new Set(Array.from(hits, (hit) => hit.score))],
    };
  },
});
