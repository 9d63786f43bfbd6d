module.exports = ({ lucene, record, recordErrorName, section, float }) => {
  const { Field, FilterIndexReader, IndexReader, IndexSearcher, IndexWriter, MultiReader, Term, TermQuery } = lucene;
  const { Store, Index, TermVector } = Field;
  const { build, config, document, hits, ids, keyword, positions, postings, range, terms, text } =
    require('./_index')(lucene);
  const words = [
    'a',
    'a\uff21',
    'a\u{10400}',
    'a\u{10400}\ue000',
    'a\u{10400}\u{10401}',
    'b',
    '\ufb01',
    '\u{1f333}',
    'c',
  ];
  const vectors = ['NO', 'YES', 'WITH_POSITIONS', 'WITH_OFFSETS', 'WITH_POSITIONS_OFFSETS'];
  const docs = () =>
    range(12, (i) =>
      document(
        keyword('id', i),
        text('body', range(1 + (i % 5), (j) => words[(i * i + j * 2) % 9]).join(' ') + ' c'),
        i < 5 && text('vector', 'z y \uff21 \u{10400} z', TermVector[vectors[i]]),
        i === 4 && text('vector', 'y x', TermVector.WITH_POSITIONS_OFFSETS),
        i === 4 && text('another', 'y q y y', TermVector.WITH_POSITIONS),
        i > 8 && new Field('plain', 'p', Store.YES, Index.NO),
        i > 8 && new Field('bare', 'p q', Store.NO, Index.ANALYZED_NO_NORMS),
      ),
    );
  const create = () => {
    const all = docs();
    return build([all.slice(0, 5), all.slice(5, 9), all.slice(9)], (writer) =>
      writer.deleteDocuments(new Term('id', '6')),
    );
  };
  const common = new Term('body', 'c');
  const search = (reader, query = new TermQuery(common)) => hits(new IndexSearcher(reader).search(query, 30));
  const survey = (reader) => {
    record('counts', [reader.numDocs(), reader.maxDoc(), reader.numDeletedDocs(), reader.hasDeletions(), ids(reader)]);
    record('terms', terms(reader.terms(), false));
    record('postings', [
      postings(reader.termDocs(common)),
      positions(reader.termPositions(common)),
      reader.docFreq(common),
    ]);
    record(
      'norms',
      ['body', 'vector', 'bare', 'plain', 'none'].map((field) => [reader.hasNorms(field), reader.norms(field)]),
    );
    record('search', search(reader));
    record('prefix', search(reader, new lucene.PrefixQuery(new Term('body', 'a'))));
  };

  section('directory', () => {
    const reader = IndexReader.open(create());
    survey(reader);
    for (const [field, from] of [
      ...words.map((word) => ['body', word]),
      ['body', 'a\ue000'],
      ['body', '\uffff'],
      ['body', '\u{10000}'],
      ['c', 'x'],
      ['zz', ''],
    ]) {
      record(`from ${field}:${from}`, terms(reader.terms(new Term(field, from)), true, 3));
    }
    record('all documents', postings(reader.termDocs(null)));
    record('absent', [
      postings(reader.termDocs(new Term('body', 'nope'))),
      postings(reader.termDocs(new Term('nope', 'c'))),
    ]);
    const walk = reader.termDocs();
    walk.seek(reader.terms(common));
    record(
      'skipTo',
      [2, 2, 6, 11, 12].map((target) => walk.skipTo(target) && walk.doc()),
    );
    walk.seek(common);
    const read = [];
    for (let found = new Int32Array(4), count; (count = walk.read(found, new Int32Array(4))) > 0;)
      read.push(...found.subarray(0, count));
    record('read', read);
    record(
      'union',
      positions(new lucene.MultipleTermPositions(reader, [new Term('body', 'a'), new Term('body', 'b')])),
    );
    record(
      'segments',
      Array.from(reader.getSequentialSubReaders(), (part) => [
        part.maxDoc(),
        part.numDocs(),
        part.getUniqueTermCount(),
        part.getSequentialSubReaders(),
        part.norms('body'),
      ]),
    );
    record(
      'fields',
      Array.from(lucene.ReaderUtil.getMergedFieldInfos(reader), (f) => [
        f.name,
        f.isIndexed,
        f.storeTermVector,
        f.omitNorms,
        f.indexOptions,
      ]),
    );
    record('state', [reader.isCurrent(), reader.isOptimized(), reader.getRefCount(), reader.getCommitUserData()]);
    record('unique', () => reader.getUniqueTermCount());
    reader.close();
    record('closed', () => reader.terms());
    record('closed document', () => reader.document(0));
  });

  section('vectors', () => {
    const reader = IndexReader.open(create());
    const offsets = (list) => list && Array.from(list, (o) => [o.getStartOffset(), o.getEndOffset()]);
    for (let doc = 0; doc < 6; doc++) {
      const all = reader.getTermFreqVectors(doc);
      record(`all ${doc}`, all && Array.from(all, String));
      const vector = reader.getTermFreqVector(doc, 'vector');
      record(
        `one ${doc}`,
        vector && [
          vector.getTerms(),
          vector.getTermFrequencies(),
          vector.indexOf('z'),
          vector.indexesOf(['q', 'y', 'no'], 1, 2),
        ],
      );
      if (vector instanceof lucene.TermPositionVector)
        record(
          `places ${doc}`,
          range(vector.size(), (i) => [vector.getTermPositions(i), offsets(vector.getOffsets(i))]),
        );
    }
    const byPosition = new lucene.PositionBasedTermVectorMapper();
    reader.getTermFreqVector(4, 'vector', byPosition);
    record(
      'by position',
      range(7, (i) => byPosition.getFieldToTerms().get('vector').get(i)).map((info) => [
        info.getPosition(),
        info.getTerms(),
        offsets(info.getOffsets()),
      ]),
    );
    const sorted = new lucene.FieldSortedTermVectorMapper(new lucene.TermVectorEntryFreqSortedComparator());
    reader.getTermFreqVector(4, sorted);
    record('by field', Array.from(sorted.getFieldToTerms().get('vector'), String));
    const joined = new lucene.SortedTermVectorMapper(new lucene.TermVectorEntryFreqSortedComparator());
    reader.getTermFreqVector(4, joined);
    record('joined', Array.from(joined.getTermVectorEntrySet(), String).sort());
  });

  section('changes', () => {
    const directory = create();
    const before = IndexReader.open(directory, true);
    record('read-only', () => before.deleteDocument(0));
    const stale = IndexReader.open(directory, false);
    const reader = IndexReader.open(directory, false);
    reader.deleteDocument(1);
    record('by term', reader.deleteDocuments(new Term('body', 'b')));
    reader.setNorm(0, 'body', float(7.5));
    record('no norms', () => reader.setNorm(10, 'bare', float(2.5)));
    record('pending', [
      ids(reader),
      search(reader),
      IndexWriter.isLocked(directory),
      reader.isCurrent(),
      before.isCurrent(),
    ]);
    recordErrorName('locked', () => new IndexWriter(directory, config().setWriteLockTimeout(1)));
    const copy = reader.clone(true);
    reader.flush(new Map([['by', 'reader']]));
    record('flushed', [
      IndexWriter.isLocked(directory),
      reader.isCurrent(),
      before.isCurrent(),
      ids(before),
      ids(copy),
      IndexReader.getCommitUserData(directory),
    ]);
    record('stale', () => stale.deleteDocument(0));
    const after = IndexReader.openIfChanged(before);
    record('reopened', [
      ids(after),
      search(after),
      IndexReader.openIfChanged(after),
      after.getVersion() > before.getVersion(),
    ]);
    reader.undeleteAll();
    reader.deleteDocument(2);
    reader.close();
    survey(IndexReader.open(directory));
    const emptier = IndexReader.open(directory, false);
    for (const doc of [9, 10, 11]) emptier.deleteDocument(doc);
    emptier.close();
    record('emptied segment', ids(IndexReader.open(directory)));
  });

  section('multi', () => {
    const [a, b] = [IndexReader.open(create(), false), IndexReader.open(build([docs().slice(8)]), false)];
    const multi = new MultiReader([a, b], false);
    multi.deleteDocument(13);
    survey(multi);
    record('references', [a.getRefCount(), ids(b), multi.isCurrent(), multi.reopen() === multi]);
    multi.close();
    record('after closing', [a.getRefCount(), ids(IndexReader.open(b.directory()))]);
    new MultiReader(a, b).close();
    record('closed with it', a.getRefCount());
  });

  section('parallel', () => {
    const parallel = new lucene.ParallelReader();
    parallel.add(IndexReader.open(build([docs()])));
    parallel.add(
      IndexReader.open(build([range(12, (i) => document(keyword('extra', i % 3), text('body', 'hidden')))])),
    );
    survey(parallel);
    record('both', [parallel.document(2).getValues('body'), search(parallel, new TermQuery(new Term('extra', '1')))]);
    record('unequal', () => parallel.add(IndexReader.open(create())));
  });

  section('filter', () => {
    class OddPositions extends FilterIndexReader.FilterTermPositions {
      next() {
        while (super.next()) if (this.doc() % 2 === 1) return true;
        return false;
      }
    }
    class WithoutB extends FilterIndexReader.FilterTermEnum {
      next() {
        while (super.next()) if (this.term().text() !== 'b') return true;
        return false;
      }
    }
    class Sieve extends FilterIndexReader {
      terms(...from) {
        return new WithoutB(super.terms(...from));
      }
      termPositions() {
        return new OddPositions(super.termPositions());
      }
      getSequentialSubReaders() {
        return null;
      }
    }
    const sieve = new Sieve(IndexReader.open(build([docs()])).getSequentialSubReaders()[0]);
    const odd = sieve.termPositions();
    odd.seek(common);
    record('own', [terms(sieve.terms(), false), positions(odd)]);
    const copy = IndexReader.open(build([], (writer) => writer.addIndexes(sieve)));
    record('added', [
      positions(copy.termPositions(common)),
      copy.docFreq(new Term('body', 'b')),
      copy.norms('body'),
      copy.document(4).toString(),
      Array.from(copy.getTermFreqVectors(4), String),
    ]);
    survey(new FilterIndexReader(IndexReader.open(create())));
  });
};
