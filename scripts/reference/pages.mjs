// The pages of the reference that no file holds: the table of replacements, and the example applications.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { Comment, CommentTag, DocumentReflection } from 'typedoc';
import entries from '../entries.js';
import { CALLS } from './calls.mjs';
import { childrenOf, packagesIn } from './structure.mjs';
import { append, codeLink, link, text } from './text.mjs';
import { listedReleases } from './versions.mjs';

const LEGACY = /^lucene-ts\/compat(\/(v4|uninverting))?$/;

function setCategory(reflection, category) {
  (reflection.comment ??= new Comment()).blockTags.push(new CommentTag('@category', [text(category)]));
}

function addPage(project, title, content) {
  const page = new DocumentReflection(title, project, [text(`# ${title}\n\n`), ...content], {});
  project.registerReflection(page, undefined, undefined);
  project.addChild(page);
  return page;
}

/** What a doc comment names as the modern way, if it does. */
function replacementOf(reflection) {
  for (const { comment } of [reflection, ...(reflection.signatures ?? [])]) {
    const words = Comment.combineDisplayParts(comment?.summary).replace(/\s+/g, ' ');
    const found =
      /Modern replacement: (.*?\.(?= [A-Z]|$)|.*)/.exec(words)?.[1] ??
      words.split(/(?<=\.) /).find((each) => /\b[Mm]odern `/.test(each));
    if (found !== undefined) return found.replace(/ of `lucene-ts`/g, '').replace(/\.\s*$/, '');
  }
  return undefined;
}

function* declarationsIn(scope, prefix = '') {
  for (const child of childrenOf(scope)) {
    if (child.isReference()) continue;
    yield [`${prefix}${child.name}`, child];
    yield* declarationsIn(child, `${prefix}${child.name}.`);
  }
}

/** The declarations of an entry point by the names that a program uses, such as `IndexWriter.optimize`. */
function namesOf(module) {
  const scopes = packagesIn(module);
  const members = scopes.flatMap(childrenOf).filter((child) => !scopes.includes(child) && !child.name.includes(' '));
  return new Map([...declarationsIn({ children: members })].sort(([a], [b]) => a.localeCompare(b, 'en')));
}

export function addReplacementTable(logger, project, modules) {
  const modern = namesOf(modules.find((module) => module.name === 'lucene-ts'));
  const linked = (words, name) =>
    words
      .replace(/(the core's class|the class) of (the same|this) name/, `\`${name}\``)
      .split(/(`[^`]*`)/)
      .map((piece) => {
        const target = piece.startsWith('`') ? modern.get(piece.replace(/`|\(.*/g, '')) : undefined;
        return target === undefined ? text(piece.replaceAll('|', '\\|')) : codeLink(target, piece.slice(1, -1));
      });
  const content = [
    text('What takes the place of each old class or call in `lucene-ts`. The .NET names differ only in spelling.\n'),
  ];
  for (const module of modules.filter(({ name }) => LEGACY.test(name))) {
    content.push(text(`\n## ${module.name}\n\n| Legacy | Modern |\n| --- | --- |\n`));
    const [names, calls] = [namesOf(module), new Map(Object.entries(CALLS[module.name] ?? {}))];
    for (const [name, replacement] of calls) {
      const mentioned = [...replacement.matchAll(/`(.*?)`/g)].map(([, each]) => each);
      const unknown = names.has(name) ? mentioned.find((each) => !modern.has(each)) : name;
      if (unknown !== undefined) logger.warn(`calls.mjs names ${unknown} for ${module.name}, which does not exist`);
      else append(names.get(name), text('Modern form: '), ...linked(replacement, name), text('.'));
    }
    for (const [name, reflection] of names) {
      const replacement = calls.get(name) ?? (reflection.inheritedFrom ? undefined : replacementOf(reflection));
      if (replacement === undefined) continue;
      content.push(text('| '), codeLink(reflection, name), text(' | '), ...linked(replacement, name), text(' |\n'));
    }
  }
  const page = addPage(project, 'From legacy call to modern call', content);
  for (const module of modules.filter(({ name }) => name.includes('/compat'))) append(module, link(page), text('.'));
}

/** Sorts the front page into entry points and guides, and titles each guide by its heading. */
export function categorize(project) {
  for (const module of childrenOf(project)) {
    setCategory(module, 'API');
    if (packagesIn(module).length === 1) continue;
    append(
      module,
      text(`Each class names the releases of Java Lucene that have it, out of ${listedReleases.join(', ')}.`),
    );
  }
  for (const guide of project.documents) {
    guide.name = /^# (.*)/.exec(Comment.combineDisplayParts(guide.content))?.[1].replaceAll('`', '') ?? guide.name;
    setCategory(guide, 'Guides');
  }
}

/** Shows each application of Lucene.Tests/Examples, and links it from the entry point that it imports. */
export function addExamples(project, modules) {
  const folder = path.join(entries.root, 'Lucene.Tests', 'Examples');
  for (const name of fs.readdirSync(folder).filter((each) => /\d\.ts$/.test(each))) {
    const source = fs.readFileSync(path.join(folder, name), 'utf8');
    const title = `An application for Lucene${name.startsWith('net') ? '.NET' : ''} ${/[\d.]+(?=\.ts$)/.exec(name)[0]}`;
    const page = addPage(project, title, [
      text(`\`Lucene.Tests/Examples/${name}\`\n\n\`\`\`\`ts\n${source}\`\`\`\`\n`),
    ]);
    setCategory(page, 'Example applications');
    for (const module of modules.filter((each) => source.includes(`from '${each.name}'`)))
      append(module, link(page), text('.'));
  }
}
