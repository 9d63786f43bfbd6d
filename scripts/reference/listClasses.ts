// `npm run docs:versions`: writes which Lucene releases have which classes, for the reference. It needs Maven.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { CACHE, RELEASES } from '../../Lucene.Tests/Oracle/jars';

const CONTRIB = ['core', 'analyzers', 'queries', 'highlighter', 'memory', 'spellchecker', 'misc', 'snowball'];
const MODULES = [...RELEASES.v4.modules, 'misc'];

/** The releases that the reference speaks of, and the modules of each that hold classes we offer. */
const LISTED = [
  { version: '1.4.3', modules: [''] },
  ...['2.4.1', '2.9.4', '3.0.3'].map((version) => ({ version, modules: CONTRIB })),
  { ...RELEASES.classic, modules: [...RELEASES.classic.modules, 'misc'] },
  ...['4.10.4', '5.5.5', '6.6.6', '7.7.3', '8.11.2'].map((version) => ({ version, modules: MODULES })),
  RELEASES.core,
  { ...RELEASES.newest, modules: RELEASES.core.modules },
];

const folder = join(CACHE, 'jars');
const artifactOf = (module: string): string => (module === '' ? 'lucene' : `lucene-${module}`);
const jarOf = (module: string, version: string): string => join(folder, `${artifactOf(module)}-${version}.jar`);

/** One run of Maven for all, as each run takes seconds. */
function fetchMissingJars(): void {
  const items = LISTED.flatMap(({ version, modules }) =>
    modules
      .filter((module) => !fs.existsSync(jarOf(module, version)))
      .map((module) => {
        const group = module === '' ? 'lucene' : 'org.apache.lucene';
        return `<artifactItem><groupId>${group}</groupId><artifactId>${artifactOf(module)}</artifactId><version>${version}</version></artifactItem>`;
      }),
  );
  if (items.length === 0) return;
  const pom = join(CACHE, 'listed-jars.xml');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(
    pom,
    `<project><modelVersion>4.0.0</modelVersion><groupId>local</groupId><artifactId>jars</artifactId><version>1</version>
    <build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId>
    <configuration><artifactItems>${items.join('')}</artifactItems></configuration></plugin></plugins></build></project>`,
  );
  execFileSync('mvn', ['-q', '-B', '-f', pom, 'dependency:copy', `-DoutputDirectory=${folder}`], { stdio: 'inherit' });
}

/** Top-level classes as `search/TermQuery`. Only the first part of the package is kept, as classes moved within it. */
function classesOf(jar: string): string[] {
  const names: string[] = [];
  unzipSync(fs.readFileSync(jar), {
    filter({ name }) {
      const [, area, simpleName] = /^org\/apache\/lucene\/(\w+)\/(?:.*\/)?([A-Z]\w*)\.class$/.exec(name) ?? [];
      if (area !== undefined) names.push(`${area === 'queries' ? 'search' : area.toLowerCase()}/${simpleName}`);
      return false;
    },
  });
  return names;
}

fetchMissingJars();
const releases = LISTED.map(({ version }) => version.replace(/\.\d+$/, ''));
const contents = LISTED.map(
  ({ version, modules }) => new Set(modules.flatMap((each) => classesOf(jarOf(each, version)))),
);
const classes: Record<string, string[]> = {};
for (const name of [...new Set(contents.flatMap((names) => [...names]))].sort()) {
  if (!name.startsWith('codecs/'))
    (classes[releases.filter((_, i) => contents[i].has(name)).join(' ')] ??= []).push(name);
}
const groups = Object.fromEntries(Object.entries(classes).map(([versions, names]) => [versions, names.join(' ')]));
fs.writeFileSync(join(__dirname, 'generated', 'classes.json'), `${JSON.stringify({ releases, groups }, null, 1)}\n`);
