import * as lucene from '../../../Lucene';
import { MockDirectoryWrapper } from '../../Framework/Store/MockDirectoryWrapper';
import { committedContents, expectedContents, readContents } from './contents';
import type { Entry } from './Entry';
import { type Merges, newScheduler } from './schedulers';
import { Workload } from './Workload';

const { DirectoryReader } = lucene;

/** Runs seeded changes, commits, rollbacks and reopens, and compares every view of the index with the model. */
export function runRandomSequence(seed: number, steps: number, merges: Merges = 'serial'): void {
  const workload = new Workload(seed);
  const { random } = workload;
  const directory = new MockDirectoryWrapper(seed);
  const keepsOrder = seed % 2 === 0;
  directory.setNoDeleteOpenFile(seed % 3 === 0);

  const open = () => {
    const log = new lucene.LogDocMergePolicy();
    log.setMergeFactor(random.between(2, 6));
    const tiered = new lucene.TieredMergePolicy().setSegmentsPerTier(random.between(2, 6));
    const config = new lucene.IndexWriterConfig()
      .setMergePolicy(keepsOrder ? log : tiered)
      .setMergeScheduler(newScheduler(merges))
      .setMaxBufferedDocs(random.pick([2, 7, 50, -1]))
      .setRAMBufferSizeMB(random.pick([0.05, 16]))
      .setCodec(new lucene.Lucene912Codec(random.pick(lucene.Lucene912Codec.Mode.values())));
    return new lucene.IndexWriter(directory, config);
  };
  const compare = (found: string[], entries: Entry[]) => {
    const expected = expectedContents(entries);
    expect(keepsOrder ? found : found.sort()).toEqual(keepsOrder ? expected : expected.sort());
  };

  let writer = open();
  let current: Entry[] = [];
  let committed: Entry[] = [];
  writer.commit();
  const views = {
    nrt: { reader: DirectoryReader.open(directory), entries: current },
    commit: { reader: DirectoryReader.open(directory), entries: current },
  };
  const refresh = (view: typeof views.nrt, entries: Entry[], target?: lucene.IndexWriter) => {
    const fresh = DirectoryReader.openIfChanged(view.reader, target);
    // The old reader must still show its own moment.
    if (random.fraction() < 0.3) compare(readContents(view.reader), view.entries);
    if (fresh !== null) view.reader.close();
    Object.assign(view, { reader: fresh ?? view.reader, entries });
    expect(view.reader.isCurrent()).toBe(true);
    compare(readContents(view.reader), entries);
  };
  const change = () => {
    const next = workload.next();
    next.toWriter(writer);
    current = next.toModel(current);
  };

  const events = [
    () => refresh(views.nrt, current, writer),
    () => refresh(views.nrt, current, writer),
    () => refresh(views.commit, committed),
    () => (writer.commit(), (committed = current)),
    () => {
      writer.commit();
      change();
      writer.prepareCommit();
      const prepared = current;
      const isPending = writer.hasUncommittedChanges();
      change();
      writer.commit();
      committed = isPending ? prepared : current;
    },
    () => (writer.close(), (committed = current), (writer = open())),
    () => (writer.rollback(), (current = committed), (writer = open())),
    () => random.fraction() < 0.2 && (writer.deleteAll(), (current = [])),
  ];
  for (let step = 0; step < steps; step++) {
    if (random.fraction() < 0.2) random.pick(events)();
    else change();
  }
  for (const { reader } of Object.values(views)) reader.close();
  writer.close();
  compare(committedContents(directory), current);
  expect(directory.listAll()).toEqual(DirectoryReader.listCommits(directory)[0].getFileNames().sort());
  directory.close();
}
