import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';
import type * as Core from '../../Lucene';
import type * as Classic from '../../Lucene.Compat/Classic';
import type * as V4 from '../../Lucene.Compat/V4';

/** Threads cannot load TypeScript, so tests of them run the build. */
export const BUILD = process.env.LUCENE_TS_BUILD ?? path.join(__dirname, '..', '..', 'dist');

/* eslint-disable @typescript-eslint/no-require-imports */
export const builtCore = (): typeof Core => require(path.join(BUILD, 'Lucene'));
export const builtClassic = (): typeof Classic => require(path.join(BUILD, 'Lucene.Compat', 'Classic'));
export const builtV4 = (): typeof V4 => require(path.join(BUILD, 'Lucene.Compat', 'V4'));

/** Writes a CommonJS module in which `lucene` is the build, and loads it. */
export function writeModule(file: string, source: string) {
  fs.writeFileSync(file, `const lucene = require(${JSON.stringify(path.join(BUILD, 'Lucene'))});\n${source}`);
  return require(file);
}

/** Gives a function that names new paths in a folder, which is deleted after the last test. */
export function scratchPaths(): (name?: string) => string {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'lucene-ts-'));
  let count = 0;
  afterAll(() => fs.rmSync(root, { recursive: true, force: true }));
  return (name = 'index') => path.join(root, `${count++}-${name}`);
}
