module.exports = ({ lucene, record, recordErrorName, section }) => {
  const {
    Field,
    FieldInfo,
    IndexReader,
    IndexSearcher,
    IndexWriter,
    IndexWriterConfig,
    RAMDirectory,
    Term,
    TermQuery,
    Version,
  } = lucene;
  const { Store, Index, TermVector } = Field;
  const { UNLIMITED } = IndexWriter.MaxFieldLength;
  const { analyzer, build, config, document, hits, ids, keyword, positions, postings, range, terms, text } =
    require('./_index')(lucene);
  const doc = (id) => document(keyword('id', id), text('body', `all w${id % 3}`));
  const layout = (reader) => [ids(reader), Array.from(reader.getSequentialSubReaders(), (part) => part.maxDoc())];
  const open = (directory) => IndexReader.open(directory);

  section('life cycle', () => {
    const directory = new RAMDirectory();
    recordErrorName('no index', () => open(directory));
    recordErrorName('append to none', () => new IndexWriter(directory, analyzer(), false, UNLIMITED));
    const writer = new IndexWriter(directory, analyzer(), UNLIMITED);
    record('opened', [IndexReader.indexExists(directory), IndexWriter.isLocked(directory)]);
    record('settings', [
      writer.getMaxFieldLength(),
      writer.getMergeFactor(),
      writer.getMaxBufferedDocs(),
      writer.getRAMBufferSizeMB(),
      writer.getMaxMergeDocs(),
      String(IndexWriter.MaxFieldLength.LIMITED),
    ]);
    for (let i = 0; i < 6; i++) writer.addDocument(doc(i));
    writer.deleteDocuments(new Term('id', '1'));
    record('buffered', [writer.maxDoc(), writer.numDocs(), writer.numRamDocs(), writer.hasDeletions()]);
    const near = writer.getReader();
    writer.updateDocument(new Term('id', '2'), doc(2));
    writer.deleteDocuments(new TermQuery(new Term('body', 'w0')));
    writer.addDocuments([doc(9), doc(10)]);
    record('near real time', [ids(near), near.isCurrent(), ids(near.reopen()), IndexReader.indexExists(directory)]);
    writer.prepareCommit(new Map([['k', 'v']]));
    writer.commit();
    record('committed', [
      layout(open(directory)),
      open(directory).getCommitUserData(),
      writer.maxDoc(),
      writer.numDocs(),
    ]);
    writer.updateDocuments(new Term('body', 'w1'), [doc(20), doc(22)]);
    writer.expungeDeletes();
    writer.commit();
    record('expunged', [layout(open(directory)), open(directory).getCommitUserData()]);
    writer.deleteAll();
    writer.addDocument(doc(30));
    writer.rollback();
    record('rolled back', [ids(open(directory)), IndexWriter.isLocked(directory)]);
    record('closed', () => writer.addDocument(doc(1)));
    new IndexWriter(directory, analyzer(), true, UNLIMITED).close();
    record('created anew', open(directory).maxDoc());
  });

  section('settings', () => {
    const writer = new IndexWriter(new RAMDirectory(), config(Version.LUCENE_36));
    record('tiered', () => writer.setMergeFactor(3));
    record('buffered docs', () => writer.setMaxBufferedDocs(1));
    record('buffer', () => writer.setRAMBufferSizeMB(0));
    record('huge buffer', () => writer.setRAMBufferSizeMB(4000));
    record('no trigger', () => writer.setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH));
    record('delete terms', () => writer.setMaxBufferedDeleteTerms(0));
    record('segments', () => writer.optimize(0));
  });

  section('document numbers', () => {
    const policies = {
      'by bytes': () => config().setMaxBufferedDocs(3),
      'by documents': () => {
        const policy = new lucene.LogDocMergePolicy();
        policy.setMergeFactor(3);
        policy.setMinMergeDocs(2);
        return config().setMaxBufferedDocs(2).setMergePolicy(policy);
      },
      'by deletions': () => config().setMaxBufferedDeleteTerms(4),
    };
    for (const [name, make] of Object.entries(policies)) {
      const directory = new RAMDirectory();
      const writer = new IndexWriter(directory, make());
      for (let i = 0; i < 90; i++) {
        writer.addDocument(doc(i));
        if (i % 4 === 3) writer.deleteDocuments(new Term('id', String((i * 7) % (i - 1))));
        if (i % 23 !== 22) continue;
        writer.commit();
        record(`${name} ${i}`, layout(open(directory)));
      }
      writer.optimize();
      writer.close();
      record(`${name} optimized`, [layout(open(directory)), open(directory).isOptimized()]);
    }
    const writer = new IndexWriter(new RAMDirectory(), config(Version.LUCENE_36).setMaxBufferedDocs(2));
    record(
      'tiered',
      range(45, (i) => {
        writer.updateDocument(new Term('id', String(i % 17)), doc(i % 17));
        return writer.maxDoc();
      }),
    );
  });

  section('addIndexes', () => {
    const source = () =>
      build(
        [
          [doc(1), doc(2)],
          [doc(3), doc(4)],
        ],
        (writer) => writer.deleteDocuments(new Term('id', '2')),
      );
    record('directories', layout(open(build([[doc(0)]], (writer) => writer.addIndexes(source(), source())))));
    record('readers', layout(open(build([[doc(0)]], (writer) => writer.addIndexes(open(source()), open(source()))))));
    record('copy', ids(open(new RAMDirectory(source()))));
  });

  section('inversion', () => {
    const boosted = (target, boost) => (target.setBoost(boost), target);
    const reader = open(
      build(
        [
          [
            boosted(document(boosted(text('f', 'a b'), 1.7), boosted(text('f', 'c'), 0.6), keyword('k', 'x')), 3.3),
            document(text('f', ''), boosted(keyword('k', ''), 0)),
            document(
              keyword('f', 'a b'),
              text('f', 'a b', TermVector.WITH_POSITIONS_OFFSETS),
              text('f', '', TermVector.WITH_POSITIONS_OFFSETS),
              text('f', ' a', TermVector.WITH_POSITIONS_OFFSETS),
            ),
            document(
              new Field('f', new lucene.StringReader('b a')),
              new Field('f', new lucene.WhitespaceTokenizer(Version.LUCENE_36, new lucene.StringReader('a'))),
            ),
            document(keyword('f', 'x'.repeat(16384)), keyword('f', 'a')),
          ],
        ],
        (writer) => {
          writer.addDocument(document(text('f', 'A b')), new lucene.SimpleAnalyzer(Version.LUCENE_36));
          writer.setMaxFieldLength(2);
          writer.addDocument(document(text('f', 'a b c a'), text('f', 'a a')));
        },
      ),
    );
    record('terms', terms(reader.terms(), false));
    record('positions', positions(reader.termPositions(new Term('f', 'a'))));
    record('norms', [reader.norms('f'), reader.norms('k')]);
    record(
      'offsets',
      Array.from(reader.getTermFreqVector(2, 'f').getOffsets(0), (o) => [o.getStartOffset(), o.getEndOffset()]),
    );
  });

  section('gaps and state', () => {
    const states = [];
    class Gapped extends lucene.Analyzer {
      tokenStream(_field, reader) {
        return new lucene.StopFilter(
          Version.LUCENE_36,
          new lucene.WhitespaceTokenizer(Version.LUCENE_36, reader),
          new Set(['the']),
        );
      }
      getPositionIncrementGap() {
        return 10;
      }
    }
    class Watching extends lucene.DefaultSimilarity {
      computeNorm(field, state) {
        states.push([
          field,
          state.getPosition(),
          state.getLength(),
          state.getNumOverlap(),
          state.getOffset(),
          state.getBoost(),
          state.getMaxTermFrequency(),
          state.getUniqueTermCount(),
        ]);
        return super.computeNorm(field, state);
      }
    }
    const writer = new IndexWriter(
      new RAMDirectory(),
      new IndexWriterConfig(Version.LUCENE_36, new Gapped()).setSimilarity(new Watching()),
    );
    for (const values of [['a the a the'], ['the a', '', 'a'], ['', 'a'], ['the', 'a']])
      writer.addDocument(document(...values.map((value) => text('f', value))));
    writer.addDocument(document(keyword('f', 'a'), keyword('f', 'a')));
    record('positions', positions(writer.getReader().termPositions(new Term('f', 'a'))));
    record('states', states);
  });

  section('one field, indexed differently', () => {
    const kinds = {
      full: () => text('f', 'a a b c'),
      noNorms: () => new Field('f', 'a a b c', Store.YES, Index.ANALYZED_NO_NORMS),
      stored: () => new Field('f', 'a', Store.YES, Index.NO),
      docsOnly: () => {
        const field = text('f', 'a a b c');
        field.setIndexOptions(FieldInfo.IndexOptions.DOCS_ONLY);
        return field;
      },
    };
    for (const first in kinds)
      for (const second in kinds)
        for (const shape of ['together', 'apart', 'merged']) {
          if (first === second) continue;
          const docs = [document(kinds[first]()), document(kinds[second]()), document(keyword('g', 1))];
          const reader = open(
            build(
              shape === 'together' ? [docs] : docs.map((one) => [one]),
              (writer) => shape === 'merged' && writer.optimize(),
            ),
          );
          const term = new Term('f', 'a');
          record(`norms ${first} ${second} ${shape}`, reader.norms('f'));
          record(`${first} ${second} ${shape}`, [
            postings(reader.termDocs(term)),
            hits(new IndexSearcher(reader).search(new TermQuery(term), 3)),
          ]);
        }
  });

  section('commits', () => {
    const directory = new RAMDirectory();
    const policy = new lucene.SnapshotDeletionPolicy(new lucene.KeepOnlyLastCommitDeletionPolicy());
    const writer = new IndexWriter(directory, config().setIndexDeletionPolicy(policy));
    record('nothing to snapshot', () => policy.snapshot('a'));
    writer.addDocument(doc(1));
    writer.commit();
    const held = policy.snapshot('a');
    record('same id', () => policy.snapshot('a'));
    for (const id of [2, 3]) {
      writer.addDocument(doc(id));
      writer.commit();
    }
    record('kept', [
      ids(open(held)),
      Array.from(IndexReader.listCommits(directory), (commit) => [commit.getGeneration(), commit.getSegmentCount()]),
    ]);
    policy.release('a');
    record('released twice', () => policy.release('a'));
    writer.deleteUnusedFiles();
    record('left', IndexReader.listCommits(directory).length);
  });
};

module.exports.differences = {
  'one field, indexed differently/norms full stored *': 'Norms without terms',
  'one field, indexed differently/norms docsOnly stored *': 'Norms without terms',
};
