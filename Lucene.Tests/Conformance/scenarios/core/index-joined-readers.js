// Parallel readers, readers with a timeout, and commits of several writers.
module.exports = ({ lucene, record, recordErrorName, section }) => {
  const { DirectoryReader, ExitableDirectoryReader, Field, IndexSearcher, IndexWriter, IndexWriterConfig } = lucene;
  const { ParallelCompositeReader, ParallelLeafReader, Term, TermQuery, TwoPhaseCommitTool } = lucene;
  const withVectors = new lucene.FieldType(lucene.TextField.TYPE_STORED);
  withVectors.setStoreTermVectors(true);

  const newWriter = (directory) =>
    new IndexWriter(directory, new IndexWriterConfig().setMergePolicy(lucene.NoMergePolicy.INSTANCE));
  function open(name, sizes, deleted) {
    const directory = new lucene.ByteBuffersDirectory();
    const writer = newWriter(directory);
    let id = 0;
    for (const size of sizes) {
      for (const end = id + size; id < end; id++) {
        const doc = new lucene.Document();
        doc.add(new Field(name, `${name}${id % 3} w${id} all`, withVectors));
        doc.add(new lucene.StringField('shared', name + id, Field.Store.YES));
        doc.add(new lucene.IntPoint(`${name}Point`, id));
        doc.add(new lucene.NumericDocValuesField(`${name}Rank`, (id * 7) % 10));
        doc.add(new lucene.KnnFloatVectorField(`${name}Vector`, new Float32Array([id, 1])));
        writer.addDocument(doc);
      }
      writer.commit();
    }
    if (deleted) writer.deleteDocuments(new Term('shared', deleted));
    writer.close();
    return DirectoryReader.open(directory);
  }
  const hits = (top) => Array.from(top.scoreDocs, (hit) => [hit.doc, hit.score]);
  const byRank = new lucene.Sort(new lucene.SortField('bRank', lucene.SortField.Type.LONG));
  const searches = {
    term: (searcher) => hits(searcher.search(new TermQuery(new Term('b', 'b1')), 9)),
    prefix: (searcher) => hits(searcher.search(new lucene.PrefixQuery(new Term('b', 'w')), 9)),
    points: (searcher) => hits(searcher.search(lucene.IntPoint.newRangeQuery('bPoint', 1, 5), 9)),
    sorted: (searcher) => hits(searcher.search(new lucene.MatchAllDocsQuery(), 9, byRank)),
    nearest: (searcher) => hits(searcher.search(new lucene.KnnFloatVectorQuery('bVector', [3.25, 1], 3), 9)),
  };
  const stored = (reader, doc) => Array.from(reader.storedFields().document(doc).getFields(), (f) => f.stringValue());

  section('parallel', () => {
    const [a, b] = [open('a', [4, 3], 'a4'), open('b', [4, 3], 'b1')];
    const reader = new ParallelCompositeReader(false, a, b);
    const searcher = new IndexSearcher(reader);
    record('counts', [reader.maxDoc(), reader.numDocs(), reader.leaves().length, a.getRefCount()]);
    for (const [name, search] of Object.entries(searches)) record(name, search(searcher));
    record(
      'the first owns a field',
      ['a2', 'b2'].map((text) => reader.docFreq(new Term('shared', text))),
    );
    record('stored', stored(reader, 5));
    record(
      'vectors',
      ['a', 'b'].map((field) => Number(reader.termVectors().get(5).terms(field).size())),
    );
    reader.close();
    record('closed', [a.getRefCount(), stored(a, 0)]);
    record('other sizes', () => new ParallelCompositeReader(false, a, open('c', [4, 4])));
    record('other segments', () => new ParallelCompositeReader(false, a, open('c', [7])));
    record('other cuts', () => new ParallelCompositeReader(false, a, open('c', [3, 4])));

    const [left, right] = [a, b].map((whole) => whole.leaves()[0].reader());
    record('stored elsewhere', stored(new ParallelLeafReader(false, [left], [right]), 2));
    record('only stored', () => new ParallelLeafReader(false, [], [right]));
    new ParallelCompositeReader(a, b).close();
    record('closes its parts', [a.getRefCount(), b.getRefCount()]);
  });

  section('exitable', () => {
    let isLate = false;
    const searcher = new IndexSearcher(
      ExitableDirectoryReader.wrap(open('b', [4, 3], 'b1'), { shouldExit: () => isLate }),
    );
    searcher.setQueryCache(null);
    for (const [name, search] of Object.entries(searches)) record(name, search(searcher));
    isLate = true;
    for (const [name, search] of Object.entries(searches)) recordErrorName(`late ${name}`, () => search(searcher));
  });

  section('two phases', () => {
    for (const failing of ['nothing', 'prepare 1', 'commit 1']) {
      const calls = [];
      const call = (name) => {
        calls.push(name);
        if (name === failing || name === 'rollback 0') throw new lucene.IOException(name);
        return 0;
      };
      const [first, second, third] = [0, 1, 2].map((i) => ({
        prepareCommit: () => call(`prepare ${i}`),
        commit: () => call(`commit ${i}`),
        rollback: () => void call(`rollback ${i}`),
      }));
      recordErrorName(failing, () => TwoPhaseCommitTool.execute(first, second, null, third));
      record(`${failing}: calls`, calls);
    }
  });
};
