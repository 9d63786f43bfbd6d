// What conformance cannot show, because Lucene has no such behaviour or does it differently.
import * as fs from 'node:fs';
import * as path from 'node:path';
import * as lucene from '../../Lucene';
import { indexFormatOf } from '../../Lucene/Index/Commits/findCommit';
import { IndexLimits } from '../../Lucene/Index/IndexLimits';
import { LUCENE_3_SCHEMA, LUCENE_4_SCHEMA } from '../../Lucene/Index/Writing/SchemaPolicy';
import { MockDirectoryWrapper } from '../Framework/Store/MockDirectoryWrapper';
import { SeededRandom } from '../Framework/SeededRandom';
import { randomEntry, toDocument } from './Model/Entry';
import { doc, id, liveIds, newWriter, reading, temporaryFolders } from './Model/support';

const { DirectoryReader, Field, IndexWriterConfig } = lucene;
const newFolder = temporaryFolders();

test.each(['segments', 'segments_1a'])("a folder with Lucene's %s is refused, and left as it is", (name) => {
  const folder = newFolder();
  fs.writeFileSync(path.join(folder, name), 'x');
  const directory = lucene.FSDirectory.open(folder);
  expect([indexFormatOf(directory), DirectoryReader.indexExists(directory)]).toEqual(['lucene', true]);
  expect(() => DirectoryReader.open(directory)).toThrow(/lucene-ts migrate/);
  for (const mode of lucene.OpenMode.values()) {
    expect(() => newWriter(directory, new IndexWriterConfig().setOpenMode(mode))).toThrow(/lucene-ts migrate/);
  }
  expect(fs.readdirSync(folder)).toEqual([name]);
});

test('a commit that finds the disk full can be tried again, and loses nothing', () => {
  const directory = new MockDirectoryWrapper();
  const writer = newWriter(directory);
  writer.addDocuments([doc(1), doc(2)]);
  writer.deleteDocuments(id(1));
  DirectoryReader.open(writer).close();
  let failures = 0;
  for (let size = 1; writer.hasUncommittedChanges(); size += 23) {
    directory.setMaxSizeInBytes(size);
    try {
      writer.commit();
    } catch (error) {
      expect(String(error)).toMatch(/No space left/);
      failures++;
    }
  }
  directory.crash();
  directory.clearCrash();
  expect(failures).toBeGreaterThan(5);
  expect(liveIds(directory)).toEqual(['2']);
  directory.close();
});

test('a failed fsync closes the writer', () => {
  const directory = new MockDirectoryWrapper();
  const writer = newWriter(directory);
  writer.addDocument(doc(1));
  directory.failOn(({ kind }) => {
    if (kind === 'sync') throw new lucene.IOException('I/O error');
  });
  expect(() => writer.commit()).toThrow('I/O error');
  expect(() => writer.commit()).toThrow(lucene.AlreadyClosedException);
  expect(directory.listAll()).toEqual([]);
  directory.close();
});

test('updating and reopening does not touch the directory until the commit', () => {
  const directory = new MockDirectoryWrapper();
  const writer = newWriter(directory);
  let reader = DirectoryReader.open(writer);
  const steps = directory.getStepCount();
  for (let i = 0; i < 100; i++) {
    writer.updateDocument(id(i % 40), doc(i % 40));
    const fresh = DirectoryReader.openIfChanged(reader) as lucene.DirectoryReader;
    reader.close();
    reader = fresh;
  }
  expect([directory.getStepCount(), reader.numDocs()]).toEqual([steps, 40]);
  expect(() => DirectoryReader.open(reader.getIndexCommit())).toThrow();
  writer.close();
  expect(liveIds(directory)).toHaveLength(40);
  reader.close();
  directory.close();
});

test('reopening notices an index that was deleted and built again under the same names', () => {
  const directory = new lucene.ByteBuffersDirectory();
  const build = (value: string) => {
    for (const name of directory.listAll()) directory.deleteFile(name);
    const writer = newWriter(directory);
    writer.addDocument(doc(value));
    writer.close();
  };
  build('a');
  const reader = DirectoryReader.open(directory);
  build('b');
  expect(reader.isCurrent()).toBe(false);
  expect(DirectoryReader.openIfChanged(reader)?.document(0).get('id')).toBe('b');
});

