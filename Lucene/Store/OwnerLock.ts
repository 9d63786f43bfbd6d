// The lock for where the system offers none. Each contender creates a file whose name says who it is, and then looks
// for others: of two that overlap, at least one sees the other and gives way. Nobody ever takes over another's file,
// so clearing away the claim of a dead process cannot race with a new claim.
import * as fs from 'node:fs';
import * as os from 'node:os';
import * as paths from 'node:path';
import { attempt, errorCode, OpenFile } from './FileSystem';
import { type Lock, LockObtainFailedException } from './Lock';
import { HeldLock } from './LockFactory';

/** After the lock's name: process id, start time, a random part, host. */
const CLAIM = /^\.owner-(\d+)-(\d+)-[0-9a-z]+-(.*)$/;

function hostName(): string {
  return os.hostname().replace(/[^\w.-]/g, '_');
}

/** When a process started, which tells it from a later one with the same id. '0' where the system does not say. */
function startTime(pid: number): string {
  try {
    const status = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    return status.slice(status.lastIndexOf(')') + 2).split(' ')[19];
  } catch {
    return '0';
  }
}

function isGone(pid: number, started: string): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return true;
  }
  const now = startTime(pid);
  return now !== '0' && started !== '0' && now !== started;
}

/** Throws if a living process, other than the claim `own`, claims the lock at `path`. Removes claims of the dead. */
export function refuseIfClaimed(path: string, own?: string): void {
  const { dir, base } = paths.parse(path);
  for (const name of attempt(dir, () => fs.readdirSync(dir))) {
    const match = name.startsWith(base) ? CLAIM.exec(name.slice(base.length)) : null;
    const claim = paths.join(dir, name);
    if (match === null || claim === own) continue;
    const [, pid, started, host] = match;
    if (host !== hostName() || !isGone(Number(pid), started)) {
      throw new LockObtainFailedException(
        `Lock held by process ${pid} on ${host}: ${path}; if that process is gone, delete ${name}`,
      );
    }
    attempt(claim, () => fs.rmSync(claim, { force: true }));
  }
}

export function claimLock(path: string): Lock {
  const unique = Math.floor(Math.random() * 2 ** 48).toString(36);
  const own = `${path}.owner-${process.pid}-${startTime(process.pid)}-${unique}-${hostName()}`;
  const release = (): void => attempt(own, () => fs.rmSync(own, { force: true }));
  new OpenFile(own, 'wx').close();
  try {
    refuseIfClaimed(path, own);
  } catch (error) {
    release();
    throw error;
  }
  const findLoss = (): string | null => (fs.existsSync(own) ? null : 'The lock file was deleted by an external force');
  return new HeldLock(`OwnerLock(path=${own})`, release, findLoss);
}
