import * as fs from 'node:fs';
import * as paths from 'node:path';
import { IllegalArgumentException } from '../Util/Exceptions';
import { attempt, syncFolder } from './FileSystem';

const SUFFIX = '.unfinished';

/** The real path of something that need not exist yet. */
function realPath(path: string): string {
  const parent = paths.dirname(path);
  if (fs.existsSync(path) || parent === path) return attempt(path, () => fs.realpathSync(path));
  return paths.join(realPath(parent), paths.basename(path));
}

function canBeReplaced(folder: string): boolean {
  const parent = paths.dirname(folder);
  try {
    fs.accessSync(parent, fs.constants.W_OK);
    return fs.statSync(parent).dev === fs.statSync(folder).dev && folder !== process.cwd();
  } catch {
    return false;
  }
}

/** Fills a folder under another name, so that it appears whole or not at all. A later run takes over what one left. */
export class StagedFolder {
  readonly target: string;
  /** Beside the target, or in it if it is a mount point or the like. */
  readonly path: string;

  /** `target` must be an empty folder, or absent. */
  constructor(target: string) {
    const real = (this.target = realPath(paths.resolve(target)));
    const exists = fs.existsSync(real);
    const isEmpty = (): boolean =>
      fs.statSync(real).isDirectory() && fs.readdirSync(real).every((name) => name === SUFFIX);
    if (exists && !attempt(real, isEmpty)) {
      throw new IllegalArgumentException(`${target} exists and is not an empty folder; choose another, or delete it`);
    }
    const isInside = exists && (fs.existsSync(paths.join(real, SUFFIX)) || !canBeReplaced(real));
    this.path = isInside
      ? paths.join(real, SUFFIX)
      : paths.join(paths.dirname(real), `.${paths.basename(real)}${SUFFIX}`);
  }

  /** Whether the target lies in `folder`, which is a real path. */
  isWithin(folder: string): boolean {
    return this.target === folder || this.target.startsWith(folder + paths.sep);
  }

  /** Where files have to move one by one, `last` goes last. */
  publish(last: string): void {
    const { path, target } = this;
    attempt(target, () => {
      if (paths.dirname(path) === target) {
        const move = (name: string): void => fs.renameSync(paths.join(path, name), paths.join(target, name));
        for (const name of fs.readdirSync(path)) if (name !== last) move(name);
        syncFolder(target);
        move(last);
        fs.rmdirSync(path);
      } else {
        if (fs.existsSync(target)) fs.rmdirSync(target);
        fs.renameSync(path, target);
      }
    });
    syncFolder(paths.dirname(path));
  }

  discard(): void {
    fs.rmSync(this.path, { recursive: true, force: true });
  }
}
