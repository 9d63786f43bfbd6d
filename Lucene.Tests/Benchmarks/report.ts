import { cpus, totalmem } from 'node:os';
import { markdownTable } from '../Oracle/markdownTable';
import type { Contestant, Figures } from './Contestant';
import { parseResult, sameHits } from './hits';
import { NOT_QUERIES, type Task, TASKS } from './workload';

const FIGURES: [keyof Figures, string][] = [
  ['indexSeconds', 'indexing, s'],
  ['indexMegabytes', 'index size, MB'],
  ['vectorSeconds', 'indexing vectors, s'],
  ['mergeSeconds', 'force merge, s'],
  ['startupMilliseconds', 'start to first result, ms'],
  ['indexPeak', 'peak RSS indexing, MB'],
  ['mergePeak', 'peak RSS merging, MB'],
  ['searchPeak', 'peak RSS searching, MB'],
];

/** One of our APIs and the peers that it is compared with; or, if it did not run, just those. */
export interface Group {
  ours: Contestant | undefined;
  peers: Contestant[];
}

export function groupsOf(contestants: Contestant[]): Group[] {
  return ['core', 'classic']
    .map((api) => ({
      ours: contestants.find(({ name }) => name === api),
      peers: contestants.filter(({ engine }) => engine.rival === api),
    }))
    .filter(({ ours, peers }) => ours || peers.length > 0);
}

/** Our time as a share of the peer's, for each task that both ran. */
export function ratios(ours: Contestant, peer: Contestant): [Task, number][] {
  const shared = ours.tasks.filter((task) => peer.tasks.includes(task));
  return shared.map((task) => [task, ours.microseconds(task)! / peer.microseconds(task)!]);
}

export function meanQueryRatio(ours: Contestant, peer: Contestant): number {
  const queries = ratios(ours, peer).filter(([task]) => !NOT_QUERIES.includes(task));
  return Math.exp(queries.reduce((sum, [, ratio]) => sum + Math.log(ratio), 0) / queries.length);
}

export function formatRatio(ratio: number): string {
  return ratio < 0.1 ? `1/${Math.round(1 / ratio)}` : `${ratio.toFixed(2)}x`;
}

export function machine(): string {
  return `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;
}

export function table({ ours, peers }: Group): string {
  const all = ours ? [ours, ...peers] : peers;
  const row = (title: string, valueOf: (contestant: Contestant) => number | undefined): string[] => [
    title,
    ...all.map((each) => {
      const [value, ourValue] = [valueOf(each), ours && valueOf(ours)];
      if (!value) return '-';
      const text = Number(value.toPrecision(3)).toLocaleString('en-US');
      return each === ours || !ourValue ? text : `${text} (${formatRatio(ourValue / value)})`;
    }),
  ];
  const tasks = all[0].settings.tasks;
  const rows = tasks.map((task) => row(`${TASKS[task]}, µs`, (each) => each.microseconds(task)));
  const means = ours ? peers.map((peer) => meanQueryRatio(ours, peer)) : [];
  if (means.some(Boolean)) {
    rows.push(['**queries, geometric mean**', '', ...means.map((mean) => (mean ? `**${formatRatio(mean)}**` : '-'))]);
  }
  rows.push(...FIGURES.map(([key, title]) => row(title, ({ figures }) => figures[key])));
  rows.push(['segments', ...all.map(({ figures }) => String(figures.segments ?? '-'))]);
  rows.push([
    'KNN candidates, recall',
    ...all.map(({ figures: f }) => (f.knnRecall ? `${f.knnCandidates}, ${f.knnRecall.toFixed(3)}` : '-')),
  ]);
  const filled = rows.filter((cells) => cells.slice(1).some((cell) => cell !== '-'));
  return markdownTable(['', ...all.map(({ engine }) => engine.title)], filled);
}

/** A Lucene must find the same hits. The other peers split words differently, so their counts are only reported. */
export function compareHits(ours: Contestant, peer: Contestant): { passed: boolean; text: string } {
  const pairs = [...ours.hits].flatMap(([task, results]) =>
    (peer.hits.get(task) ?? []).map((theirs, i) => ({
      query: `${task} ${ours.workload.queries[task][i]}`,
      theirs,
      mine: results[i],
    })),
  );
  if (!peer.engine.sameHits) {
    const counts = pairs.map(({ theirs, mine }) => [parseResult(theirs).count, parseResult(mine).count]);
    const near = counts.filter(([theirs, mine]) => Math.abs(theirs - mine) <= 0.1 * mine).length;
    return {
      passed: true,
      text: `${peer.engine.title}: hit counts within 10% of ours for ${near} of ${pairs.length} queries.`,
    };
  }
  const different = pairs.filter(({ theirs, mine }) => !sameHits(theirs, mine));
  const examples = different
    .slice(0, 5)
    .map(({ query, theirs, mine }) => `\n  ${query}\n    theirs ${theirs}\n    ours   ${mine}`);
  const text = `${peer.engine.title}: the same hits for ${pairs.length - different.length} of ${pairs.length} queries.`;
  return { passed: different.length === 0, text: text + examples.join('') };
}
