import type { RecordedValue } from './Recording';

/** How a value compares with its recording. `close` allows fractions a relative error of 1e-6. */
export type Verdict = 'identical' | 'close' | 'different';

const TOLERANCE = 1e-6;

export function compareNumbers(expected: number, actual: number): Verdict {
  if (expected === actual) return 'identical';
  // Counts and ids get no tolerance, however large.
  if (Number.isSafeInteger(expected) && Number.isSafeInteger(actual)) return 'different';
  return Math.abs(expected - actual) <= TOLERANCE * Math.abs(expected) ? 'close' : 'different';
}

export function compareValues(expected: RecordedValue | undefined, actual: RecordedValue | undefined): Verdict {
  if (typeof expected === 'number' && typeof actual === 'number') return compareNumbers(expected, actual);
  const pairs = pairMembers(expected, actual);
  if (!pairs) return expected === actual ? 'identical' : 'different';
  const verdicts = new Set(pairs.map(([, left, right]) => compareValues(left, right)));
  return verdicts.has('different') ? 'different' : verdicts.has('close') ? 'close' : 'identical';
}

/** Shows both values, and where they first part if they are too long to take in. */
export function describeDifference(expected: RecordedValue | undefined, actual: RecordedValue | undefined): string {
  const show = (value: RecordedValue | undefined): string => JSON.stringify(value) ?? '(nothing)';
  let path = '';
  while (Math.max(show(expected).length, show(actual).length) > 300) {
    const first = pairMembers(expected, actual)?.find(([, left, right]) => compareValues(left, right) === 'different');
    if (!first) break;
    path += `[${first[0]}]`;
    [, expected, actual] = first;
  }
  return `  Lucene${path}:    ${show(expected).slice(0, 1500)}\n  lucene-ts${path}: ${show(actual).slice(0, 1500)}`;
}

type Pair = [key: string, expected: RecordedValue | undefined, actual: RecordedValue | undefined];

function pairMembers(expected: RecordedValue | undefined, actual: RecordedValue | undefined): Pair[] | null {
  if (!expected || !actual || typeof expected !== 'object' || typeof actual !== 'object') return null;
  if (Array.isArray(expected) !== Array.isArray(actual)) return null;
  const [left, right] = [new Map(Object.entries(expected)), new Map(Object.entries(actual))];
  return Array.from(new Set([...left.keys(), ...right.keys()]), (key) => [key, left.get(key), right.get(key)]);
}
