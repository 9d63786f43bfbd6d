/**
 * Real text, fetched from Debian's packages on first use and never committed. A corpus file is UTF-8 with a NUL after
 * each record, which is simple to read from Java too.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CACHE } from './jars';

const FORTUNE_PACKAGES = {
  English: ['fortunes', 'fortunes-min'],
  German: ['fortunes-de'],
  Spanish: ['fortunes-es'],
  Russian: ['fortunes-ru'],
  Chinese: ['fortunes-zh'],
};

export type Language = keyof typeof FORTUNE_PACKAGES;
export const LANGUAGES = Object.keys(FORTUNE_PACKAGES) as Language[];

/** The GNU Collaborative International Dictionary of English: a headword record, then a text record, per entry. */
export function gcideFile(): string {
  return corpusFile('gcide', () => {
    const folder = join(unpackedPackage('dict-gcide'), 'usr/share/dictd');
    const text = gunzipSync(readFileSync(join(folder, 'gcide.dict.dz')));
    // Many headwords may point to one entry.
    const entries = new Map<number, string[]>();
    for (const line of readFileSync(join(folder, 'gcide.index'), 'latin1').trim().split('\n')) {
      const [headword, offset, length] = line.split('\t');
      const start = fromBase64(offset);
      if (headword.startsWith('00-') || entries.has(start)) continue;
      entries.set(start, [headword, text.toString('latin1', start, start + fromBase64(length))]);
    }
    return [...entries].sort(([a], [b]) => a - b).flatMap(([, records]) => records);
  });
}

/** Every fortune of a language, one a record. */
export function fortunesFile(language: Language): string {
  return corpusFile(`fortunes-${language.toLowerCase()}`, () =>
    FORTUNE_PACKAGES[language].flatMap((name) => {
      const folder = join(unpackedPackage(name), 'usr/share/games/fortunes');
      const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((file) => file.isFile() && !file.name.endsWith('.dat'))
        .map((file) => join(file.parentPath, file.name));
      return files.sort().flatMap((file) =>
        readFileSync(file, 'utf8')
          .split(/\r?\n%\r?\n/)
          .filter(Boolean),
      );
    }),
  );
}

export function readRecords(file: string): string[] {
  return readFileSync(file, 'utf8').split('\0').slice(0, -1);
}

export function writeRecords(file: string, records: string[]): void {
  writeFileSync(`${file}.part`, records.map((record) => `${record.replaceAll('\0', ' ')}\0`).join(''));
  renameSync(`${file}.part`, file);
}

function corpusFile(name: string, records: () => string[]): string {
  const file = join(CACHE, 'corpora', `${name}.records`);
  mkdirSync(join(CACHE, 'corpora'), { recursive: true });
  if (!existsSync(file)) writeRecords(file, records());
  return file;
}

function unpackedPackage(name: string): string {
  const cwd = join(CACHE, 'debs');
  const folder = join(cwd, name);
  if (existsSync(folder)) return folder;
  mkdirSync(cwd, { recursive: true });
  const run = (command: string, ...args: string[]): void => {
    if (spawnSync(command, args, { cwd, stdio: ['ignore', 2, 2] }).status === 0) return;
    throw new Error(`${command} failed. Run "apt-get update", or unpack Debian's package ${name} into ${folder}.`);
  };
  run('apt-get', '-qq', 'download', name);
  run(
    'dpkg',
    '-x',
    readdirSync(cwd).find((file) => file.startsWith(`${name}_`))!,
    `${folder}.part`,
  );
  renameSync(`${folder}.part`, folder);
  return folder;
}

function fromBase64(digits: string): number {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  return [...digits].reduce((value, digit) => value * 64 + alphabet.indexOf(digit), 0);
}