test('a reader that opens during a commit moves on to the new one', () => {
  const disk = new lucene.ByteBuffersDirectory();
  const writer = newWriter(disk);
  for (let at = 0; at < 12; at++) {
    writer.updateDocument(id(1), doc(1));
    writer.commit();
    const directory = new MockDirectoryWrapper(0, disk);
    directory.failOn(({ number }) => number === at && (writer.updateDocument(id(1), doc(1)), writer.commit()));
    expect(liveIds(directory)).toEqual(['1']);
    expect(directory.getFileHandleCount()).toBe(0);
  }
});

test('changing the writer from inside its own call is refused, and costs that call only', () => {
  const writer = newWriter();
  function* documents() {
    yield doc(1);
    writer.commit();
  }
  expect(() => writer.addDocuments(documents())).toThrow(/cannot be changed from code that it is calling/);
  writer.addDocument(doc(2).values());
  expect(liveIds(writer)).toEqual(['2']);
});

test('wrong arguments are named, and change nothing', () => {
  const writer = newWriter();
  const loose = writer as never as Record<string, (...args: unknown[]) => unknown>;
  writer.addDocument(doc(1));
  expect(() => loose.addDocument({ title: 'x' })).toThrow(/must be a Document or a list of fields/);
  expect(() => loose.addDocument(['x'])).toThrow(/consists of fields.*got x/);
  expect(() => loose.updateDocument('1', doc(2))).toThrow(/by a Term or a Query, got 1/);
  expect(() => loose.deleteDocuments(id(1), 'id:1')).toThrow(/by a Term or a Query, got id:1/);
  expect(() => loose.setLiveCommitData({ a: 'b' })).toThrow(/Object.entries/);
  expect(() => loose.setLiveCommitData(new Map([['a', 1]]))).toThrow(/strings to strings, got a=1/);
  expect(() => loose.addIndexes('folder')).toThrow(/directories or readers, got folder/);
  expect(() => writer.addDocument([new lucene.StoredField('\ud800', 'x')])).toThrow(/half a surrogate pair/);
  expect(() => newWriter('folder' as never)).toThrow(/FSDirectory.open/);
  expect(liveIds(writer)).toEqual(['1']);
});

test('indexes that are added together must agree with each other', () => {
  const sources = [
    new lucene.NumericDocValuesField('f', 1),
    new lucene.BinaryDocValuesField('f', new lucene.BytesRef()),
  ].map((field) => {
    const source = newWriter();
    source.addDocument([field]);
    source.close();
    return source.getDirectory();
  });
  const writer = newWriter();
  const both = new lucene.MultiReader(sources.map((source) => DirectoryReader.open(source)));
  expect(() => writer.addIndexes(sources)).toThrow(
    /from doc values type=NUMERIC to inconsistent doc values type=BINARY/,
  );
  expect(() => writer.addIndexes(both)).toThrow(/from doc values type=NUMERIC to inconsistent doc values type=BINARY/);
  expect(writer.getFieldNames()).toEqual(new Set());
});

test('fields that only a failed document had can be searched, sorted and merged', () => {
  const writer = newWriter(undefined, new IndexWriterConfig().setMergePolicy(new lucene.LogDocMergePolicy()));
  const fields = toDocument(randomEntry(new SeededRandom(1), 'failed', 1)).getFields();
  writer.addDocument(doc(1));
  expect(() => writer.addDocument([...doc('x'.repeat(40_000)), ...fields])).toThrow(/immense term/);
  const { SortField } = lucene;
  const sorts = [
    new SortField('numeric', SortField.Type.LONG),
    new SortField('sorted', SortField.Type.STRING),
    new SortField('binary', SortField.Type.STRING_VAL),
    new lucene.SortedNumericSortField('numbers', SortField.Type.LONG),
    new lucene.SortedSetSortField('set', false),
  ];
  const queries = [
    ...['words', 'rich', 'numeric', 'binary', 'sorted', 'numbers', 'set', 'floats', 'bytes'].map(
      (name) => new lucene.FieldExistsQuery(name),
    ),
    new lucene.PhraseQuery('words', 'grey', 'heron'),
    lucene.LongPoint.newRangeQuery('longs', 0, 9),
    lucene.NumericDocValuesField.newSlowRangeQuery('numeric', 0, 9),
    new lucene.KnnFloatVectorQuery('floats', new Float32Array(3), 1),
  ];
  for (let round = 0; round < 2; round++, writer.forceMerge(1)) {
    reading(writer, (reader) => {
      const searcher = new lucene.IndexSearcher(reader);
      for (const query of queries) expect(searcher.count(query)).toBe(0);
      for (const sort of sorts)
        expect(searcher.search(new lucene.MatchAllDocsQuery(), 2, new lucene.Sort(sort)).scoreDocs).toHaveLength(1);
    });
  }
});

