import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { availableParallelism } from 'node:os';
import * as path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type * as Core from '../../Lucene';
import { SeededRandom } from '../Framework/SeededRandom';
import { BUILD, builtClassic, builtCore, builtV4, scratchPaths, writeModule } from './built';

const lucene = builtCore();
const { AsyncIndexWriter, SearcherPool, Term, TermQuery } = lucene;
const { YES } = lucene.Field.Store;
const newPath = scratchPaths();
const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { maxBuffer: 1 << 28 });
const WORDS = ['avocet', 'bittern', 'crane', 'dunlin', 'egret', 'heron', 'ibis', 'knot', 'rail', 'stork'];
const random = new SeededRandom(7);
const sentence = (length = random.between(1, 9)) => Array.from({ length }, () => random.pick(WORDS)).join(' ');
const doc = (id: number, text = sentence()) => [
  new lucene.StringField('id', String(id), YES),
  new lucene.TextField('body', text, YES),
  new lucene.LongField('size', (id * 7919) % 101, YES),
];
const heron = new TermQuery(new Term('body', 'heron'));
const everything = new lucene.MatchAllDocsQuery();

const ownFile = newPath('own.js');
const own = writeModule(
  ownFile,
  `
  const fs = require('node:fs');
  exports.Flat = class Flat extends lucene.ClassicSimilarity { factor = 2; tf() { return this.factor; } };
  exports.Hidden = class Hidden extends lucene.TermQuery {
    #word;
    constructor(word) { super(new lucene.Term('body', word)); this.#word = word; }
    constructorArguments() { return [this.#word]; }
  };
  exports.Secretive = class Secretive extends lucene.MatchAllDocsQuery { #x = 1; x() { return this.#x; } };
  exports.Reversing = class Reversing extends lucene.Analyzer {
    createComponents() {
      const source = new lucene.WhitespaceTokenizer();
      return new lucene.Analyzer.TokenStreamComponents(source, new (class extends lucene.TokenFilter {
        term = this.addAttribute(lucene.CharTermAttribute);
        incrementToken() {
          if (!this.input.incrementToken()) return false;
          const text = this.term.toString();
          if (text === 'exit') process.exit(1);
          this.term.setEmpty().append([...text].reverse().join(''));
          return true;
        }
      })(source));
    }
  };
  exports.isOdd = (value) => value % 2 === 1;
  exports.docFreq = (searcher, word) => searcher.getIndexReader().docFreq(new lucene.Term('body', word));
  exports.echo = (searcher, value) => value;
  exports.repeat = (searcher, text, times) => text.repeat(times);
  exports.touch = (searcher, file) => fs.writeFileSync(file, '');
  exports.awaitFile = (searcher, file) => { while (!fs.existsSync(file)); };
  exports.spin = () => { for (;;); };
  exports.die = () => process.exit(1);
  exports.dieOnce = (searcher, marker) => {
    if (!fs.existsSync(marker)) (fs.writeFileSync(marker, ''), process.exit(1));
    return searcher.getIndexReader().numDocs();
  };`,
);

