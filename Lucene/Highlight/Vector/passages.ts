import { type PhraseMatch, totalBoost } from './FieldQuery';
import type { Passage } from './FragListBuilders';

interface Stretch {
  start: number;
  end: number;
}

/** Groups stretches, which are in order, with those that they touch. */
function touching<T extends Stretch>(stretches: readonly T[]): T[][] {
  const groups: T[][] = [];
  let reach = -1;
  for (const stretch of stretches) {
    if (stretch.start > reach) groups.push([]);
    groups[groups.length - 1].push(stretch);
    reach = Math.max(reach, stretch.end);
  }
  return groups;
}

const inOrder = (a: Stretch, b: Stretch): number => a.start - b.start || a.end - b.end;
const extentOf = (group: Stretch[]): Stretch => ({
  start: group[0].start,
  end: group.reduce((most, { end }) => Math.max(most, end), 0),
});

/** One list of the matches in several fields of the same text. Those that touch become one, with the sum of their boosts. */
export function mergeFields(matches: PhraseMatch[]): PhraseMatch[] {
  return touching(matches.sort((a, b) => inOrder(a, b) || a.boost - b.boost)).map((group) => ({
    ...extentOf(group),
    boost: totalBoost(group),
    number: group[0].number,
    marks: touching(group.flatMap(({ marks }) => marks).sort(inOrder)).map(extentOf),
    words: group.flatMap(({ words }) => words),
  }));
}

/** Cuts the passages that span several of a field's `values` into one for each value that has matches. */
export function splitByValue(passages: Passage[], values: readonly string[]): Passage[] {
  let at = 0;
  const extents = values.map(({ length }) => ({ start: at, end: (at += length + 1) }));
  return passages.flatMap((passage) => {
    if (extents.some(({ start, end }) => passage.start >= start && passage.end <= end)) return [passage];
    return extents.flatMap(({ start, end }) => {
      const matches = passage.matches
        .map((match) => ({
          ...match,
          marks: match.marks
            .filter((mark) => mark.start < end && mark.end > start)
            .map((mark) => ({ start: Math.max(mark.start, start), end: Math.min(mark.end, end - 1) })),
        }))
        .filter(({ marks }) => marks.length > 0);
      if (matches.length === 0) return [];
      const extent = { start: Math.max(start, passage.start), end: Math.min(end, passage.end) };
      return [{ ...extent, score: totalBoost(matches), matches }];
    });
  });
}
