// `npm run test:package`: installs the package from a tarball and from git, and uses every entry point of package.json.
// It needs git, the npm registry or a warm cache, and Chromium on the PATH or in CHROME_BIN.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { before, describe, test } = require('node:test');
const { pathToFileURL } = require('node:url');
const esbuild = require('esbuild');
const manifest = require('../../package.json');
const { libraries, root } = require('../../scripts/entries');
const { pack, snapshot, UserProject } = require('./userProject');

const specifiers = libraries.map((entry) => entry.specifier);
const [fromTarball, fromGit] = [new UserProject('tarball'), new UserProject('git')];

/** Loads every entry point by `load`, and asserts that they are built on one engine. */
const oneCopy = (load) => `
  const core = ${load}('lucene-ts');
  for (const specifier of ${JSON.stringify(specifiers)}) {
    const [entry, required] = [${load}(specifier), require(specifier)];
    assert.ok(Object.keys(required).length > 0, specifier);
    for (const name of Object.keys(required)) assert.ok(entry[name] !== undefined && entry[name] === required[name], specifier + ': ' + name);
    if (entry.IOException) assert.ok(new entry.IOException('') instanceof core.Exception, specifier);
  }
  const [classic, testing] = [${load}('lucene-ts/compat'), ${load}('lucene-ts/testing')];
  const writer = new classic.IndexWriter(new testing.MockDirectoryWrapper(), new classic.SimpleAnalyzer(), true);
  const document = new classic.Document();
  document.add(classic.Field.Text('title', 'Grey heron'));
  writer.addDocument(document);
  const reader = writer.getReader().getCoreReader();
  assert.ok(reader instanceof core.IndexReader);
  const query = new core.TermQuery(new core.Term('title', 'heron'));
  testing.CheckHits.checkHits(1, query, 'title', new testing.AssertingIndexSearcher(1, reader), [0]);
  assert.throws(() => core.DirectoryReader.open(core.FSDirectory.open('empty')), core.IndexNotFoundException);
`;
const PRELUDE = `const assert = require('node:assert');`;

async function indexesAndSearches(project) {
  project.write('notes/heron.txt', 'The grey heron waits.');
  project.write('notes/birds.csv', 'Name,Wingspan\nLittle egret,95\nWhite stork,200\n');
  const command = (...args) => project.run('npx', '--no-install', 'lucene-ts', ...args);
  await command('index', 'index', 'notes');
  assert.match(await command('search', 'index', 'heron'), /heron\.txt/);
  const large = await command('search', 'index', 'wingspan:[100 TO *]');
  assert.match(large, /White stork/);
  assert.doesNotMatch(large, /egret/);
}