describe('SearcherPool', () => {
  const directory = lucene.FSDirectory.open(newPath());
  const writer = new lucene.IndexWriter(directory, new lucene.IndexWriterConfig().setMaxBufferedDocs(200));
  let searcher: Core.IndexSearcher;
  let pool: Core.SearcherPool;

  beforeAll(async () => {
    for (let id = 0; id < 500; id++) writer.addDocument(doc(id));
    writer.deleteDocuments(new Term('id', '3'));
    writer.commit();
    searcher = new lucene.IndexSearcher(lucene.DirectoryReader.open(directory));
    searcher.setSimilarity(new own.Flat());
    pool = await SearcherPool.open(directory, { threads: 2, module: ownFile, similarity: new own.Flat() });
  });
  afterAll(() => (writer.close(), searcher.getIndexReader().close(), pool.close()));

  test('answers as an IndexSearcher does', async () => {
    const parser = new lucene.QueryParser('body', new lucene.StandardAnalyzer());
    const sort = new lucene.Sort(lucene.LongField.newSortField('size', true, lucene.SortedNumericSelector.Type.MIN));
    const queries = [
      ...['heron', '+ibis -knot rail^2', '"crane egret"~2', 'st* d?nlin', 'bitern~1', '[a TO d]'].map((text) =>
        parser.parse(text),
      ),
      lucene.LongField.newRangeQuery('size', 10, 40),
      new lucene.FunctionMatchQuery(lucene.DoubleValuesSource.constant(3), own.isOdd),
      new own.Hidden('ibis'),
    ];
    await Promise.all(
      queries.map(async (query) => {
        const top = await pool.search(query, 5);
        expect(top).toStrictEqual(searcher.search(query, 5));
        expect(await pool.searchAfter(top.scoreDocs[4], query, 5)).toEqual(
          searcher.searchAfter(top.scoreDocs[4], query, 5),
        );
        const sorted = await pool.search(query, 5, sort, true, { timeout: 60_000 });
        expect(sorted.scoreDocs).toStrictEqual(searcher.search(query, 5, sort, true).scoreDocs);
        const last = sorted.scoreDocs[4];
        expect((await pool.searchAfter(last, query, 5, sort)).scoreDocs).toEqual(
          searcher.searchAfter(last, query, 5, sort).scoreDocs,
        );
        expect(await pool.count(query)).toBe(searcher.count(query));
        expect(String(await pool.explain(query, last.doc))).toBe(String(searcher.explain(query, last.doc)));
        expect(String(await pool.doc(last.doc))).toBe(String(searcher.doc(last.doc)));
      }),
    );
    expect((await pool.doc(1, new Set(['id']))).getFields()).toHaveLength(1);
    const byQuery = new lucene.Sort(lucene.DoubleValuesSource.fromQuery(heron).getSortField(true));
    expect((await pool.search(everything, 5, byQuery)).scoreDocs).toEqual(
      searcher.search(everything, 5, byQuery).scoreDocs,
    );
    expect(await pool.run(own.docFreq, ['ibis'])).toBe(own.docFreq(searcher, 'ibis'));
  });

  test('gives each of many calls its own answer', async () => {
    const words = Array.from({ length: 2000 }, () => random.pick(WORDS));
    const { signal } = new AbortController();
    const counts = await Promise.all(
      words.map((word) => pool.count(new TermQuery(new Term('body', word)), { signal })),
    );
    expect(counts).toEqual(words.map((word) => searcher.count(new TermQuery(new Term('body', word)))));
  });

  test('carries calls and answers of any size, among small ones', async () => {
    const sizes = [0, 10, 65_000, 65_500, 65_536, 300_000];
    const calls = Array.from({ length: 300 }, async (_, i) => {
      const text = `${i}é`.repeat(random.pick(sizes) / 5);
      expect(await pool.run(own.echo, [text])).toBe(text);
      expect(await pool.run(own.repeat, [`${i}é`, text.length / `${i}é`.length])).toBe(text);
    });
    await Promise.all(calls);
  });

  test('gives the answers before a slow call without waiting for it, and never runs an aborted call', async () => {
    const single = await SearcherPool.open(directory, { threads: 1, module: ownFile });
    const [gate, trace] = [newPath('gate'), newPath('trace')];
    const controller = new AbortController();
    const quick = Array.from({ length: 5 }, () => single.count(heron));
    const slow = single.run(own.awaitFile, [gate]);
    const aborted = Array.from({ length: 100 }, () => single.run(own.touch, [trace], { signal: controller.signal }));
    const last = single.count(heron);
    expect(new Set(await Promise.all(quick))).toEqual(new Set([searcher.count(heron)]));
    controller.abort('enough');
    expect(await Promise.allSettled(aborted)).toEqual(Array(100).fill({ status: 'rejected', reason: 'enough' }));
    fs.writeFileSync(gate, '');
    await Promise.all([slow, last, single.close()]);
    expect(fs.existsSync(trace)).toBe(false);
  });

  test('applies the limit on clauses that held when each call was made', async () => {
    const query = new lucene.QueryParser('body', new lucene.StandardAnalyzer()).parse('heron ibis knot rail');
    const before = pool.count(query);
    lucene.IndexSearcher.setMaxClauseCount(2);
    const during = pool.count(query);
    lucene.IndexSearcher.setMaxClauseCount(1024);
    await expect(during).rejects.toBeInstanceOf(lucene.IndexSearcher.TooManyClauses);
    expect([await before, await pool.count(query)]).toEqual(Array(2).fill(searcher.count(query)));
  });

  test('refuses by name what cannot cross, and passes on what a search throws', async () => {
    class Stranger extends lucene.MatchAllDocsQuery {}
    await expect(pool.count(new lucene.BoostQuery(new Stranger(), 2))).rejects.toThrow(
      /^Stranger in BoostQuery cannot cross/,
    );
    await expect(pool.count(new own.Secretive())).rejects.toThrow('Secretive has #private members');
    await expect(pool.run(function local() {}, [])).rejects.toThrow('the function local cannot cross');
    await expect(pool.search(heron, -1)).rejects.toBeInstanceOf(lucene.IllegalArgumentException);
    await expect(pool.search(heron, 1, { timeout: -1 })).rejects.toThrow('timeout must be');
    await expect(SearcherPool.open(newPath())).rejects.toBeInstanceOf(lucene.IndexNotFoundException);
    await expect(SearcherPool.open(directory, { threads: 0 })).rejects.toThrow('threads must be');
    const memory = new lucene.ByteBuffersDirectory();
    new lucene.IndexWriter(memory, new lucene.IndexWriterConfig()).close();
    await expect(SearcherPool.open(memory)).rejects.toThrow(/^ByteBuffersDirectory.* cannot cross/);
  });

  test('times out and aborts endless calls, and the calls behind them are answered', async () => {
    const controller = new AbortController();
    const endless = [pool.run(own.spin, [], { timeout: 300 }), pool.run(own.spin, [], { signal: controller.signal })];
    const behind = Promise.all(Array.from({ length: 20 }, () => pool.count(heron)));
    await expect(endless[0]).rejects.toMatchObject({ name: 'TimeoutError' });
    controller.abort('enough');
    await expect(endless[1]).rejects.toBe('enough');
    await expect(pool.count(heron, { signal: controller.signal })).rejects.toBe('enough');
    expect(new Set(await behind)).toEqual(new Set([searcher.count(heron)]));
  });

  test('refreshes, and a thread that replaces a dead one finds even a deleted commit', async () => {
    const old = pool.acquire();
    expect(await pool.maybeRefresh()).toBe(false);
    writer.addDocument(doc(500));
    writer.forceMerge(1);
    writer.commit();
    const before = pool.count(everything);
    expect(await pool.maybeRefresh()).toBe(true);
    expect([await before, await pool.count(everything)]).toEqual([499, 500]);
    expect(await old.run(own.dieOnce, [newPath('marker')])).toBe(499);
    const [fatal, bystander] = [old.run(own.die, []), old.count(heron)];
    await expect(fatal).rejects.toThrow('two worker threads failed');
    expect(await bystander).toBe(searcher.count(heron));
    expect([(await old.doc(4)).get('id'), await old.count(everything), await pool.count(everything)]).toEqual([
      '4',
      499,
      500,
    ]);
    await old.close();
    await expect(old.count(heron)).rejects.toBeInstanceOf(lucene.AlreadyClosedException);
  });
});

