// Why a record may differ. Each name is an entry of docs/differences.md. A difference is as narrow as it can be:
//   remedy  what a porter changes in the program to get the old behaviour, after which the record must match
//   args    converts the arguments
//   adjust  converts the two outcomes, which must then match. They are applied in the order of this list.
// Only `excusing` lets anything go unchecked, and it names the records and the parts of their results.
const { compare, own } = require('./compare');

const upTo = (release) => (record) => record.release <= release;
const inRelease =
  (...releases) =>
  (record) =>
    releases.includes(record.release);
const calls = (pattern) => (record) => pattern.test(record.call);
const mentions = (pattern) => (record) => pattern.test(JSON.stringify(record.args));
const ids = (pattern) => (record) => pattern.test(record.id);
const parses =
  (...texts) =>
  (record) =>
    record.call === 'QueryParser.parse' && texts.includes(record.args.text);
const all =
  (...tests) =>
  (record) =>
    tests.every((test) => test(record));
const any =
  (...tests) =>
  (record) =>
    tests.some((test) => test(record));

/** Converts the given members of both results, or a result that is a string. */
function converting(keys, convert) {
  return (expected, actual) => {
    for (const outcome of [expected, actual]) {
      if (typeof outcome.result === 'string') outcome.result = convert(outcome.result);
      for (const key of keys)
        if (typeof own(outcome.result, key) === 'string') outcome.result[key] = convert(outcome.result[key]);
    }
  };
}

/** Leaves the given members of the result unchecked, or without any the whole outcome. */
function excusing(...keys) {
  return (expected, actual) => {
    for (const outcome of [expected, actual]) {
      for (const key of keys) delete outcome.result?.[key];
      if (keys.length === 0) outcome.result = outcome.error = undefined;
    }
  };
}

const errorOf = (outcome) => outcome.error ?? outcome.result?.nextAfterEnd?.error;
const JAVA_EXCEPTIONS = {
  'System.ArgumentException': ['IllegalArgumentException', 'NullPointerException'],
  'System.ArgumentOutOfRangeException': ['IndexOutOfBoundsException', 'NoSuchElementException'],
  'System.FormatException': ['NumberFormatException', 'ParseException'],
  'System.IndexOutOfRangeException': ['IndexOutOfBoundsException'],
  'System.NullReferenceException': ['NullPointerException', 'IllegalArgumentException'],
  'System.OverflowException': ['NumberFormatException'],
  'System.SystemException': ['RuntimeException'],
};

const withNumbers = (text) =>
  text.split(/(\d*\.?\d+(?:E[+-]?\d+)?)/).map((part, i) => (i % 2 === 0 ? part : Math.fround(part)));

/** Leaves out a line whose single detail says all, and the idf statistics' total. */
function plainExplanation(text) {
  const lines = text
    .replace(/\((NON-)?MATCH\) |, (num|max)Docs=\d+/g, '')
    .replaceAll('Field=', 'field=')
    .split('\n');
  const isWrapper = /^\S+ = sum of:/.test(lines[0]) && lines.filter((line) => /^ {2}\S/.test(line)).length === 1;
  const start = isWrapper ? 1 : /^ {2}1(\.0)? = queryWeight/.test(lines[1]) ? 4 : 0;
  return lines
    .slice(start)
    .map((line) => line.slice(start > 0 ? 2 : 0))
    .join('\n');
}

function sortTies(hits) {
  hits?.sort((a, b) => (compare(a[1], b[1]) === 'different' ? 0 : a[0] - b[0]));
}

const YEAR_ONE = 62135596800000n;
const TICKS_PER_MILLISECOND = 10000n;

