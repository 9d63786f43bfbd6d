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

/** The public classes of a release's core jar. */
export function javaApi(release: Release): JavaClass[] {
  const jars = luceneJars(release);
  const listing = join(CACHE, `api-${basename(jars[0], '.jar')}.txt`);
  if (!existsSync(listing)) {
    const classpath = [compileJava([join(__dirname, 'ListApi.java')], CACHE), ...jars].join(delimiter);
    const args = [...BRIEF_JVM, '-cp', classpath, 'ListApi', `${listing}.part`, jars[0]];
    if (!runJavaTool('java', args)) throw new Error(`Could not list the classes of ${jars[0]}.`);
    renameSync(`${listing}.part`, listing);
  }
  const lines = readFileSync(listing, 'utf8').trim().split('\n');
  return lines.sort().map((line) => {
    const [qualified, ...members] = line.trim().split(' ');
    const path = qualified.split('.').slice(3);
    return { name: path.pop()!.replaceAll('$', '.'), package: path.join('.'), members };
  });
}
