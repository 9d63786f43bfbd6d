import type { Occurrence } from '../TermVectorTokens';

/** A term or phrase of a query, with its boost. */
export interface FlatQuery {
  field: string;
  words: string[];
  slop: number;
  boost: number;
}

/** A match of a term or phrase. */
export interface PhraseMatch {
  start: number;
  end: number;
  boost: number;
  /** Which term or phrase of the query it is; it chooses the tag. */
  number: number;
  /** What to mark: the words, with neighbours joined. */
  marks: { start: number; end: number }[];
  /** The words, with those of the matches that it overlaps. */
  words: { text: string; rarity(text: string): number }[];
}

export function totalBoost(matches: readonly PhraseMatch[]): number {
  return matches.reduce((sum, { boost }) => Math.fround(sum + boost), 0);
}

interface Node {
  next: Map<string, Node>;
  ending?: { slop: number; boost: number; number: number };
}

/** Phrases that overlap, as "a b" and "b c" do, also match as one. */
function joined(a: FlatQuery, b: FlatQuery, fieldMatch: boolean): FlatQuery[] {
  if (a.words.length < 2 || b.words.length < 2 || a.slop !== b.slop || (fieldMatch && a.field !== b.field)) return [];
  return a.words.flatMap((_, from) => {
    const shared = a.words.slice(from);
    const overlaps = from > 0 && shared.length < b.words.length && shared.every((word, i) => word === b.words[i]);
    return overlaps ? [{ ...a, words: a.words.concat(b.words.slice(shared.length)) }] : [];
  });
}

function distinct(queries: FlatQuery[]): FlatQuery[] {
  return [...new Map(queries.map((query) => [JSON.stringify(query), query])).values()];
}

/** The terms and phrases of a query, prepared by `FastVectorHighlighter.getFieldQuery`. */
export class FieldQuery {
  readonly #fields = new Map<string | null, { root: Node; words: Set<string> }>();
  readonly #fieldMatch: boolean;

  /** @internal */
  constructor(flat: FlatQuery[], phraseHighlight: boolean, fieldMatch: boolean) {
    this.#fieldMatch = fieldMatch;
    const queries = distinct(flat);
    const expanded = queries.flatMap((a, i) =>
      a.words.length < 2
        ? [a]
        : [a, ...queries.slice(i + 1).flatMap((b) => [...joined(a, b, fieldMatch), ...joined(b, a, fieldMatch)])],
    );
    let number = 0;
    for (const { field, words, slop, boost } of distinct(expanded)) {
      const key = fieldMatch ? field : null;
      const known = this.#fields.get(key) ?? { root: { next: new Map() }, words: new Set() };
      this.#fields.set(key, known);
      for (const phrase of phraseHighlight || words.length < 2 ? [words] : [words, ...words.map((word) => [word])]) {
        let node: Node = known.root;
        for (const word of phrase) {
          if (!node.next.has(word)) node.next.set(word, { next: new Map() });
          node = node.next.get(word) as Node;
          known.words.add(word);
        }
        node.ending = { slop, boost, number: number++ };
      }
    }
  }

  /** @internal */
  wordsOf(field: string): ReadonlySet<string> | undefined {
    return this.#fields.get(this.#fieldMatch ? field : null)?.words;
  }

  /** @internal The longest match at each place of `occurrences`, which are those of `wordsOf(field)`. */
  matchesIn(
    field: string,
    occurrences: readonly Occurrence[],
    limit: number,
    rarity: (word: string) => number,
  ): PhraseMatch[] {
    const root = this.#fields.get(this.#fieldMatch ? field : null)?.root;
    const places: Occurrence[][] = [];
    for (const occurrence of occurrences) {
      if (places.at(-1)?.[0].position === occurrence.position) places.at(-1)?.push(occurrence);
      else places.push([occurrence]);
    }
    const matches: PhraseMatch[] = [];
    for (let at = 0; root !== undefined && at < places.length && matches.length < limit;) {
      const { path, ending } = longestMatch(root, places, at);
      at += Math.max(1, path.length);
      if (ending === undefined) continue;
      const match = toMatch(path, ending, rarity);
      const last = matches.at(-1);
      if (last !== undefined && match.start < last.end && last.start < match.end) last.words.push(...match.words);
      else matches.push(match);
    }
    return matches;
  }
}

function longestMatch(
  root: Node,
  places: Occurrence[][],
  from: number,
): { path: Occurrence[]; ending?: Node['ending'] } {
  const path: Occurrence[] = [];
  let best: { length: number; ending?: Node['ending'] } = { length: 0 };
  let widestGap = 0;
  for (let node = root, at = from; at < places.length; at++) {
    const word = places[at].find(({ text }) => node.next.has(text));
    if (word === undefined) break;
    if (path.length > 0) widestGap = Math.max(widestGap, word.position - path[path.length - 1].position - 1);
    path.push(word);
    node = node.next.get(word.text) as Node;
    if (node.ending !== undefined && widestGap <= node.ending.slop) best = { length: path.length, ending: node.ending };
  }
  return { path: path.slice(0, best.length), ending: best.ending };
}

function toMatch(
  path: Occurrence[],
  { boost, number }: { boost: number; number: number },
  rarity: (word: string) => number,
): PhraseMatch {
  const marks: PhraseMatch['marks'] = [];
  path.forEach(({ start, end, position }, i) => {
    if (i > 0 && position === path[i - 1].position + 1) marks[marks.length - 1].end = end;
    else marks.push({ start, end });
  });
  return {
    start: marks[0].start,
    end: marks[marks.length - 1].end,
    boost,
    number,
    marks,
    words: path.map(({ text }) => ({ text, rarity })),
  };
}
