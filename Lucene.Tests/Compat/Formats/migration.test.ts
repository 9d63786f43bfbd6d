import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import * as classic from '../../../Lucene.Compat/Classic/index';
import * as v4 from '../../../Lucene.Compat/V4/index';
import * as core from '../../../Lucene/index';
import { cli, json, useWorkspace } from '../../Cli/workspace';
import { warningsOf } from '../Classic/Index/fixtures';
import { directoryOf, filesOf, FIXTURES } from './support';

const { migrateIndex, IndexReader, Term } = classic;
const { path } = useWorkspace();
const fixture = (release) => join(FIXTURES, `lucene-${release}`);
const copyOf = (release) => (cpSync(fixture(release), path('old'), { recursive: true }), path('old'));
const docsOf = (top) => top.scoreDocs.map((hit) => hit.doc);

/** What the fixtures' writers delete, or keep. */
const live3 = [...Array(300).keys()].filter((id) => id % 11 !== 3);

function using(reader, use) {
  try {
    return use(reader);
  } finally {
    reader.close();
  }
}

/** A fixture with a text in one file replaced by another of its length, and the file's checksum made right. */
function patched(release, name, from, to, hasChecksum) {
  const files = filesOf(fixture(release));
  const bytes = files.get(name);
  bytes.write(to, bytes.indexOf(from, 0, 'latin1'), 'latin1');
  if (hasChecksum) bytes.writeUInt32BE(crc32(bytes.subarray(0, -8)), bytes.length - 4);
  return directoryOf(files);
}

const commitOf = (folder) => readdirSync(folder).find((name) => name.startsWith('segments_'));