const SEARCHING = [
  {
    name: 'Prefix, wildcard and range queries score a constant',
    applies: any(
      all(upTo('2.4.0'), mentions(/PrefixQuery|WildcardQuery/)),
      mentions(/"WildcardQuery".*"text":"river"/),
    ),
    remedy: () => ({ scoringRewrite: true }),
  },
  {
    name: 'Prefix, wildcard and range queries score a constant',
    applies: all(upTo('2.4.0'), calls(/parse/)),
    adjust: converting(['class'], (name) => name.replace(/^(ConstantScore)?RangeQuery$/, 'TermRangeQuery')),
  },
  { name: 'Expanded terms have no coord', applies: inRelease('1.4.3'), remedy: () => ({ coord: true }) },
  {
    name: 'Sorted hits have no scores unless asked',
    applies: all(upTo('2.4.0'), mentions(/"sort"/)),
    remedy: () => ({ sortScores: true }),
  },
  {
    name: 'Only Hits scales scores',
    applies: all(inRelease('1.4.3'), calls(/int,Sort/)),
    adjust(_, { result }) {
      if (result?.maxScore > 1) for (const hit of result.hits) hit[1] /= result.maxScore;
    },
  },
  { name: 'Scores of zero and less count', applies: inRelease('2.4.0'), remedy: () => ({ positiveOnly: true }) },
  {
    name: 'Searches run by segment',
    applies: all(inRelease('2.4.0'), mentions(/OrdFieldSource/)),
    remedy: () => ({ oneSegment: true }),
  },
  {
    name: 'Without hits the highest score is NaN',
    applies: upTo('2.4.0'),
    adjust: converting(['maxScore'], (score) => score.replace('-Infinity', 'NaN')),
  },
  {
    name: 'The last bit of a sum',
    applies: all(upTo('2.4.0'), calls(/-> Hits/), (record) => !record.args.sort),
    adjust: (expected, actual) => [expected, actual].forEach(({ result }) => sortTies(result?.hits)),
  },
  {
    name: 'Collectors get matches in order',
    applies: all(inRelease('1.4.3'), calls(/HitCollector/)),
    adjust: (expected) => expected.result.sort((a, b) => a[0] - b[0]),
  },
  {
    name: 'Sloppy phrases',
    applies: all(upTo('1.9.1'), calls(/Filter,int/), mentions(/"slop":[38]/)),
    adjust: excusing('hits'),
  },
  {
    name: 'Sloppy phrases',
    applies: all(upTo('1.9.1'), mentions(/\["river","river"\]/)),
    adjust: excusing('hits', 'totalHits', 'maxScore'),
  },
  {
    name: 'Wildcard and fuzzy defects',
    applies: any(
      all(upTo('1.9.1'), mentions(/"WildcardQuery".*"text":"river"/)),
      all(inRelease('1.4.3'), mentions(/"stone\?"|"prefixLength":3/)),
    ),
    adjust: excusing(),
  },
  {
    name: 'MultiSearcher has global statistics',
    applies: all(inRelease('1.4.3'), calls(/^Searcher/), mentions(/"firstPart"/)),
    adjust: excusing('hits', 'rewritten', 'value'),
  },
  {
    name: 'MultiSearcher has global statistics',
    applies: all(inRelease('1.4.3'), calls(/explain/), mentions(/"firstPart"/)),
    adjust: excusing('toString'),
  },
  {
    name: 'MultiSearcher has global statistics',
    applies: all(inRelease('1.9.1', '2.4.0'), calls(/explain/), mentions(/"firstPart"/)),
    adjust: converting(['toString'], (text) => text.replace(/docFreq=\d+/, 'docFreq')),
  },
  {
    name: 'SortField.AUTO goes by the first term',
    applies: any(
      mentions(/"field":"title","type":"AUTO"/),
      all(upTo('2.4.0'), mentions(/"field":"ticks","type":"AUTO"/)),
    ),
    adjust: excusing(),
  },
  {
    name: 'No result depends on the culture',
    applies: any(
      mentions(/tr-TR/),
      all(upTo('1.9.1'), mentions(/de-DE/), (record) => !/date:/.test(record.args.text)),
      all(inRelease('3.0.3'), any(ids(/^multiSearcher-009$/), mentions(/date:.*de-DE/))),
      all(upTo('1.9.1'), calls(/getFloats/), mentions(/category/)),
    ),
    adjust: excusing(),
  },
  {
    name: 'Bytes are signed',
    applies: all(inRelease('2.4.0'), calls(/getBytes/)),
    adjust: converting(['type'], (type) => type.replace('SByte', 'Byte')),
  },
];

