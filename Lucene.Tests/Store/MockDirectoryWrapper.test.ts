import * as lucene from '../../Lucene';
import { MockDirectoryWrapper } from '../Framework';
import { overwrite, readAll } from '../Framework/Store/VolatileState';
import { doc, liveIds, newWriter } from '../Index/Model/support';

const CONTENTS = Uint8Array.of(1, 2, 3, 4, 5, 6);

/** What becomes of a file in 100 losses of power. */
function outcomes(prepare: (directory: MockDirectoryWrapper) => void): Set<string> {
  return new Set(
    Array.from({ length: 100 }, (_, seed) => {
      const directory = new MockDirectoryWrapper(seed);
      overwrite(directory, 'a', CONTENTS);
      prepare(directory);
      directory.crash();
      expect(() => directory.listAll()).toThrow(/after a crash/);
      directory.clearCrash();
      return directory
        .listAll()
        .map((name) => `${name}=${readAll(directory, name).join('')}`)
        .join();
    }),
  );
}

test('a loss of power takes exactly what was not synced', () => {
  const durable = (directory: MockDirectoryWrapper) => (directory.sync(['a']), directory.syncMetaData());
  expect([...outcomes(() => {})]).toEqual(expect.arrayContaining(['', 'a=', 'a=000000', 'a=123456']));
  expect(outcomes((directory) => directory.sync(['a']))).toEqual(new Set(['', 'a=123456']));
  expect(outcomes(durable)).toEqual(new Set(['a=123456']));
  expect(outcomes((directory) => (durable(directory), directory.rename('a', 'b')))).toEqual(
    new Set(['a=123456', 'b=123456']),
  );
  expect(outcomes((directory) => (durable(directory), directory.deleteFile('a')))).toEqual(new Set(['', 'a=123456']));
});

test.each(['sync', 'syncMetaData'])('it exposes a writer that skips %s', (skipped) => {
  const survives = (seed: number) => {
    const directory = new MockDirectoryWrapper(seed);
    const writer = newWriter(Object.assign(new lucene.FilterDirectory(directory), { [skipped]: () => {} }));
    writer.addDocument(doc(1));
    writer.close();
    directory.crash();
    directory.clearCrash();
    try {
      return liveIds(directory).length === 1;
    } catch {
      return false;
    }
  };
  expect([1, 2, 3, 4, 5].map(survives)).toContain(false);
});

test('closing fails for an open file, a held lock or a damaged index', () => {
  const withIndex = (then: (directory: MockDirectoryWrapper) => void) => {
    const directory = new MockDirectoryWrapper();
    const writer = newWriter(directory);
    writer.addDocument(doc(1));
    writer.close();
    then(directory);
    return () => directory.close();
  };
  expect(withIndex((directory) => lucene.DirectoryReader.open(directory))).toThrow(/still open: input seg-0\.lts/);
  expect(withIndex((directory) => newWriter(directory))).toThrow(/still open: lock write\.lock/);
  expect(withIndex((directory) => overwrite(directory, 'seg-0.lts', CONTENTS))).toThrow(lucene.CorruptIndexException);
  expect(withIndex(() => {})).not.toThrow();
});

test('open files can be protected as on Windows, and steps can fail at random', () => {
  const directory = new MockDirectoryWrapper();
  directory.setNoDeleteOpenFile(true);
  overwrite(directory, 'a', CONTENTS);
  const input = directory.openInput('a');
  expect(() => directory.deleteFile('a')).toThrow(/in use/);
  expect(() => directory.rename('a', 'b')).toThrow(/in use/);
  input.close();
  directory.deleteFile('a');
  directory.setRandomIOExceptionRate(1);
  expect(() => directory.listAll()).toThrow(/random failure/);
});
