import * as lucene from '../../../Lucene';
import { MockDirectoryWrapper } from '../../Framework/Store/MockDirectoryWrapper';
import { overwrite } from '../../Framework/Store/VolatileState';
import { committedContents, expectedContents } from './contents';
import type { Entry } from './Entry';
import { type Merges, newScheduler } from './schedulers';
import { type Change, Workload } from './Workload';

const { DirectoryReader, IndexWriter } = lucene;
const STRANGERS = ['_0.cfs', 'commit-x.lts', 'notes.txt', 'seg-1.lts.bak'];

export type Fault = 'error' | 'error, then power loss' | 'power loss' | 'lasting errors' | 'full disk';
export const FAULTS: Fault[] = ['error', 'error, then power loss', 'power loss', 'lasting errors', 'full disk'];

function newConfig(merges: Merges) {
  const policy = new lucene.LogDocMergePolicy();
  policy.setMergeFactor(3);
  return new lucene.IndexWriterConfig()
    .setMaxBufferedDocs(4)
    .setMergePolicy(policy)
    .setMergeScheduler(newScheduler(merges));
}

/** A document that fills the output buffer, so that its segment's file is created before the flush. */
function bulky(workload: Workload): Change {
  const noise = Uint8Array.from({ length: 300_000 }, () => workload.random.between(0, 255));
  const id = new lucene.StringField('id', 'bulky', lucene.Field.Store.YES);
  return {
    toWriter: (writer) => (
      writer.addDocument([id, new lucene.StoredField('stored', noise)]),
      writer.deleteDocuments(new lucene.Term('id', 'bulky'))
    ),
    toModel: (entries) => entries,
  };
}

type Step = Change | 'commit' | 'reopen' | 'restart';

function script(seed: number): Step[] {
  const w = new Workload(seed);
  return [
    ...[
      w.add(6),
      'commit',
      w.add(3),
      bulky(w),
      w.update(),
      w.setValues(),
      'commit',
      w.addIndexes(false),
      w.remove(),
      'restart',
    ],
    ...[
      w.add(2),
      'reopen',
      w.update(),
      w.setValues(),
      'reopen',
      w.byQuery(),
      'commit',
      w.addIndexes(true),
      w.merge(1),
      'restart',
    ],
  ] as Step[];
}

/** Runs the script until it ends or fails. Returns the states that the index may be in. */
function run(directory: MockDirectoryWrapper, steps: Step[], merges: Merges): (Entry[] | null)[] {
  let current: Entry[] = [];
  let allowed: (Entry[] | null)[] = [null];
  let writer: lucene.IndexWriter | null = null;
  try {
    for (const step of steps) {
      writer ??= new IndexWriter(directory, newConfig(merges));
      if (step === 'reopen') {
        DirectoryReader.open(writer).close();
      } else if (typeof step === 'string') {
        allowed.push(current);
        if (step === 'commit') writer.commit();
        else writer.close();
        allowed = [current];
        if (step === 'restart') writer = null;
      } else {
        step.toWriter(writer);
        current = step.toModel(current);
      }
    }
  } catch (error) {
    // After a loss of power, the first thing that a writer notices may be that its lock is gone.
    if (!(error instanceof lucene.IOException || String(error).includes('Lock lost'))) throw error;
    writer?.rollback();
  }
  return allowed;
}

function newDirectory(seed: number): MockDirectoryWrapper {
  const disk = new lucene.ByteBuffersDirectory();
  for (const name of STRANGERS) overwrite(disk, name, Uint8Array.of(1));
  const directory = new MockDirectoryWrapper(seed, disk);
  directory.setNoDeleteOpenFile(seed % 2 === 0);
  return directory;
}

function verifyRecovery(directory: MockDirectoryWrapper, allowed: (Entry[] | null)[]): void {
  expect(directory.getFileHandleCount()).toBe(0);
  const found = DirectoryReader.indexExists(directory) ? committedContents(directory) : null;
  expect(allowed.map((entries) => entries && expectedContents(entries))).toContainEqual(found);
  new IndexWriter(directory, newConfig('serial')).close();
  expect(committedContents(directory)).toEqual(found ?? []);
  const [commit, ...others] = DirectoryReader.listCommits(directory);
  expect(others).toEqual([]);
  expect(directory.listAll()).toEqual([...commit.getFileNames(), ...STRANGERS].sort());
  directory.close();
}

/** Injects `fault` at every `stride`th I/O step of a mixed workload. Returns the number of runs. */
export function sweep(fault: Fault, seed: number, stride: number, merges: Merges = 'serial'): number {
  const steps = script(seed);
  const rehearsal = newDirectory(seed);
  /** For a full disk: the sizes that the directory passes through. */
  const sizes = new Set<number>();
  rehearsal.failOn(({ kind }) => kind === 'close' && sizes.add(rehearsal.sizeInBytes() - 1));
  const finalState = run(rehearsal, steps, merges);
  const points =
    fault === 'full disk' ? [...sizes] : Array.from({ length: rehearsal.getStepCount() }, (_, step) => step);
  expect(finalState).toHaveLength(1);
  verifyRecovery(rehearsal, finalState);

  const chosen = points.filter((_, i) => (i + seed) % stride === 0);
  for (const point of chosen) {
    const directory = newDirectory(seed + 2 * point);
    if (fault === 'full disk') directory.setMaxSizeInBytes(point);
    else if (fault === 'power loss') directory.failOn(({ number }) => number === point && directory.crash());
    else if (fault !== 'lasting errors') directory.failAt(point);
    else {
      directory.failOn(({ number }) => {
        if (number >= point) throw new lucene.IOException('the disk is gone');
      });
    }
    try {
      const allowed = run(directory, steps, merges);
      if (fault === 'error, then power loss') directory.crash();
      directory.clearCrash();
      directory.clearFailures();
      directory.setMaxSizeInBytes(0);
      verifyRecovery(directory, allowed);
    } catch (error) {
      (error as Error).message = `${fault} at ${point}: ${(error as Error).message}`;
      throw error;
    }
  }
  return chosen.length;
}
