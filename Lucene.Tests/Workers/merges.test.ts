import * as fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as lucene from '../../Lucene';
import { MockDirectoryWrapper } from '../Framework/Store/MockDirectoryWrapper';
import { committedContents, expectedContents } from '../Index/Model/contents';
import type { Entry } from '../Index/Model/Entry';
import { FAULTS, sweep } from '../Index/Model/faultSweep';
import { killRepeatedly } from '../Index/Model/killRepeatedly';
import { runRandomSequence } from '../Index/Model/randomSequence';
import { newScheduler } from '../Index/Model/schedulers';
import { id, reading, temporaryFolders } from '../Index/Model/support';
import { type Change, Workload } from '../Index/Model/Workload';

const newFolder = temporaryFolders();

/** A committed index of four segments, and a merge of them all that has begun on a thread. */
function startMerging(directory: lucene.Directory, seed = 1) {
  const scheduler = newScheduler('on a worker') as lucene.ConcurrentMergeScheduler;
  const policy = new lucene.LogDocMergePolicy();
  policy.setMergeFactor(1000);
  const log: string[] = [];
  const config = new lucene.IndexWriterConfig().setMergeScheduler(scheduler).setMergePolicy(policy);
  const writer = new lucene.IndexWriter(directory, config.setInfoStream({ write: (line: string) => log.push(line) }));
  const workload = new Workload(seed);
  const model = { entries: [] as Entry[] };
  const apply = (change: Change) => (change.toWriter(writer), (model.entries = change.toModel(model.entries)));
  for (let i = 0; i < 4; i++)
    for (const change of [workload.add(10), workload.setValues(), workload.remove()]) {
      apply(change);
      writer.commit();
    }
  writer.forceMerge(1, false);
  expect(scheduler.mergeThreadCount()).toBe(1);
  const [{ work }] = writer.writerCore().merger.running.values();
  const finish = jest.spyOn(work, 'finish');
  const hold = jest.spyOn(work, 'isOver').mockReturnValue(false);
  const job = (work as unknown as { job: { helper: { worker: { terminate(): Promise<number> } } } }).job;
  return {
    writer,
    scheduler,
    workload,
    model,
    apply,
    log,
    finish,
    release: () => hold.mockRestore(),
    thread: job.helper.worker,
  };
}

const segmentCount = (directory: lucene.Directory) => reading(directory, (reader) => reader.leaves().length);

function expectNoLitter(directory: lucene.Directory) {
  const files = directory.listAll().filter((name) => name !== 'write.lock');
  expect(files).toEqual(lucene.DirectoryReader.listCommits(directory)[0].getFileNames().sort());
}

test.each([1, 2, 3, 4])('what happens during a merge carries over, seed %i', (seed) => {
  const directory = seed % 2 === 0 ? new MockDirectoryWrapper(seed) : lucene.FSDirectory.open(newFolder());
  const { writer, workload, model, apply, release, finish, log } = startMerging(directory, seed);
  // All of one segment goes, so the writer drops it.
  const doomed = Array.from({ length: 10 }, (_, i) => String(10 + i));
  apply({
    toWriter: () => writer.deleteDocuments(doomed.map(id)),
    toModel: (all) => all.filter((entry) => !doomed.includes(entry.id)),
  });
  for (let i = 0; i < 4; i++) {
    for (const change of [workload.setValues(), workload.update(), workload.remove(), workload.setValues()])
      apply(change);
    writer.commit();
    expect(committedContents(directory)).toEqual(expectedContents(model.entries));
  }
  writer.getConfig().setMergePolicy(lucene.NoMergePolicy.INSTANCE);
  release();
  writer.close();
  expect(finish.mock.results).toEqual([
    { type: 'return', value: expect.objectContaining({ length: expect.any(Number) }) },
  ]);
  expect(log.filter((line) => line.includes('merged '))).toHaveLength(1);
  expect(reading(directory, (reader) => reader.leaves()[0].reader().maxDoc())).toBeGreaterThan(30);
  expect(committedContents(directory)).toEqual(expectedContents(model.entries));
  expectNoLitter(directory);
  directory.close();
});

