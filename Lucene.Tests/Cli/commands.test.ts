import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Document,
  Field,
  FieldType,
  FloatPoint,
  FSDirectory,
  IndexWriter,
  IndexWriterConfig,
  StoredField,
  TextField,
} from 'lucene-ts';
import { cli, exported, json, useWorkspace } from './workspace';

const { path, file } = useWorkspace();

const BIRDS = `Name,Note,Wingspan,Seen
Grey heron,stands in the delta,185,2024-03-31T18:00Z
Little egret,a small white heron,95.5,2024-04-01
Bittern,booms in reeds,,2023-12-24
Crane,tall,220,2024-03-01
`;

async function names(query: string, ...options: string[]) {
  return (await json('search', path('idx'), query, ...options)).hits.map((hit) => hit.fields.name);
}

describe('search', () => {
  beforeEach(() => json('index', path('idx'), file('birds.csv', BIRDS)));

  test.each([
    ['heron', ['Grey heron', 'Little egret']],
    ['heron AND white', ['Little egret']],
    ['Name:heron', ['Grey heron']],
    ['"white heron"', ['Little egret']],
    ['*tern OR cran~', ['Bittern', 'Crane']],
    ['name:[bi TO d]', ['Bittern', 'Crane']],
    ['wingspan:[95.5 TO 185}', ['Little egret']],
    ['wingspan:{185 TO *]', ['Crane']],
    ['wingspan:185', ['Grey heron']],
    ['*:* -wingspan:*', ['Bittern']],
    ['seen:2024-03', ['Crane', 'Grey heron']],
    ['seen:[2023 TO 2024-03-31]', ['Bittern', 'Crane', 'Grey heron']],
    ['seen:{2024-03-31 TO *]', ['Little egret']],
    ['seen:"2024-03-31T20:00+02:00"', ['Grey heron']],
  ])('%s', async (query, expected) => {
    expect((await names(query)).sort()).toEqual(expected);
  });

  test('sorts with missing values last, and pages', async () => {
    expect(await names('*:*', '--sort', 'wingspan')).toEqual(['Little egret', 'Grey heron', 'Crane', 'Bittern']);
    expect(await names('*:*', '--sort', 'wingspan:desc')).toEqual(['Crane', 'Grey heron', 'Little egret', 'Bittern']);
    expect(await names('*:*', '--sort', 'name', '-n', '3', '--page', '2')).toEqual(['Little egret']);
    expect(await names('*:*', '--sort', 'seen:desc', '-n', '1')).toEqual(['Little egret']);
    expect(await names('*:*', '--page', '2147483647', '-n', '2147483647')).toEqual([]);
  });

  test('prints hits, and explains them', async () => {
    const { out } = await cli('search', path('idx'), 'white', 'heron', '--all', '--explain');
    expect(out).toMatch(/^1 hit\n\n1\. document 1 .*\n {3}name: Little egret\n[^]*weight\(note:white/);
  });

  test.each([
    [['colour:grey'], /no field "colour". Its fields: name/],
    [['wingspan:wide'], /"wingspan" holds numbers/],
    [['seen:20*'], /"seen" is a date field/],
    [['"open'], /Cannot parse[^]*Close every quote/],
    [['heron', '--limit', '0'], /whole number/],
    [[' '], /query is empty/],
  ])('refuses %j', async (args, message) => {
    const { code, err } = await cli('search', path('idx'), ...args);
    expect([code, err]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('index', () => {
  test('a second run replaces changed files and forgets deleted ones', async () => {
    file('notes/a.md', '# Birds\nA grey heron');
    file('notes/sub/b.TXT', 'egret');
    file('notes/photo.png', 'x');
    file('notes/.hidden/c.txt', 'x');
    file('notes/rows.csv', 'name\nstork\nibis\n');
    expect(await json('index', path('idx'), path('notes'))).toMatchObject({ files: 3, skipped: 1, documents: 4 });
    expect((await cli('search', path('idx'), 'heron')).out).toMatch(
      /1\. \S*notes\/a\.md .*\n {3}# Birds A grey «heron»\n/,
    );

    file('notes/rows.csv', 'name\nstork\n');
    rmSync(path('notes/sub'), { recursive: true });
    expect(await json('index', path('idx'), `${path('notes')}/../notes/`, path('notes/a.md'))).toMatchObject({
      documents: 2,
    });
  });

  test('--id replaces rows across files', async () => {
    await json('index', path('idx'), file('a.csv', 'sku,name\nA-1,old\nB-2,kept\n'), '--id', 'SKU');
    await json('index', path('idx'), file('b.jsonl', '{"sku":"A-1","name":"new"}'), '--id', 'sku');
    expect((await exported(path('idx'))).map(({ name }) => name).sort()).toEqual(['kept', 'new']);
  });

  test('the analyzer and the types stay with the index', async () => {
    await json(
      'index',
      path('idx'),
      file('a.csv', 'name,code\nwading birds,Ab-1\n'),
      '-a',
      'english',
      '-t',
      'code:keyword',
    );
    expect(await names('wades AND code:Ab-1')).toEqual(['wading birds']);
    expect(await names('code:ab')).toEqual([]);
    expect((await cli('index', path('idx'), path('a.csv'), '-a', 'simple')).err).toMatch(/uses the english analyzer/);
  });

  test('refuses to write into a folder of other files', async () => {
    const { code, err } = await cli('index', path('notes'), file('notes/a.txt', 'x'));
    expect([code, err]).toEqual([2, expect.stringMatching(/not an index or an empty folder/)]);
    expect(readdirSync(path('notes'))).toEqual(['a.txt']);
  });
});

describe("a program's index", () => {
  const TEXT = 'heron <b>&amp;</b> \x1b[2J\x00\x9b\\ "heron"\r\n';

  beforeEach(() => {
    const withVectors = new FieldType(TextField.TYPE_STORED);
    withVectors.setStoreTermVectors(true);
    withVectors.setStoreTermVectorPositions(true);
    withVectors.setStoreTermVectorOffsets(true);
    const writer = new IndexWriter(FSDirectory.open(path('idx')), new IndexWriterConfig());
    for (const text of [TEXT, 'heron egret']) {
      const doc = new Document();
      doc.add(new Field('text', text, withVectors));
      doc.add(new FloatPoint('size', text.length));
      doc.add(new StoredField('blob', Uint8Array.of(255, 0)));
      writer.addDocument(doc);
      writer.commit();
    }
    writer.close();
  });

  test('info and terms', async () => {
    const info = await json('info', path('idx'));
    expect(info).toMatchObject({ documents: 2, deleted: 0, segments: [{ documents: 1 }, { documents: 1 }] });
    expect(info.fields[0].flags).toEqual(['terms', 'frequencies', 'positions', 'norms', 'term vectors']);
    expect((await cli('info', path('idx'))).out).toMatch(/size +- +points \(1 x 4 bytes\)/);
    expect(await json('terms', path('idx'), '-n', '1')).toEqual([
      { field: 'text', term: 'heron', documents: 2, occurrences: 3 },
    ]);
    expect((await json('terms', path('idx'), 'text', '--prefix', 'e')).map(({ term }) => term)).toEqual(['egret']);
  });

  test('its points are searched once their type is given', async () => {
    expect((await cli('search', path('idx'), 'size:11')).err).toMatch(/--type size:int/);
    expect((await json('search', path('idx'), 'size:[10 TO 12]', '--type', 'size:float')).hits).toMatchObject([
      { doc: 1 },
    ]);
  });

  test('export keeps text as text', async () => {
    const document = JSON.parse((await cli('export', path('idx'), '--doc', '0')).out);
    expect(document.fields).toEqual({ text: TEXT, blob: { base64: '/wA=' } });
    expect(document.termVectors.text.at(-1)).toEqual({
      term: 'heron',
      frequency: 2,
      positions: [0, 5],
      offsets: [
        [0, 5],
        [28, 33],
      ],
    });

    const xml = (await cli('export', path('idx'), '--format', 'xml')).out;
    const escaped = 'heron &lt;b&gt;&amp;amp;&lt;/b&gt; \\u001b[2J\\u0000&#155;\\u005c &quot;heron&quot;&#13;&#10;';
    expect(xml).toContain(`<field name="text" escaped="true">${escaped}</field>`);
    expect(xml).toContain('<term frequency="1" positions="1" offsets="6-11">egret</term>');
    expect((await cli('export', path('idx'), '--doc', '2')).err).toMatch(/there is no document 2/);
  });

  test('no output holds a control character', async () => {
    for (const args of [
      ['search', 'heron'],
      ['search', 'heron', '--json'],
      ['export'],
      ['export', '--format', 'xml'],
    ]) {
      const { out } = await cli(args[0], path('idx'), ...args.slice(1));
      expect(out).toContain('[2J');
      expect(out).not.toMatch(/[^\P{Cc}\n]/u);
    }
  });

  test('check names a damaged file, and --exorcise drops only its segment', async () => {
    expect(await cli('check', path('idx'))).toMatchObject({ code: 0, out: expect.stringContaining('No problems') });
    const damaged = readdirSync(path('idx')).find((name) => name.startsWith('seg-0'))!;
    const bytes = readFileSync(join(path('idx'), damaged));
    bytes[20] ^= 1;
    writeFileSync(join(path('idx'), damaged), bytes);

    expect(await cli('check', path('idx'))).toMatchObject({ code: 1, out: expect.stringContaining(damaged) });
    expect((await cli('export', path('idx'))).code).toBe(3);
    expect((await cli('check', path('idx'), '--exorcise')).err).toMatch(/Dropping 1 damaged segment with 1 document/);
    expect((await cli('check', path('idx'))).code).toBe(0);
    expect((await exported(path('idx'))).map(({ text }) => text)).toEqual(['heron egret']);
  });
});

test('analyze', async () => {
  expect(await json('analyze', '-a', 'english', 'The herons')).toEqual([
    { term: 'heron', position: 1, start: 4, end: 10, type: '<ALPHANUM>' },
  ]);
});

test('conformance run tells a match from a difference', async () => {
  const scenario = file(
    'term.js',
    `module.exports = ({ lucene, record }) => record('text', new lucene.Term('f', 'x').toString());`,
  );
  expect((await cli('conformance', 'run', scenario)).err).toMatch(/term\.recording\.json does not exist/);
  const recording = (text: string) =>
    JSON.stringify({ format: 1, source: 'lucene-core-9.12.3', values: [['text', text]] });
  file('term.recording.json', recording('f:x'));
  expect(await cli('conformance', 'run', scenario)).toMatchObject({
    code: 0,
    out: expect.stringContaining('1 identical'),
  });
  file('term.recording.json', recording('f:y'));
  expect(await cli('conformance', 'run', scenario)).toMatchObject({
    code: 1,
    out: expect.stringContaining('1 different'),
  });
});

test('help, unknown commands and missing indexes', async () => {
  for (const command of ['index', 'search', 'info', 'terms', 'export', 'analyze', 'check', 'conformance']) {
    expect(await cli('help', command)).toMatchObject({
      code: 0,
      out: expect.stringContaining(`  lucene-ts ${command} `),
    });
  }
  expect(await cli('serch')).toMatchObject({ code: 2, err: expect.stringContaining('Did you mean search?') });
  expect(await cli('search', path('none'), 'x')).toMatchObject({
    code: 3,
    err: expect.stringContaining('there is no index'),
  });
  expect(readdirSync(path('.'))).toEqual([]);
});

test('search marks the matches of the query itself, and escapes the snippets that it gives as HTML', async () => {
  file(
    'marked.jsonl',
    JSON.stringify({ text: 'A heron, and <script>grey herons</script> & \u001b[2J egrets on the shore' }),
  );
  await json('index', path('marked'), path('marked.jsonl'));
  const query = '"grey herons" egr*';
  expect((await cli('search', path('marked'), query)).out).toContain(
    'A heron, and <script>«grey» «herons»</script> & \\u001b[2J «egrets»',
  );
  expect((await json('search', path('marked'), query)).hits[0].highlights.text).toContain(
    'A heron, and &lt;script&gt;<b>grey</b> <b>herons</b>&lt;&#x2F;script&gt; &amp; ',
  );
});