const INDEXING = [
  {
    name: 'Without a Version, analysis and parsing are those of 2.4',
    applies: upTo('1.9.1'),
    remedy: ({ release }) => ({ version: release === '1.4.3' ? 'LUCENE_14' : 'LUCENE_19' }),
  },
  {
    name: 'Without a Version, analysis and parsing are those of 2.4',
    applies: all(upTo('1.9.1'), calls(/stopWords/)),
    adjust: (expected) => (expected.result = expected.result.filter((word) => word !== 's' && word !== 't')),
  },
  { name: 'maxFieldLength is exact', applies: upTo('1.9.1'), remedy: () => ({ extraToken: 1 }) },
  {
    name: 'A missing field has the norm 1',
    applies: all(inRelease('1.4.3'), calls(/norms/)),
    adjust: (expected) => (expected.result = expected.result.replace(/../g, (byte) => (byte === '00' ? '7c' : byte))),
  },
  {
    name: 'The query syntax is that of 3.6',
    applies: any(
      parses('+ river'),
      all(upTo('2.4.0'), parses('東京\u3000図書館')),
      all(
        upTo('1.9.1'),
        any(calls(/escape/), mentions(/date:\[\d+[./]/), ids(/^queryParser-0(26|45|5[0159]|7[23]|9[036])$/)),
      ),
    ),
    adjust: excusing(),
  },
  {
    name: 'DateField strings have 9 characters',
    applies: all(inRelease('1.9.1', '2.4.0'), calls(/^DateField|Keyword/)),
    adjust: converting(['stringValue', 'toString'], (text) => text.replace(/\b(000|zzz)(\w{9})\b/, '$2')),
  },
  {
    name: 'DateField strings have 9 characters',
    applies: all(inRelease('1.9.1', '2.4.0'), calls(/^DateField/), mentions(/632242818456780000/)),
    adjust: excusing(),
  },
  {
    name: 'DateTools counts milliseconds from 1970, in GMT',
    applies: calls(/^DateTools/),
    args({ time, ...args }, record) {
      const unit = record.release <= '2.4.0' ? TICKS_PER_MILLISECOND : 1n;
      return { ...args, timeZone: 'UTC', time: time && String(BigInt(time) / unit - YEAR_ONE) };
    },
    adjust(expected, actual, record) {
      // Java's calendar is Julian before 1582, and lenient.
      const isAncient = record.call === 'DateTools.timeToString' && expected.result < '1582';
      if (isAncient || expected.error?.type === 'System.ArgumentOutOfRangeException') excusing()(expected, actual);
      else if (record.call === 'DateTools.stringToTime' && actual.result) {
        actual.result = String((BigInt(actual.result) + YEAR_ONE) * TICKS_PER_MILLISECOND);
      }
    },
  },
  {
    name: 'NumberTools writes base 36',
    applies: all(inRelease('1.9.1'), calls(/longToString/)),
    adjust: (expected) =>
      (expected.result =
        expected.result[0] +
        BigInt(`0x${expected.result.slice(1)}`)
          .toString(36)
          .padStart(13, '0')),
  },
  {
    name: 'NumberTools writes base 36',
    applies: all(inRelease('1.9.1'), calls(/stringToLong|NumberTools.constants/)),
    adjust: excusing(),
  },
];

const WORDING = [
  {
    name: 'Errors are those of Java 3.6',
    applies: () => true,
    adjust(expected, actual) {
      const [theirs, ours] = [expected, actual].map(errorOf);
      if (theirs && ours && (JAVA_EXCEPTIONS[theirs.type] ?? [theirs.type]).includes(ours.type))
        Object.assign(theirs, ours);
    },
  },
  {
    name: 'toString and explanations are worded as in Java 3.6',
    applies: () => true,
    adjust: converting(['toString', 'rewritten'], (text) =>
      text
        .replace('MatchAllDocsQuery', '*:*')
        .replace('ConstantScoreQuery(', 'ConstantScore(')
        .replace(/(ConstantScore\(.*?:[[{]\w*)-/, '$1 TO ')
        .replace(/[[{]\*? TO /, '[* TO ')
        .replace(' TO null', ' TO *')
        .replace(/^(ConstantScore\(.*?)(\^2\.0)?\)?\^2(\.0)?$/, '$1)^2')
        .replace(/^ConstantScore\(body:qqq\*\)$/, '')
        .replace(/stored\/(un)?compressed/g, 'stored')
        .replace(/^((stored)?,?(tokenized)?),?omitNorms/, (_, flags) => flags.replace(/,$/, '')),
    ),
  },
  {
    name: 'toString and explanations are worded as in Java 3.6',
    applies: calls(/explain/),
    adjust: converting(['toString'], plainExplanation),
  },
  {
    name: 'toString and explanations are worded as in Java 3.6',
    applies: upTo('2.4.0'),
    adjust: converting(['sortToString'], (text) => text.replace(/<\w+: ("\w+")>/g, '$1')),
  },
  {
    name: 'toString and explanations are worded as in Java 3.6',
    applies: any(all(inRelease('1.4.3'), calls(/Field[.(]/)), mentions(/"reader"/)),
    adjust: excusing('toString'),
  },
  {
    name: 'toString and explanations are worded as in Java 3.6',
    applies: all(inRelease('1.4.3'), calls(/Document.toString/)),
    adjust: converting([], (text) => text.replace(/(?<=[< ])[\w,]+</g, '<')),
  },
  {
    name: 'The order of expanded terms',
    applies: mentions(/FuzzyQuery|"firstPart"/),
    adjust: converting(['rewritten'], (text) => text.split(' ').sort().join(' ')),
  },
  {
    name: 'Floats print as in Java',
    applies: upTo('1.9.1'),
    adjust(expected, actual) {
      // These releases print a boost with thousands separators and one decimal.
      const decimals = (text) =>
        text.replaceAll(',', '').replace(/\^([\d.E-]+)/g, (_, boost) => `^${Number(boost).toFixed(1)}`);
      converting(['toString', 'rewritten'], (text) => (text.includes('\n') ? text : decimals(text)))(expected, actual);
    },
  },
  {
    name: 'Floats print as in Java',
    applies: () => true,
    adjust({ result: theirs }, { result: ours }) {
      for (const key of ['toString', 'rewritten']) {
        const texts = [own(theirs, key), own(ours, key)];
        if (texts.every((text) => typeof text === 'string') && compare(...texts.map(withNumbers)) !== 'different')
          theirs[key] = ours[key];
      }
    },
  },
];

module.exports = [...INDEXING, ...SEARCHING, ...WORDING];
