import * as fs from 'node:fs';
import * as path from 'node:path';
import * as core from 'lucene-ts';
import * as classic from 'lucene-ts/compat';
import {
  AbstractField,
  Document,
  Field,
  FieldCache,
  FSDirectory,
  IndexReader,
  IndexSearcher,
  IndexWriter,
  MatchAllDocsQuery,
  QueryParser,
  RAMDirectory,
  SimpleFSLockFactory,
  Sort,
  SortField,
  StandardAnalyzer,
  Term,
  TermQuery,
} from 'lucene-ts/compat';
import { build, docsOf, document, inFolder, keyword, number, readerOf, text, writerOn } from './fixtures';

test('a program of 2008 runs as written', () => {
  inFolder((idx) => {
    const writer = new IndexWriter(FSDirectory.getDirectory(idx), new StandardAnalyzer(), true);
    const doc = new Document();
    doc.add(new Field('title', 'Herons of the delta', Field.Store.YES, Field.Index.TOKENIZED));
    writer.addDocument(doc);
    writer.close();
    const searcher = new IndexSearcher(idx);
    const hits = searcher.search(new QueryParser('title', new StandardAnalyzer()).parse('heron*'));
    expect([hits.length(), hits.doc(0).get('title'), hits.score(0)]).toEqual([1, 'Herons of the delta', 1]);
    searcher.close();
  });
});

test('a program of 2004 updates by deleting through a reader', () => {
  inFolder((folder) => {
    const idx = path.join(folder, 'idx');
    expect(IndexReader.indexExists(idx)).toBe(false);
    expect(() => IndexReader.open(idx)).toThrow(/does not exist/);
    expect(fs.existsSync(idx)).toBe(false);
    const writer = new IndexWriter(idx, new StandardAnalyzer(), true);
    writer.minMergeDocs = 2;
    writer.mergeFactor = 20;
    expect(IndexReader.indexExists(idx)).toBe(true);
    for (const id of 'abcde')
      writer.addDocument(document(Field.Keyword('id', id), Field.UnStored('body', 'x'), Field.UnIndexed('note', id)));
    expect(writer.docCount()).toBe(5);
    writer.close();
    const reader = IndexReader.open(idx);
    expect(reader.getSequentialSubReaders()).toHaveLength(3);
    expect(reader.delete(new Term('id', 'b'))).toBe(1);
    expect(IndexReader.isLocked(idx)).toBe(true);
    expect([reader.getFieldNames(true), reader.getFieldNames(false)]).toEqual([
      new Set(['id', 'body']),
      new Set(['note']),
    ]);
    reader.close();
    const after = IndexReader.open(idx);
    expect([after.numDocs(), after.isDeleted(1), IndexReader.isLocked(idx)]).toEqual([4, true, false]);
    expect(Math.abs(IndexReader.lastModified(idx) - Date.now())).toBeLessThan(600_000);
    const names = [];
    for (const fields = after.document(0).fields(); fields.hasMoreElements();) names.push(fields.nextElement().name());
    expect(names).toEqual(['id', 'note']);
    after.close();
    expect(IndexReader.open(new RAMDirectory(idx)).numDocs()).toBe(4);
    expect(new RAMDirectory(folder).list()).toEqual([]);
    fs.writeFileSync(path.join(idx, 'notes.txt'), 'mine');
    expect(FSDirectory.getDirectory(idx, true).list()).toEqual(['notes.txt', 'write.lock']);
  });
});

test('every class is exported flat and in its namespace', () => {
  const { Documents, Index, Search, Analysis, Store, Util, QueryParsers } = classic;
  const { Function: functions, Spans, Payloads, ...search } = Search;
  for (const namespace of [Documents, Index, search, functions, Spans, Payloads, Analysis, Store, Util, QueryParsers]) {
    expect(Object.keys(namespace).length).toBeGreaterThan(0);
    for (const name of Object.keys(namespace)) expect([name, classic[name] === namespace[name]]).toEqual([name, true]);
  }
});

test('unlock takes the lock from a forgotten writer, which can then not commit', () => {
  inFolder((folder) => {
    const forgotten = writerOn(FSDirectory.open(folder));
    forgotten.addDocument(document(keyword('id', 1)));
    const directory = FSDirectory.open(folder);
    expect(IndexWriter.isLocked(directory)).toBe(true);
    IndexWriter.unlock(directory);
    expect(() => forgotten.close()).toThrow(/Lock/);
    writerOn(directory).close();
  });
  inFolder((folder) => {
    fs.writeFileSync(path.join(folder, 'write.lock'), '');
    const directory = FSDirectory.open(folder, new SimpleFSLockFactory());
    expect(IndexWriter.isLocked(directory)).toBe(true);
    IndexWriter.unlock(directory);
    expect(IndexWriter.isLocked(directory)).toBe(false);
  });
});

