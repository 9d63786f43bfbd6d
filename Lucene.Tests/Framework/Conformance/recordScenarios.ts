import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { BRIEF_JVM, compileJava, runJavaTool } from './Java';
import { recordingBeside } from './Recording';

/** Settings of {@link recordScenarios}. */
export interface RecordOptions {
  /** Lucene's jars and your own: jar files, folders of jars, or folders of classes. */
  classpath: string[];
  /** Gives the file for a scenario's recording; by default `name.recording.json` beside `name.js`. */
  recordingFor?: (scenarioFile: string) => string;
  /** Where the compiled bridge to Java is kept; by default `.cache/lucene-ts` in the home folder. */
  cache?: string;
}

/**
 * Runs scenario files on real Lucene, in one JVM, and writes their recordings. Needs a JDK. Progress and the scenarios'
 * errors go to standard error.
 * @returns whether every scenario was recorded
 */
export function recordScenarios(files: string[], options: RecordOptions): boolean {
  const { recordingFor = recordingBeside, cache = join(homedir(), '.cache', 'lucene-ts') } = options;
  const classpath = options.classpath.flatMap(expandEntry);
  const names = classpath.map((entry) => basename(entry, '.jar'));
  const source = names.find((name) => /^lucene(-core)?-\d/.test(name)) ?? names.join(', ');
  const bridge = compileJava(bridgeSources(), cache);

  // Run from source, the child needs the same TypeScript loader as this process.
  const recorder = require.resolve('./Bridge/recorderProcess');
  const node = [process.execPath, ...(recorder.endsWith('.ts') ? process.execArgv : []), recorder, source];
  const jvm = [...BRIEF_JVM, '-cp', [bridge, ...classpath].join(delimiter), 'Bridge'];
  return runJavaTool('java', [...jvm, ...node, ...files.flatMap((file) => [file, recordingFor(file)])]);
}

function expandEntry(entry: string): string[] {
  const path = basename(entry) === '*' ? dirname(entry) : entry;
  if (!existsSync(path)) throw new Error(`The class path entry ${entry} does not exist.`);
  if (!statSync(path).isDirectory()) return [path];
  const jars = readdirSync(path).filter((name) => name.toLowerCase().endsWith('.jar'));
  return [...jars.sort().map((name) => join(path, name)), path];
}

/** The Java sources are published where they are, outside the build folder. */
function bridgeSources(): string[] {
  const folder = join(dirname(require.resolve('lucene-ts/package.json')), 'Lucene.Tests/Framework/Conformance/java');
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}