function loadsEverywhere(project) {
  test('the command indexes and searches', () => indexesAndSearches(project));

  test('every entry loads by require, as one copy', () => {
    project.write('required.cjs', PRELUDE + oneCopy('require'));
    return project.node('required.cjs');
  });

  test('every entry loads by import, with all its names, as the same copy', () => {
    const require = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`;
    project.write('imported.mjs', require + PRELUDE + oneCopy('await import'));
    return project.node('imported.mjs');
  });

  test("every entry loads under a user's jest, as one copy", () => {
    project.write('user.test.js', `${PRELUDE} test('lucene-ts', () => { ${oneCopy('require')} }, 60000);`);
    return project.node(require.resolve('jest/bin/jest'), '--runInBand');
  });
}

const TYPED_PROGRAM = `
${specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`).join('\n')}
import { ByteBuffersDirectory, DirectoryReader, IndexSearcher, MatchAllDocsQuery } from 'lucene-ts';
import * as classic from 'lucene-ts/compat';
import { checkRandomData, QueryUtils } from 'lucene-ts/testing';

const searcher = new IndexSearcher(DirectoryReader.open(new ByteBuffersDirectory()));
const old = new classic.IndexSearcher(classic.IndexReader.wrap(searcher.getIndexReader()));
QueryUtils.check(1, new MatchAllDocsQuery(), searcher);
QueryUtils.check(1, new classic.MatchAllDocsQuery(), old);
checkRandomData(1, new classic.SimpleAnalyzer(), 1);
// @ts-expect-error A count is a number, so the types were found.
export const count: string = searcher.count(new MatchAllDocsQuery());
`;

function typeCheck(project, files, options) {
  for (const file of files) project.write(file, TYPED_PROGRAM);
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', lib: ['es2022'], types: [], ...options };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  return project.node(require.resolve('typescript/bin/tsc'));
}

async function runInChromium(project, script) {
  project.write('page.html', `<!doctype html><meta charset="utf-8"><body><script src="${script}"></script></body>`);
  const page = await project.run(
    process.env.CHROME_BIN ?? 'chromium',
    ...'headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync dump-dom'
      .split(' ')
      .map((flag) => `--${flag}`),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${project.path('profile')}`,
    pathToFileURL(project.path('page.html')).href,
  );
  return /<body>(%7B.*%7D)/.exec(page)?.[1] ?? assert.fail(`The script did not finish:\n${page}`);
}

describe('installed from a tarball', () => {
  const project = fromTarball;
  before(async () => project.install(await pack(root)));
  loadsEverywhere(project);

  test('it holds no tests, recordings or source, and nothing compiles on installing', () => {
    const expected =
      /^(dist\/.*\.(js|d\.ts)|docs\/[\w-]+\.md|Lucene\.Tests\/Framework\/Conformance\/java\/\w+\.java|[A-Z]+(\.md)?|package\.json)$/;
    const testCode = /\.(test|long)\.|^dist\/Lucene\.Tests\/(?!Framework\/)/;
    assert.deepEqual(
      project.files().filter((name) => !expected.test(name) || testCode.test(name)),
      [],
    );
    const { packages } = JSON.parse(fs.readFileSync(project.path('package-lock.json'), 'utf8'));
    assert.deepEqual(
      Object.keys(packages).filter((name) => packages[name].hasInstallScript),
      [],
    );
  });

  test('the declarations are valid under node16, without @types/node', () =>
    typeCheck(project, ['typed.cts', 'typed.mts'], { module: 'node16', skipLibCheck: false }));

  test('the declarations are valid under bundler', () =>
    typeCheck(project, ['typed.ts'], { module: 'preserve', moduleResolution: 'bundler', skipLibCheck: false }));

  test('compilers that ignore `exports` find the types through `typesVersions`', () => {
    const subpaths = Object.entries(manifest.exports).filter(([subpath, { types }]) => subpath !== '.' && types);
    const expected = Object.fromEntries(subpaths.map(([subpath, { types }]) => [subpath.slice(2), [types]]));
    assert.deepEqual(manifest.typesVersions, { '*': expected });
  });

  test('the core, bundled, indexes and searches in Chromium as it does in Node', async () => {
    project.write('page.js', fs.readFileSync(require.resolve('./page')));
    const output = { outfile: project.path('bundle.js'), minify: true, keepNames: true };
    await esbuild.build({ entryPoints: [project.path('page.js')], bundle: true, platform: 'browser', ...output });
    const outputs = [await project.node('page.js'), await runInChromium(project, 'bundle.js')];
    const [inNode, inBrowser] = outputs.map((text) => JSON.parse(decodeURIComponent(text)));
    assert.ok(
      inNode.results?.flat().every(({ hits }) => hits.length === 3),
      inNode.error,
    );
    assert.deepEqual(inBrowser, { ...inNode, hasFiles: false });
  });
});

describe('installed from a git URL', () => {
  before(async () => fromGit.install(`git+${pathToFileURL(await snapshot())}`));
  loadsEverywhere(fromGit);
  test('it holds the same files as the tarball', () => assert.deepEqual(fromGit.files(), fromTarball.files()));
});
