import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Flags for a JVM that runs briefly, and whose results must not depend on the machine. */
export const BRIEF_JVM = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-OmitStackTraceInFastThrow',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.timezone=UTC',
  '-Dfile.encoding=UTF-8',
];

/** The path of a JDK's tool; without a JDK folder, its bare name, which the PATH resolves. */
export function javaTool(name: string, home = process.env.JAVA_HOME): string {
  return home ? join(home, 'bin', name) : name;
}

/** Runs a JDK's tool with its output on our standard error, and tells whether it succeeded. */
export function runJavaTool(name: string, args: string[], home?: string): boolean {
  const { error, status } = spawnSync(javaTool(name, home), args, { stdio: ['ignore', 2, 2] });
  if (error)
    throw new Error(`Cannot run ${javaTool(name, home)}. Install a JDK, and put it on the PATH or in JAVA_HOME.`);
  return status === 0;
}

/** Compiles sources once per content, and returns the folder under `cache` that holds the classes. */
export function compileJava(sources: string[], cache: string, classpath: string[] = [], home?: string): string {
  const hash = createHash('sha256').update([javaTool('javac', home), ...classpath].join());
  for (const source of sources) hash.update(readFileSync(source));
  const classes = join(cache, `classes-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(classes)) return classes;

  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(`${classes}-`);
  try {
    const path = [staging, ...classpath].join(delimiter);
    const flags = ['-J-XX:TieredStopAtLevel=1', '-nowarn', '-proc:none', '-encoding', 'UTF-8', '-cp', path];
    if (!runJavaTool('javac', [...flags, '-d', staging, ...sources], home)) throw new Error('javac failed.');
    // Another process may have compiled the same sources meanwhile.
    if (!existsSync(classes)) renameSync(staging, classes);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return classes;
}
