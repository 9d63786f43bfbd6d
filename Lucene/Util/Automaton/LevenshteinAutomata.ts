import { IllegalArgumentException } from '../Exceptions';
import { type Automaton, MAX_CODE_POINT } from './Automaton';
import { concatenate, sequence } from './Combine';
import { BAND_WIDTH, costAt, EditBands, FIRST_BAND, MAX_BANDS, MAX_EDITS } from './EditBands';
import { exploreNumbered } from './Explore';
import { codePointsOf } from './Utf8Shape';

/** Makes automata for the strings within some edits of a word. */
export class LevenshteinAutomata {
  /** The greatest number of edits. */
  static readonly MAXIMUM_SUPPORTED_DISTANCE: number = MAX_EDITS;

  readonly #word: number[];
  readonly #maxLabel: number;
  readonly #bands: EditBands;

  /** With `withTranspositions`, swapping two neighbours is one edit. */
  constructor(input: string, withTranspositions: boolean);
  /** The same for a word of labels up to `alphaMax`. */
  constructor(word: Int32Array | readonly number[], alphaMax: number, withTranspositions: boolean);
  constructor(word: string | Int32Array | readonly number[], second: number | boolean, third = false) {
    this.#word = typeof word === 'string' ? codePointsOf(word) : [...word];
    this.#maxLabel = typeof second === 'number' ? second : MAX_CODE_POINT;
    this.#bands = EditBands.of(typeof second === 'number' ? third : second);
    const stray = this.#word.find((label) => label > this.#maxLabel);
    if (stray !== undefined) throw new IllegalArgumentException(`alphaMax exceeded by symbol ${stray} in word`);
  }

  /** A deterministic automaton for `prefix` and then a string within `n` edits, or null if `n` is above 2. */
  toAutomaton(n: number, prefix = ''): Automaton | null {
    if (n > MAX_EDITS) return null;
    const word = this.#word;
    const bands = this.#bands;
    const near = exploreNumbered(FIRST_BAND, (state, link) => {
      const depth = Math.floor(state / MAX_BANDS);
      const band = state % MAX_BANDS;
      const matchesOf = new Map<number, number>();
      for (let i = 0; i < BAND_WIDTH; i++) {
        const label = word[depth - MAX_EDITS + i];
        if (label !== undefined) matchesOf.set(label, (matchesOf.get(label) ?? 0) | (1 << i));
      }
      const move = (matches: number, min: number, max: number): void => {
        const next = bands.next(band, matches);
        if (min <= max && bands.leastCost[next] <= n) link((depth + 1) * MAX_BANDS + next, min, max);
      };
      let from = 0;
      for (const [label, matches] of [...matchesOf].sort((a, b) => a[0] - b[0])) {
        move(0, from, label - 1);
        move(matches, label, label);
        from = label + 1;
      }
      move(0, from, this.#maxLabel);
      const cell = word.length - depth + MAX_EDITS;
      return cell >= 0 && cell < BAND_WIDTH && costAt(bands.cells[band], cell) <= n;
    });
    return concatenate([sequence(codePointsOf(prefix)), near]);
  }
}