test('a busy pool answers each call from its own commit, through refreshes, time-outs and deaths', async () => {
  const folder = newPath();
  const writer = new lucene.IndexWriter(lucene.FSDirectory.open(folder), new lucene.IndexWriterConfig());
  writer.commit();
  const pool = await SearcherPool.open(folder, { threads: 3, module: ownFile });
  let visible = 0;
  let answers = 0;
  const client = async (timeout?: number) => {
    while (visible < 30) {
      const expected = visible;
      const count = await pool.count(everything, { timeout }).catch((error) => error.name);
      if (timeout === undefined || count !== 'TimeoutError') expect(count).toBe(expected);
      answers++;
    }
  };
  const clients = Array.from({ length: 120 }, (_, i) => client(i % 4 === 0 ? 1 : undefined));
  for (let id = 0; id < 30; id++) {
    writer.addDocument(doc(id));
    writer.commit();
    const refreshed = pool.maybeRefresh();
    visible++;
    await refreshed;
    expect(await (id % 10 === 5 ? pool.run(own.dieOnce, [newPath('marker')]) : pool.count(everything))).toBe(visible);
  }
  await Promise.all(clients);
  expect(answers).toBeGreaterThan(120);
  writer.close();
  await pool.close();
});

describe('AsyncIndexWriter', () => {
  const bodies = (folder: string) => {
    const reader = lucene.DirectoryReader.open(lucene.FSDirectory.open(folder));
    const searcher = new lucene.IndexSearcher(reader);
    const found = searcher.search(everything, 1e6).scoreDocs.map((hit) => searcher.doc(hit.doc).get('body'));
    reader.close();
    return found;
  };

  test('applies calls in order, with copies of their arguments', async () => {
    const folder = newPath();
    const writer = await AsyncIndexWriter.open(folder, undefined, { maxPendingMB: 1 });
    await expect(AsyncIndexWriter.open(folder)).rejects.toBeInstanceOf(lucene.LockObtainFailedException);
    const reused = doc(0, 'first');
    const immense = [new lucene.StringField('id', 'x'.repeat(40_000), YES)];
    const calls: Promise<unknown>[] = [writer.addDocument(reused)];
    reused[1].setStringValue('second');
    calls.push(
      writer.addDocument(reused),
      writer.addDocument(immense),
      writer.addDocuments([doc(1, 'third'), doc(2, 'gone')]),
    );
    calls.push(
      writer.updateDocument(new Term('id', '1'), doc(1, 'fourth')),
      writer.deleteDocuments(new lucene.PrefixQuery(new Term('body', 'go'))),
    );
    calls.push(writer.setLiveCommitData(new Map([['k', 'v']])), writer.commit());
    const settled = await Promise.allSettled(calls);
    expect(settled.flatMap((each, i) => (each.status === 'rejected' ? [i, each.reason.name] : []))).toEqual([
      2,
      'IllegalArgumentException',
    ]);
    expect(bodies(folder)).toEqual(['first', 'second', 'fourth']);
    expect([...(await writer.getLiveCommitData())!]).toEqual([['k', 'v']]);
    await expect(writer.addAll([doc(3, 'kept'), immense, doc(4, 'skipped')])).rejects.toThrow(/immense|too long/);
    await writer.commit();
    expect(bodies(folder).slice(3)).toEqual(['kept']);

    // The source may be ahead of the thread by a megabyte, which is ten of these.
    let lead = 0;
    let answered = 0;
    const text = sentence(17_000);
    for (let sent = 0; sent < 60; sent++) {
      await writer.ready();
      void writer.addDocument(doc(sent, text)).then(() => answered++);
      lead = Math.max(lead, sent - answered);
    }
    expect(lead).toBeGreaterThan(1);
    expect(lead).toBeLessThanOrEqual(11);
    await writer.rollback();
    await writer.close();
    await expect(writer.commit()).rejects.toBeInstanceOf(lucene.AlreadyClosedException);
    expect([writer.isOpen(), bodies(folder).length]).toEqual([false, 4]);
  });

  test("takes the user's analyzer from the module, and frees the lock if its thread dies", async () => {
    const folder = newPath();
    const config = () => new lucene.IndexWriterConfig(new own.Reversing());
    await expect(AsyncIndexWriter.open(folder, config())).rejects.toThrow(
      /^Reversing in IndexWriterConfig cannot cross/,
    );
    expect(fs.existsSync(folder)).toBe(false);
    const writer = await AsyncIndexWriter.open(folder, config(), { module: ownFile });
    expect(
      await writer.addAll(
        (async function* () {
          yield doc(0, 'noreh');
        })(),
      ),
    ).toBe(1);
    await writer.commit();
    const lost = await Promise.allSettled([writer.addDocument(doc(1, 'exit')), writer.close()]);
    expect(lost).toMatchObject(Array(2).fill({ reason: { message: expect.stringContaining('is lost') } }));
    const next = new lucene.IndexWriter(lucene.FSDirectory.open(folder), new lucene.IndexWriterConfig());
    next.deleteDocuments(heron);
    expect(bodies(folder)).toEqual(['noreh']);
    next.close();
    expect(bodies(folder)).toEqual([]);
  });
});