describe('an old folder', () => {
  test('is refused by every writer and by the core, and stays as it is', () => {
    const folder = copyOf('3.0.3');
    const directory = classic.FSDirectory.open(folder);
    const analyzer = new classic.WhitespaceAnalyzer();
    const attempts = [
      () => core.DirectoryReader.open(directory),
      () => classic.FSDirectory.getDirectory(folder, true),
      () => new v4.IndexWriter(directory, new v4.IndexWriterConfig(v4.Version.LATEST, new v4.WhitespaceAnalyzer())),
      () => using(IndexReader.open(directory), (reader) => reader.deleteDocument(0)),
      () => using(IndexReader.open(directory), (reader) => reader.setNorm(0, 'body', 2)),
      ...[true, false].map((create) => () => new classic.IndexWriter(folder, analyzer, create)),
      ...['CREATE', 'APPEND', 'CREATE_OR_APPEND'].map(
        (mode) => () =>
          new core.IndexWriter(
            directory,
            new core.IndexWriterConfig().setOpenMode(core.IndexWriterConfig.OpenMode[mode]),
          ),
      ),
    ];
    for (const attempt of attempts) expect(attempt).toThrow('lucene-ts migrate');
    expect(IndexReader.isLocked(directory)).toBe(false);
    migrateIndex(folder, path('new'));
    expect(filesOf(folder)).toEqual(filesOf(fixture('3.0.3')));
  });

  test('opens by path, from memory and by commit, with its flags and commit data', () => {
    const folder = fixture('3.0.3');
    const [commit] = IndexReader.listCommits(classic.FSDirectory.open(folder));
    expect(commit.getFileNames().sort()).toEqual(readdirSync(folder).filter((name) => name !== 'segments.gen'));
    for (const source of [folder, new classic.RAMDirectory(folder), commit]) {
      using(IndexReader.open(source), (reader) => {
        expect([reader.numDocs(), reader.isCurrent(), reader.reopen() === reader]).toEqual([live3.length, true, true]);
        expect(reader.getCommitUserData().get('written')).toBe('by Lucene 3');
        expect(reader.norms('body')[2]).toBe(140);
      });
    }
    using(IndexReader.open(fixture('2.3.2')), (reader) => {
      expect([0, 9].map((doc) => reader.document(doc).getField('blob').isCompressed())).toEqual([true, false]);
      expect(reader.document(0).getField('id').isTokenized()).toBe(false);
    });
  });

  test('opens through the Lucene 4 API, by commit too, with updated doc values', () => {
    const directory = v4.FSDirectory.open(fixture('4.8.1'));
    for (const source of [directory, ...v4.DirectoryReader.listCommits(directory)]) {
      using(v4.DirectoryReader.open(source), (reader) => {
        expect(v4.DirectoryReader.openIfChanged(reader)).toBeNull();
        const searcher = new v4.IndexSearcher(reader);
        const [updated] = docsOf(searcher.search(new v4.TermQuery(new v4.Term('body', 'w5')), 1));
        expect(v4.MultiDocValues.getNumericValues(reader, 'dvDelta').get(updated)).toBe(42n);
        for (const field of [
          new v4.SortField('dvMultiple', v4.SortField.Type.LONG, true),
          new v4.SortField('int', v4.SortField.Type.INT, true),
        ]) {
          expect(docsOf(searcher.search(new v4.MatchAllDocsQuery(), 2, new v4.Sort(field)))).toEqual([299, 298]);
        }
      });
    }
  });

  test('shows its terms to the classic API in UTF-16 order', () => {
    using(IndexReader.open(fixture('2.3.2')), (reader) => {
      const texts = [];
      for (const terms = reader.terms(new Term('body', 'x')); terms.term().field() === 'body'; terms.next())
        texts.push(terms.term().text());
      expect(texts).toEqual([
        'x\ud83d\ude00y',
        'x\ufb01',
        'x\ufb01\ud83d\ude00',
        'z\u00fcrich',
        '\ud55c\uae00',
        '\ud834\udd1e',
        '\uff21',
      ]);
    });
  });

  test('is read without its terms that hold half a surrogate pair', () => {
    const broken = (bytes) =>
      Buffer.from(bytes.toString('latin1').replaceAll('\xed\x95\x9c', '\xed\xa0\x80'), 'latin1');
    const source = directoryOf([...filesOf(fixture('2.3.2'))].map(([name, bytes]) => [name, broken(bytes)]));
    const target = new core.ByteBuffersDirectory();
    expect(warningsOf(() => migrateIndex(source, target)).join()).toContain('half a surrogate pair');
    const terms = IndexReader.open(target).terms(new Term('body', 'z'));
    expect([terms.term().text(), terms.next() && terms.term().text()]).toEqual(['z\u00fcrich', '\ud834\udd1e']);
  });

  test('matches phrases on a token at position -1, in place and migrated', () => {
    migrateIndex(fixture('2.3.2'), path('new'));
    const found = [fixture('2.3.2'), path('new')].map((folder) =>
      using(IndexReader.open(folder), (reader) =>
        ['"a b"', '"b a"', '"b a"~1', '"a b"~3'].map((text) => {
          const query = new classic.QueryParser('early', new classic.WhitespaceAnalyzer()).parse(text);
          return new classic.IndexSearcher(reader).search(query, 10).scoreDocs.map(({ doc, score }) => [doc, score]);
        }),
      ),
    );
    expect(found[0].map((hits) => hits.length)).toEqual([6, 0, 6, 6]);
    expect(found[1]).toEqual(found[0]);
  });

  test('reopens on what the old program commits later, and then on the migrated index', () => {
    const directory = directoryOf(filesOf(fixture('2.3.2')));
    const replaceWith = (folder) => {
      for (const name of directory.listAll()) directory.deleteFile(name);
      directoryOf(filesOf(folder), directory);
    };
    const first = IndexReader.open(directory);
    replaceWith(fixture('4.1.0'));
    const second = first.reopen();
    migrateIndex(fixture('3.6.2'), path('new'));
    replaceWith(path('new'));
    expect([first.isCurrent(), second.numDocs(), second.reopen().numDocs()]).toEqual([false, 299, live3.length]);
  });

  test('is read at the commit before one that a crash left unfinished', () => {
    const files = filesOf(fixture('4.8.1'));
    const name = commitOf(fixture('4.8.1'));
    files.set(`segments_${(parseInt(name.slice(9), 36) + 1).toString(36)}`, files.get(name).subarray(0, 40));
    const check = () => expect(IndexReader.open(directoryOf(files)).getIndexCommit().getSegmentsFileName()).toBe(name);
    expect(warningsOf(check).join()).toContain('is unfinished or damaged');
  });

  test('can be added to an index, by either API', () => {
    const writer = new classic.IndexWriter(new classic.RAMDirectory(), new classic.WhitespaceAnalyzer(), true);
    writer.addIndexes([classic.FSDirectory.open(fixture('3.0.3'))]);
    using(IndexReader.open(fixture('3.6.2')), (reader) => writer.addIndexes([reader]));
    const range = classic.NumericRangeQuery.newIntRange('int', 6, -100, -91, true, true);
    expect(new classic.IndexSearcher(writer.getReader()).search(range, 1).totalHits).toBe(2 * 9);

    const fourth = new v4.IndexWriter(
      new v4.RAMDirectory(),
      new v4.IndexWriterConfig(v4.Version.LATEST, new v4.WhitespaceAnalyzer()),
    );
    fourth.addIndexes(v4.FSDirectory.open(fixture('4.1.0')));
    expect(fourth.numDocs()).toBe(299);

    const modern = new core.IndexWriter(new core.ByteBuffersDirectory(), new core.IndexWriterConfig());
    modern.addIndexes(core.FSDirectory.open(fixture('4.9.1')));
    expect(core.DirectoryReader.open(modern).numDocs()).toBe(299);
  });
});

