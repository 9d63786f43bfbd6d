/** `npm run bench [-- --help]`: lucene-ts beside its peers, on GCIDE, in one run. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../Oracle/jars';
import { chart } from './chart';
import { Contestant } from './Contestant';
import { compareHits, groupsOf, machine, table } from './report';
import { parseSettings, type Settings } from './settings';
import { createWorkload, prepareVectors } from './workload';

function progress(step: string): void {
  console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${step}`);
}

/** Only one process works at a time. Engines take turns within each round, so that noise hits them all alike. */
async function measure(contestants: Contestant[], settings: Settings): Promise<void> {
  const nearest = settings.tasks.includes('knn') ? prepareVectors() : [];
  for (const contestant of contestants) {
    progress(`${contestant.name}: indexing`);
    await contestant.index();
    if (settings.startup) await contestant.measureStartup();
  }
  for (const contestant of contestants.filter(({ tasks }) => tasks.length > 0)) {
    progress(`${contestant.name}: checking and warming`);
    await contestant.prepare(nearest);
  }
  for (let round = 1; round <= settings.rounds && settings.tasks.length > 0; round++) {
    progress(`round ${round}`);
    for (const task of settings.tasks) for (const contestant of contestants) await contestant.timeRound(task);
  }
}

async function main(): Promise<void> {
  const settings = parseSettings();
  for (const folder of [join(CACHE, 'bench'), settings.out]) mkdirSync(folder, { recursive: true });
  const workload = createWorkload(settings.seed, settings.scale);
  const contestants = settings.engines.map((name) => new Contestant(name, settings, workload));
  try {
    await measure(contestants, settings);
  } finally {
    await Promise.all(contestants.map((contestant) => contestant.close()));
  }

  const groups = groupsOf(contestants);
  const checks = groups.flatMap(({ ours, peers }) =>
    ours?.hits.size ? peers.map((peer) => compareHits(ours, peer)) : [],
  );
  for (const contestant of contestants.filter(({ name }) => settings.merge && ['core', 'lucene10'].includes(name))) {
    progress(`${contestant.name}: force-merging`);
    const different = await contestant.mergeCopy();
    if (contestant.name !== 'core' || contestant.hits.size === 0) continue;
    const verdict = different.length > 0 ? `other hits for ${different.join(', ')}` : 'the same hits as before';
    checks.push({
      passed: different.length === 0,
      text: `lucene-ts, force-merged, with a 16 MB page cache: ${verdict}.`,
    });
  }
  progress('done');

  const corpus = `GCIDE at ${settings.scale}x, ${(workload.entries * settings.scale).toLocaleString('en-US')} documents`;
  const reused = contestants.filter(({ name }) => settings.reuse(name)).map(({ engine }) => engine.title);
  const markdown = [
    `${corpus}. ${machine()}. In brackets: ours as a share of the peer's.`,
    ...(reused.length > 0 ? [`Indexing figures may be from an earlier run for ${reused.join(', ')}.`] : []),
    ...groups.map(table),
    checks.map(({ text }) => `- ${text}`).join('\n'),
  ].join('\n\n');
  console.log(markdown);

  const base = join(settings.out, `performance-${settings.scale}x`);
  const raw = contestants.map(({ name, figures, rounds }) => [
    name,
    { ...figures, rounds: Object.fromEntries(rounds) },
  ]);
  writeFileSync(`${base}.md`, `${markdown}\n`);
  writeFileSync(`${base}.json`, JSON.stringify(Object.fromEntries(raw)));
  const svg = chart(groups, `${corpus}. Shorter is faster.`);
  if (svg) writeFileSync(`${base}.svg`, svg);
  if (!checks.every(({ passed }) => passed)) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
