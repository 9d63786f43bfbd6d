import { IllegalArgumentException } from '../../Util/Exceptions';
import { type PhraseMatch, totalBoost } from './FieldQuery';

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
  passages(matches: PhraseMatch[], size: number, centres: boolean): Passage[] {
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
      const weighed = this.weigh(members);
      passages.push({ start, end: (floor = end), score: totalBoost(weighed), matches: weighed });
    }
    return passages;
  }

  /** @internal The matches of a fragment, with what each adds to its score as its boost. */
  protected weigh(matches: PhraseMatch[]): PhraseMatch[] {
    return matches;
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
  protected override weigh(matches: PhraseMatch[]): PhraseMatch[] {
    const seen = new Set<string>();
    const count = matches.reduce((sum, { words }) => sum + words.length, 0);
    const norm = fround(count * fround(1 / fround(Math.sqrt(count))));
    return matches.map((match) => {
      const fresh = match.words.filter(({ text }) => !seen.has(text) && seen.add(text));
      const weight = fresh.reduce((sum, { text, rarity }) => fround(sum + fround(rarity(text) * match.boost)), 0);
      return { ...match, boost: fround(weight * norm) };
    });
  }
}

/** Any of the builders that group matches into fragments. */
export type FragListBuilder = SimpleFragListBuilder;
