import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BRIEF_JVM, compileJava, runJavaTool } from '../../Framework/Conformance/Java';
import { gcideFile, readRecords } from '../../Oracle/corpora';
import { CACHE, luceneJars } from '../../Oracle/jars';

export type Api = 'core' | 'classic';

export const WORK = join(CACHE, 'large');
mkdirSync(WORK, { recursive: true });

/** Real Lucene's side. Its index and results are kept for as long as the input and the Java sources stay the same. */
export class RealSide {
  readonly #command: string[];

  constructor(api: Api, version: string) {
    const main = api === 'core' ? 'RealCore' : 'RealClassic';
    const sources = [`${main}.java`, 'RealLucene.java', '../../Oracle/Records.java'].map((file) =>
      join(__dirname, file),
    );
    const jars = luceneJars(api);
    const classpath = [compileJava(sources, CACHE, jars), ...jars].join(delimiter);
    this.#command = [...BRIEF_JVM, `-Dversion=${version}`, '-cp', classpath, main];
  }

  tokens(textsFile: string): string[] {
    return readRecords(this.#once('tokens', textsFile));
  }

  search(queriesFile: string): string[] {
    return readRecords(this.#once('search', queriesFile, this.#once('index', gcideFile())));
  }

  #once(step: string, input: string, ...rest: string[]): string {
    const key = createHash('sha1').update(this.#command.join()).update(readFileSync(input)).digest('hex');
    const output = join(WORK, `real-${step}-${key.slice(0, 12)}`);
    if (existsSync(output)) return output;
    rmSync(`${output}.part`, { recursive: true, force: true });
    if (!runJavaTool('java', [...this.#command, step, input, `${output}.part`, ...rest])) {
      throw new Error(`Real Lucene failed at the step "${step}".`);
    }
    renameSync(`${output}.part`, output);
    return output;
  }
}

/** Our side, always computed afresh, each step in a new process. */
export class OurSide {
  readonly #folder: string;
  readonly #output = join(WORK, `our-results-${process.pid}`);

  constructor(
    readonly api: Api,
    readonly version: string,
  ) {
    this.#folder = join(WORK, `our-index-${api}`);
  }

  index(reuse: boolean): void {
    if (reuse && existsSync(this.#folder)) return;
    const staging = `${this.#folder}.${process.pid}`;
    try {
      this.#run('index', gcideFile(), staging);
      rmSync(this.#folder, { recursive: true, force: true });
      renameSync(staging, this.#folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }

  tokens(textsFile: string): string[] {
    this.#run('tokens', textsFile, this.#output);
    return this.#takeResults();
  }

  search(queriesFile: string): string[] {
    this.#run('search', queriesFile, this.#output, this.#folder);
    return this.#takeResults();
  }

  #takeResults(): string[] {
    const results = readRecords(this.#output);
    rmSync(this.#output);
    return results;
  }

  #run(step: string, ...files: string[]): void {
    const args = [...process.execArgv, join(__dirname, 'ourSide.js'), this.api, this.version, step, ...files];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
    if (status !== 0) throw new Error(`lucene-ts (${this.api}) failed at the step "${step}".`);
  }
}
