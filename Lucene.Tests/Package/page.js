// Runs in a browser, bundled as a user's program would be, and in Node for comparison. It prints what it finds.
const lucene = require('lucene-ts');

const { Field, IndexSearcher, IndexWriter, IndexWriterConfig, Lucene912Codec, QueryParser, Term } = lucene;
const BIRDS = ['grey heron', 'night heron', 'little egret', 'great bittern', 'herons and egrets', 'Löffler'];

function search(mode) {
  const analyzer = new lucene.EnglishAnalyzer();
  const directory = new lucene.ByteBuffersDirectory();
  const config = new IndexWriterConfig(analyzer).setCodec(new Lucene912Codec(mode)).setMaxBufferedDocs(700);
  const writer = new IndexWriter(directory, config);
  for (let id = 0; id < 2000; id++) {
    writer.addDocument([
      new lucene.StringField('id', `${id}`, Field.Store.YES),
      new lucene.TextField('body', `${BIRDS[id % 6]} ${'near the reeds '.repeat(id % 7)}`, Field.Store.YES),
      new lucene.IntField('size', (id * 37) % 101, Field.Store.NO),
      new lucene.KnnFloatVectorField('place', [id % 50, Math.floor(id / 50)]),
    ]);
  }
  writer.deleteDocuments(new Term('id', '0'));
  writer.forceMerge(1);
  writer.close();

  const searcher = new IndexSearcher(lucene.DirectoryReader.open(directory));
  const parser = new QueryParser('body', analyzer);
  return [
    ...['heron OR egret', '+heron +reeds', '"grey heron"', 'bitern~', 'löff*'].map((text) => parser.parse(text)),
    lucene.IntField.newRangeQuery('size', 10, 12),
    new lucene.KnnFloatVectorQuery('place', [10.25, 10.5], 3),
  ].map((query) => ({
    count: searcher.count(query),
    hits: searcher.search(query, 3).scoreDocs.map(({ doc, score }) => [searcher.doc(doc).get('body'), score]),
  }));
}

function report() {
  try {
    return { hasFiles: 'FSDirectory' in lucene, results: Lucene912Codec.Mode.values().map(search) };
  } catch (error) {
    return { error: error.stack };
  }
}

const text = encodeURIComponent(JSON.stringify(report()));
if (globalThis.document) globalThis.document.body.textContent = text;
else console.log(text);
