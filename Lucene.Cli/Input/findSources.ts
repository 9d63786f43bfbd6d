import { readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join, normalize, sep } from 'node:path';
import { UserError } from '../UserError';
import type { Format, Source } from './Row';

const FORMAT_OF_EXTENSION = new Map<string, Format>([
  ...['.txt', '.text', '.md', '.markdown', '.rst'].map((extension): [string, Format] => [extension, 'text']),
  ['.json', 'json'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.tab', 'tsv'],
]);

export interface Found {
  sources: Source[];
  /** The real paths of the folders that were named. */
  folders: string[];
  /** Files in those folders that are of no known format. */
  skipped: number;
}

/** Walks folders in name order, leaving out hidden entries and `node_modules`. A file that is named is always taken. */
export function findSources(paths: string[], givenFormat: Format | undefined): Found {
  const found: Found = { sources: [], folders: [], skipped: 0 };
  const seen = new Set<string>();

  function visit(path: string, isNamed: boolean): void {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (isNamed && !stats) throw new UserError(`${path} does not exist.`);
    if (!stats?.isFile() && !stats?.isDirectory()) {
      if (isNamed)
        throw new UserError(`${path} is not a file or a folder. Input is read twice, so save it to a file first.`);
      found.skipped++;
      return;
    }
    const key = realpathSync(path);
    const known = FORMAT_OF_EXTENSION.get(extname(path).toLowerCase());
    if (stats.isFile() && !known && !isNamed) found.skipped++;
    else if (seen.has(key)) return;
    else if (stats.isFile()) {
      const format = givenFormat ?? known ?? 'text';
      const shown = normalize(path).split(sep).join('/');
      seen.add(key);
      found.sources.push({
        path: shown,
        key,
        format,
        isTable: format === 'csv' || format === 'tsv',
        bytes: stats.size,
      });
    } else {
      seen.add(key);
      if (isNamed) found.folders.push(key);
      const names = readdirSync(path).filter((name) => !/^(\.|~\$|node_modules$)/.test(name));
      for (const name of names.sort()) visit(join(path, name), false);
    }
  }

  for (const path of paths) visit(path, true);
  if (found.sources.length === 0) {
    throw new UserError(
      `found no files to index in ${paths.join(', ')}. In folders, these count: ${[...FORMAT_OF_EXTENSION.keys()].join(' ')}`,
    );
  }
  return found;
}