test('a folder with an index of Lucene itself is never changed', () => {
  inFolder((folder) => {
    fs.writeFileSync(path.join(folder, 'segments_2'), 'theirs');
    expect([IndexReader.indexExists(folder), IndexReader.isLocked(folder)]).toEqual([true, false]);
    expect(() => FSDirectory.getDirectory(folder, true)).toThrow(/migrate/);
    expect(() => new IndexWriter(folder, new StandardAnalyzer(), true)).toThrow(/migrate/);
    expect(fs.readdirSync(folder)).toEqual(['segments_2']);
  });
});

test('persistent snapshots outlive their writer', () => {
  const [directory, list] = [new RAMDirectory(), new RAMDirectory()];
  const session = (use) => {
    const { IndexWriterConfig, KeepOnlyLastCommitDeletionPolicy, PersistentSnapshotDeletionPolicy, Version } = classic;
    const policy = new PersistentSnapshotDeletionPolicy(
      new KeepOnlyLastCommitDeletionPolicy(),
      list,
      IndexWriterConfig.OpenMode.CREATE_OR_APPEND,
      Version.LUCENE_36,
    );
    const writer = new IndexWriter(
      directory,
      new IndexWriterConfig(Version.LUCENE_36, null).setIndexDeletionPolicy(policy),
    );
    writer.addDocument(document(keyword('id', 1)));
    writer.commit();
    use(policy);
    writer.close();
    policy.close();
  };
  session((policy) => policy.snapshot('backup'));
  session((policy) => expect(IndexReader.open(policy.getSnapshot('backup')).numDocs()).toBe(1));
  expect([...classic.PersistentSnapshotDeletionPolicy.readSnapshotsInfo(list).keys()]).toEqual(['backup']);
});

test('a merged segment is warmed, logged, and can be merged by hand', () => {
  const policy = new classic.LogDocMergePolicy();
  policy.setMergeFactor(2);
  const config = new classic.IndexWriterConfig(classic.Version.LUCENE_36, null).setMergePolicy(policy);
  const writer = new IndexWriter(new RAMDirectory(), config.setMergeScheduler(classic.NoMergeScheduler.INSTANCE));
  const [warmed, log] = [[], []];
  writer.setMergedSegmentWarmer({ warm: (reader) => warmed.push(...FieldCache.DEFAULT.getInts(reader, 'id')) });
  writer.setInfoStream({ write: (line) => log.push(line) });
  for (const id of [4, 5]) {
    writer.addDocument(document(keyword('id', id)));
    writer.commit();
  }
  writer.getReader();
  writer.merge(writer.getNextMerge());
  expect([warmed, writer.getReader().isOptimized(), writer.getMergingSegments().size]).toEqual([[4, 5], true, 0]);
  expect(log).toContainEqual(expect.stringMatching(/merged/));
});

test('a subclass of AbstractField is indexed, stored and boosted', () => {
  class Tags extends AbstractField {
    constructor(private tags) {
      super('tags', Field.Store.YES, Field.Index.ANALYZED, Field.TermVector.YES);
    }
    stringValue() {
      return this.tags.join(' ');
    }
    readerValue() {
      return null;
    }
    tokenStreamValue() {
      return null;
    }
  }
  const tags = new Tags(['b', 'a', 'b', 'c']);
  tags.setBoost(4);
  const [custom, stock] = [tags, text('tags', 'b a b c')].map(
    (field) => (field.setBoost(4), readerOf([document(field)])),
  );
  expect(custom.norms('tags')).toEqual(stock.norms('tags'));
  expect([custom.document(0).get('tags'), String(custom.getTermFreqVector(0, 'tags'))]).toEqual([
    'b a b c',
    '{tags: a/1, b/2, c/1}',
  ]);
});

test('a clone takes over pending deletions, and a reopened reader shares no changes', () => {
  const directory = build([0, 1, 2].map((id) => document(keyword('id', id))));
  const reader = IndexReader.open(directory);
  reader.deleteDocument(0);
  const clone = reader.clone();
  clone.deleteDocument(1);
  expect([reader.numDocs(), clone.numDocs()]).toEqual([2, 1]);
  reader.close();
  expect(IndexReader.open(directory).numDocs()).toBe(3);
  clone.close();
  const old = IndexReader.open(directory);
  const writer = writerOn(directory);
  writer.addDocument(document(keyword('id', 3)));
  writer.close();
  const renewed = old.reopen();
  renewed.deleteDocument(2);
  expect([old.numDocs(), old.isDeleted(2), renewed.isDeleted(2)]).toEqual([1, false, true]);
});

