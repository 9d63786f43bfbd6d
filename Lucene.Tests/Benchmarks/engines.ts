import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { compileJava, javaTool } from '../Framework/Conformance/Java';
import { CACHE, luceneJars, type Release, RELEASES } from '../Oracle/jars';
import type { Settings } from './settings';
import type { Task } from './workload';

export interface Engine {
  title: string;
  /** The command line, up to the index folder and the vectors file. Installs what it needs. */
  command(settings: Settings): string[];
  /** What follows those two arguments. */
  library?(settings: Settings): string;
  lacks: Task[];
  /** One of our two APIs, for a peer: the one that it is compared with. */
  rival?: 'core' | 'classic';
  /** A Lucene, whose hits and scores we must match. */
  sameHits?: boolean;
  inMemory?: boolean;
}

const SEARCH_PAGE: Task[] = ['highlight', 'facets', 'ranges'];

const node =
  (script: string, ...flags: string[]) =>
  (settings: Settings): string[] => [
    process.execPath,
    ...flags,
    ...settings.nodeFlags,
    join(__dirname, 'engines', script),
  ];

export const ENGINES = {
  core: { title: 'lucene-ts', command: node('core.js'), library: ({ build }) => build, lacks: ['fieldcache'] },
  lucene10: {
    title: `Lucene ${RELEASES.newest.version}`,
    command: () =>
      java('newest', 'ModernPeer', 21, '--add-modules=jdk.incubator.vector', '--enable-native-access=ALL-UNNAMED'),
    lacks: ['fieldcache'],
    rival: 'core',
    sameHits: true,
  },
  lucene9: {
    title: `Lucene ${RELEASES.core.version}`,
    command: () => java('core', 'ModernPeer', 11),
    lacks: ['fieldcache'],
    rival: 'core',
    sameHits: true,
  },
  sqlite: {
    title: 'SQLite FTS5',
    command: node('sqlite.js'),
    library: () => installed('better-sqlite3', 12),
    lacks: ['wildcard', 'fuzzy', 'knn', 'update', 'fieldcache', ...SEARCH_PAGE],
    rival: 'core',
  },
  minisearch: {
    title: 'MiniSearch',
    command: node('minisearch.js', '--max-old-space-size=8192'),
    library: () => installed('minisearch', 7),
    lacks: ['phrase', 'sloppy', 'wildcard', 'range', 'lookup', 'knn', 'update', 'fieldcache', ...SEARCH_PAGE],
    rival: 'core',
    inMemory: true,
  },
  classic: {
    title: 'lucene-ts/compat',
    command: node('classic.js'),
    library: ({ build }) => build,
    lacks: ['knn', ...SEARCH_PAGE],
  },
  lucene3: {
    title: `Lucene ${RELEASES.classic.version}`,
    command: () => java('classic', 'ClassicPeer', 8),
    lacks: ['knn', ...SEARCH_PAGE],
    rival: 'classic',
    sameHits: true,
  },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof ENGINES;

function java(release: Release, main: string, leastVersion: number, ...flags: string[]): string[] {
  const home = findJdk(leastVersion);
  const jars = luceneJars(release);
  const sources = [
    `engines/${main}.java`,
    ...(main === 'ModernPeer' ? ['engines/SearchPage.java'] : []),
    'engines/Peer.java',
    '../Oracle/Records.java',
  ].map((file) => join(__dirname, file));
  const classpath = [compileJava(sources, CACHE, jars, home), ...jars].join(delimiter);
  // The throughput collector has the cheapest barriers, which suits one searching thread.
  return [javaTool('java', home), '-XX:+UseParallelGC', '-Xmx2g', ...flags, '-cp', classpath, main];
}

/** The oldest installed JDK that is new enough, which is the nearest to what that Lucene was made for. */
function findJdk(leastVersion: number): string {
  const parents = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines', join(homedir(), '.sdkman/candidates/java')];
  const found = parents.filter(existsSync).flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)));
  const homes = [process.env.JAVA_HOME ?? '', ...found, ...found.map((folder) => join(folder, 'Contents/Home'))];
  const [oldest] = homes
    .filter((home) => existsSync(join(home, 'release')) && existsSync(join(home, 'include')))
    .map((home) => ({
      home,
      version: Number(/JAVA_VERSION="(?:1\.)?(\d+)/.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1]),
    }))
    .filter(({ version }) => version >= leastVersion)
    .sort((a, b) => a.version - b.version);
  if (!oldest) throw new Error(`Found no JDK ${leastVersion} or later. Install one, or name it in JAVA_HOME.`);
  return oldest.home;
}

/** Peers are installed apart from the project, so that they are no dependencies of it. */
function installed(name: string, major: number): string {
  const cwd = join(CACHE, 'peers');
  if (existsSync(join(cwd, 'node_modules', name))) return cwd;
  mkdirSync(cwd, { recursive: true });
  if (!existsSync(join(cwd, 'package.json'))) writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
  const args = ['install', '--no-audit', '--no-fund', `${name}@${major}`];
  const { status } = spawnSync('npm', args, { cwd, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
  if (status !== 0) throw new Error(`Could not install ${name}.`);
  return cwd;
}
