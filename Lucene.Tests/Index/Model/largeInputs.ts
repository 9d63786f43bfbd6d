import * as fs from 'node:fs';
import * as path from 'node:path';
import * as v8 from 'node:v8';
import * as vm from 'node:vm';
import * as lucene from '../../../Lucene';
import * as classic from '../../../Lucene.Compat/Classic';
import { doc, id, newWriter, reading, temporaryFolders } from './support';

const { DirectoryReader, Field, IndexSearcher, Term, TermQuery } = lucene;
const MEGABYTE = 1 << 20;

function usage() {
  v8.setFlagsFromString('--expose-gc');
  for (let i = 0; i < 2; i++) vm.runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const descriptors = fs.existsSync('/dev/fd') ? fs.readdirSync('/dev/fd').length : 0;
  return { memory: heapUsed + arrayBuffers, descriptors, pages: lucene.PageCache.ramBytesUsed() };
}

/** Runs `cycle`, and compares the use of resources at the end with that after a warm-up. */
function expectFlat(cycles: number, cycle: (i: number) => void): void {
  for (let i = 0; i < cycles / 2; i++) cycle(i);
  const before = usage();
  for (let i = 0; i < cycles; i++) cycle(i);
  const after = usage();
  // The number of segments swings between merges, and compiled code still grows a little.
  expect(after.descriptors - before.descriptors).toBeLessThan(25);
  expect(after.pages - before.pages).toBeLessThan(MEGABYTE);
  expect(after.memory - before.memory).toBeLessThan(3 * MEGABYTE);
}

/** Tests with inputs of full size, or of a fraction `scale` of it. */
export function testLargeInputs(scale: number): void {
  const newFolder = temporaryFolders();
  const onDisk = (config?: lucene.IndexWriterConfig) => newWriter(lucene.FSDirectory.open(newFolder()), config);
  const [fieldBytes, tokenBytes, fields, commits, cycles] = [100 * MEGABYTE, 10 * MEGABYTE, 10_000, 10_000, 20_000].map(
    (full) => Math.round(full * scale),
  );

  test(`a field of ${fieldBytes} bytes is indexed, stored and merged`, () => {
    const sentence = Array.from({ length: 5000 }, (_, i) => `w${(i * i) % 4999} `).join('');
    const repeats = Math.ceil(fieldBytes / sentence.length);
    const text = `${sentence.repeat(repeats)}last word`;
    const writer = onDisk();
    writer.addDocument([new lucene.TextField('body', text, Field.Store.YES)]);
    writer.commit();
    writer.addDocument(doc(1));
    writer.forceMerge(1);
    writer.close();
    reading(writer.getDirectory(), (reader) => {
      const [hit] = new IndexSearcher(reader).search(
        new lucene.PhraseQuery('body', 'last', 'word'),
        2 ** 31 - 1,
      ).scoreDocs;
      expect(reader.getSumTotalTermFreq('body')).toBe(5000 * repeats + 4);
      expect(reader.document(hit.doc).get('body') === text).toBe(true);
    });
  });

  test(`a token of ${tokenBytes} bytes is split or refused`, () => {
    const token = 'a'.repeat(tokenBytes);
    const writer = newWriter();
    writer.addDocument(doc(1, token));
    expect(() => writer.addDocument(doc(token))).toThrow(/immense term/);
    writer.deleteDocuments(id(token));
    reading(writer, (reader) =>
      expect([reader.numDocs(), reader.getSumTotalTermFreq('body')]).toEqual([1, Math.ceil(tokenBytes / 255)]),
    );
  });

  test(`${fields} fields, in one document and in one document each`, () => {
    const valuesOf = (i: number) => [
      new lucene.TextField(`f${i}`, `word ${i}`, Field.Store.YES),
      new lucene.NumericDocValuesField(`f${i}`, i),
      new lucene.IntPoint(`f${i}`, i),
    ];
    const writer = onDisk();
    writer.addDocument(Array.from({ length: fields }, (_, i) => valuesOf(i)).flat());
    writer.commit();
    for (let i = 0; i < fields; i++) writer.addDocument(valuesOf(i));
    writer.forceMerge(1);
    writer.close();
    reading(writer.getDirectory(), (reader) => {
      const last = fields - 1;
      expect(lucene.FieldInfos.getMergedFieldInfos(reader).size()).toBe(fields);
      expect(
        new IndexSearcher(reader).search(new TermQuery(new Term(`f${last}`, `${last}`)), 10).scoreDocs,
      ).toHaveLength(2);
    });
  });

  test(`${commits} commits leave few files`, () => {
    const writer = newWriter();
    for (let i = 0; i < commits; i++) {
      writer.addDocument(doc(i));
      writer.commit();
    }
    writer.close();
    expect(writer.getDirectory().listAll().length).toBeLessThan(25);
    expect(reading(writer.getDirectory(), (reader) => reader.numDocs())).toBe(commits);
  });

  test(`${cycles} cycles of update, reopen and search leak nothing`, () => {
    const writer = onDisk();
    const sort = new lucene.Sort(new lucene.SortField('n', lucene.SortField.Type.LONG));
    let reader = DirectoryReader.open(writer);
    expectFlat(cycles, (i) => {
      writer.updateDocument(id(i % 100), doc(i % 100, 'grey heron', new lucene.NumericDocValuesField('n', i)));
      if (i % 10 === 0) writer.updateNumericDocValue(id(i % 77), 'n', i);
      if (i % 50 === 0) writer.commit();
      const fresh = DirectoryReader.openIfChanged(reader) as lucene.DirectoryReader;
      reader.close();
      reader = fresh;
      if (new IndexSearcher(reader).search(new TermQuery(new Term('body', 'heron')), 3, sort).scoreDocs.length === 0)
        throw new Error('no hits');
    });
    reader.close();
    writer.close();
  });

  test(`${cycles} cycles through the classic API leave the FieldCache flat`, () => {
    const directory = classic.FSDirectory.open(path.join(newFolder(), 'index'));
    const writer = new classic.IndexWriter(directory, new classic.WhitespaceAnalyzer(), true);
    const sort = new classic.Sort(new classic.SortField('id', classic.SortField.STRING));
    let reader = writer.getReader();
    expectFlat(cycles, (i) => {
      const document = new classic.Document();
      document.add(new classic.Field('id', String(i % 100), classic.Field.Store.YES, classic.Field.Index.NOT_ANALYZED));
      writer.updateDocument(new classic.Term('id', String(i % 100)), document);
      const fresh = reader.reopen();
      reader.close();
      reader = fresh;
      new classic.IndexSearcher(reader).search(new classic.MatchAllDocsQuery(), null, 3, sort);
    });
    expect(classic.FieldCache.DEFAULT.getCacheEntries().length).toBeGreaterThan(0);
    expect(classic.FieldCache.DEFAULT.getCacheEntries().length).toBeLessThanOrEqual(
      2 * reader.getSequentialSubReaders().length,
    );
    reader.close();
    writer.close();
    expect(classic.FieldCache.DEFAULT.getCacheEntries()).toHaveLength(0);
  });
}