describe('an error names', () => {
  test('the release of a later Lucene', () => {
    const files = filesOf(join(FIXTURES, 'too-new'));
    expect(() => IndexReader.open(directoryOf(files))).toThrow(/written by Lucene 9\.12\.3.*1\.4 to 4\.10/);
  });

  test('an unknown codec or format', () => {
    const codec = patched('4.10.4', commitOf(fixture('4.10.4')), 'Lucene410', 'Homegrown', true);
    expect(() => IndexReader.open(codec)).toThrow('uses the codec "Homegrown"');
    const postings = patched('4.1.0', '_0.fnm', 'Lucene41', 'Pulsing4', false);
    expect(() => IndexReader.open(postings)).toThrow(/field "id" of segment _0 uses the postings format "Pulsing4"/);
  });

  test.each(['3.0.3', '3.6.2', '4.1.0', '4.6.1', '4.10.4'])(
    'each file that %s lacks, or has only half of',
    (release) => {
      const files = filesOf(fixture(release));
      for (const [name, bytes] of files) {
        if (name.startsWith('segments') || (name.startsWith('_1') && files.size > 20)) continue;
        const rest = [...files].filter(([other]) => other !== name);
        expect(() => IndexReader.open(directoryOf(rest))).toThrow(name);
        // The index of the terms of Lucene 4 is never read, and nor is a list of fields that an update has replaced.
        if (name.endsWith('.tip') || (release === '4.6.1' && /^_0(_[12])?\.fnm$/.test(name))) continue;
        const half = directoryOf([...rest, [name, bytes.subarray(0, bytes.length >> 1)]]);
        expect(() => migrateIndex(half, new core.ByteBuffersDirectory())).toThrow(name);
      }
    },
  );
});