test('updates do not keep rewriting a large segment', () => {
  const policy = new classic.TieredMergePolicy().setFloorSegmentMB(0.03);
  const config = new classic.IndexWriterConfig(classic.Version.LUCENE_36, new StandardAnalyzer()).setMergePolicy(
    policy,
  );
  const writer = new IndexWriter(new RAMDirectory(), config);
  writer.addDocuments(
    Array.from({ length: 3000 }, (_, id) => document(keyword('id', id), keyword('noise', Math.sin(id)))),
  );
  const largest = () => writer.getReader().getSequentialSubReaders()[0].getCoreCacheKey();
  const original = largest();
  for (let id = 0; id < 25; id++) {
    writer.updateDocument(new Term('id', String(id)), document(keyword('id', id)));
    expect(largest()).toBe(original);
  }
  expect(writer.getReader().getSequentialSubReaders().length).toBeLessThan(12);
});

test('mistakes are named, and cost only the call', () => {
  const writer = writerOn(new RAMDirectory());
  expect(() => new Field('f', 3 as never, Field.Store.YES, Field.Index.NO)).toThrow(/NumericField/);
  expect(() => new Field('f', 'v', Field.Store.YES, undefined)).toThrow(/Field.Index/);
  expect(() => new Term('f', 3 as never)).toThrow(/must be a string/);
  expect(() => number('n').setLongValue(2 ** 60)).toThrow(/bigint/);
  expect(() => new Document().add(new core.StringField('f', 'v', core.Field.Store.NO) as never)).toThrow(
    /lucene-ts\/compat/,
  );
  expect(() => writer.addDocument(new core.Document() as never)).toThrow(/lucene-ts\/compat/);
  expect(() => writer.updateDocument(new core.Term('f', 'v') as never, document())).toThrow(/lucene-ts\/compat/);
  writer.addDocument(document(keyword('id', 1)));
  expect(() => writer.updateDocument(new Term('id', '1'), document(keyword('id', 1), number('unset')))).toThrow(
    /set\?\?\?Value/,
  );
  expect(writer.getReader().numDocs()).toBe(1);
});

describe('the two APIs on one index', () => {
  test('modern queries and sorts work on a NumericField', () => {
    const reader = readerOf(
      [3.5, -2, 9].map((value) => document(number('f').setFloatValue(value), number('l').setLongValue(value * 2))),
    );
    const searcher = new core.IndexSearcher(reader.getCoreReader());
    const sort = new core.Sort(core.FloatField.newSortField('f', false, core.SortedNumericSelector.Type.MIN));
    expect(docsOf(searcher.search(core.LongField.newRangeQuery('l', -4, 7), 9, sort))).toEqual([1, 0]);
  });

  test('the FieldCache reads modern doc values and points', () => {
    const directory = new core.ByteBuffersDirectory();
    const writer = new core.IndexWriter(directory, new core.IndexWriterConfig());
    const values = [7, -300, 0, 41];
    for (const value of values) {
      writer.addDocument([
        new core.IntPoint('intPoint', value),
        new core.IntPoint('intPoint', value - 5),
        new core.DoublePoint('doublePoint', value / 8),
        new core.NumericDocValuesField('column', value),
        new core.FloatDocValuesField('floatColumn', value / 8),
        new core.DoubleField('double', value / 8, core.Field.Store.NO),
        new core.SortedDocValuesField('sorted', new core.BytesRef(`v${value}`)),
        new core.BinaryDocValuesField('binary', new core.BytesRef(`v${value}`)),
        new core.StringField('id', `a ${value}`, core.Field.Store.YES),
        new core.TextField('body', 'one two three four', core.Field.Store.YES),
      ]);
    }
    writer.close();
    const reader = IndexReader.wrap(core.DirectoryReader.open(directory));
    const cache = FieldCache.DEFAULT;
    for (const found of [
      cache.getInts(reader, 'intPoint'),
      cache.getInts(reader, 'column'),
      cache.getShorts(reader, 'column'),
      cache.getLongs(reader, 'column'),
    ]) {
      expect(Array.from(found as never, Number)).toEqual(values);
    }
    for (const found of [
      cache.getDoubles(reader, 'doublePoint'),
      cache.getFloats(reader, 'floatColumn'),
      cache.getDoubles(reader, 'double'),
    ]) {
      expect([...found]).toEqual(values.map((value) => value / 8));
    }
    for (const field of ['sorted', 'binary'])
      expect(cache.getStrings(reader, field)).toEqual(values.map((value) => `v${value}`));
    expect(() => cache.getLongs(reader, 'intPoint')).toThrow(/holds points/);
    expect(
      reader
        .document(0)
        .getFields()
        .map((field) => field.isTokenized()),
    ).toEqual([false, true]);
    expect(classic.Similarity.decodeNorm(reader.norms('body')[0])).toBe(0.5);
    const searcher = new IndexSearcher(reader);
    expect(
      docsOf(searcher.search(new MatchAllDocsQuery(), null, 9, new Sort(new SortField('column', SortField.INT)))),
    ).toEqual([1, 2, 0, 3]);
    expect(searcher.search(new TermQuery(new Term('body', 'two')), 9).totalHits).toBe(4);
  });
});
