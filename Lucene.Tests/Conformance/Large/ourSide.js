// The large comparison on lucene-ts, step for step as in RealLucene.java. Each step is a process of its own.
const { readRecords, writeRecords } = require('../../Oracle/corpora');

const [api, version, step, inputFile, target, indexFolder] = process.argv.slice(2);
const classic = api === 'classic';
const lucene = require(classic ? '../../../Lucene.Compat/Classic/index' : '../../../Lucene/index');
const { Document, Field, FSDirectory, IndexSearcher, IndexWriter, IndexWriterConfig, Term } = lucene;

const versionArgument = classic ? [lucene.Version[version]] : [];
const analyzer = new lucene.StandardAnalyzer(...versionArgument);

function openWriter(mergeFactor) {
  const policy = new lucene.LogDocMergePolicy();
  policy.setMergeFactor(mergeFactor);
  const config = new IndexWriterConfig(...versionArgument, analyzer).setMaxBufferedDocs(8000).setMergePolicy(policy);
  return new IndexWriter(FSDirectory.open(target), config);
}

function documentOf(id, title, body) {
  const doc = new Document();
  if (classic) {
    const titleField = new Field('title', title, Field.Store.YES, Field.Index.ANALYZED);
    if (id % 5 === 0) titleField.setBoost(2.5);
    if (id % 7 === 0) doc.setBoost(1.3);
    doc.add(new Field('id', `${id}`, Field.Store.YES, Field.Index.NOT_ANALYZED));
    doc.add(titleField);
    doc.add(new Field('body', body, Field.Store.NO, Field.Index.ANALYZED));
  } else {
    doc.add(new lucene.StringField('id', `${id}`, Field.Store.YES));
    doc.add(new lucene.TextField('title', title, Field.Store.YES));
    doc.add(new lucene.TextField('body', body, Field.Store.NO));
  }
  return doc;
}

function index(records) {
  const count = records.length / 2;
  let writer = openWriter(10);
  for (let id = 0; id < count; id++) writer.addDocument(documentOf(id, records[2 * id], records[2 * id + 1]));
  writer.close();
  writer = openWriter(1000);
  for (let id = 0; id < count; id += 13) writer.deleteDocuments(new Term('id', `${id}`));
  for (let id = 0; id < count; id += 101) {
    writer.updateDocument(new Term('id', `${id}`), documentOf(id, records[2 * id], records[2 * (count - id) - 1]));
  }
  writer.close();
}

function search(queries) {
  const reader = (classic ? lucene.IndexReader : lucene.DirectoryReader).open(FSDirectory.open(indexFolder));
  const segments = (classic ? reader.getSequentialSubReaders() : reader.leaves()).length;
  if (segments < 3 || !reader.hasDeletions()) throw new Error('The index must have several segments and deletions.');
  const searcher = new IndexSearcher(reader);
  return queries.map((text) => {
    try {
      const query = new lucene.QueryParser(...versionArgument, 'body', analyzer).parse(text);
      const top = searcher.search(query, 10);
      const hits = top.scoreDocs.map((hit) => `${searcher.doc(hit.doc).get('id')} ${hit.score}`);
      return [query.toString(), classic ? top.totalHits : searcher.count(query), ...hits].join('\t');
    } catch (error) {
      return /^(ParseException|TooMany\w+)$/.test(error.name) ? error.name : error.stack;
    }
  });
}

function tokens(text) {
  const stream = analyzer.tokenStream('body', new lucene.StringReader(text));
  const term = stream.addAttribute(lucene.CharTermAttribute);
  const offset = stream.addAttribute(lucene.OffsetAttribute);
  const increment = stream.addAttribute(lucene.PositionIncrementAttribute);
  const type = stream.addAttribute(lucene.TypeAttribute);
  let lines = '';
  stream.reset();
  while (stream.incrementToken()) {
    lines += `${term} ${offset.startOffset()}-${offset.endOffset()} +${increment.getPositionIncrement()} ${type.type()}\n`;
  }
  stream.end();
  lines += `end ${offset.endOffset()}`;
  stream.close();
  return lines;
}

const input = readRecords(inputFile);
if (step === 'index') index(input);
else writeRecords(target, step === 'tokens' ? input.map(tokens) : search(input));
