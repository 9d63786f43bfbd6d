module.exports = (context) => {
  const { lucene, record, section } = context;
  const { BytesRef, DirectoryReader, Field, MultiFields, Term } = lucene;
  const { documentOf, openReader, openWriter, range, term, top } = require('./_index')(context);
  const reader = openReader({ withValues: true });
  const END = lucene.DocIdSetIterator.NO_MORE_DOCS;

  function postingsOf(docs, withPositions) {
    const found = [];
    while (docs && found.length < 12 && docs.nextDoc() !== END) {
      found.push(`${docs.docID()}x${docs.freq()}`);
      for (let left = withPositions ? docs.freq() : 0; left > 0; left--)
        found.push([docs.nextPosition(), docs.startOffset(), docs.endOffset()].join());
    }
    return docs && found;
  }

  section('terms', () => {
    record(
      'leaves',
      reader
        .leaves()
        .map((leaf) => [leaf.ord, leaf.docBase, leaf.reader().maxDoc(), leaf.reader().numDocs(), leaf.isTopLevel]),
    );
    record('fields', [...MultiFields.getFields(reader)]);
    for (const field of ['title', 'id']) {
      const terms = MultiFields.getTerms(reader, field);
      record(field, [
        terms.getDocCount(),
        terms.getSumDocFreq(),
        terms.getSumTotalTermFreq(),
        terms.hasFreqs(),
        terms.getMin(),
        terms.getMax(),
        reader.getSumTotalTermFreq(field),
      ]);
      const walk = terms.iterator(null);
      for (const target of ['d14', 'heron']) {
        const status = walk.seekCeil(new BytesRef(target));
        record(
          target,
          status.name() === 'END'
            ? status
            : [
                status,
                walk.term().utf8ToString(),
                walk.docFreq(),
                walk.totalTermFreq(),
                postingsOf(walk.docs(null, null)),
                postingsOf(walk.docsAndPositions(MultiFields.getLiveDocs(reader), null), true),
              ],
        );
      }
    }
    record('absent', [
      MultiFields.getTerms(reader, 'absent'),
      reader.leaves()[0].reader().termDocsEnum(new Term('body', 'absent')),
      reader.totalTermFreq(new Term('id', 'd1')),
    ]);
  });

  section('doc values', () => {
    for (const atomic of [reader.leaves()[0].reader(), lucene.SlowCompositeReaderWrapper.wrap(reader)]) {
      const docs = [atomic.maxDoc() - 2, 1, 3, 1, 22];
      const [column, binary, sorted, numbers, norms] = [
        atomic.getNumericDocValues('column'),
        atomic.getBinaryDocValues('binary'),
        atomic.getSortedDocValues('sorted'),
        atomic.getSortedNumericDocValues('numbers'),
        atomic.getNormValues('title'),
      ];
      for (const doc of docs) {
        numbers.setDocument(doc);
        record(`doc ${doc}`, [
          column.get(doc),
          atomic.getDocsWithField('column').get(doc),
          binary.get(doc).utf8ToString(),
          sorted.getOrd(doc),
          sorted.get(doc).utf8ToString(),
          range(numbers.count()).map((i) => numbers.valueAt(i)),
          norms.get(doc),
        ]);
      }
      record('none', [
        atomic.getNumericDocValues('int'),
        atomic.getSortedNumericDocValues('int'),
        atomic.getDocsWithField('int'),
        atomic.getNormValues('id'),
      ]);
      record('search', top(new lucene.IndexSearcher(atomic).search(term('heron'), 3)));
      record(
        'range',
        new lucene.IndexSearcher(atomic).search(lucene.NumericRangeQuery.newIntRange('int', 0, 9, true, true), 1)
          .totalHits,
      );
    }
  });

  section('wrappers', () => {
    class Odd extends lucene.FilterAtomicReader {
      getLiveDocs() {
        return { get: (doc) => doc % 2 === 1, length: () => 40 };
      }
      numDocs() {
        return 20;
      }
    }
    const joined = new lucene.MultiReader([new Odd(reader.leaves()[0].reader()), reader], false);
    record('multi', [
      joined.numDocs(),
      joined.leaves().length,
      joined.document(45).get('id'),
      top(new lucene.IndexSearcher(joined).search(term('heron'), 8)),
    ]);
  });

  section('writer', () => {
    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory);
    const vectors = Field.translateFieldType(
      Field.Store.NO,
      Field.Index.ANALYZED,
      Field.TermVector.WITH_POSITIONS_OFFSETS,
    );
    const make = (id, text) =>
      documentOf(
        new lucene.StringField('id', id, Field.Store.YES),
        new Field('body', text, vectors),
        new lucene.NumericDocValuesField('n', 1),
      );
    writer.addDocuments([make('a', 'x y x'), make('b', 'y z'), make('c', 'z')]);
    writer.addDocument(make('d', 'Big Small'), new lucene.KeywordAnalyzer());
    const manager = new lucene.SearcherManager(writer, true, null);
    function state(label) {
      manager.maybeRefreshBlocking();
      const searcher = manager.acquire();
      const hits = searcher.search(
        new lucene.MatchAllDocsQuery(),
        9,
        new lucene.Sort(new lucene.SortField('n', lucene.SortField.Type.LONG)),
      );
      record(label, [
        writer.maxDoc(),
        writer.numDocs(),
        Array.from(hits.scoreDocs, (hit) => searcher.doc(hit.doc).get('id') + hit.fields[0]),
      ]);
      manager.release(searcher);
    }
    state('added');
    writer.updateNumericDocValue(new Term('id', 'a'), 'n', 9n);
    state('value updated');
    writer.updateDocument(new Term('id', 'b'), make('b', 'w'));
    writer.deleteDocuments(new lucene.PrefixQuery(new Term('body', 'Big S')));
    state('replaced and deleted');
    const tracking = new lucene.TrackingIndexWriter(writer);
    record('generations', [
      tracking.addDocument(make('e', 'v')),
      tracking.getAndIncrementGeneration(),
      tracking.deleteDocuments(new Term('id', 'c')),
    ]);
    record('locked', lucene.IndexWriter.isLocked(directory));
    writer.setCommitData(new Map([['by', 'me']]));
    manager.close();
    writer.close();
    const opened = DirectoryReader.open(directory);
    const vector = opened.getTermVector(0, 'body').iterator(null);
    record('vector', [vector.next(), vector.totalTermFreq(), postingsOf(vector.docsAndPositions(null, null), true)]);
    record('committed', [
      opened.numDocs(),
      opened.getIndexCommit().getUserData(),
      DirectoryReader.openIfChanged(opened),
      lucene.IndexWriter.isLocked(directory),
    ]);
    let closings = 0;
    opened.addReaderClosedListener({ onClose: () => closings++ });
    const searcher = new lucene.IndexSearcher(opened);
    opened.close();
    record('closed', closings);
    record('closed', () => searcher.search(term('x'), 1));
    record('closed', () => writer.addDocument(make('f', 'u')));
  });
};
