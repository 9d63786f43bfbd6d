const fround = Math.fround;

/** Says how alike two words are. */
export interface StringDistance {
  /** 1 for equal words, down to 0 for those with nothing in common. */
  getDistance(s1: string, s2: string): number;
}

/** The fewest insertions, deletions and replacements, and maybe swaps of neighbours, that turn `a` into `b`. */
function editsBetween(a: ArrayLike<string>, b: ArrayLike<string>, swaps: boolean): number {
  let [older, above, row] = [0, 1, 2].map(() => Int32Array.from({ length: b.length + 1 }, (_, j) => j));
  for (let i = 1; i <= a.length; i++) {
    [older, above, row] = [above, row, older];
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(row[j - 1] + 1, above[j] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (swaps && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.length];
}

/** One less the share of the longer word that has to be edited. */
export class LevenshteinDistance implements StringDistance {
  getDistance(target: string, other: string): number {
    return fround(1 - fround(editsBetween(target, other, false) / Math.max(target.length, other.length, 1)));
  }

  /** The name of the measure. */
  toString(): string {
    return 'levenshtein';
  }
}

/** The measure of `FuzzyQuery`: edits of code points, with swaps, as a share of the shorter word. It can be negative. */
export class LuceneLevenshteinDistance implements StringDistance {
  getDistance(target: string, other: string): number {
    const [a, b] = [[...target], [...other]];
    if (a.length === 0 || b.length === 0) return Math.max(a.length, b.length);
    return fround(1 - fround(editsBetween(a, b, true) / Math.min(a.length, b.length)));
  }
}

/** Counts characters that are near their place, and favours a common beginning. It suits names. */
export class JaroWinklerDistance implements StringDistance {
  #threshold = fround(0.7);

  /** The likeness from which a common beginning counts. */
  getThreshold(): number {
    return this.#threshold;
  }

  /** Sets the likeness from which a common beginning counts. */
  setThreshold(threshold: number): void {
    this.#threshold = fround(threshold);
  }

  getDistance(s1: string, s2: string): number {
    const [short, long] = s1.length > s2.length ? [s2, s1] : [s1, s2];
    const reach = Math.max((long.length >> 1) - 1, 0);
    const taken = new Uint8Array(long.length);
    const common = short.split('').filter((char, i) => {
      let at = Math.max(0, i - reach);
      while (at <= i + reach && at < long.length && (taken[at] === 1 || long[at] !== char)) at++;
      return at <= i + reach && at < long.length && (taken[at] = 1) === 1;
    });
    const count = common.length;
    if (count === 0) return 0;
    const misplaced = long
      .split('')
      .filter((_, at) => taken[at] === 1)
      .filter((char, i) => char !== common[i]).length;
    const jaro = fround(
      fround(
        fround(fround(count / s1.length) + fround(count / s2.length)) + fround((count - (misplaced >> 1)) / count),
      ) / 3,
    );
    let prefix = 0;
    while (prefix < short.length && s1[prefix] === s2[prefix]) prefix++;
    const bonus = fround(fround(fround(Math.min(0.1, 1 / long.length)) * prefix) * fround(1 - jaro));
    return jaro < this.#threshold ? jaro : fround(jaro + bonus);
  }
}

/** Kondrak's edit distance over n-grams, where replacing one costs the share of its characters that differ. */
export class NGramDistance implements StringDistance {
  readonly #size: number;

  /** Compares runs of `size` characters. */
  constructor(size = 2) {
    this.#size = size;
  }

  getDistance(source: string, target: string): number {
    const size = this.#size;
    const longest = Math.max(source.length, target.length);
    if (source === '' || target === '') return Number(longest === 0);
    if (source.length < size || target.length < size)
      return fround(source.split('').filter((char, i) => char === target[i]).length / longest);
    let above = Float32Array.from({ length: source.length + 1 }, (_, i) => i);
    for (let j = 1; j <= target.length; j++) {
      const row = above.slice();
      row[0] = j;
      for (let i = 1; i <= source.length; i++) {
        // Places before the start of both words are not compared.
        const compared = Math.min(size, Math.max(i, j));
        let differing = 0;
        for (let back = 1; back <= compared; back++) if (source[i - back] !== target[j - back]) differing++;
        row[i] = Math.min(row[i - 1] + 1, above[i] + 1, above[i - 1] + fround(differing / compared));
      }
      above = row;
    }
    return fround(1 - fround(above[source.length] / longest));
  }
}
