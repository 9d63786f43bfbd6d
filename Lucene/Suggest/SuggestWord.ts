import { JavaEnum } from '../Util/JavaEnum';
import { compareStrings } from '../Util/Objects';

/** A suggested spelling. */
export class SuggestWord {
  /** The word. */
  string = '';
  /** How like the given word it is, up to 1. */
  score = 0;
  /** The number of documents that have it, if that was looked up. */
  freq = 0;
}

/** Orders suggestions: positive if the first is better. */
export type SuggestWordOrder =
  | { /** Positive if `first` is better. */ compare(first: SuggestWord, second: SuggestWord): number }
  | ((first: SuggestWord, second: SuggestWord) => number);

/** Prefers the most alike, then the most frequent. This is the default. */
export class SuggestWordScoreComparator {
  /** Positive if `first` is better. */
  compare(first: SuggestWord, second: SuggestWord): number {
    return (
      Math.sign(first.score - second.score) || first.freq - second.freq || compareStrings(second.string, first.string)
    );
  }
}

/** Prefers the most frequent, then the most alike. */
export class SuggestWordFrequencyComparator {
  /** Positive if `first` is better. */
  compare(first: SuggestWord, second: SuggestWord): number {
    return (
      first.freq - second.freq || Math.sign(first.score - second.score) || compareStrings(second.string, first.string)
    );
  }
}

/** When to suggest. */
export class SuggestMode extends JavaEnum {
  /** Only for a word that no document has. */
  static readonly SUGGEST_WHEN_NOT_IN_INDEX: SuggestMode = new SuggestMode('SUGGEST_WHEN_NOT_IN_INDEX');
  /** Only words that more documents have. */
  static readonly SUGGEST_MORE_POPULAR: SuggestMode = new SuggestMode('SUGGEST_MORE_POPULAR');
  /** For any word. */
  static readonly SUGGEST_ALWAYS: SuggestMode = new SuggestMode('SUGGEST_ALWAYS');
}

export function bestOf(words: SuggestWord[], order: SuggestWordOrder, count: number): SuggestWord[] {
  return words.sort((a, b) => (typeof order === 'function' ? order(b, a) : order.compare(b, a))).slice(0, count);
}