test('a scheduler may run merges later, after their segments have changed', () => {
  let source!: lucene.MergeScheduler.MergeSource;
  class Later extends lucene.MergeScheduler {
    merge(waiting: lucene.MergeScheduler.MergeSource) {
      source = waiting;
    }
  }
  const config = new IndexWriterConfig()
    .setMergeScheduler(new Later())
    .setMaxBufferedDocs(2)
    .setMergePolicy(new lucene.LogDocMergePolicy());
  const warmed: number[] = [];
  const writer = newWriter(
    undefined,
    config.setMergedSegmentWarmer((reader) => warmed.push(reader.numDocs())),
  );
  for (let i = 0; i < 6; i++) writer.addDocument(doc(i));
  writer.forceMerge(1);
  writer.deleteDocuments(id(0), id(1), id(3));
  expect([liveIds(writer), writer.hasPendingMerges()]).toEqual([['2', '4', '5'], true]);
  new lucene.SerialMergeScheduler().merge(source, lucene.MergeTrigger.EXPLICIT);
  expect([liveIds(writer), writer.getDocStats().maxDoc, warmed]).toEqual([['2', '4', '5'], 3, [3]]);
});

describe('limits', () => {
  const real = { ...IndexLimits };
  afterEach(() => Object.assign(IndexLimits, real));

  test('documents', () => {
    IndexLimits.maxDocs = 3;
    const writer = newWriter();
    writer.addDocuments([doc(1), doc(2)]);
    writer.commit();
    reading(writer, (reader) => {
      expect(() => writer.addIndexes(reader)).toThrow(/cannot exceed 3/);
      expect(() => new lucene.MultiReader(reader, reader)).toThrow(/cannot exceed 3/);
    });
    writer.addDocument(doc(3));
    expect(() => writer.addDocument(doc(4))).toThrow(/cannot exceed 3/);
    expect(liveIds(writer)).toEqual(['1', '2', '3']);
  });

  test('fields', () => {
    IndexLimits.maxFields = 2;
    const writer = newWriter();
    expect(() => writer.addDocument(doc(1, 'x', new lucene.StoredField('third', 'x')))).toThrow(
      /"third" is one more than the 2/,
    );
    writer.addDocument(doc(2));
    expect(liveIds(writer)).toEqual(['2']);
  });
});

describe('what Compat builds on', () => {
  test.each([
    ['Lucene 3', LUCENE_3_SCHEMA, true],
    ['Lucene 4', LUCENE_4_SCHEMA, false],
  ])('the schema of %s gives one result in any order and any segments', (_, policy, hasNorms) => {
    const fields = [
      new lucene.TextField('f', 'x', Field.Store.NO),
      new lucene.StringField('f', 'x', Field.Store.NO),
      new lucene.StoredField('f', 'x'),
    ];
    for (const order of [fields, fields.toReversed()]) {
      for (const flushes of [false, true]) {
        const writer = newWriter(undefined, Object.assign(new IndexWriterConfig(), { schemaPolicy: policy }));
        for (const field of order) {
          writer.addDocument([field]);
          if (flushes) writer.flush();
        }
        writer.forceMerge(1);
        writer.close();
        const info = reading(writer.getDirectory(), (reader) =>
          lucene.FieldInfos.getMergedFieldInfos(reader).fieldInfo('f'),
        );
        expect([info?.getIndexOptions(), info?.hasNorms()]).toEqual([lucene.IndexOptions.DOCS, hasNorms]);
        expect(new lucene.CheckIndex(writer.getDirectory()).checkIndex().clean).toBe(true);
      }
    }
  });

  test('whole segments keep their deleted documents, which can be brought back', () => {
    const [source, target] = [newWriter(), newWriter()];
    source.addDocuments([1, 2, 3, 4, 5, 6, 7].map((value) => doc(value)));
    source.deleteDocuments(id(2));
    reading(source, (reader) => target.addWholeSegments(reader));
    target.commit();
    expect(liveIds(target.getDirectory()).join('')).toBe('134567');
    target.undeleteAll();
    target.close();
    expect(liveIds(target.getDirectory()).join('')).toBe('1234567');
  });
});
