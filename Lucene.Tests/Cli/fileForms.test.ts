import { existsSync } from 'node:fs';
import { encode } from 'iconv-lite';
import { cli, exported, json, useWorkspace } from './workspace';

const { path, file } = useWorkspace();

const CSV = 'name,weight,seen,zip\nGraureiher München,1250.5,2024-03-31,01234\n"Egret, little",0.35,2024-01-02,80331\n';
const GERMAN =
  'name;weight;seen;zip\nGraureiher München;1.250,5;31.03.2024;01234\nEgret, little;0,35;02.01.2024;80331\n';
const BIRDS = [
  { name: 'Graureiher München', weight: 1250.5, seen: '2024-03-31', zip: '01234' },
  { name: 'Egret, little', weight: 0.35, seen: '2024-01-02', zip: '80331' },
];
const JSONL = BIRDS.map((bird) => `${JSON.stringify(bird)}\n`).join('');

test.each<[string, string, string | Uint8Array, ...string[]]>([
  ['clean CSV', 'a.csv', CSV],
  ['a byte-order mark', 'a.csv', `\ufeff${CSV}`],
  ['UTF-16', 'a.csv', encode(CSV, 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', 'a.csv', encode(CSV, 'utf-16be')],
  ['windows-1252', 'a.csv', encode(CSV, 'windows-1252')],
  ['a named code page', 'a.csv', encode(CSV, 'cp850'), '--encoding', 'cp850'],
  ['decomposed accents', 'a.csv', CSV.normalize('NFD')],
  ['CRLF', 'a.csv', CSV.replaceAll('\n', '\r\n')],
  ['CR', 'a.csv', CSV.replaceAll('\n', '\r')],
  ['semicolons and decimal commas', 'a.csv', GERMAN],
  ['a separator line', 'a.csv', `sep=;\n${GERMAN}`],
  ['tabs', 'a.tsv', GERMAN.replaceAll(';', '\t')],
  ['a title', 'a.csv', `Birds, spring 2024\n\n${CSV}`],
  ['a padded title', 'a.csv', `Birds;;;\n;;;\n${GERMAN}`],
  ['empty rows', 'a.csv', CSV.replaceAll('\n', '\n,,,\n\n')],
  ['upper-case names', 'A.CSV', CSV.replace(/.*/, ' NAME ,Weight,SEEN,Zip')],
  ['month first', 'a.csv', CSV.replace('2024-03-31', '3/31/2024').replace('2024-01-02', '1/2/2024')],
  ['month names', 'a.csv', CSV.replace('2024-03-31', '31-Mar-2024').replace('2024-01-02', '"January 2, 2024"')],
  ['no header', 'a.csv', CSV.replace(/.*\n/, ''), '--columns', 'name,weight,seen,zip'],
  ['JSON Lines', 'a.jsonl', JSONL],
  ['JSON Lines from Windows', 'a.ndjson', encode(JSONL.replaceAll('\n', '\r\n\r\n'), 'utf-16le', { addBOM: true })],
  ['a JSON array', 'a.json', JSON.stringify(BIRDS, null, 2)],
  ['a wrapped JSON array', 'a.json', JSON.stringify({ birds: BIRDS })],
  ['a JSON array among other keys', 'a.json', JSON.stringify({ tags: ['x'], birds: BIRDS }), '--records', 'birds'],
])('%s gives the same index', async (_form, name, content, ...options) => {
  const summary = await json('index', path('idx'), file(name, content), ...options);
  expect(summary.fields).toEqual({ name: 'text', weight: 'double', seen: 'date', zip: 'text' });
  expect(await exported(path('idx'))).toEqual(BIRDS);
});

test.each<[string, string | Uint8Array, RegExp]>([
  ['a.csv', 'name,day\na,01/02/2024\n', /a\.csv, line 2: "01\/02\/2024".*--date-order/],
  ['a.csv', 'name;size\na;7\nb;1.234\n', /line 3: "1\.234".*--decimal/],
  ['a.csv', encode('name\nsmall\nСерая цапля\n', 'windows-1251'), /line 3: .*--encoding/],
  ['a.csv', 'name,note\n"two\nlines",x\nheron,grey,tall\nc,d\ne,f\n', /line 4: "tall" is in column 3/],
  ['a.csv', 'name,note\na,b\nc,"open\ne,f\n', /line 3: .*quote is never closed/],
  ['a.txt', Buffer.from([...Buffer.from('München\ncaf'), 0xe9, 10]), /line 2: .*a byte that is not UTF-8/],
  ['a.txt', encode('Herons 苍鹭在三角洲', 'gbk'), /line 1: .*--encoding/],
  ['a.csv', 'name,Name\na,b\n', /line 1: two columns are named "name"/],
  ['a.csv', 'heron,1.5\negret,2.5\n', /line 1: "1\.5" looks like a value.*--columns/],
  ['a.csv', 'name,weight\na,heavy\n', /line 2: "heavy" .*"weight"/],
  ['a.jsonl', '{"a":1}\n{"a":}\n', /line 2: this is not valid JSON/],
  ['a.jsonl', '{"a":1}\n"text"\n', /line 2: a document must be a JSON object/],
  ['a.json', '[\n{"a":1},\n{"a":', /line 3: the file ends before/],
  ['a.json', `${'{"a":'.repeat(5000)}`, /line 1: the JSON nests deeper/],
  ['a.jsonl', `{"name":"ok"}\n{"path":"${'x'.repeat(40_000)}"}\n`, /line 2: /],
  ['a.txt', Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 8, 0, 0xff), /line 1: this is binary data/],
])('a bad or ambiguous %s is refused, and the index stays as it was (%#)', async (name, content, message) => {
  await json('index', path('idx'), file('birds.csv', CSV));
  const { code, err } = await cli('index', path('idx'), file('more.txt', 'heron'), file(name, content));
  expect([code, err]).toEqual([2, expect.stringMatching(message)]);
  expect(err).not.toMatch(/^\s+at /m);
  expect(await exported(path('idx'))).toEqual(BIRDS);
});

test('a failed first run leaves no folder', async () => {
  expect((await cli('index', path('idx'), file('a.txt', '\0\0\0'))).code).toBe(2);
  expect(existsSync(path('idx'))).toBe(false);
});

test('options and other columns settle what one value leaves open', async () => {
  await json(
    'index',
    path('one'),
    file('a.csv', 'day;size\n01/02/2024;1.234\n'),
    '--date-order',
    'mdy',
    '--decimal',
    'comma',
  );
  expect(await exported(path('one'))).toEqual([{ day: '2024-01-02', size: 1234 }]);
  await json('index', path('two'), file('b.csv', 'from;to;size;price\n01/02/2024;28/02/2024 14:30;1.234;2.5\n'));
  expect(await exported(path('two'))).toEqual([
    { from: '2024-02-01', to: '2024-02-28T14:30:00Z', size: 1.234, price: 2.5 },
  ]);
});

test('a guess or a demotion to text is reported', async () => {
  const table = encode('Survey\nname,count,size\nZürich,1,n/a\nb,2,5\nc,several,6\n', 'windows-1252');
  const { fields, warnings } = await json('index', path('idx'), file('a.csv', table));
  expect(fields).toEqual({ name: 'text', count: 'text', size: 'double' });
  expect(warnings.join('\n')).toMatch(/windows-1252: "Zürich"[^]*line 2 as the header[^]*line 5: "several"/);
});

test("bookkeepers' negatives, full-width digits and spreadsheet errors", async () => {
  const table = 'item,amount\na,"(1,200.50)"\nb,7.25-\nc,１２\nd,#DIV/0!\nTotal,0\n';
  expect((await json('index', path('idx'), file('a.csv', table))).warnings).toEqual([
    expect.stringMatching(/line 6: .*totals/),
  ]);
  expect((await exported(path('idx'))).map(({ amount }) => amount)).toEqual([-1200.5, -7.25, 12, undefined, 0]);
});

test('numbers in JSON strings stay text, and a file without records is reported', async () => {
  const { fields, warnings } = await json(
    'index',
    path('idx'),
    file('a.jsonl', '{"id":"7","price":"1.10"}'),
    file('b.csv', 'name\n'),
  );
  expect(fields).toEqual({ id: 'text', price: 'text' });
  expect(warnings).toEqual([
    expect.stringContaining('b.csv has no rows'),
    expect.stringContaining('--type price:double'),
  ]);
});

test('JSON keeps long integers, nested keys, arrays and odd names', async () => {
  const line = '{"Ticks":638000000000000001,"a":{"B":[1,2]},"none":null,"ok":true,"__proto__":"x"}';
  await json('index', path('idx'), file('a.jsonl', line));
  const [fields] = await exported(path('idx'));
  expect(Object.entries(fields)).toEqual([
    ['ticks', '638000000000000001'],
    ['a.b', [1, 2]],
    ['ok', 'true'],
    ['__proto__', 'x'],
  ]);
  expect((await json('search', path('idx'), 'ticks:638000000000000001')).totalHits).toBe(1);
  expect((await json('search', path('idx'), 'ticks:638000000000000000')).totalHits).toBe(0);
});

test('characters and line ends may straddle the pieces in which a file is read', async () => {
  const rows = Array.from({ length: 6000 }, (_, n) => ({ n, text: `${'鷺🦩é'.repeat(n % 5)}x\ny` }));
  const csv = `n,text\n${rows.map(({ n, text }) => `${n},"${text}"\n`).join('')}`.replaceAll('\n', '\r\n');
  await json('index', path('csv'), file('a.csv', csv));
  await json('index', path('json'), file('a.json', JSON.stringify(rows)));
  expect(await exported(path('csv'))).toEqual(rows);
  expect(await exported(path('json'))).toEqual(rows);
});
