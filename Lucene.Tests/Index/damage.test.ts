import fc from 'fast-check';
import * as lucene from '../../Lucene';
import { checkReader } from '../../Lucene/Index/Checking/checkReader';
import { MockDirectoryWrapper } from '../Framework/Store/MockDirectoryWrapper';
import { overwrite, readAll } from '../Framework/Store/VolatileState';
import { committedContents, expectedContents } from './Model/contents';
import { writeEveryFieldType } from './Model/everyFieldType';
import { newWriter, reading } from './Model/support';

const { CheckIndex, CorruptIndexException, IndexFormatTooNewException } = lucene;
const original = new lucene.ByteBuffersDirectory();
const entries = writeEveryFieldType(original, [12, 6, 4]);
const expected = expectedContents(entries);

function copyWith(name: string, change: (bytes: Uint8Array) => Uint8Array | null): MockDirectoryWrapper {
  const copy = new lucene.ByteBuffersDirectory();
  for (const file of original.listAll()) {
    const bytes = file === name ? change(readAll(original, file)) : readAll(original, file);
    if (bytes !== null) overwrite(copy, file, bytes);
  }
  return new MockDirectoryWrapper(0, copy);
}

const flipAt =
  (fraction: number, mask = 1) =>
  (bytes: Uint8Array) => ((bytes[Math.floor(fraction * bytes.length)] ^= mask), bytes);

test('any damage to any file is reported by name, and never read as data', () => {
  const place = fc.integer({ min: 0, max: 9999 }).map((n) => n / 10_000);
  const damage = fc.oneof(
    fc.tuple(place, fc.integer({ min: 1, max: 255 })).map(([at, mask]) => flipAt(at, mask)),
    place.map((at) => (bytes: Uint8Array) => bytes.subarray(0, Math.floor(at * bytes.length))),
    fc.uint8Array({ minLength: 1 }).map((tail) => (bytes: Uint8Array) => Uint8Array.from([...bytes, ...tail])),
    fc.uint8Array({ maxLength: 200 }).map((noise) => () => noise),
  );
  const property = fc.property(fc.constantFrom(...original.listAll()), damage, (name, change) => {
    const directory = copyWith(name, change);
    const status = new CheckIndex(directory).checkIndex();
    const error = status.error ?? status.segmentInfos.find((segment) => segment.error !== null)?.error;
    expect(status.clean).toBe(false);
    expect(error?.message).toContain(name);
    expect(() => committedContents(directory)).toThrow(
      error instanceof IndexFormatTooNewException ? IndexFormatTooNewException : CorruptIndexException,
    );
    expect(directory.getFileHandleCount()).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a missing file, and one from another index, are reported by name', () => {
  const other = new lucene.ByteBuffersDirectory();
  writeEveryFieldType(other, [12]);
  expect(() => committedContents(copyWith('seg-0.lts', () => null))).toThrow(/missing.*seg-0\.lts/);
  expect(() => committedContents(copyWith('seg-0.lts', () => readAll(other, 'seg-0.lts')))).toThrow(
    /another index.*seg-0\.lts/,
  );
});

test('a newer format is refused by name, and nothing is deleted', () => {
  const directory = copyWith('commit-3.lts', (bytes) => ((bytes[4] = 99), bytes));
  const refusal = /commit-3\.lts has format version 99.*upgrade/;
  expect(() => committedContents(directory)).toThrow(refusal);
  for (const mode of lucene.OpenMode.values()) {
    expect(() => newWriter(directory, new lucene.IndexWriterConfig().setOpenMode(mode))).toThrow(refusal);
  }
  expect(directory.listAll()).toEqual(original.listAll());
});

test('exorcising drops the damaged segment and nothing else', () => {
  const directory = copyWith('seg-1.lts', flipAt(0.5));
  const checker = new CheckIndex(directory);
  const status = checker.checkIndex();
  expect([status.numBadSegments, status.totLoseDocCount]).toEqual([1, 4]);
  expect(() => checker.exorciseIndex(checker.checkIndex(['_1']))).toThrow(/fully checked/);
  checker.exorciseIndex(status);
  expect(() => checker.exorciseIndex(status)).toThrow(/changed since/);
  expect(committedContents(directory)).toEqual(expected.filter((line) => !line.startsWith('1.')));
  newWriter(directory).close();
  expect(directory.listAll()).not.toContain('seg-1.lts');
  directory.close();
});

test('a segment that merely could not be read is not exorcised', () => {
  const directory = copyWith('', () => null);
  directory.failOn(({ name }) => {
    if (name === 'seg-1.lts') throw new lucene.IOException('too many open files');
  });
  const checker = new CheckIndex(directory);
  expect(() => checker.exorciseIndex(checker.checkIndex())).toThrow(/may be whole/);
});

describe('damage that only reading a large segment meets', () => {
  const damaged = () => {
    const directory = new lucene.ByteBuffersDirectory();
    writeEveryFieldType(directory, [700]);
    overwrite(directory, 'seg-0.lts', flipAt(0.1)(readAll(directory, 'seg-0.lts')));
    return directory;
  };

  test('stops a merge, which leaves the commit alone', () => {
    const directory = damaged();
    const before = directory.listAll();
    const writer = newWriter(directory);
    expect(() => writer.forceMerge(1)).toThrow(/checksum failed.*seg-0\.lts/);
    expect(writer.getTragicException()).toBeInstanceOf(CorruptIndexException);
    expect(directory.listAll()).toEqual(before);
  });

  test('stops addIndexes, and the writer carries on', () => {
    const writer = newWriter();
    expect(() => writer.addIndexes(damaged())).toThrow(/checksum failed.*seg-0\.lts/);
    writer.addIndexes(original);
    writer.close();
    expect(committedContents(writer.getDirectory())).toEqual(expected);
  });
});

describe('cross-checks find what checksums cannot', () => {
  /** `target`, with one method's result changed. */
  const altered = (target, method: string, change) =>
    new Proxy(target, {
      get: (_, key) =>
        typeof target[key] !== 'function'
          ? target[key]
          : (...args) => (key === method ? change : (x) => x)(target[key](...args)),
    });
  const inside = (path: string[], change) => (target) =>
    target && altered(target, path[0], path.length === 1 ? change : inside(path.slice(1), change));

  test.each([
    [['numDocs'], (n) => n + 1, /number of live documents/],
    [['terms', 'getSumDocFreq'], (n) => n + 1, /postings of field "id": sumDocFreq/],
    [['terms', 'iterator', 'totalTermFreq'], (n) => n + 1, /totalTermFreq/],
    [['terms', 'iterator', 'seekExact'], () => false, /seeking does not find/],
    [['terms', 'iterator', 'postings', 'nextDoc'], (doc) => (doc === 5 ? 99 : doc), /document 99/],
    [['terms', 'iterator', 'postings', 'nextPosition'], (position) => -position, /position -/],
    [['getNormValues', 'advanceExact'], () => false, /norms of field.*jumping misses/],
    [['getSortedDocValues', 'ordValue'], (ord) => ord + 99, /doc values of field "sorted": ordinal/],
    [['getPointValues', 'size'], (n) => n + 1, /number of points/],
    [['getFloatVectorValues', 'size'], (n) => n + 1, /number of vectors/],
    [['termVectors', 'get', 'terms', 'iterator', 'totalTermFreq'], (n) => n + 1, /term vectors: the frequency/],
  ])('%j', (path, change, message) => {
    reading(original, (reader) => {
      const leaf = reader.leaves()[0].reader();
      checkReader(leaf);
      expect(() => checkReader(inside(path, change)(leaf))).toThrow(message);
    });
  });
});
