// Queries per second of a SearcherPool against one thread, and the main thread's event-loop delay while other threads
// search, index and merge. Usage: workers.ts [--threads <count>] [--entries <count>] [--seconds <per round and column>]
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import type { IndexSearcher, Query, TopDocs } from '../../Lucene';
import { gcideFile, readRecords } from '../Oracle/corpora';
import { markdownTable } from '../Oracle/markdownTable';
import { builtCore, writeModule } from '../Workers/built';
import { createWorkload } from './workload';

const ROUNDS = 3;
/** The contestants take turns of this length, as the speed of a shared machine drifts. */
const TURN_MILLIS = 500;
/** The searches that are under way at any time, for each thread. */
const CLIENTS_PER_THREAD = 32;

const { values } = parseArgs({
  options: { threads: { type: 'string' }, entries: { type: 'string' }, seconds: { type: 'string', default: '5' } },
});
const threads = Number(values.threads ?? availableParallelism());
const roundMillis = 1000 * Number(values.seconds);
const lucene = builtCore();
const delays: string[][] = [];

type SearchFor = (searcher: IndexSearcher, queries: Query[], first: number, millis: number) => number;

/** The queries per second of one thread. */
const SEARCH_FOR = `exports.searchFor = (searcher, queries, first, millis) => {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < millis) searcher.search(queries[(first + count++) % queries.length], 10);
  return (1000 * count) / (performance.now() - start);
};`;

function* documents(records: string[]) {
  for (let i = 0; i < records.length; i += 2) {
    yield [
      new lucene.StringField('id', String(i / 2), lucene.Field.Store.YES),
      new lucene.TextField('title', records[i], lucene.Field.Store.YES),
      new lucene.TextField('body', records[i + 1], lucene.Field.Store.YES),
    ];
  }
}

/** The text queries of `npm run bench`, of all kinds in turn. */
function mixedQueries(): Query[] {
  const { queries } = createWorkload(1, 1);
  const parser = new lucene.QueryParser('body', new lucene.StandardAnalyzer());
  const syntax = {
    term: (text: string) => text,
    and: (text: string) => text.replaceAll(' ', ' AND '),
    or: (text: string) => text,
    phrase: (text: string) => `"${text}"`,
    sloppy: (text: string) => `"${text}"~2`,
    prefix: (text: string) => `${text}*`,
    wildcard: (text: string) => text,
    fuzzy: (text: string) => `${text}~2`,
  };
  return Object.entries(syntax)
    .flatMap(([task, write]) =>
      queries[task as keyof typeof syntax].map((text, i) => ({ i, query: parser.parse(write(text)) })),
    )
    .sort((a, b) => a.i - b.i)
    .map(({ query }) => query);
}

/** Runs `work`, and notes how late a timer of 1 ms fires meanwhile, that millisecond included. */
async function watched<T>(name: string, work: () => Promise<T>): Promise<T> {
  const histogram = monitorEventLoopDelay({ resolution: 1 });
  histogram.enable();
  // The histogram measures from its first tick on.
  await sleep(5);
  const start = performance.now();
  const result = await work();
  const seconds = (performance.now() - start) / 1000;
  await sleep(5);
  histogram.disable();
  const nanoseconds = [histogram.percentile(50), histogram.percentile(99), histogram.max];
  delays.push([name, seconds.toFixed(1), ...nanoseconds.map((each) => (each / 1e6).toFixed(1))]);
  return result;
}

async function write(folder: string, records: string[]): Promise<void> {
  // A small buffer makes for many merges.
  const config = new lucene.IndexWriterConfig()
    .setRAMBufferSizeMB(4)
    .setMergeScheduler(new lucene.ConcurrentMergeScheduler());
  const writer = await lucene.AsyncIndexWriter.open(folder, config);
  await watched('Indexing and committing, AsyncIndexWriter', async () => {
    await writer.addAll(documents(records));
    await writer.close();
  });

  const scheduler = new lucene.ConcurrentMergeScheduler();
  const merger = new lucene.IndexWriter(
    lucene.FSDirectory.open(folder),
    new lucene.IndexWriterConfig().setMergeScheduler(scheduler),
  );
  await watched('Merging to one segment, ConcurrentMergeScheduler', async () => {
    merger.forceMerge(1, false);
    while (scheduler.mergeThreadCount() > 0) await sleep(10);
  });
  merger.close();
}

