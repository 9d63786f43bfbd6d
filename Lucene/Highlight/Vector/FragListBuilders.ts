import { IllegalArgumentException } from '../../Util/Exceptions';
import type { PhraseMatch } from './FieldQuery';

const fround = Math.fround;

/** A stretch of text around some matches. */
export interface Passage {
  start: number;
  end: number;
  score: number;
  matches: PhraseMatch[];
}

/** Groups matches into fragments of about the wanted size. A fragment scores the sum of the boosts of its matches. */
export class SimpleFragListBuilder {
  /** The characters kept before the first match, unless another number is given. */
  static readonly MARGIN_DEFAULT: number = 6;

  readonly #margin: number;

  /** Keeps at least `margin` characters before the first match of a fragment. */
  constructor(margin: number = SimpleFragListBuilder.MARGIN_DEFAULT) {
    if (margin < 0) throw new IllegalArgumentException(`margin(${margin}) is too small. It must be 0 or higher.`);
    this.#margin = margin;
  }

  /** @internal */
  passages(matches: PhraseMatch[], size: number, rarity: (word: string) => number, centres: boolean): Passage[] {
    const least = Math.max(1, 3 * this.#margin);
    if (size < least)
      throw new IllegalArgumentException(`fragCharSize(${size}) is too small. It must be ${least} or higher.`);
    const passages: Passage[] = [];
    for (let next = 0, floor = 0; next < matches.length;) {
      const first = matches[next];
      const from = next++;
      if (first.start < floor) continue;
      let start = Math.max(floor, first.start - this.#margin);
      let end = Math.max(first.end, start + size);
      while (next < matches.length && matches[next].end <= end) next++;
      let members = matches.slice(from, next);
      if (centres) {
        const length = matches[next - 1].end - first.start;
        members = members.filter((match) => match.marks.length === 1 || match.end - first.start <= size);
        if (members.length === 0) continue;
        start = Math.max(floor, first.start - Math.max(0, (size - length) >> 1));
        end = start + Math.max(length, size);
      }
      passages.push({ start, end: (floor = end), score: this.score(members, rarity), matches: members });
    }
    return passages;
  }

  /** @internal */
  protected score(matches: PhraseMatch[], _rarity: (word: string) => number): number {
    return matches.reduce((sum, { boost }) => fround(sum + boost), 0);
  }
}

/** Makes the whole text one fragment. */
export class SingleFragListBuilder extends SimpleFragListBuilder {
  /** @internal */
  override passages(matches: PhraseMatch[]): Passage[] {
    return matches.length === 0 ? [] : [{ start: 0, end: Infinity, score: 1, matches }];
  }
}

/** Prefers fragments with many distinct and rare terms. */
export class WeightedFragListBuilder extends SimpleFragListBuilder {
  /** @internal */
  protected override score(matches: PhraseMatch[], rarity: (word: string) => number): number {
    const seen = new Set<string>();
    let [sum, count] = [0, 0];
    for (const { words, boost } of matches) {
      for (const word of words) if (!seen.has(word) && seen.add(word)) sum = fround(sum + fround(rarity(word) * boost));
      count += words.length;
    }
    return fround(sum * fround(count * fround(1 / fround(Math.sqrt(count)))));
  }
}
