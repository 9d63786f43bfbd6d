import { compareValues, describeDifference } from './compareValues';
import { readRecording, recordingBeside } from './Recording';
import { type Implementation, loadScenario, runScenario } from './runScenario';

/** Settings of {@link replayScenario}. */
export interface ReplayOptions {
  /** The recording; by default `name.recording.json` beside `name.js`. */
  recording?: string;
  /** `core`, `classic` or `v4`; by default what the scenario declares, or else what suits the recorded Lucene. */
  api?: string;
  /** Further classes that the scenario may ask for by name: the ports of your own Java classes. */
  classes?: Record<string, unknown>;
}

/** How lucene-ts compared with a recording. */
export interface ConformanceResult {
  /** The jars that the recording came from. */
  source: string;
  /** The number of values that are the same, bit for bit. */
  identical: number;
  /** The number of values whose fractions are within a relative error of 1e-6. */
  close: number;
  /** The number of values that differ for a reason that the scenario declares. */
  known: number;
  /** The number of values that differ otherwise, or that only one side produced. */
  different: number;
  /** Everything that keeps the scenario from passing, in words; empty if it passes. */
  problems: string[];
}

/* eslint-disable @typescript-eslint/no-require-imports -- only the API in use is loaded */
const ENTRIES = new Map<string, () => Record<string, unknown>>([
  ['core', () => require('../../../Lucene/index')],
  ['classic', () => require('../../../Lucene.Compat/Classic/index')],
  ['v4', () => require('../../../Lucene.Compat/V4/index')],
]);
/* eslint-enable @typescript-eslint/no-require-imports */

/** Runs a scenario file on lucene-ts and compares what it records with real Lucene's recording. Needs no Java. */
export function replayScenario(file: string, options: ReplayOptions = {}): ConformanceResult {
  const scenario = loadScenario(file);
  const { source, values: expected } = readRecording(options.recording ?? recordingBeside(file));
  const api = options.api ?? scenario.api ?? apiFor(source);
  const { values: actual, failures } = runScenario(scenario, luceneTs(api, options.classes ?? {}));

  const result: ConformanceResult = { source, identical: 0, close: 0, known: 0, different: 0, problems: [...failures] };
  const declared = Object.keys(scenario.differences ?? {});
  const unused = new Set(declared);
  for (const label of new Set([...expected.keys(), ...actual.keys()])) {
    const verdict = compareValues(expected.get(label), actual.get(label));
    const pattern = verdict === 'different' ? declared.find((each) => matches(each, label)) : undefined;
    if (pattern !== undefined) unused.delete(pattern);
    result[pattern === undefined ? verdict : 'known']++;
    const explainedByFailure = failures.length > 0 && !actual.has(label);
    if (verdict === 'different' && pattern === undefined && !explainedByFailure) {
      result.problems.push(`${label}\n${describeDifference(expected.get(label), actual.get(label))}`);
    }
  }
  for (const pattern of unused) result.problems.push(`"${pattern}" is declared as a difference, but does not differ`);
  if (expected.size === 0) result.problems.push('The recording is empty: call record() in the scenario.');
  return result;
}

/** Like {@link replayScenario}, but throws an error that lists the problems, for use in a test. */
export function assertConforms(file: string, options: ReplayOptions = {}): void {
  const { problems, source } = replayScenario(file, options);
  if (problems.length > 0) throw new Error(`${file} differs from ${source}:\n${problems.join('\n')}`);
}

function apiFor(source: string): string {
  const major = Number(/lucene(?:-core)?-(\d+)\./.exec(source)?.[1]);
  return major <= 3 ? 'classic' : major === 4 ? 'v4' : 'core';
}

function matches(pattern: string, label: string): boolean {
  const literals = pattern.split('*').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`, 's').test(label);
}

function luceneTs(api: string, classes: Record<string, unknown>): Implementation {
  const load = ENTRIES.get(api);
  if (!load) throw new Error(`There is no API named "${api}". Use one of: ${[...ENTRIES.keys()].join(', ')}.`);
  const entry = load();
  return {
    findClass(name) {
      const simpleName = name.slice(name.lastIndexOf('.') + 1);
      // The ranges of facets share their names with fields, so only their namespace has them.
      const home = name.startsWith('facet.') ? ((entry.Facet as typeof entry | undefined) ?? entry) : entry;
      return classes[simpleName] ?? home[simpleName] ?? missingClass(simpleName, api);
    },
    typedNumber: (_type, value) => value,
    isRecordable: () => true,
  };
}

/** Fails when used, not when named, so that the rest of the scenario still runs. */
function missingClass(name: string, api: string): unknown {
  const fail = (): never => {
    throw new ReferenceError(`The ${api} API of lucene-ts does not export ${name}`);
  };
  return new Proxy(class {}, { get: fail, construct: fail });
}
