/** A stretch of marked-up text, and how well it matches. */
export class TextFragment {
  /** @internal */
  text = '';
  /** @internal */
  score = 0;
  readonly #number: number;
  /** The number of the last fragment that was merged into this one. */
  #lastNumber: number;

  /** @internal */
  constructor(fragNum: number) {
    this.#number = this.#lastNumber = fragNum;
  }

  /** How well it matches. */
  getScore(): number {
    return this.score;
  }

  /** Its place among the fragments of the text, from 0. */
  getFragNum(): number {
    return this.#number;
  }

  /** Whether it starts where `fragment` ends. */
  follows(fragment: TextFragment): boolean {
    return this.#number === fragment.#lastNumber + 1;
  }

  /** Appends the fragment that follows, and keeps the better score. */
  merge(frag2: TextFragment): void {
    this.text += frag2.text;
    this.score = Math.max(this.score, frag2.score);
    this.#lastNumber = frag2.#lastNumber;
  }

  /** The marked-up text. */
  toString(): string {
    return this.text;
  }
}

/** Joins neighbours among `ranked` fragments. A joined one takes the rank of its best part; of equals, the last in the text. */
export function joinNeighbours(ranked: readonly TextFragment[]): TextFragment[] {
  const runs: { fragment: TextFragment; rank: number }[] = [];
  const inTextOrder = ranked
    .map((fragment, rank) => ({ fragment, rank }))
    .sort((a, b) => a.fragment.getFragNum() - b.fragment.getFragNum());
  for (const next of inTextOrder) {
    const run = runs.at(-1);
    if (run === undefined || !next.fragment.follows(run.fragment)) {
      runs.push(next);
    } else {
      if (next.fragment.score >= run.fragment.score) run.rank = next.rank;
      run.fragment.merge(next.fragment);
    }
  }
  return runs.sort((a, b) => a.rank - b.rank).map(({ fragment }) => fragment);
}
