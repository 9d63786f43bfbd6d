import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type RecordedValue, toRecordedValue } from './Recording';
import type { Scenario, ScenarioHost } from './Scenario';

/** Real Lucene or lucene-ts, as a scenario's host needs it. */
export interface Implementation {
  findClass(name: string): unknown;
  typedNumber(type: string, value: number | bigint): unknown;
  /** False for an error that is the scenario's own mistake, which must not pass for Lucene's behaviour. */
  isRecordable(error: unknown): boolean;
}

export interface Outcome {
  values: Map<string, RecordedValue>;
  /** Errors that ended a section or the scenario. */
  failures: string[];
}

export function loadScenario(file: string): Scenario {
  if (!existsSync(file)) throw new Error(`The scenario ${file} does not exist.`);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- scenarios are found at run time
  const scenario = require(resolve(file)) as unknown;
  if (typeof scenario !== 'function') {
    throw new Error(`${file} is not a scenario. Write: module.exports = ({ lucene, record }) => { ... }`);
  }
  return scenario as Scenario;
}

export function runScenario(scenario: Scenario, implementation: Implementation): Outcome {
  const outcome: Outcome = { values: new Map(), failures: [] };
  const folders: string[] = [];
  let prefix = '';

  function attempt(action: () => unknown, describe: (error: Error) => RecordedValue): RecordedValue {
    try {
      return toRecordedValue(action());
    } catch (error) {
      if (!implementation.isRecordable(error)) throw error;
      return describe(error as Error);
    }
  }

  function store(label: string, value: RecordedValue): void {
    let unique = prefix + label;
    for (let n = 2; outcome.values.has(unique); n++) unique = `${prefix}${label} #${n}`;
    outcome.values.set(unique, value);
  }

  function guarded(body: () => void): void {
    try {
      body();
    } catch (error) {
      outcome.failures.push(`${prefix || 'scenario'}: ${describeFailure(error)}`);
    }
  }

  const host: ScenarioHost = {
    lucene: new Proxy(
      {},
      { get: (_, name) => (typeof name === 'string' ? implementation.findClass(name) : undefined) },
    ),
    record(label, value) {
      if (typeof value !== 'function') return store(label, toRecordedValue(value));
      store(
        label,
        attempt(value as () => unknown, (error) => ({ $error: error.name, message: error.message })),
      );
    },
    recordErrorName: (label, action) =>
      store(
        label,
        attempt(
          () => void action(),
          (error) => ({ $error: error.name }),
        ),
      ),
    section(name, body) {
      const outer = prefix;
      prefix += `${name}/`;
      guarded(body);
      prefix = outer;
    },
    temporaryFolder() {
      folders.push(mkdtempSync(join(tmpdir(), 'lucene-ts-scenario-')));
      return folders[folders.length - 1];
    },
    int: (value) => implementation.typedNumber('int', value),
    long: (value) => implementation.typedNumber('long', BigInt(value)),
    float: (value) => implementation.typedNumber('float', Math.fround(value)),
    double: (value) => implementation.typedNumber('double', value),
    short: (value) => implementation.typedNumber('short', value),
    byte: (value) => implementation.typedNumber('byte', value),
  };

  guarded(() => {
    const result: unknown = scenario(host);
    if (result && typeof result === 'object' && 'then' in result) throw new Error('A scenario must not be async.');
  });
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  return outcome;
}

function describeFailure(error: unknown): string {
  const { name, message, stack } = Object(error) as Error;
  if (stack === undefined) return String(error);
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line) && !/Framework.Conformance|node:/.test(line));
  return [`${name}: ${message}`, ...frames.slice(0, 5)].join('\n');
}
