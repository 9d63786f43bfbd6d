module.exports = ({ lucene, record, recordErrorName, section, long }) => {
  const { Analyzer, BinaryDocValuesField, ByteBuffersDirectory, BytesRef, DirectoryReader, Field, IndexWriter } =
    lucene;
  const { IndexWriterConfig, IOException, MatchAllDocsQuery, MultiDocValues, NoMergePolicy, NumericDocValuesField } =
    lucene;
  const { SlowCodecReaderWrapper, SortedDocValuesField, StoredField, StringField, Term, TermQuery, TokenFilter } =
    lucene;
  const { CharTermAttribute, IntPoint, LogDocMergePolicy, MultiTerms, WhitespaceTokenizer } = lucene;
  const { config, doc, docOf, done, id, layout, newWriter, reading, stats } = require('./_index')(lucene);
  const { OpenMode } = IndexWriterConfig;
  const unmerged = (analyzer) => config(analyzer).setMergePolicy(NoMergePolicy.INSTANCE);

  section('config', () => {
    const defaults = config();
    for (const name of [
      'RAMBufferSizeMB',
      'MaxBufferedDocs',
      'OpenMode',
      'CommitOnClose',
      'IndexCommit',
      'UseCompoundFile',
    ]) {
      record(name, () => defaults[`get${name}`]());
    }
    record('limits', [
      IndexWriter.MAX_DOCS,
      IndexWriter.MAX_POSITION,
      IndexWriter.MAX_TERM_LENGTH,
      IndexWriter.WRITE_LOCK_NAME,
    ]);
    record('one doc', () => config().setMaxBufferedDocs(1));
    record('no memory', () => config().setRAMBufferSizeMB(0));
    record('no trigger', () => config().setRAMBufferSizeMB(-1));
    for (const name of ['OpenMode', 'MergePolicy', 'MergeScheduler', 'Similarity', 'IndexDeletionPolicy']) {
      record(`null ${name}`, () => config()[`set${name}`](null));
    }
    newWriter(defaults).close();
    record('shared', () => newWriter(defaults));
  });

  section('open and close', () => {
    const directory = new ByteBuffersDirectory();
    recordErrorName('append to nothing', () => new IndexWriter(directory, config().setOpenMode(OpenMode.APPEND)));
    recordErrorName('read nothing', () => DirectoryReader.open(directory));
    let writer = new IndexWriter(directory, config());
    record('new', () => [DirectoryReader.indexExists(directory), writer.hasUncommittedChanges(), writer.isOpen()]);
    recordErrorName('second writer', () => new IndexWriter(directory, config()));
    writer.close();
    record('empty', () => [DirectoryReader.indexExists(directory), layout(directory), writer.isOpen()]);
    record(
      'close twice',
      done(() => writer.close()),
    );
    record(
      'rollback after close',
      done(() => writer.rollback()),
    );
    for (const name of ['commit', 'flush', 'deleteAll', 'getDocStats', 'numRamDocs', 'getConfig', 'maybeMerge']) {
      record(
        `closed ${name}`,
        done(() => writer[name]()),
      );
    }
    record('closed add', () => writer.addDocument(doc(1)));
    record('closed reader', () => DirectoryReader.open(writer));
    writer = new IndexWriter(directory, config());
    record('unchanged', writer.hasUncommittedChanges());
    writer.addDocument(doc(1));
    writer.close();
    writer = new IndexWriter(directory, config().setOpenMode(OpenMode.CREATE));
    record('create before commit', () => [layout(directory), stats(writer)]);
    writer.rollback();
    record('create rolled back', () => layout(directory));
    writer = new IndexWriter(directory, config().setCommitOnClose(false));
    writer.addDocument(doc(2));
    record('forceMerge(0)', () => writer.forceMerge(0));
    writer.close();
    record('no commit on close', () => layout(directory));
    new IndexWriter(directory, config().setOpenMode(OpenMode.CREATE)).close();
    record('created', () => layout(directory));
  });

  section('deletes', () => {
    const writer = newWriter(unmerged().setMaxBufferedDocs(4));
    for (let i = 0; i < 6; i++) writer.addDocument(doc(i, i % 2 === 0 ? 'even' : 'odd'));
    record('buffered', () => [stats(writer), writer.numRamDocs(), writer.hasDeletions()]);
    writer.deleteDocuments(new TermQuery(new Term('body', 'odd')));
    record('has deletions', writer.hasDeletions());
    writer.addDocument(doc(6, 'odd'));
    record('query spares later documents', () => [layout(writer), stats(writer)]);
    for (let i = 0; i < 3; i++) writer.updateDocument(id(0), doc(0));
    record('updates', () => layout(writer));
    writer.deleteDocuments(id(2), id('absent'), new Term('absent', 'x'));
    record('empty segment is dropped', () => layout(writer));
    writer.updateDocuments(id(4), [doc('a'), doc('b'), doc(4), doc('c'), doc('d')]);
    record('a block stays together', () => layout(writer));
    writer.updateDocuments(new TermQuery(id('a')), [doc('a')]);
    writer.addDocuments([]);
    record('block by query', () => layout(writer));
    reading(writer, (reader) => {
      record('by number', writer.tryDeleteDocument(reader, reader.maxDoc() - 2) > 0);
      record('by number, last of its segment', writer.tryDeleteDocument(reader, reader.maxDoc() - 1) > 0);
      record('by number, segment gone', writer.tryDeleteDocument(reader, reader.maxDoc() - 1));
    });
    record('after numbers', () => [layout(writer), writer.getFieldNames()]);
    writer.commit();
    writer.addDocument(doc('x'));
    writer.deleteDocuments(new MatchAllDocsQuery());
    record('all', () => [stats(writer), layout(writer), writer.getFieldNames(), layout(writer.getDirectory())]);
    writer.close();
  });

  section('failed documents', () => {
    class Failing extends TokenFilter {
      incrementToken() {
        if (!this.input.incrementToken()) return false;
        if (this.getAttribute(CharTermAttribute).toString() === 'fail') throw new IOException('bad token');
        return true;
      }
    }
    class FailingAnalyzer extends Analyzer {
      createComponents() {
        const source = new WhitespaceTokenizer();
        return new Analyzer.TokenStreamComponents(source, new Failing(source));
      }
    }
    const writer = newWriter(unmerged(new FailingAnalyzer()));
    writer.addDocument(doc(0));
    record('analyzer', () => writer.updateDocument(id(0), doc(1, 'one fail two')));
    record('block', () => writer.updateDocuments(id(0), [doc(2), doc(3, 'fail'), doc(4)]));
    recordErrorName('immense term', () => writer.addDocument(doc('x'.repeat(32767))));
    record('two numbers', () =>
      writer.addDocument(doc(5, '', new NumericDocValuesField('n', 1), new NumericDocValuesField('n', 2))),
    );
    writer.addDocument(doc(6));
    record('the writer carries on', () => [
      writer.isOpen(),
      writer.getTragicException(),
      layout(writer),
      stats(writer),
    ]);
    writer.close();
  });

  section('odd values', () => {
    const writer = newWriter();
    const values = ['', '\0', 'a\ud800b', '\udc00', '\ud83d\ude00', '\uffff'];
    const names = ['', '__proto__', 'constructor', '\0', 'a b:c'];
    for (const value of values)
      writer.addDocument(docOf(...names.map((name) => new StringField(name, value, Field.Store.YES))));
    writer.addDocument(docOf());
    reading(writer, (reader) => {
      for (const name of names) {
        const terms = MultiTerms.getTerms(reader, name).iterator();
        const found = [];
        for (let term = terms.next(); term !== null; term = terms.next()) found.push(term.toString());
        const stored = values.map((_, i) => escape(reader.storedFields().document(i).get(name)));
        record(escape(name), [found, stored, values.map((value) => reader.docFreq(new Term(name, value)))]);
      }
      record('no fields', reader.storedFields().document(values.length).getFields().length);
    });
    writer.close();
  });

  section('doc values updates', () => {
    const writer = newWriter(unmerged());
    const column = (field) =>
      reading(writer, (reader) => {
        const values =
          field === 'b'
            ? MultiDocValues.getBinaryValues(reader, field)
            : MultiDocValues.getNumericValues(reader, field);
        return Array.from({ length: reader.maxDoc() }, (_, i) =>
          !values.advanceExact(i) ? null : field === 'b' ? values.binaryValue().utf8ToString() : values.longValue(),
        );
      });
    writer.addDocument(
      doc(0, 'a', new NumericDocValuesField('n', 1), new BinaryDocValuesField('b', new BytesRef('x'))),
    );
    writer.addDocument(doc(1, 'a', new SortedDocValuesField('s', new BytesRef('x')), new StoredField('stored', 'x')));
    writer.addDocument(doc(2, 'b', new IntPoint('p', 1), new NumericDocValuesField('p', 1)));
    writer.addDocument(doc(3, 'b', new StringField('t', 'x', Field.Store.NO), new NumericDocValuesField('t', 1)));
    writer.commit();
    writer.addDocument(doc(4, 'a'));
    writer.updateNumericDocValue(new Term('body', 'a'), 'n', long(-(2n ** 63n)));
    writer.addDocument(doc(5, 'a'));
    writer.updateNumericDocValue(id(1), 'n', 7);
    writer.updateBinaryDocValue(id(5), 'b', new BytesRef(''));
    record('set', () => [column('n'), column('b')]);
    writer.updateDocValues(id(0), new NumericDocValuesField('n', null), new NumericDocValuesField('fresh', 3));
    record('remove and create', () => [column('n'), column('fresh')]);
    reading(writer, (reader) => writer.tryUpdateDocValue(reader, 2, new NumericDocValuesField('n', 9)));
    record('by number', () => column('n'));
    for (const field of ['absent', 'b', 's', 'p', 't', 'body', 'stored']) {
      record(
        `numeric ${field}`,
        done(() => writer.updateNumericDocValue(id(0), field, 1)),
      );
    }
    record('binary n', () => writer.updateBinaryDocValue(id(0), 'n', new BytesRef('x')));
    record('binary null', () => writer.updateBinaryDocValue(id(0), 'b', null));
    record('sorted', () => writer.updateDocValues(id(0), new SortedDocValuesField('s', new BytesRef('y'))));
    record('no doc values', () => writer.updateDocValues(id(0), new StoredField('n', 'y')));
    writer.getConfig().setMergePolicy(new LogDocMergePolicy());
    writer.forceMerge(1);
    record('merged', () => [column('n'), column('b'), column('fresh')]);
    writer.close();
  });

  section('addIndexes', () => {
    const source = (...ids) => {
      const writer = newWriter(unmerged().setMaxBufferedDocs(2));
      for (const value of ids) writer.addDocument(doc(value));
      writer.deleteDocuments(id('gone'));
      writer.close();
      return writer.getDirectory();
    };
    const [first, second] = [source('a', 'gone', 'b'), source('c', 'd')];
    const writer = newWriter(unmerged());
    writer.addDocument(doc(0));
    writer.deleteDocuments(id('a'));
    writer.addIndexes(first, second);
    record('directories', () => layout(writer));
    writer.getConfig().setMergePolicy(new LogDocMergePolicy());
    reading(first, (reader) =>
      writer.addIndexes(...reader.leaves().map((leaf) => SlowCodecReaderWrapper.wrap(leaf.reader()))),
    );
    writer.deleteDocuments(id('b'));
    record('readers', () => layout(writer));
    record('itself', () => writer.addIndexes(writer.getDirectory()));
    recordErrorName('twice', () => writer.addIndexes(first, first));
    recordErrorName('no index', () => writer.addIndexes(first, new ByteBuffersDirectory()));
    const other = new IndexWriter(second, config());
    recordErrorName('locked', () => writer.addIndexes(second));
    other.close();
    record('after failures', () => layout(writer));
    writer.close();
  });
};
