// What the old APIs ask about files and the modern one does not.
import * as fs from 'node:fs';
import * as paths from 'node:path';
import { attempt } from './FileSystem';

function statusOf(path: string): fs.Stats | undefined {
  return attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
}

/** Whether `path` is a folder. */
export function folderExists(path: string): boolean {
  return statusOf(path)?.isDirectory() === true;
}

/** When a file was last changed, in milliseconds since 1970, or null if there is none. */
export function modificationTime(folder: string, name: string): number | null {
  const status = statusOf(paths.join(folder, name));
  return status === undefined ? null : Math.floor(status.mtimeMs);
}

/** Sets the time of a file to now. */
export function touch(folder: string, name: string): void {
  const path = paths.join(folder, name);
  attempt(path, () => fs.utimesSync(path, new Date(), new Date()));
}
