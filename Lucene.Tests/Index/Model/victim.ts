// A process that changes and commits an index until it is killed. It prints the number of each acknowledged step.
import * as fs from 'node:fs';
import * as lucene from '../../../Lucene';
import { type Merges, newScheduler } from './schedulers';
import { Workload } from './Workload';

const [folder, seed, merges] = process.argv.slice(2);
const policy = new lucene.LogDocMergePolicy();
policy.setMergeFactor(3);
const writer = new lucene.IndexWriter(
  lucene.FSDirectory.open(folder),
  new lucene.IndexWriterConfig()
    .setMaxBufferedDocs(5)
    .setMergePolicy(policy)
    .setMergeScheduler(newScheduler(merges as Merges)),
);
const workload = new Workload(Number(seed));
let step = Number(new Map(writer.getLiveCommitData()).get('step') ?? 0);
for (let skipped = 0; skipped < step; skipped++) workload.next();
for (;;) {
  workload.next().toWriter(writer);
  if (++step % 7 === 0) lucene.DirectoryReader.open(writer).close();
  if (step % 2 === 1) continue;
  writer.setLiveCommitData([['step', String(step)]]);
  writer.commit();
  // This fails once the test is gone, so the process cannot outlive it.
  fs.writeSync(1, `${step}\n`);
}
