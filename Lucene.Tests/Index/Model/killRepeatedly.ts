import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as lucene from '../../../Lucene';
import { SeededRandom } from '../../Framework/SeededRandom';
import { expectedContents, readContents } from './contents';
import type { Entry } from './Entry';
import type { Merges } from './schedulers';
import { newWriter, reading } from './support';
import { Workload } from './Workload';

/** Runs `action` with the given kind of lock. */
export function withLocks<T>(kind: string, action: () => T): T {
  process.env.LUCENE_TS_LOCKS = kind;
  try {
    return action();
  } finally {
    delete process.env.LUCENE_TS_LOCKS;
  }
}

/** Kills a writing process at random moments. Meanwhile this one reads the index, and tries to write to it. */
export async function killRepeatedly(
  folder: string,
  seed: number,
  kills: number,
  merges: Merges = 'serial',
): Promise<void> {
  const random = new SeededRandom(seed);
  const workload = new Workload(seed);
  const directory = lucene.FSDirectory.open(folder);
  const states: Entry[][] = [[]];
  const verify = (reader: lucene.DirectoryReader) => {
    const step = Number(reader.getIndexCommit().getUserData().get('step'));
    while (states.length <= step) states.push(workload.next().toModel(states[states.length - 1]));
    expect(readContents(reader)).toEqual(expectedContents(states[step]));
    return step;
  };

  for (let kill = 0; kill < kills; kill++) {
    const env = { ...process.env, LUCENE_TS_LOCKS: kill % 2 === 0 ? 'system' : 'portable' };
    // A thread needs some time to start.
    const lifetime = merges === 'serial' ? 250 : 1500;
    const args = ['--require', 'tsx/cjs', require.resolve('./victim'), folder, String(seed), merges];
    const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const closed = once(child, 'close');
    let output = '';
    let early: lucene.DirectoryReader;
    child.stdout.on('data', (chunk) => (output += chunk));
    try {
      await Promise.race([once(child.stdout, 'data'), closed]);
      early = lucene.DirectoryReader.open(directory);
      for (const kind of ['system', 'portable']) {
        expect(() => withLocks(kind, () => newWriter(directory))).toThrow(lucene.LockObtainFailedException);
      }
      for (const until = Date.now() + random.between(0, lifetime); Date.now() < until;)
        reading(directory, (reader) => reader.numDocs());
    } finally {
      child.kill('SIGKILL');
    }
    expect((await closed)[1]).toBe('SIGKILL');

    // By now the files of the early reader are mostly deleted.
    verify(early);
    early.close();
    const acknowledged = Number(output.trim().split('\n').at(-1));
    expect([acknowledged, acknowledged + 2]).toContain(reading(directory, verify));
    expect(new lucene.CheckIndex(directory).checkIndex().clean).toBe(true);
  }
  newWriter(directory).close();
  expect(directory.listAll()).toEqual(
    [...lucene.DirectoryReader.listCommits(directory)[0].getFileNames(), 'write.lock'].sort(),
  );
}
