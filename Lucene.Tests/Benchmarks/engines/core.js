// lucene-ts through the modern API, call for call as in ModernPeer.java.
const { join } = require('node:path');
const { folder, libraryFolder, numberOf, readVectors, serve } = require('./serve');

const lucene = require(join(libraryFolder, 'Lucene'));
const { BooleanClause, BooleanQuery, DirectoryReader, Document, Field, FSDirectory, IndexSearcher } = lucene;
const { DoubleValuesSource, FunctionScoreQuery, FuzzyQuery, IntPoint, NumericDocValuesField, PhraseQuery } = lucene;
const { PrefixQuery, Sort, SortField, StringField, Term, TermQuery, TextField, WildcardQuery } = lucene;
const { FILTER, MUST, SHOULD } = BooleanClause.Occur;

let writer, searcher, liveReader, vectorSearcher, vectors;
let bodyStore = Field.Store.NO;

function openWriter(path) {
  const config = new lucene.IndexWriterConfig(new lucene.StandardAnalyzer()).setRAMBufferSizeMB(64);
  return new lucene.IndexWriter(FSDirectory.open(path), config);
}

function searcherOf(reader) {
  const created = new IndexSearcher(reader);
  created.setQueryCache(null);
  return created;
}

function documentOf(id, title, body, number) {
  const doc = new Document();
  doc.add(new StringField('id', id, Field.Store.YES));
  doc.add(new TextField('title', title, Field.Store.YES));
  doc.add(new TextField('body', body, bodyStore));
  doc.add(new IntPoint('n', number));
  doc.add(new NumericDocValuesField('n', number));
  return doc;
}

const term = (word) => new TermQuery(new Term('body', word));
const range = (low, high) => IntPoint.newRangeQuery('n', Number(low), Number(high));

function combine(words, occur) {
  const builder = new BooleanQuery.Builder();
  for (const word of words) builder.add(term(word), occur);
  return builder.build();
}

function filtered([word, low, high]) {
  const byValue = NumericDocValuesField.newSlowRangeQuery('n', Number(low), Number(high));
  const filter = new lucene.IndexOrDocValuesQuery(range(low, high), byValue);
  return new BooleanQuery.Builder().add(term(word), MUST).add(filter, FILTER).build();
}

function describe(source, count, top) {
  const stored = source.storedFields();
  const hits = top.scoreDocs.map((hit) => `${stored.document(hit.doc).get('id')}:${hit.fields?.[0] ?? hit.score}`);
  return [count, ...hits].join(' ');
}

function ranked(queryOf, search = (query) => searcher.search(query, 10)) {
  return {
    run: (words) => search(queryOf(words)),
    describe: (words) => describe(searcher, searcher.count(queryOf(words)), search(queryOf(words))),
  };
}

const counted = (run) => ({ run, describe: run });

function nearest([vector, candidates]) {
  vectors ??= readVectors();
  vectorSearcher ??= searcherOf(DirectoryReader.open(FSDirectory.open(`${folder}-vectors`)));
  return vectorSearcher.search(new lucene.KnnFloatVectorQuery('v', vectors[vector], Number(candidates)), 10);
}

const tasks = {
  ...require('./searchPage')(lucene, (words) =>
    searcher.search(combine(words, SHOULD), new lucene.FacetsCollectorManager()),
  ),
  term: ranked((words) => term(words[0])),
  and: ranked((words) => combine(words, MUST)),
  or: ranked((words) => combine(words, SHOULD)),
  phrase: ranked((words) => new PhraseQuery('body', ...words)),
  sloppy: ranked((words) => new PhraseQuery(4, 'body', ...words)),
  prefix: ranked((words) => new PrefixQuery(new Term('body', words[0]))),
  wildcard: ranked((words) => new WildcardQuery(new Term('body', words[0]))),
  fuzzy: ranked((words) => new FuzzyQuery(new Term('body', words[0]))),
  range: ranked((words) => range(words[0], words[1])),
  filtered: ranked(filtered),
  sort: ranked(
    (words) => term(words[0]),
    (query) => searcher.search(query, 10, new Sort(new SortField('n', SortField.Type.INT))),
  ),
  count: counted(([operator, ...words]) => searcher.count(combine(words, operator === 'AND' ? MUST : SHOULD))),
  function: ranked((words) => FunctionScoreQuery.boostByValue(term(words[0]), DoubleValuesSource.fromIntField('n'))),
  stored: ranked(
    (words) => term(words[0]),
    (query) => {
      const top = searcher.search(query, 10);
      const stored = searcher.storedFields();
      for (const hit of top.scoreDocs) stored.document(hit.doc).get('title');
      return top;
    },
  ),
  lookup: ranked(
    (words) => new TermQuery(new Term('id', words[0])),
    (query) => searcher.search(query, 1),
  ),
  knn: { run: nearest, describe: (words) => ((top) => describe(vectorSearcher, 0, top))(nearest(words)) },
  update: counted(([id, ...words]) => {
    writer ??= openWriter(folder);
    liveReader ??= DirectoryReader.open(writer);
    writer.updateDocument(new Term('id', id), documentOf(id, words[0], words.join(' '), numberOf(Number(id))));
    const previous = liveReader;
    liveReader = DirectoryReader.openIfChanged(previous);
    previous.close();
    return searcherOf(liveReader).count(new TermQuery(new Term('id', id)));
  }),
};

serve({
  tasks,
  startIndexing(storeBody) {
    bodyStore = storeBody ? Field.Store.YES : Field.Store.NO;
    writer = openWriter(folder);
  },
  add: (id, title, body, number) => writer.addDocument(documentOf(id, title, body, number)),
  finishIndexing() {
    writer.close();
    writer = undefined;
  },
  indexVectors(values) {
    const vectorWriter = openWriter(`${folder}-vectors`);
    values.forEach((vector, id) => {
      const doc = new Document();
      doc.add(new StringField('id', String(id), Field.Store.YES));
      doc.add(new lucene.KnnFloatVectorField('v', vector, lucene.VectorSimilarityFunction.EUCLIDEAN));
      vectorWriter.addDocument(doc);
    });
    vectorWriter.close();
  },
  forceMerge() {
    const merger = openWriter(folder);
    merger.forceMerge(1);
    merger.close();
  },
  open() {
    searcher = searcherOf(DirectoryReader.open(FSDirectory.open(folder)));
    return searcher.getIndexReader().leaves().length;
  },
  close() {
    liveReader?.close();
    writer?.rollback();
  },
});
