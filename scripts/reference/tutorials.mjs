// The page of a namespace starts with its section of docs/tutorials/<api>.md.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { MinimalSourceFile, normalizePath } from 'typedoc';
import entries from '../entries.js';
import { packagesIn } from './structure.mjs';
import { append, codeLink, text } from './text.mjs';

const TUTORIALS = { 'lucene-ts': 'core', 'lucene-ts/compat': 'classic', 'lucene-ts/compat/v4': 'v4' };
const JAVA_SPELLING = { 'lucene-ts/compat/net3': 'lucene-ts/compat', 'lucene-ts/compat/net4': 'lucene-ts/compat/v4' };

const pathIn = (scope) => scope.getFullName().split('.').slice(1).join('.');

export function addTutorials(app, module, modules) {
  const namespaces = packagesIn(module).slice(0, -1);
  const original = modules.find((other) => other.name === JAVA_SPELLING[module.name]);
  if (original !== undefined) {
    for (const namespace of namespaces) {
      const twin = original.getChildByName(pathIn(namespace));
      if (twin === undefined) continue;
      append(namespace, text('The .NET spelling of '), codeLink(twin, pathIn(twin)), text(', which has a tutorial.'));
    }
  }
  if (TUTORIALS[module.name] === undefined) return;

  const file = path.join(entries.root, 'docs', 'tutorials', `${TUTORIALS[module.name]}.md`);
  const [, ...sections] = fs.readFileSync(file, 'utf8').split(/^## (.*)\n/m);
  for (const namespace of namespaces) {
    const at = sections.indexOf(pathIn(namespace));
    if (at < 0) {
      app.logger.warn(`${path.relative(entries.root, file)} needs the section "## ${pathIn(namespace)}"`);
      continue;
    }
    const source = new MinimalSourceFile(sections[at + 1], normalizePath(file));
    append(namespace, ...app.converter.parseRawComment(source, module.project.files).content);
  }
}
