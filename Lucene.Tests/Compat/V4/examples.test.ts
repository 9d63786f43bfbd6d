import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RAMDirectory } from 'lucene-ts/compat';
import ts from 'typescript';
import { MailArchive } from '../../Examples/lucene-1.4';
import { Catalogue } from '../../Examples/lucene-2.4';
import { NewsSearch } from '../../Examples/lucene-3.6';
import { JobBoard } from '../../Examples/lucene-4.10';

const ROOT = join(__dirname, '..', '..', '..');
const FILES = ['1.4', '2.4', '3.6', '4.10'].map((version) =>
  join(ROOT, 'Lucene.Tests', 'Examples', `lucene-${version}.ts`),
);

test('the mail archive of Lucene 1.4', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mail-'));
  try {
    const archive = new MailArchive(folder);
    const mail = (id, from, day, priority, body) => ({
      id,
      from,
      sent: new Date(2004, 6, day),
      priority,
      subject: 'hello',
      body,
    });
    archive.add([
      mail('a', 'ann', 1, 'low', 'the invoice'),
      mail('b', 'bob', 2, 'high', 'invoices and more invoices, all of them long overdue by now'),
    ]);
    archive.add([mail('c', 'ann', 3, 'low', 'one invoice'), mail('d', 'ann', 4, 'high', 'lunch')]);
    expect(archive.find('invoices')).toEqual(['b', 'a', 'c']);
    expect(archive.find('invoice', { byPriority: true })).toEqual(['b', 'c', 'a']);
    expect(archive.find('invoice', { from: 'ann' })).toEqual(['a', 'c']);
    expect(archive.remove('a')).toBe(1);
    expect(Object.fromEntries(archive.countBySender('invoice lunch'))).toEqual({ ann: 2, bob: 1 });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('the catalogue of Lucene 2.4', () => {
  const catalogue = new Catalogue(new RAMDirectory());
  const product = (sku, name, category, cents, stars) => ({ sku, name, description: 'sturdy', category, cents, stars });
  catalogue.save([product('a', 'red sofa', 'living', 300, 1), product('b', 'blue sofa', 'living', 500, 5)]);
  catalogue.save([product('c', 'dog couch', 'pets', 80, 3), product('d', 'grand sofa', 'living', 900, 4)]);
  expect(catalogue.search('couch', 600)).toEqual(['b', 'c', 'a']);
  expect(catalogue.nearBudget('couch', 'living', 750)).toEqual(['d', 'b', 'a']);
  catalogue.save([product('a', 'red lamp', 'living', 30, 1)]);
  expect(Object.fromEntries(catalogue.categories('couch'))).toEqual({ living: 2, pets: 1 });
  catalogue.close();
});

test('the news search of Lucene 3.6', () => {
  const news = new NewsSearch(new RAMDirectory());
  for (const [id, section, day] of [
    ['a', 'sport', 1],
    ['b', 'sport', 20],
    ['c', 'world', 9],
    ['d', 'business', 15],
  ]) {
    news.publish({ id, section, day, headline: 'Cafés opening', text: 'in 2012' });
  }
  expect(news.latest('cafe opens', 21)).toEqual(['b', 'd', 'c', 'a']);
  expect(news.latest('2012', 21)).toEqual([]);
  expect(news.digest('cafe', 5)).toEqual(['c', 'd', 'b']);
  expect(Object.fromEntries(news.perWeek('cafe'))).toEqual({ 0: 1, 1: 1, 2: 2 });
  news.close();
});

test('the job board of Lucene 4.10', () => {
  const board = new JobBoard(new RAMDirectory());
  board.post({ id: 'a', text: 'We need C#.', skills: ['sql', 'net'], salary: 60, daysOld: 30, x: 9, y: 9 });
  board.post({ id: 'b', text: 'We need csharp', skills: ['net'], salary: 90, daysOld: 5, x: 1, y: 0 });
  board.post({ id: 'c', text: 'We need JS', skills: ['css'], salary: 70, daysOld: 1, x: -2.5, y: 0 });
  expect(board.search('c#')).toEqual(['b', 'a']);
  board.renew('a');
  expect(board.search('c#')).toEqual(['a', 'b']);
  expect(board.search('+need +salary:{60 TO *]')).toEqual(['c', 'b']);
  expect(board.nearest('need', 0, 0, 2)).toEqual([['b', 'c'], ['a']]);
  expect(Object.fromEntries(board.skills('csharp'))).toEqual({ net: 2, sql: 1 });
  board.close();
});

test('the examples type-check under strict mode, without casts', () => {
  for (const file of FILES)
    expect(readFileSync(file, 'utf8').replace(/\/\/.*|\/\*\*.*/g, '')).not.toMatch(/\bas\b|\bany\b|@ts-/);
  const program = ts.createProgram(FILES, {
    strict: true,
    noImplicitOverride: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
    paths: {
      'lucene-ts/compat': [join(ROOT, 'Lucene.Compat/Classic/index.ts')],
      'lucene-ts/compat/v4': [join(ROOT, 'Lucene.Compat/V4/index.ts')],
    },
  });
  const errors = FILES.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([]);
});
