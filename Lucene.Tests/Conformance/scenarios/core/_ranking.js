// A seeded index of three segments with deletions, for the scenarios of scoring, sorting and collecting.
const WORDS = ['heron', 'egret', 'crane', 'stork', 'ibis', 'rail', 'coot', 'teal'];
const DOUBLES = [-Infinity, -1e300, -2.5, -0, 0, 1e-300, 0.1, 2.5, 1e10, Infinity, NaN];
const LONGS = [-(2n ** 63n), -(2n ** 53n) - 1n, -5n, 0n, 7n, 2n ** 32n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n];

module.exports = ({ lucene, float, double, long }, docs = 90) => {
  const { BytesRef, Field, Term, TermQuery } = lucene;
  let seed = 7;
  const below = (bound) => (((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 256) % bound) | 0;
  const pick = (choices) => choices[below(choices.length)];
  const text = (most) => Array.from({ length: 1 + below(most) }, () => WORDS[below(1 + below(8))]).join(' ');

  const directory = new lucene.ByteBuffersDirectory();
  const config = new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer());
  const writer = new lucene.IndexWriter(directory, config.setMergePolicy(lucene.NoMergePolicy.INSTANCE));
  const withOffsets = new lucene.FieldType(lucene.TextField.TYPE_NOT_STORED);
  withOffsets.setIndexOptions(lucene.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
  for (let id = 0; id < docs; id++) {
    const doc = new lucene.Document();
    const sometimes = (make) => below(5) > 0 && doc.add(make());
    const several = (make) => Array.from({ length: below(4) }, () => doc.add(make()));
    doc.add(new lucene.StringField('id', String(id), Field.Store.YES));
    doc.add(new lucene.TextField('body', text(id % 7 === 0 ? 120 : 12), Field.Store.NO));
    doc.add(new Field('title', text(4), withOffsets));
    sometimes(() => new lucene.NumericDocValuesField('int', long(below(40) - 10)));
    sometimes(() => new lucene.NumericDocValuesField('long', pick(LONGS)));
    sometimes(() => new lucene.FloatDocValuesField('float', float(pick(DOUBLES))));
    sometimes(() => new lucene.DoubleDocValuesField('double', double(pick(DOUBLES))));
    sometimes(() => new lucene.FloatDocValuesField('weight', float(below(100) / 7)));
    sometimes(() => new lucene.SortedDocValuesField('string', new BytesRef(pick(['', 'é', '𝒳', '\uffee', text(2)]))));
    sometimes(() => new lucene.BinaryDocValuesField('binary', new BytesRef(text(2))));
    several(() => new lucene.IntField('ints', below(50) - 25, Field.Store.NO));
    several(() => new lucene.LongField('longs', pick(LONGS), Field.Store.NO));
    several(() => new lucene.FloatField('floats', float(pick(DOUBLES)), Field.Store.NO));
    several(() => new lucene.DoubleField('doubles', double(pick(DOUBLES)), Field.Store.NO));
    several(() => new lucene.KeywordField('keywords', text(2), Field.Store.NO));
    writer.addDocument(doc);
    if (id === docs / 3 || id === docs / 2) writer.commit();
  }
  for (let id = 4; id < docs; id += 11) writer.deleteDocuments(new Term('id', String(id)));
  writer.close();
  const reader = lucene.DirectoryReader.open(directory);
  const searcher = new lucene.IndexSearcher(reader);
  searcher.setQueryCache(null);

  const term = (word, field = 'body') => new TermQuery(new Term(field, word));
  const bool = (clauses) => {
    const builder = new lucene.BooleanQuery.Builder();
    for (const [occur, query] of clauses) builder.add(query, lucene.BooleanClause.Occur[occur]);
    return builder.build();
  };
  const hits = (top) => ({
    total: top.totalHits.toString(),
    docs: Array.from(top.scoreDocs, (hit) => hit.doc).join(),
    scores: Array.from(top.scoreDocs, (hit) => hit.score),
  });
  return { reader, searcher, term, bool, hits };
};
