import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A value as a recording holds it. */
export type RecordedValue = null | boolean | number | string | RecordedValue[] | { [key: string]: RecordedValue };

export interface Recording {
  /** The jars that produced it. */
  source: string;
  values: Map<string, RecordedValue>;
}

/** Reduces a value to JSON that does not depend on which side produced it. */
export function toRecordedValue(value: unknown): RecordedValue {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : { $long: String(value) };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $number: '-0' };
    return Number.isFinite(value) ? value : { $number: String(value) };
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], toRecordedValue);
  const kind = Object.prototype.toString.call(value);
  if (kind === '[object Date]') return { $date: (value as Date).toISOString() };
  if (kind === '[object Set]' || kind === '[object Map]') {
    // Java's hash order is no part of Lucene's behaviour.
    const items = Array.from(value as Set<unknown>, (item) => JSON.stringify(toRecordedValue(item)));
    return items.sort().map((item) => JSON.parse(item) as RecordedValue);
  }
  if (isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toRecordedValue(item)]));
  }
  return String(value);
}

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** One value a line, so that a change reads well in a diff. */
export function writeRecording(file: string, { source, values }: Recording): void {
  const lines = Array.from(values, (entry) => JSON.stringify(entry));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `{"format":1,"source":${JSON.stringify(source)},"values":[\n${lines.join(',\n')}\n]}\n`);
}

export function readRecording(file: string): Recording {
  let parsed: { format?: number; source: string; values: [string, RecordedValue][] } | null;
  try {
    parsed = JSON.parse(readFileSync(file, 'utf8')) as typeof parsed;
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'does not exist' : `is unreadable (${error})`;
    throw new Error(`The recording ${file} ${cause}. Record the scenario on real Lucene first.`, { cause: error });
  }
  if (parsed?.format !== 1) throw new Error(`${file} is not a recording in format 1. Record the scenario again.`);
  return { source: parsed.source, values: new Map(parsed.values) };
}

/** `queries.js` keeps its recording in `queries.recording.json`. */
export function recordingBeside(scenarioFile: string): string {
  return `${scenarioFile.replace(/\.c?js$/, '')}.recording.json`;
}