describe('the old APIs', () => {
  const classic = builtClassic();
  const { Field, SortField } = classic;
  const folders = [newPath(), newPath(), newPath()];
  const parse = (text: string) => new classic.QueryParser('body', new classic.WhitespaceAnalyzer()).parse(text);
  const queries = ['heron', '+ibis -knot rail^2', '"crane egret"~2', 'st*', 'bitern~0.6', 'nothing'].map(parse);
  const filter = new classic.CachingWrapperFilter(classic.NumericRangeFilter.newIntRange('size', 10, 60, true, true));
  const sort = new classic.Sort(new SortField('size', SortField.INT, true), SortField.FIELD_DOC);

  beforeAll(() => {
    folders.forEach((folder, i) => {
      const writer = new classic.IndexWriter(folder, new classic.WhitespaceAnalyzer(), true);
      for (let id = 0; id < (i === 1 ? 5000 : 300); id++) {
        const document = new classic.Document();
        document.add(new Field('body', sentence(), Field.Store.YES, Field.Index.ANALYZED));
        document.add(new classic.NumericField('size', Field.Store.YES, true).setIntValue(random.between(0, 100)));
        writer.addDocument(document);
      }
      writer.close();
    });
  });

  test('ParallelMultiSearcher returns what MultiSearcher does, from a thread where it can', () => {
    const parts = folders.map((folder) => new classic.IndexSearcher(folder, false));
    const [serial, parallel] = [new classic.MultiSearcher(parts), new classic.ParallelMultiSearcher(parts)];
    const here = jest.spyOn(parts[1], 'search');
    const compare = (query: (typeof queries)[0], isAway: boolean) => {
      const all = (searcher: typeof serial) => [
        searcher.search(query, 20),
        searcher.search(query, filter, 20, sort),
        searcher.search(query).length(),
      ];
      const expected = all(serial);
      here.mockClear();
      expect(all(parallel)).toEqual(expected);
      expect(here.mock.calls.length === 0).toBe(isAway && availableParallelism() > 1);
    };
    for (const part of parts) part.setDefaultFieldSortScoring(true, true);
    for (const query of queries) compare(query, true);
    compare(new (class extends classic.TermQuery {})(new classic.Term('body', 'ibis')), false);
    parts[1].getIndexReader().deleteDocuments(new classic.Term('body', 'egret'));
    compare(queries[0], false);
    parallel.close();
  });

  test('the classic SearcherPool answers as its IndexSearcher does', async () => {
    const searcher = new classic.IndexSearcher(folders[0]);
    const pool = await classic.SearcherPool.open(folders[0], { threads: 1 });
    for (const query of queries) {
      expect(await pool.search(query, 10)).toEqual(searcher.search(query, 10));
      expect(await pool.search(query, filter, 10, sort)).toEqual(searcher.search(query, filter, 10, sort));
    }
    expect(String(await pool.doc(7))).toBe(String(searcher.doc(7)));
    searcher.close();
    await pool.close();
  });

  test('an override in the .NET spelling takes effect on a thread', async () => {
    const file = newPath('net.js');
    const { net, Steep } = writeModule(
      file,
      `
      exports.net = require(${JSON.stringify(path.join(BUILD, 'Lucene.Compat', 'Net', 'net3'))});
      exports.Steep = class extends exports.net.DefaultSimilarity { Tf(freq) { return 7 * freq; } };`,
    );
    const searcher = new net.IndexSearcher(folders[0]);
    searcher.Similarity = new Steep();
    const pool = await net.SearcherPool.Open(folders[0], { threads: 1, module: file, similarity: new Steep() });
    expect(await pool.Search(queries[0], 3)).toEqual(searcher.Search(queries[0], 3));
    expect(searcher.Search(queries[0], 3).ScoreDocs[0].Score).toBeGreaterThan(7);
    searcher.Dispose();
    await pool.close();
  });

  test("the Lucene 4 SearcherPool searches an index in Lucene's own format", async () => {
    const v4 = builtV4();
    const folder = path.join(__dirname, '..', 'Compat', 'Formats', 'fixtures', 'lucene-4.0.0');
    const searcher = new v4.IndexSearcher(v4.DirectoryReader.open(lucene.FSDirectory.open(folder)));
    const pool = await v4.SearcherPool.open(folder, { threads: 1 });
    const top = await pool.search(new v4.MatchAllDocsQuery(), 10);
    expect(top).toEqual(searcher.search(new v4.MatchAllDocsQuery(), 10));
    expect(String(await pool.doc(top.scoreDocs[1].doc))).toBe(String(searcher.doc(top.scoreDocs[1].doc)));
    const byValue = new v4.Sort(new v4.ConstValueSource(2).getSortField(true));
    const all = new v4.MatchAllDocsQuery();
    expect((await pool.search(all, 5, byValue)).scoreDocs).toEqual(
      searcher.search(all, 5, byValue.rewrite(searcher)).scoreDocs,
    );
    expect(await pool.maybeRefresh()).toBe(false);
    searcher.getIndexReader().close();
    await pool.close();
  });
});

