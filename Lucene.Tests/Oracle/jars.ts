import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Everything fetched or built on demand lives here, outside version control. */
export const CACHE = join(__dirname, '..', '..', '.cache');

const EXTRA_MODULES = ['highlighter', 'memory', 'grouping'];
const MODERN_MODULES = ['core', 'analysis-common', 'queryparser', 'queries', ...EXTRA_MODULES, 'facet'];

/** The real Lucene release that decides each API's behaviour, and the newest one, which is the peer for speed. */
export const RELEASES = {
  core: { version: '9.12.3', modules: [...MODERN_MODULES, 'suggest'] },
  classic: { version: '3.6.2', modules: ['core', 'analyzers', 'queries', ...EXTRA_MODULES, 'spellchecker'] },
  v4: {
    version: '4.10.4',
    modules: ['core', 'analyzers-common', 'queryparser', 'queries', ...EXTRA_MODULES, 'suggest', 'facet', 'misc'],
  },
  newest: { version: '10.6.0', modules: MODERN_MODULES },
};

export type Release = keyof typeof RELEASES;

/** The jars of a release, fetched by Maven on first use. */
export function luceneJars(release: Release): string[] {
  const { version, modules } = RELEASES[release];
  return modules.map((module) => luceneJar(module, version));
}

export function luceneJar(module: string, version: string): string {
  const folder = join(CACHE, 'jars');
  const jar = join(folder, `lucene-${module}-${version}.jar`);
  if (!existsSync(jar)) fetchArtifact(`org.apache.lucene:lucene-${module}:${version}`, folder);
  return jar;
}

function fetchArtifact(artifact: string, folder: string): void {
  console.error(`Fetching ${artifact}`);
  const args = ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`];
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', ...process.env };
  const { status } = spawnSync('mvn', args, { stdio: ['ignore', 2, 2], env, shell: process.platform === 'win32' });
  if (status !== 0) throw new Error(`Could not fetch ${artifact}. Install Maven, or put the jar in ${folder}.`);
}
