import { existsSync, readFileSync, renameSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { BRIEF_JVM, compileJava, runJavaTool } from '../Framework/Conformance/Java';
import { CACHE, luceneJars, type Release } from '../Oracle/jars';

export interface JavaClass {
  /** Without `org.apache.lucene.`. */
  package: string;
  /** Such as `Field.Store`. */
  name: string;
  /** Public methods and fields, one name for all overloads. */
  members: string[];
}

/** The public classes of a release's core jar or, `withModules`, of all its jars that the project uses. */
export function javaApi(release: Release, withModules = false): JavaClass[] {
  const jars = luceneJars(release);
  return (withModules ? jars : jars.slice(0, 1)).flatMap((jar) => classesOf(jar, jars));
}

function classesOf(jar: string, jars: string[]): JavaClass[] {
  const listing = join(CACHE, `api-${basename(jar, '.jar')}.txt`);
  if (!existsSync(listing)) {
    const classpath = [compileJava([join(__dirname, 'ListApi.java')], CACHE), ...jars].join(delimiter);
    const args = [...BRIEF_JVM, '-cp', classpath, 'ListApi', `${listing}.part`, jar];
    if (!runJavaTool('java', args)) throw new Error(`Could not list the classes of ${jar}.`);
    renameSync(`${listing}.part`, listing);
  }
  const lines = readFileSync(listing, 'utf8').trim().split('\n');
  return lines.sort().map((line) => {
    const [qualified, ...members] = line.trim().split(' ');
    const path = qualified.split('.').slice(3);
    return { name: path.pop()!.replaceAll('$', '.'), package: path.join('.'), members };
  });
}
