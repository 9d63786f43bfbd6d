// Says on each class which releases of Java Lucene have a class of that name.
import * as fs from 'node:fs';
import { URL } from 'node:url';
import { CommentTag, ReflectionKind } from 'typedoc';
import { childrenOf, packagesIn } from './structure.mjs';
import { text } from './text.mjs';

const { releases, groups } = JSON.parse(fs.readFileSync(new URL('generated/classes.json', import.meta.url), 'utf8'));
const releasesOf = new Map(
  Object.entries(groups).flatMap(([versions, names]) => names.split(' ').map((name) => [name, versions.split(' ')])),
);
const allAreas = [...new Set([...releasesOf.keys()].map((name) => name.split('/')[0]))];
const AREAS = { Documents: 'document', QueryParsers: 'queryparser', Highlight: 'search', Suggest: 'search' };

/** `['2.4', '2.9', '3.0', '9.12']` gives `2.4 to 3.0, 9.12`. */
function ranges(versions) {
  const runs = releases.map((release) => (versions.includes(release) ? release : '|')).join(' ');
  return runs
    .split('|')
    .map((run) => run.trim().replace(/ (.* )?/, ' to '))
    .filter((run) => run !== '')
    .join(', ');
}

export function addVersions(module) {
  for (const scope of packagesIn(module)) {
    const outermost = scope.getFullName().split('.')[1];
    const area = AREAS[outermost] ?? outermost?.toLowerCase();
    for (const child of childrenOf(scope).filter((each) => each.kindOf(ReflectionKind.ClassOrInterface))) {
      const versions =
        releasesOf.get(`${area}/${child.name}`) ??
        allAreas.flatMap((each) => releasesOf.get(`${each}/${child.name}`) ?? []);
      if (versions.length > 0) child.comment?.blockTags.push(new CommentTag('@Java Lucene', [text(ranges(versions))]));
    }
  }
}

export const listedReleases = releases;
