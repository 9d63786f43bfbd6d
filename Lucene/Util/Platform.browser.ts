// What the browser build has in place of Platform.ts.
import { type DeflateOptions, unzlibSync, zlibSync } from 'fflate';
import { portableCrc32 } from './Crc32';
import { FileNotFoundException } from './Exceptions';
import type * as Node from './Platform';

export const crc32: typeof Node.crc32 = portableCrc32;

/** A page has no environment, so settings are globals of the same names. */
export const environmentVariable: typeof Node.environmentVariable = (name) =>
  (globalThis as Record<string, unknown>)[name]?.toString();

export const emitWarning: typeof Node.emitWarning = (message) => console.warn(`LuceneWarning: ${message}`);

export const readFile: typeof Node.readFile = (path) => {
  throw new FileNotFoundException(`${path} (A browser has no files; fetch it and pass its contents)`);
};

export const decodeBase64: typeof Node.decodeBase64 = (text) => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

export const deflate: typeof Node.deflate = (bytes, level) =>
  zlibSync(bytes, { level: (level < 0 ? 6 : level) as DeflateOptions['level'] });

export const inflate: typeof Node.inflate = (bytes, maxLength) => {
  if (maxLength === undefined) return unzlibSync(bytes);
  // fflate cuts its output off in silence, so one spare byte tells whether there was too much.
  const expanded = unzlibSync(bytes, { out: new Uint8Array(maxLength + 1) });
  if (expanded.length > maxLength) throw new RangeError(`the data expands to more than ${maxLength} bytes`);
  return expanded;
};
