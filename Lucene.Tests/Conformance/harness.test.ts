import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sameHits } from '../Benchmarks/hits';
import { assertConforms, replayScenario } from '../Framework/Conformance';
import { compareValues } from '../Framework/Conformance/compareValues';
import { toRecordedValue, writeRecording } from '../Framework/Conformance/Recording';

const folder = mkdtempSync(join(tmpdir(), 'lucene-ts-harness-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
function scenario(body: string, recorded: object, differences = {}) {
  const file = join(folder, `${count++}.js`);
  writeFileSync(
    file,
    `module.exports = ({ lucene, record, section }) => { ${body} };
    module.exports.differences = ${JSON.stringify(differences)};`,
  );
  writeRecording(file.replace(/js$/, 'recording.json'), {
    source: 'lucene-core-9.12.3',
    values: new Map(Object.entries(recorded)),
  });
  return file;
}

test.each([
  [[0.5, 'a'], [0.5, 'a'], 'identical'],
  [[0.5], [0.5000004], 'close'],
  [[0.5], [0.5000006], 'different'],
  [10_000_000, 10_000_001, 'different'],
  [0, -0, 'different'],
  [NaN, NaN, 'identical'],
  [NaN, null, 'different'],
  [5n, 5, 'identical'],
  [2n ** 60n, 2n ** 60n + 1n, 'different'],
  [[1], [1, null], 'different'],
  [{ a: 1 }, { a: 1, b: 2 }, 'different'],
  ['1', 1, 'different'],
  [new Set([1, 2]), new Set([2, 1]), 'identical'],
  [Int32Array.of(1, 2), [1, 2], 'identical'],
])('%p against %p is %s', (expected, actual, verdict) => {
  expect(compareValues(toRecordedValue(expected), toRecordedValue(actual))).toBe(verdict);
});

test('a wrong, missing or extra value fails', () => {
  const file = scenario(`record('same', 1); record('wrong', 2); record('extra', 3);`, {
    same: 1,
    wrong: 0,
    missing: 4,
  });
  expect(replayScenario(file)).toMatchObject({ identical: 1, different: 3 });
  expect(() => assertConforms(file)).toThrow(/wrong[^]*missing[^]*extra/);
});

test('a failing section fails the scenario, but the next one runs', () => {
  const body = `section('a', () => new lucene.NoSuchQuery()); section('b', () => record('x', 1));`;
  expect(replayScenario(scenario(body, { 'b/x': 1 }))).toMatchObject({
    identical: 1,
    problems: [expect.stringContaining('does not export NoSuchQuery')],
  });
});

test('a declared difference passes only while it differs', () => {
  expect(replayScenario(scenario(`record('a (1)', 1)`, { 'a (1)': 2 }, { 'a (*': 'why' }))).toMatchObject({
    known: 1,
    problems: [],
  });
  expect(replayScenario(scenario(`record('a', 1)`, { a: 1 }, { a: 'why' })).problems).toEqual([
    expect.stringContaining('does not differ'),
  ]);
});

test('the benchmark lets only hits that tie at the end of the page change places with others', () => {
  expect(sameHits('9 1:2.5 2:1.5', '9 1:2.5 7:1.5')).toBe(true);
  expect(sameHits('9 1:2.5 2:1.5', '9 7:2.5 2:1.5')).toBe(false);
  expect(sameHits('2 1:2.5 2:1.5', '2 1:2.5 7:1.5')).toBe(false);
  expect(sameHits('9 1:2.5', '9 1:2.6')).toBe(false);
  expect(sameHits('9 1:2.5', '8 1:2.5')).toBe(false);
});
