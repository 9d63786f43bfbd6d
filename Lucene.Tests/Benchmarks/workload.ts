import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gcideFile, readRecords } from '../Oracle/corpora';
import { CACHE } from '../Oracle/jars';
import { SeededRandom } from '../Framework/SeededRandom';
import { WordSampler } from '../Oracle/WordSampler';

export const TASKS = {
  term: 'term',
  and: 'AND',
  or: 'OR',
  phrase: 'phrase',
  sloppy: 'sloppy phrase',
  prefix: 'prefix',
  wildcard: 'wildcard',
  fuzzy: 'fuzzy',
  range: 'numeric range',
  filtered: 'filtered query',
  sort: 'sort by field',
  count: 'count',
  function: 'function score',
  stored: 'top 10 stored',
  lookup: 'key lookup',
  knn: 'KNN',
  highlight: 'highlight an entry',
  facets: 'facet counts',
  ranges: 'range facets',
  update: 'update and reopen',
  fieldcache: 'FieldCache load',
};

export type Task = keyof typeof TASKS;

/** These are reported, but are no part of the mean query time. */
export const NOT_QUERIES: Task[] = ['highlight', 'facets', 'ranges', 'update', 'fieldcache'];

export const VECTOR_COUNT = 20_000;
const VECTOR_QUERIES = 200;
const DIMENSIONS = 128;
const CLUSTERS = 50;

export interface Workload {
  entries: number;
  /** Each query is words between spaces. */
  queries: Record<Task, string[]>;
}

export function createWorkload(seed: number, scale: number): Workload {
  const random = new SeededRandom(seed);
  const words = new WordSampler(random);
  const times = (count: number, make: (i: number) => unknown[]): string[] =>
    Array.from({ length: count }, (_, i) => make(i).join(' '));
  const word = (): string[] => [words.word()];
  const distinct = (first: string, count: number): string[] => {
    const chosen = new Set([first]);
    while (chosen.size < count) chosen.add(words.word());
    return [...chosen];
  };
  // With one frequent word, most conjunctions have hits.
  const conjunction = (i: number): string[] => distinct(words.frequentWord(), i % 4 ? 2 : 3);
  const disjunction = (i: number): string[] => distinct(words.word(), 2 + (i % 3));
  const range = (): number[] => {
    const width = random.pick([1_000, 10_000, 100_000, 300_000]);
    const low = random.between(0, 1_000_000 - width);
    return [low, low + width];
  };
  const id = (): number => random.between(0, words.entryCount * scale - 1);
  const queries = {
    term: times(100, word),
    and: times(100, conjunction),
    or: times(100, disjunction),
    phrase: times(100, (i) => words.phrase(i % 4 ? 2 : 3)),
    sloppy: times(100, () => words.phrase(3).filter((_, position) => position !== 1)),
    prefix: times(100, () => [words.word(4).slice(0, random.between(3, 4))]),
    wildcard: times(100, (i) => [words.word(5).replace(/^(..)..(.*)$/, i % 2 ? '$1*$2' : '$1??$2')]),
    fuzzy: times(40, () => [words.word(5).replace(/^(..)./, '$1e')]),
    range: times(100, range),
    filtered: times(100, () => [words.word(), ...range()]),
    sort: times(100, word),
    count: times(100, (i) => (i % 2 ? ['AND', ...conjunction(i)] : ['OR', ...disjunction(i)])),
    function: times(100, word),
    stored: times(100, word),
    lookup: times(1000, () => [id()]),
    knn: times(VECTOR_QUERIES, (i) => [VECTOR_COUNT + i]),
    update: times(30, () => [id(), ...Array.from({ length: 40 }, () => words.word())]),
    fieldcache: ['load'],
    highlight: highlightQueries(random),
    facets: times(20, (i) => [i]),
    ranges: times(100, (i) => (i % 2 ? [words.frequentWord()] : disjunction(i))),
  };
  return { entries: words.entryCount, queries };
}

/** An entry of GCIDE, percent-encoded, and then a word, three words, a phrase or a prefix from it. */
function highlightQueries(random: SeededRandom): string[] {
  const bodies = readRecords(gcideFile()).filter((text, i) => i % 2 === 1 && text.length > 400);
  return Array.from({ length: 100 }, (_, i) => {
    const body = random.pick(bodies);
    const words = body.toLowerCase().match(/[a-z]+/g)!;
    const at = random.between(0, words.length - 3);
    const [kind, ...terms] = [
      ['or', words[at]],
      ['or', words[at], random.pick(words), random.pick(words)],
      ['phrase', words[at], words[at + 1]],
      ['prefix', words[at].slice(0, 4)],
    ][i % 4];
    return [encodeURIComponent(body), kind, ...terms].join(' ');
  });
}

export const VECTORS_FILE = join(CACHE, 'bench', 'vectors.f32');

/** Writes the clustered vectors, followed by the queries, and returns each query's true ten nearest. */
export function prepareVectors(): number[][] {
  const truthFile = `${VECTORS_FILE}.nearest.json`;
  if (existsSync(truthFile)) return JSON.parse(readFileSync(truthFile, 'utf8')) as number[][];

  const random = new SeededRandom(7);
  const around = (center: Float32Array): Float32Array => center.map((value) => value + random.gaussian());
  const centers = Array.from({ length: CLUSTERS }, () => around(new Float32Array(DIMENSIONS)));
  const vectors = Array.from({ length: VECTOR_COUNT + VECTOR_QUERIES }, () => around(random.pick(centers)));
  const indexed = vectors.slice(0, VECTOR_COUNT);
  const truth = vectors.slice(VECTOR_COUNT).map((query) => {
    const distances = indexed.map((vector) => squaredDistance(query, vector));
    return [...distances.keys()].sort((a, b) => distances[a] - distances[b]).slice(0, 10);
  });
  writeFileSync(VECTORS_FILE, Buffer.concat(vectors.map((vector) => new Uint8Array(vector.buffer))));
  writeFileSync(truthFile, JSON.stringify(truth));
  return truth;
}

function squaredDistance(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return sum;
}
