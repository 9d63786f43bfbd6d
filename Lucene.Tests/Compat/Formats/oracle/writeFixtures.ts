// Has real Lucene write an index with each of its formats, and records what Lucene 3.6.2 or 4.10.4 reads from it.
import { mkdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BRIEF_JVM, compileJava, runJavaTool } from '../../../Framework/Conformance/Java';
import { CACHE, luceneJar } from '../../../Oracle/jars';

const RELEASES = [
  '2.3.2',
  '3.0.3',
  '3.6.2',
  '4.0.0',
  '4.1.0',
  '4.2.1',
  '4.4.0',
  '4.5.1',
  '4.6.1',
  '4.8.1',
  '4.9.1',
  '4.10.4',
];
const NOT_COMPOUND = ['3.6.2', '4.1.0', '4.6.1'];
/** Each of these adds to the index of the one before. */
const MIXED = ['3.0.3', '3.6.2', '4.2.1', '4.10.4'];
/** The release that each major version's programs are compiled against. */
const BASES = { 2: '2.3.2', 3: '3.6.2', 4: '4.10.4', 9: '9.12.3' };

function run(program: string, release: string, args: (string | number | boolean)[]): void {
  const sources = [program, 'Sample', 'Digests'].map((name) => join(__dirname, `${name}.java`));
  const classes = compileJava(sources, CACHE, [luceneJar('core', BASES[release[0] as '2'])]);
  const classpath = [classes, luceneJar('core', release)].join(delimiter);
  if (!runJavaTool('java', [...BRIEF_JVM, '-cp', classpath, program, ...args.map(String)])) {
    throw new Error(`${program} failed on Lucene ${release}.`);
  }
}

/** Writes indexes of `count` documents into `root`, each with its `.expected.json`. */
export function writeFixtures(root: string, count: number): void {
  const write = (name: string, releases: string[], each: number): string => {
    const folder = join(root, name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    releases.forEach((release, i) => {
      run(`Write${release[0]}`, release, [
        folder,
        i * each,
        each,
        !NOT_COMPOUND.includes(release),
        release.split('.')[1],
      ]);
    });
    rmSync(join(folder, 'write.lock'), { force: true });
    return folder;
  };
  const written = (isWanted: (release: string) => boolean): string[] =>
    RELEASES.filter(isWanted).map((release) => write(`lucene-${release}`, [release], count));
  run(
    'Read3',
    BASES[3],
    written((release) => release < '4'),
  );
  run('Read4', BASES[4], [...written((release) => release > '4'), write('mixed', MIXED, Math.ceil(count / 10))]);
}

/** An empty index of a release that we refuse. */
function writeTooNew(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  run('Write9', BASES[9], [folder]);
  rmSync(join(folder, 'write.lock'));
}

if (require.main === module) {
  writeFixtures(join(__dirname, '..', 'fixtures'), 300);
  writeTooNew(join(__dirname, '..', 'fixtures', 'too-new'));
}
