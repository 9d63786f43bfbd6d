// Replays the records of Lucene.NET 1.4.3 to 3.0.3 on the classic API.
const { lucene } = require('./builders');
const { compare } = require('./compare');
const DIFFERENCES = require('./differences');

const CALLS = { ...require('./searchCalls'), ...require('./textCalls') };
const RELEASES = ['1.4.3', '1.9.1', '2.4.0', '2.9.4', '3.0.3'];

/** An outcome is `{ result }` or `{ error: { type, message } }`, in JSON's types. */
function run(call, args, indexes, remedies) {
  const context = { indexes, remedies, opened: [] };
  const plain = (_, value) =>
    typeof value === 'bigint' || (typeof value === 'number' && !isFinite(value)) ? String(value) : value;
  lucene.BooleanQuery.setMaxClauseCount(args.maxClauseCount ?? 1024);
  try {
    return JSON.parse(JSON.stringify({ result: CALLS[call](args, context) }, plain));
  } catch (error) {
    // JavaScript's own errors are faults, which no difference may excuse.
    if (!(error instanceof lucene.Exception)) throw error;
    return { error: { type: error.name, message: error.message } };
  } finally {
    lucene.BooleanQuery.setMaxClauseCount(1024);
    for (const reader of context.opened) reader.close();
  }
}

/** Runs a record with the remedies of `differences`, and compares once they have adjusted both outcomes. */
function attempt(record, indexes, differences) {
  const remedies = Object.assign({}, ...differences.map((difference) => difference.remedy?.(record)));
  const args = differences.reduce((given, difference) => difference.args?.(given, record) ?? given, record.args);
  const expected = JSON.parse(JSON.stringify({ result: record.result, error: record.error }));
  const actual = run(record.call, args, indexes, remedies);
  if (expected.error?.type.startsWith('Lucene.Net.')) expected.error.type = expected.error.type.split(/[.+]/).at(-1);
  for (const difference of differences) difference.adjust?.(expected, actual, record);
  // Lucene.NET 1.4.3 has no highest score.
  if (record.release === '1.4.3') delete actual.result?.maxScore;
  return { verdict: compare(expected, actual), expected, actual };
}

/** Each record's verdict. One that is `known` has the names of the differences that it cannot match without. */
function replayRelease(release) {
  const { indexes, records } = require(`../fixtures/lucene-net/lucene-net-${release}.json`);
  return records.map((stored) => {
    const record = { ...stored, release };
    const { verdict } = attempt(record, indexes, []);
    if (verdict !== 'different') return { record, verdict };
    let needed = DIFFERENCES.filter((difference) => difference.applies(record));
    const outcome = attempt(record, indexes, needed);
    if (outcome.verdict === 'different') return { record, ...outcome };
    for (const candidate of needed) {
      const others = needed.filter((difference) => difference !== candidate);
      if (others.length > 0 && attempt(record, indexes, others).verdict !== 'different') needed = others;
    }
    return { record, verdict: 'known', needed };
  });
}

function describeProblem({ record, expected, actual }) {
  const lines = [record.args, expected, actual].map((value) => JSON.stringify(value).slice(0, 2000));
  return `${record.release} ${record.id} ${record.call} ${lines[0]}\n  Lucene.NET: ${lines[1]}\n  lucene-ts:  ${lines[2]}`;
}

module.exports = { DIFFERENCES, RELEASES, describeProblem, replayRelease };
