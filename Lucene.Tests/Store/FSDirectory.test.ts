import * as path from 'node:path';
import * as lucene from '../../Lucene';
import { withLocks } from '../Index/Model/killRepeatedly';
import { doc, liveIds, newWriter, temporaryFolders } from '../Index/Model/support';

// The module itself, whose functions can be replaced; an import would be a copy.
const fs = jest.requireActual<typeof import('node:fs')>('node:fs');
const { FSDirectory, LockObtainFailedException } = lucene;
const newFolder = temporaryFolders();
const systemError = (code: string) => Object.assign(new Error(`${code}: injected`), { code });

afterEach(() => jest.restoreAllMocks());

function indexOne(directory: lucene.Directory, value = 1) {
  const writer = newWriter(directory);
  writer.addDocument(doc(value));
  writer.close();
}

function onWindows(action: () => void) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform') as PropertyDescriptor;
  Object.defineProperty(process, 'platform', { ...real, value: 'win32' });
  try {
    action();
  } finally {
    Object.defineProperty(process, 'platform', real);
  }
}

describe('what the platform may do', () => {
  test('reads and writes that transfer only a few bytes', () => {
    const [read, write] = [fs.readSync, fs.writeSync] as ((...args: unknown[]) => number)[];
    const short = (real: typeof read) => (fd, bytes, offset, length, position) =>
      typeof length === 'number' ? real(fd, bytes, offset, Math.min(length, 7), position) : real(fd, bytes, offset);
    const spies = [
      jest.spyOn(fs, 'readSync').mockImplementation(short(read) as never),
      jest.spyOn(fs, 'writeSync').mockImplementation(short(write) as never),
    ];
    const directory = FSDirectory.open(newFolder());
    indexOne(directory);
    expect(liveIds(directory)).toEqual(['1']);
    for (const spy of spies) expect(spy.mock.calls.length).toBeGreaterThan(20);
  });

  test('a commit syncs its files and the folder before the rename, and the folder after it', () => {
    const directory = FSDirectory.open(newFolder());
    const { fsyncSync, renameSync } = fs;
    const calls: string[] = [];
    jest
      .spyOn(fs, 'fsyncSync')
      .mockImplementation((fd) => (calls.push(fs.fstatSync(fd).isDirectory() ? 'folder' : 'file'), fsyncSync(fd)));
    jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => (calls.push('rename'), renameSync(from, to)));
    indexOne(directory);
    expect(calls).toEqual(['file', 'file', 'folder', 'rename', 'folder']);
  });

  test('a file system that cannot sync folders is tolerated, and one that fails to is not', () => {
    const directory = FSDirectory.open(newFolder());
    const failWith = (code: string) =>
      jest.spyOn(fs, 'fsyncSync').mockImplementation(() => {
        throw systemError(code);
      });
    failWith('EINVAL');
    directory.syncMetaData();
    failWith('EIO');
    expect(() => directory.syncMetaData()).toThrow(lucene.IOException);
    onWindows(() => directory.syncMetaData());
  });

  test('on Windows, a file in use is hidden now and deleted later', () => {
    const folder = newFolder();
    const directory = FSDirectory.open(folder);
    directory.createOutput('busy').close();
    for (const name of ['unlinkSync', 'rmSync'] as const) {
      jest.spyOn(fs, name).mockImplementation(() => {
        throw systemError('EBUSY');
      });
    }
    onWindows(() => directory.deleteFile('busy'));
    expect([directory.listAll(), [...directory.getPendingDeletions()]]).toEqual([[], ['busy']]);
    expect(() => directory.openInput('busy')).toThrow(lucene.NoSuchFileException);
    jest.restoreAllMocks();
    directory.close();
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test('a file that shrinks while it is open ends in an error', () => {
    const folder = newFolder();
    fs.writeFileSync(path.join(folder, 'data'), new Uint8Array(100));
    const input = FSDirectory.open(folder).openInput('data');
    fs.truncateSync(path.join(folder, 'data'), 10);
    expect(() => input.readBytes(new Uint8Array(50), 0, 50)).toThrow(lucene.EOFException);
    input.close();
    expect(() => input.readByte()).toThrow(lucene.AlreadyClosedException);
  });
});

test('names cannot leave the folder, and a file is no folder', () => {
  const folder = newFolder();
  expect(() => FSDirectory.open(path.join(folder, 'a', 'b')).createOutput('../x')).toThrow(/not a plain file name/);
  fs.writeFileSync(path.join(folder, 'file'), '');
  expect(() => FSDirectory.open(path.join(folder, 'file'))).toThrow(lucene.IOException);
});

describe.each(['system', 'portable'])('%s locks', (kind) => {
  test.each(['system', 'portable'])('exclude a second writer with %s locks, until they are released', (otherKind) => {
    const folder = newFolder();
    const first = withLocks(kind, () => newWriter(FSDirectory.open(folder)));
    const second = () => withLocks(otherKind, () => newWriter(FSDirectory.open(path.join(folder, '.'))));
    expect(second).toThrow(LockObtainFailedException);
    expect(second).toThrow(LockObtainFailedException);
    first.close();
    second().close();
  });

  test('a writer whose lock was deleted neither commits nor deletes', () => {
    const folder = newFolder();
    const directory = FSDirectory.open(folder);
    const first = withLocks(kind, () => newWriter(directory));
    first.addDocument(doc('lost'));
    first.flush();
    for (const name of directory.listAll()) directory.deleteFile(name);
    withLocks(kind, () => indexOne(directory, 2));
    expect(() => first.close()).toThrow(/external force/);
    expect(liveIds(directory)).toEqual(['2']);
  });
});

test('the claim of another host is respected, and names the remedy', () => {
  const folder = newFolder();
  fs.writeFileSync(path.join(folder, 'write.lock.owner-1-0-x-elsewhere'), '');
  expect(() => newWriter(FSDirectory.open(folder))).toThrow(/process 1 on elsewhere.*delete/);
});
