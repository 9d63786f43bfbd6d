// The lock for where the system offers none. Each contender creates a file whose name says who it is, and then looks
// for others: of two that overlap, at least one sees the other and gives way. Nobody ever takes over another's file,
// so clearing away the claim of a dead process cannot race with a new claim. One who does hold a system lock writes
// its name into the lock file, and then looks for claims in the same way.
import * as fs from 'node:fs';
import * as os from 'node:os';
import * as paths from 'node:path';
import { attempt, errorCode, OpenFile } from './FileSystem';
import { type Lock, LockObtainFailedException } from './Lock';
import { HeldLock } from './LockFactory';

/** Process id, start time, a random part, host. */
const OWNER = /^owner-([1-9]\d{0,8})-(\d+)-[0-9a-z]+-(.*)$/;

function hostName(): string {
  return os.hostname().replace(/[^\w.-]/g, '_');
}

/** The state of a process, and its start time, which tells it from a later one with the same id. Only Linux says. */
function describeProcess(pid: number): { state: string; started: string } | null {
  try {
    const status = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const columns = status.slice(status.lastIndexOf(')') + 2).split(' ');
    return { state: columns[0], started: columns[19] };
  } catch {
    return null;
  }
}

function isGone(pid: number, started: string): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return true;
  }
  const now = describeProcess(pid);
  return now !== null && (now.state === 'Z' || (started !== '0' && now.started !== started));
}

export function ownerName(): string {
  const unique = Math.floor(Math.random() * 2 ** 48).toString(36);
  return `owner-${process.pid}-${describeProcess(process.pid)?.started ?? 0}-${unique}-${hostName()}`;
}

/** Throws if `owner`, named by `file`, may be alive. Tells whether it is the name of a dead one. */
function refuseIfAlive(owner: string, file: string): boolean {
  const match = OWNER.exec(owner);
  if (match === null) return false;
  const [, pid, started, host] = match;
  if (host === hostName() && isGone(Number(pid), started)) return true;
  throw new LockObtainFailedException(
    `Lock held by process ${pid} on ${host}; if that process is gone, delete ${file}`,
  );
}

/** Throws if a living process, other than the claim `own`, claims the lock at `path`. Removes claims of the dead. */
export function refuseIfClaimed(path: string, own?: string): void {
  const { dir, base } = paths.parse(path);
  for (const name of attempt(dir, () => fs.readdirSync(dir))) {
    const claim = paths.join(dir, name);
    if (claim !== own && name.startsWith(`${base}.`) && refuseIfAlive(name.slice(base.length + 1), claim)) {
      attempt(claim, () => fs.rmSync(claim, { force: true }));
    }
  }
}

function refuseIfLocked(path: string): void {
  let owner = '';
  try {
    owner = fs.readFileSync(path, 'latin1');
  } catch (error) {
    // Windows does not let anyone else read a locked file.
    if (errorCode(error) !== 'ENOENT')
      throw new LockObtainFailedException(`Lock held by another program: ${path}`, error);
  }
  refuseIfAlive(owner, path);
}

export function claimLock(path: string): Lock {
  const own = `${path}.${ownerName()}`;
  const release = (): void => attempt(own, () => fs.rmSync(own, { force: true }));
  new OpenFile(own, 'wx').close();
  try {
    refuseIfClaimed(path, own);
    refuseIfLocked(path);
  } catch (error) {
    release();
    throw error;
  }
  const findLoss = (): string | null => (fs.existsSync(own) ? null : 'The lock file was deleted by an external force');
  return new HeldLock(`OwnerLock(path=${own})`, release, findLoss);
}
