import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gcideFile } from '../Oracle/corpora';
import { CACHE } from '../Oracle/jars';
import { EngineProcess } from './EngineProcess';
import { type Engine, type EngineName, ENGINES } from './engines';
import { recallOf, sameHits } from './hits';
import type { Settings } from './settings';
import { type Task, VECTOR_COUNT, VECTORS_FILE, type Workload } from './workload';

const TARGET_RECALL = 0.95;
const STARTUP_RUNS = 9;
/** SQLite and MiniSearch take milliseconds a query, so this many of each task both check and warm them. */
const SAMPLED_QUERIES = 15;
/** A pass slower than this is timed once, so that the slowest peers do not set the length of the run. */
const SLOW_PASS_MICROSECONDS = 500_000;

export interface Figures {
  indexSeconds?: number;
  indexMegabytes?: number;
  indexPeak?: number;
  vectorSeconds?: number;
  mergeSeconds?: number;
  mergePeak?: number;
  startupMilliseconds?: number;
  searchPeak?: number;
  segments?: number;
  knnCandidates?: number;
  knnRecall?: number;
}

/** One engine's way through the benchmark, and what was measured on it. */
export class Contestant {
  readonly engine: Engine;
  readonly tasks: Task[];
  readonly figures: Figures = {};
  /** Mean microseconds per query, for each round. */
  readonly rounds = new Map<Task, number[]>();
  readonly hits = new Map<Task, string[]>();
  readonly #folder: string;
  readonly #command: string[];
  readonly #library: string;
  #process: EngineProcess | undefined;

  constructor(
    readonly name: EngineName,
    readonly settings: Settings,
    readonly workload: Workload,
  ) {
    this.engine = ENGINES[name];
    this.tasks = settings.tasks.filter((task) => !this.engine.lacks.includes(task));
    this.#folder = join(CACHE, 'bench', `${name}-${settings.scale}x${settings.storeBody ? '-stored' : ''}`);
    this.#command = this.engine.command(settings);
    this.#library = this.engine.library?.(settings) ?? '';
  }

  async index(): Promise<void> {
    const request = ['index', gcideFile(), this.settings.scale, this.settings.storeBody];
    if (this.engine.inMemory) {
      this.#process = this.#start();
      this.figures.indexSeconds = Number(await this.#process.ask(...request));
      this.figures.indexPeak = this.#process.peakMegabytes();
      return;
    }
    await this.#build(this.#folder, async (process) => ({
      indexSeconds: Number(await process.ask(...request)),
      indexPeak: process.peakMegabytes(),
      indexMegabytes:
        readdirSync(this.#folder).reduce((sum, file) => sum + statSync(join(this.#folder, file)).size, 0) / 2 ** 20,
    }));
    if (!this.tasks.includes('knn')) return;
    await this.#build(`${this.#folder}-vectors`, async (process) => ({
      vectorSeconds: Number(await process.ask('indexVectors', VECTOR_COUNT)),
    }));
  }

  /** From starting the process to having loaded the hits of a first query. */
  async measureStartup(): Promise<void> {
    if (this.engine.inMemory) return;
    const times: number[] = [];
    while (times.length < STARTUP_RUNS) {
      const start = performance.now();
      await this.#using(this.#start(), async (process) => {
        await process.ask('first', 'heron');
        times.push(performance.now() - start);
      });
    }
    this.figures.startupMilliseconds = Math.min(...times);
  }

  /** Opens the index, notes each query's hits and warms up. */
  async prepare(nearest: number[][]): Promise<void> {
    const process = (this.#process ??= this.#start());
    const isLucene = this.engine.sameHits || !this.engine.rival;
    const segments = Number(await process.ask('open'));
    if (isLucene) this.figures.segments = segments;
    for (const task of this.tasks) {
      const queries = this.workload.queries[task];
      if (task === 'knn') await this.#reachRecall(process, nearest);
      else this.hits.set(task, await check(process, task, isLucene ? queries : queries.slice(0, SAMPLED_QUERIES)));
      if (!isLucene) await process.ask('define', task, ...queries);
    }
    if (isLucene) await process.ask('warm', this.settings.warmMilliseconds);
  }

  async timeRound(task: Task): Promise<void> {
    if (!this.tasks.includes(task)) return;
    const rounds = this.rounds.get(task) ?? [];
    if (rounds[0] * this.workload.queries[task].length > SLOW_PASS_MICROSECONDS) return;
    this.rounds.set(task, [...rounds, Number(await this.#process!.ask('time', task, this.settings.roundMilliseconds))]);
    this.figures.searchPeak = this.#process!.peakMegabytes();
  }

  microseconds(task: Task): number | undefined {
    return this.rounds.has(task) ? Math.min(...this.rounds.get(task)!) : undefined;
  }

  async close(): Promise<void> {
    await this.#process?.close();
  }

  /** Force-merges a copy of the index. Ours is then searched with a 16 MB page cache; returns the tasks that differ. */
  async mergeCopy(): Promise<Task[]> {
    const copy = `${this.#folder}-merged`;
    rmSync(copy, { recursive: true, force: true });
    cpSync(this.#folder, copy, { recursive: true });
    await this.#using(this.#start(copy), async (process) => {
      this.figures.mergeSeconds = Number(await process.ask('merge'));
      this.figures.mergePeak = process.peakMegabytes();
    });
    const different: Task[] = [];
    if (!this.engine.rival) {
      await this.#using(this.#start(copy, { LUCENE_TS_PAGE_CACHE_MB: '16' }), async (process) => {
        await process.ask('open');
        for (const [task, expected] of this.hits) {
          const actual = await check(process, task, this.workload.queries[task]);
          if (!expected.every((hits, i) => sameHits(hits, actual[i]))) different.push(task);
        }
      });
    }
    rmSync(copy, { recursive: true });
    return different;
  }

  /** Each engine gets the fewest candidates with which it finds the target share of the true neighbours. */
  async #reachRecall(process: EngineProcess, nearest: number[][]): Promise<void> {
    for (let candidates = 10; candidates < 5000; candidates = Math.ceil(candidates * 1.1)) {
      const found = await check(
        process,
        'knn',
        this.workload.queries.knn.map((query) => `${query} ${candidates}`),
      );
      Object.assign(this.figures, { knnCandidates: candidates, knnRecall: recallOf(found, nearest) });
      if (this.figures.knnRecall! >= TARGET_RECALL) return;
    }
    throw new Error(`${this.name} reaches a recall of only ${this.figures.knnRecall}.`);
  }

  async #build(folder: string, action: (process: EngineProcess) => Promise<Figures>): Promise<void> {
    const figuresFile = `${folder}.json`;
    if (!(this.settings.reuse(this.name) && existsSync(figuresFile))) {
      for (const path of [figuresFile, folder]) rmSync(path, { recursive: true, force: true });
      writeFileSync(figuresFile, JSON.stringify(await this.#using(this.#start(), action)));
    }
    Object.assign(this.figures, JSON.parse(readFileSync(figuresFile, 'utf8')));
  }

  #start(folder = this.#folder, environment?: Record<string, string>): EngineProcess {
    return new EngineProcess(this.name, [...this.#command, folder, VECTORS_FILE, this.#library], environment);
  }

  async #using<T>(process: EngineProcess, action: (process: EngineProcess) => Promise<T>): Promise<T> {
    try {
      return await action(process);
    } finally {
      await process.close();
    }
  }
}

async function check(process: EngineProcess, task: Task, queries: string[]): Promise<string[]> {
  await process.ask('define', task, ...queries);
  return (await process.ask('check', task)).split('\t');
}
