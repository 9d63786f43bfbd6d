// lucene-ts through the classic API, call for call as in ClassicPeer.java.
const { join } = require('node:path');
const { folder, libraryFolder, numberOf, serve } = require('./serve');

const lucene = require(join(libraryFolder, 'Lucene.Compat', 'Classic'));
const { BooleanClause, BooleanQuery, CustomScoreQuery, Document, Field, FieldCache, FieldScoreQuery } = lucene;
const { FSDirectory, FuzzyQuery, IndexReader, IndexSearcher, NumericField, NumericRangeFilter } = lucene;
const { NumericRangeQuery, PhraseQuery, PrefixQuery, Sort, SortField, Term, TermQuery, WildcardQuery } = lucene;
const { MUST, SHOULD } = BooleanClause.Occur;
const VERSION = lucene.Version.LUCENE_36;

let writer, searcher, liveReader;
let bodyStore = Field.Store.NO;

function openWriter() {
  const config = new lucene.IndexWriterConfig(VERSION, new lucene.StandardAnalyzer(VERSION, new Set()));
  config.setMergeScheduler(new lucene.SerialMergeScheduler());
  return new lucene.IndexWriter(FSDirectory.open(folder), config.setRAMBufferSizeMB(64));
}

function documentOf(id, title, body, number) {
  const doc = new Document();
  doc.add(new Field('id', id, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
  doc.add(new Field('title', title, Field.Store.YES, Field.Index.ANALYZED));
  doc.add(new Field('body', body, bodyStore, Field.Index.ANALYZED));
  doc.add(new NumericField('n').setIntValue(number));
  return doc;
}

const term = (word) => new TermQuery(new Term('body', word));
const top10 = (query) => searcher.search(query, 10);

function combine(words, occur) {
  const query = new BooleanQuery();
  for (const word of words) query.add(term(word), occur);
  return query;
}

function phrase(words, slop) {
  const query = new PhraseQuery();
  for (const word of words) query.add(new Term('body', word));
  query.setSlop(slop);
  return query;
}

function ranked(run) {
  const describe = (words) => {
    const top = run(words);
    const hits = top.scoreDocs.map((hit) => `${searcher.doc(hit.doc).get('id')}:${hit.fields?.[0] ?? hit.score}`);
    return [top.totalHits, ...hits].join(' ');
  };
  return { run, describe };
}

const counted = (run) => ({ run, describe: run });

const tasks = {
  term: ranked((words) => top10(term(words[0]))),
  and: ranked((words) => top10(combine(words, MUST))),
  or: ranked((words) => top10(combine(words, SHOULD))),
  phrase: ranked((words) => top10(phrase(words, 0))),
  sloppy: ranked((words) => top10(phrase(words, 4))),
  prefix: ranked((words) => top10(new PrefixQuery(new Term('body', words[0])))),
  wildcard: ranked((words) => top10(new WildcardQuery(new Term('body', words[0])))),
  fuzzy: ranked((words) => top10(new FuzzyQuery(new Term('body', words[0]), 0.7))),
  range: ranked(([low, high]) => top10(NumericRangeQuery.newIntRange('n', Number(low), Number(high), true, true))),
  filtered: ranked(([word, low, high]) =>
    searcher.search(term(word), NumericRangeFilter.newIntRange('n', Number(low), Number(high), true, true), 10),
  ),
  sort: ranked((words) => searcher.search(term(words[0]), 10, new Sort(new SortField('n', SortField.INT)))),
  count: counted(([operator, ...words]) => {
    const collector = new lucene.TotalHitCountCollector();
    searcher.search(combine(words, operator === 'AND' ? MUST : SHOULD), collector);
    return collector.getTotalHits();
  }),
  function: ranked((words) =>
    top10(new CustomScoreQuery(term(words[0]), new FieldScoreQuery('n', FieldScoreQuery.Type.INT))),
  ),
  stored: ranked((words) => {
    const top = top10(term(words[0]));
    for (const hit of top.scoreDocs) searcher.doc(hit.doc).get('title');
    return top;
  }),
  lookup: ranked((words) => searcher.search(new TermQuery(new Term('id', words[0])), 1)),
  update: counted(([id, ...words]) => {
    writer ??= openWriter();
    liveReader ??= IndexReader.open(writer, true);
    writer.updateDocument(new Term('id', id), documentOf(id, words[0], words.join(' '), numberOf(Number(id))));
    const previous = liveReader;
    liveReader = IndexReader.openIfChanged(previous);
    previous.close();
    return new IndexSearcher(liveReader).search(new TermQuery(new Term('id', id)), 1).totalHits;
  }),
  fieldcache: counted(() => {
    const reader = IndexReader.open(FSDirectory.open(folder));
    let total = 0;
    for (const segment of reader.getSequentialSubReaders()) {
      const numbers = FieldCache.DEFAULT.getInts(segment, 'n');
      for (let doc = 0; doc < numbers.length; doc++) total += numbers[doc];
      total += FieldCache.DEFAULT.getStringIndex(segment, 'id').lookup.length - 1;
    }
    reader.close();
    return total;
  }),
};

serve({
  tasks,
  startIndexing(storeBody) {
    bodyStore = storeBody ? Field.Store.YES : Field.Store.NO;
    writer = openWriter();
  },
  add: (id, title, body, number) => writer.addDocument(documentOf(id, title, body, number)),
  finishIndexing() {
    writer.close();
    writer = undefined;
  },
  open() {
    searcher = new IndexSearcher(IndexReader.open(FSDirectory.open(folder)));
    return searcher.getIndexReader().getSequentialSubReaders().length;
  },
  close() {
    liveReader?.close();
    writer?.rollback();
  },
});