describe('migration', () => {
  const { INT, LONG, DOUBLE, FLOAT } = core.SortField.Type;
  const sortedBy = (searcher, field) =>
    docsOf(searcher.search(new core.MatchAllDocsQuery(), 300, new core.Sort(field)));

  test('lets the modern API filter and sort on numeric fields, and on those that are asked for', () => {
    const fractions = [];
    const docValues = { id: 'long', day: 'date', tags: 'keyword' };
    const report = migrateIndex(fixture('3.6.2'), path('new'), {
      docValues,
      onProgress: (done) => fractions.push(done),
    });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0] < 0.5, fractions.at(-1)]).toEqual([true, 1]);
    expect(report.fields.find(({ name }) => name === 'double')).toEqual({
      ...{ name: 'double', indexedDocs: 100, tokens: 400, storedValues: 100, termVectors: 0, docValues: 100 },
      added: 'points and SORTED_NUMERIC doc values (double), from numeric terms',
    });
    using(core.DirectoryReader.open(core.FSDirectory.open(path('new'))), (reader) => {
      const searcher = new core.IndexSearcher(reader);
      const matches = (query) => docsOf(searcher.search(query, 300));
      expect(matches(core.IntField.newRangeQuery('int', 190, 21000))).toEqual(
        live3.filter((id) => id >= 290 || [7, 21].includes(id)),
      );
      expect(matches(core.DoublePoint.newRangeQuery('double', -9, -7))).toEqual([6, 9, 12]);
      expect(matches(core.FloatPoint.newRangeQuery('float', -8, -4))).toEqual([8, 16]);
      expect(matches(core.LongPoint.newExactQuery('day', Date.UTC(1970, 0, 3)))).toEqual(
        live3.filter((id) => id % 30 === 2),
      );
      expect(sortedBy(searcher, new core.SortedNumericSortField('id', LONG, true))).toEqual(live3.toReversed());
      expect(sortedBy(searcher, new core.SortedNumericSortField('int', INT))).toEqual(live3);
      expect(sortedBy(searcher, new core.SortedNumericSortField('double', DOUBLE, true))[0]).toBe(297);
      expect(sortedBy(searcher, new core.SortedNumericSortField('float', FLOAT))[0]).toBe(296);
      expect(matches(core.SortedSetDocValuesField.newSlowExactQuery('tags', new core.BytesRef('block')))).toEqual(
        live3.filter((id) => id < 128),
      );
    });
    // Old code goes on parsing the text as it pleases.
    using(IndexReader.open(path('new')), (reader) =>
      expect(classic.FieldCache.DEFAULT.getDoubles(reader, 'id')[7]).toBe(7),
    );
  });

  test('takes the stored values of a field without terms', () => {
    migrateIndex(fixture('4.10.4'), path('new'), {
      docValues: new Map([
        ['long', 'long'],
        ['id', 'string'],
      ]),
    });
    using(core.DirectoryReader.open(core.FSDirectory.open(path('new'))), (reader) => {
      const searcher = new core.IndexSearcher(reader);
      expect(sortedBy(searcher, new core.SortedNumericSortField('long', LONG)).slice(0, 2)).toEqual([299, 281]);
      expect(sortedBy(searcher, new core.SortField('id', core.SortField.Type.STRING)).slice(0, 4)).toEqual([
        0, 1, 10, 100,
      ]);
    });
  });

  test('gives an index that can be written to, merged and checked', () => {
    migrateIndex(join(FIXTURES, 'mixed'), path('new'));
    const writer = new classic.IndexWriter(path('new'), new classic.WhitespaceAnalyzer(), false);
    const document = new classic.Document();
    document.add(new classic.NumericField('int').setIntValue(-100));
    writer.addDocument(document);
    writer.optimize();
    writer.close();
    using(IndexReader.open(path('new')), (reader) => {
      const range = classic.NumericRangeQuery.newIntRange('int', -100, -99, true, true);
      expect(new classic.IndexSearcher(reader).search(range, 1).totalHits).toBe(3);
    });
    expect(new core.CheckIndex(core.FSDirectory.open(path('new'))).checkIndex().clean).toBe(true);
  });

  test('keeps a segment whose documents are all deleted', () => {
    const files = filesOf(fixture('2.3.2'));
    files.set('_1_1.del', Buffer.from('0000001400000014ffff0f', 'hex'));
    const target = new core.ByteBuffersDirectory();
    migrateIndex(directoryOf(files), target);
    expect(
      core.DirectoryReader.open(target)
        .leaves()
        .map((leaf) => leaf.reader().maxDoc()),
    ).toEqual([280, 20]);
  });

  test.each([
    [{ body: 'int' }, /field "body": document 0 has the value "all", which is no int/],
    [{ body: 'string' }, /document 0 has several values; use the type keyword/],
    [{ int: 'float' }, /field "int": it holds numbers of type int, not float/],
    [{ blob: 'keyword' }, /field "blob": it stores bytes/],
    [{ nothing: 'int' }, /field "nothing": the index has only id, body/],
    [{ id: 'number' }, /the type "number" is not one of int, long/],
  ])('refuses %j and leaves nothing', (docValues, message) => {
    expect(() => migrateIndex(fixture('3.0.3'), path('new'), { docValues })).toThrow(message);
    expect(readdirSync(path(''))).toEqual([]);
  });

  test('refuses a wrong source or target', () => {
    const old = copyOf('4.2.1');
    mkdirSync(path('empty'));
    expect(() => migrateIndex(path('absent'), path('new'))).toThrow('there is no folder');
    expect(() => migrateIndex(path('empty'), path('new'))).toThrow('holds no Lucene index');
    expect(() => migrateIndex(old, old)).toThrow('is not an empty folder');
    expect(() => migrateIndex(old, join(old, 'new'))).toThrow('lies in the folder of the old index');
    migrateIndex(old, path('empty'));
    expect(() => migrateIndex(path('empty'), path('new'))).toThrow('needs no migration');
    expect(readdirSync(path(''))).toEqual(['empty', 'old']);
  });

  test('takes over what an interrupted run left inside the target', () => {
    mkdirSync(path('new/.unfinished'), { recursive: true });
    writeFileSync(path('new/.unfinished/seg-0.lts'), 'half a file');
    migrateIndex(fixture('4.4.0'), path('new'));
    expect(readdirSync(path('new'))).not.toContain('.unfinished');
    expect(using(IndexReader.open(path('new')), (reader) => reader.numDocs())).toBe(277);
  });

  test('notices a copy that differs', () => {
    const stored = jest.spyOn(core.SegmentReader.prototype, 'getNormValues').mockReturnValue(null);
    expect(() => migrateIndex(fixture('4.4.0'), path('new'))).toThrow(
      'differs from the original in the norms of field "body"',
    );
    stored.mockRestore();
    expect(readdirSync(path(''))).toEqual([]);
  });

  test('leaves no target when it is killed, and cleans up on the next run', () => {
    const entry = JSON.stringify(join(__dirname, '../../../Lucene.Compat/Common/migrateIndex'));
    const onProgress = '(done) => done > 0.6 && process.kill(process.pid, "SIGKILL")';
    writeFileSync(
      path('run.js'),
      `require(${entry}).migrateIndex(...process.argv.slice(2), { onProgress: ${onProgress} })`,
    );
    const { status } = spawnSync(process.execPath, [
      '--require',
      'tsx/cjs',
      path('run.js'),
      fixture('4.5.1'),
      path('new'),
    ]);
    expect([status === 0, readdirSync(path(''))]).toEqual([false, ['.new.unfinished', 'run.js']]);
    expect(migrateIndex(fixture('4.5.1'), path('new')).segments).toBe(2);
    expect(readdirSync(path(''))).toEqual(['new', 'run.js']);
    expect(readdirSync(path('new')).filter((name) => /^seg-\d+\.lts$/.test(name))).toHaveLength(2);
  });
});