test('importing loads no threads, a module may be ESM, and an idle pool lets the process end', async () => {
  const [folder, esm] = [newPath(), newPath('own.mjs')];
  fs.writeFileSync(esm, 'await null; export const size = (searcher) => searcher.getIndexReader().numDocs();');
  const { stdout } = await node(
    '--input-type=module',
    '-e',
    `
    import { createRequire } from 'node:module';
    import { size } from ${JSON.stringify(pathToFileURL(esm))};
    const require = createRequire(${JSON.stringify(esm)});
    const lucene = require(${JSON.stringify(path.join(BUILD, 'Lucene'))});
    console.log(Object.keys(require.cache).filter((file) => /piscina|mainSide/.test(file)).length);
    const writer = await lucene.AsyncIndexWriter.open(${JSON.stringify(folder)});
    await Promise.all([writer.addDocument([]), writer.commit()]);
    const pool = await lucene.SearcherPool.open(${JSON.stringify(folder)}, { threads: 1, module: ${JSON.stringify(esm)} });
    console.log(await pool.run(size, []));`,
  );
  expect(stdout).toBe('0\n1\n');
});

describe('lucene-ts index on a large input', () => {
  const cli = (...args: string[]) => node(path.join(BUILD, 'Lucene.Cli', 'main.js'), ...args);
  const rows = Array.from({ length: 4500 }, (_, i) => ({ key: `k${i % 4000}`, row: i, body: sentence(170) }));
  const write = (lines: unknown[]) => {
    const file = newPath('rows.jsonl');
    fs.writeFileSync(file, lines.map((line) => JSON.stringify(line)).join('\n'));
    return file;
  };
  const folder = newPath();

  test('gives the hits of a plain writer', async () => {
    await cli('index', folder, write(rows), '--id', 'key', '--threads', '2');
    const plain = new lucene.IndexWriter(new lucene.ByteBuffersDirectory(), new lucene.IndexWriterConfig());
    for (const { key, body } of rows)
      plain.updateDocument(new Term('key', key), [
        new lucene.StringField('key', key, YES),
        new lucene.TextField('body', body, YES),
      ]);
    const readers = [lucene.DirectoryReader.open(lucene.FSDirectory.open(folder)), lucene.DirectoryReader.open(plain)];
    const [found, expected] = readers.map((reader) => {
      const searcher = new lucene.IndexSearcher(reader);
      return searcher.search(heron, 5000).scoreDocs.map((hit) => [hit.score, searcher.doc(hit.doc).get('key')]);
    });
    expect(readers[0].leaves().length).toBeGreaterThan(1);
    expect(found).toHaveLength(4000);
    expect(found).toEqual(expected);
    for (const reader of readers) reader.close();
  });

  test('reports the first bad row, and leaves the index as it was', async () => {
    const before = fs.readdirSync(folder);
    const file = write(rows.map((row, i) => (i === 2500 || i === 4400 ? { ...row, key: undefined } : row)));
    const failure = await cli('index', folder, file, '--id', 'key', '--threads', '2').catch((error) => error);
    expect([failure.code, failure.stderr]).toEqual([2, expect.stringContaining('line 2501: --id needs one value')]);
    expect(fs.readdirSync(folder)).toEqual(before);
  });
});
