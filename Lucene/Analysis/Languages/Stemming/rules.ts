// The notation of the light stemmers. Nothing in this folder imports from the rest of the library: it loads on first use.

/** Maps a word to its stem. */
export type Stem = (word: string) => string;

/** For words longer than `longerThan`, what `ending` matches becomes `replacement`. With `next`, the search goes on. */
export type Rule = [longerThan: number, ending: RegExp, replacement?: string, next?: 'next'];

/** Applies the first rule that fits. */
export function firstOf(...rules: Rule[]): Stem {
  return (word) => {
    for (const [longerThan, ending, replacement = '', next] of rules) {
      if (word.length <= longerThan || !ending.test(word)) continue;
      word = word.replace(ending, replacement);
      if (next === undefined) break;
    }
    return word;
  };
}

/** Applies each step to the result of the one before. */
export function inTurn(...steps: Stem[]): Stem {
  return (word) => steps.reduce((stem, step) => step(stem), word);
}

/** Leaves words of up to `length` units as they are. */
export function beyond(length: number, ...steps: Stem[]): Stem {
  const stem = inTurn(...steps);
  return (word) => (word.length > length ? stem(word) : word);
}

/** Replaces each of `letters` by its base letter. */
export function unaccent(letters: string): Stem {
  const pattern = new RegExp(`[${letters}]`, 'g');
  return (word) => word.replace(pattern, (letter) => letter.normalize('NFD')[0]);
}