async function search(folder: string, queries: Query[]): Promise<string[][]> {
  const reader = lucene.DirectoryReader.open(lucene.FSDirectory.open(folder));
  const searcher = new lucene.IndexSearcher(reader);
  const module = join(folder, 'searchFor.js');
  const { searchFor } = writeModule(module, SEARCH_FOR) as { searchFor: SearchFor };
  const pool = await lucene.SearcherPool.open(folder, { threads, module });
  const hits = ({ scoreDocs }: TopDocs) => scoreDocs.map(({ doc, score }) => [doc, score]);
  for (const query of queries) {
    if (!isDeepStrictEqual(hits(await pool.search(query, 10)), hits(searcher.search(query, 10))))
      throw new Error(`the pool has other hits for ${query.toString()}`);
  }
  const pooled = async (first: number, millis: number): Promise<number> => {
    const start = performance.now();
    let count = 0;
    const client = async () => {
      while (performance.now() - start < millis) await pool.search(queries[(first + count++) % queries.length], 10);
    };
    await Promise.all(Array.from({ length: CLIENTS_PER_THREAD * threads }, client));
    return (1000 * count) / (performance.now() - start);
  };
  const independent = async (first: number, length: number): Promise<number> => {
    const rates = Array.from({ length }, () => pool.run(searchFor, [queries, first, TURN_MILLIS]));
    return (await Promise.all(rates)).reduce((sum, rate) => sum + rate);
  };
  const round = async (): Promise<number[]> => {
    const turns = Math.ceil(roundMillis / TURN_MILLIS);
    const means = [0, 0, 0, 0];
    for (let turn = 0; turn < turns; turn++) {
      const first = Math.floor((turn * queries.length) / turns);
      means[0] += searchFor(searcher, queries, first, TURN_MILLIS) / turns;
      means[1] += (await pooled(first, TURN_MILLIS)) / turns;
      means[2] += (await independent(first, 1)) / turns;
      means[3] += (await independent(first, threads)) / turns;
    }
    return means;
  };

  // The compiler's threads compete for the cores at first.
  await round();
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  await watched('Searching, SearcherPool', () => pooled(0, roundMillis));
  await pool.close();
  reader.close();
  const mean = rounds[0].map((_, i) => rounds.reduce((sum, each) => sum + each[i], 0) / ROUNDS);
  return [...rounds, mean].map(([onMain, all, onWorker, most], i) => {
    const one = Math.max(onMain, onWorker);
    const ratios = [all, most].map((rate) => (rate / one).toFixed(2));
    return [i < ROUNDS ? String(i + 1) : 'All', one.toFixed(0), all.toFixed(0), ...ratios];
  });
}

async function main(): Promise<void> {
  const load = loadavg()[0].toFixed(1);
  const records = readRecords(gcideFile()).slice(0, 2 * Number(values.entries ?? Infinity));
  const queries = mixedQueries();
  const folder = mkdtempSync(join(tmpdir(), 'lucene-ts-workers-'));
  try {
    await write(folder, records);
    const rounds = await search(folder, queries);
    console.log(`${records.length / 2} entries, ${queries.length} queries, Node ${process.version}`);
    console.log(`${availableParallelism()} cores of ${cpus()[0].model}, load ${load} at the start\n`);
    console.log(
      markdownTable(
        ['Round', 'One thread, queries/s', `Pool of ${threads}, queries/s`, 'Ratio', 'Ratio without calls'],
        rounds,
      ),
      '\n',
    );
    console.log(
      markdownTable(['Event-loop delay', 'Seconds', 'Median, ms', '99th percentile, ms', 'Longest, ms'], delays),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

void main();