describe('the command', () => {
  test('migrates, and shows the same of the old index and the new', async () => {
    const old = fixture('3.6.2');
    const { code, out } = await cli('migrate', old, path('new'), '--doc-values', 'day:date');
    expect(code).toBe(0);
    expect(out).toMatch(/^day +300 +300 +0 +0 +300 +points and SORTED_NUMERIC doc values \(date\), from terms$/m);
    expect(out).toContain(`Migrated ${live3.length} documents and 27 deleted, in 2 segments, into ${path('new')}.`);
    expect(await json('info', old)).toMatchObject({
      format: 'Lucene 3.1 to 3.6',
      deleted: 27,
      userData: { written: 'by Lucene 3' },
    });
    for (const [command, ...args] of [['terms', 'body'], ['export'], ['search', 'w1 w2', '--explain']]) {
      const shown = await cli(command, old, ...args);
      expect([shown.code, shown.out.length > 300]).toEqual([0, true]);
      expect(await cli(command, path('new'), ...args)).toEqual(shown);
    }
    for (const folder of [old, path('new')]) {
      expect((await json('terms', folder)).map(({ field }) => field)).not.toContain('int');
      const { hits } = await json('search', folder, 'double:[-9 TO -7]', '--sort', 'int:desc');
      expect(hits.map(({ doc }) => doc)).toEqual([12, 9, 6]);
      expect((await cli('search', folder, 'float:[-8 TO -4]')).err).toContain('Pass --type float:');
    }
  });

  test('reports bad arguments and damage by its exit code', async () => {
    const old = copyOf('4.10.4');
    expect(await cli('migrate', old, path('new'), '--doc-values', 'id')).toMatchObject({ code: 2 });
    expect(await cli('check', old)).toMatchObject({ code: 3, err: expect.stringContaining('lucene-ts migrate') });
    truncateSync(join(old, '_0.cfs'), 9000);
    expect(await cli('migrate', old, path('new'))).toMatchObject({ code: 3, err: expect.stringContaining('_0.cfs') });
    rmSync(join(old, '_0.si'));
    expect(await cli('info', old)).toMatchObject({ code: 3, err: expect.stringContaining('_0.si') });
  });
});