test('rollback and deleteAll give up a merge and leave none of its files', () => {
  for (const end of ['rollback', 'deleteAll'] as const) {
    const directory = lucene.FSDirectory.open(newFolder());
    const { writer, scheduler, model } = startMerging(directory);
    writer[end]();
    expect(scheduler.mergeThreadCount()).toBe(0);
    writer.close();
    expect(committedContents(directory)).toEqual(end === 'rollback' ? expectedContents(model.entries) : []);
    expectNoLitter(directory);
  }
});

test('a merge is put in place from the event loop, and reaches readers with the next commit', async () => {
  const directory = lucene.FSDirectory.open(newFolder());
  const { writer, scheduler, release } = startMerging(directory);
  release();
  while (scheduler.mergeThreadCount() > 0) await sleep(5);
  expect([writer.hasUncommittedChanges(), segmentCount(directory)]).toEqual([true, 4]);
  writer.commit();
  expect(segmentCount(directory)).toBe(1);
  writer.close();
});

test.each(['idle', 'blocked'])('the writer does a merge itself if the thread dies while it is %s', async (state) => {
  const directory = lucene.FSDirectory.open(newFolder());
  const { writer, model, release, finish, thread } = startMerging(directory);
  // A thread that has to start first cannot finish its merge before it is ended.
  release();
  writer.close();
  expect(finish).toHaveBeenCalled();
  await thread.terminate();
  const other = lucene.FSDirectory.open(newFolder());
  const second = startMerging(other);
  second.release();
  const death = second.thread.terminate();
  if (state === 'idle') await death;
  second.writer.close();
  expect(second.finish.mock.results).toEqual([{ type: 'return', value: null }]);
  expect(segmentCount(other)).toBe(1);
  expect(committedContents(other)).toEqual(expectedContents(model.entries));
  expectNoLitter(other);
});

test('damage that a thread meets closes the writer at its last commit', () => {
  const directory = lucene.FSDirectory.open(newFolder());
  const open = () =>
    new lucene.IndexWriter(directory, new lucene.IndexWriterConfig().setMergeScheduler(newScheduler('on a worker')));
  const first = open();
  for (let i = 0; i < 2; i++) {
    first.addDocument([
      new lucene.StoredField(
        'noise',
        Uint8Array.from({ length: 300_000 }, () => Math.random() * 256),
      ),
    ]);
    first.commit();
  }
  first.close();
  const file = fs.openSync(`${directory.getDirectory()}/seg-0.lts`, 'r+');
  fs.writeSync(file, 'damage', 100_000);
  fs.closeSync(file);
  const writer = open();
  expect(() => writer.forceMerge(1)).toThrow(lucene.CorruptIndexException);
  expect(writer.getTragicException()).toBeInstanceOf(lucene.CorruptIndexException);
  expectNoLitter(directory);
});

test('the writer blocks while too many merges are unfinished', () => {
  const scheduler = newScheduler('on a worker') as lucene.ConcurrentMergeScheduler;
  scheduler.setMaxMergesAndThreads(2, 1);
  const policy = new lucene.LogDocMergePolicy();
  policy.setMergeFactor(2);
  const config = new lucene.IndexWriterConfig()
    .setMergeScheduler(scheduler)
    .setMergePolicy(policy)
    .setMaxBufferedDocs(2);
  const writer = new lucene.IndexWriter(new lucene.ByteBuffersDirectory(), config);
  const backlogs = Array.from(
    { length: 60 },
    () => (new Workload(1).add(2).toWriter(writer), writer.writerCore().merger.backlog()),
  );
  expect(Math.max(...backlogs)).toBeLessThanOrEqual(2);
  scheduler.sync();
  expect(writer.writerCore().merger.backlog()).toBe(0);
  writer.close();
  expect(() => scheduler.setMaxMergesAndThreads(1, 2)).toThrow('maxThreadCount should be <= maxMergeCount (= 1)');
});

test.each([1, 2])('random changes agree with the model, seed %i', (seed) =>
  runRandomSequence(seed, 120, 'on a worker'),
);

test.each(FAULTS)('the index is at an acknowledged commit or the one in flight after: %s', (fault) => {
  expect(sweep(fault, FAULTS.indexOf(fault), fault === 'full disk' ? 9 : 71, 'on a worker')).toBeGreaterThan(1);
});

test('a killed writer loses no acknowledged commit', () => killRepeatedly(newFolder(), 1, 1, 'on a worker'));
