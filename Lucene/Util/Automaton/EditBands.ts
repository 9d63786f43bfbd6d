/** The greatest edit distance that bands track. */
export const MAX_EDITS = 2;
/** The number of cells in a band. */
export const BAND_WIDTH = 2 * MAX_EDITS + 1;
/** The band before any character has been read. Number 0 is not used. */
export const FIRST_BAND = 1;
/** Band numbers lie below this. */
export const MAX_BANDS = 512;

const TOO_FAR = MAX_EDITS + 1;
const SWAPS = 2 * BAND_WIDTH;

/** The cost in cell `index` of a packed band. */
export function costAt(cells: number, index: number): number {
  return (cells >> (2 * index)) & 3;
}

/**
 * The universal Levenshtein automaton (Mihov and Schulz, 2004), filled on demand and shared by all words.
 *
 * After `d` characters of a candidate, only the distances to the word's prefixes of length `d - 2` to `d + 2` can be
 * within reach. These five cells are a band. The next band depends only on which of the five word characters that follow
 * the cells equal the character read, and not on the word.
 */
export class EditBands {
  private static readonly shared: EditBands[] = [];

  /** By band: five 2-bit costs, then five for swaps that are half done. */
  readonly cells = new Int32Array(MAX_BANDS);
  /** By band: its least cost. */
  readonly leastCost = new Uint8Array(MAX_BANDS);
  /** By band: the word characters that can be read without raising the least cost. */
  readonly freeMoves = new Uint8Array(MAX_BANDS);
  private readonly successors = new Uint16Array(MAX_BANDS << BAND_WIDTH);
  private readonly numbers = new Map<number, number>();

  private constructor(private readonly transpositions: boolean) {
    this.numberOf([TOO_FAR, TOO_FAR, 0, 1, 2], new Array<number>(BAND_WIDTH).fill(TOO_FAR));
  }

  static of(transpositions: boolean): EditBands {
    return (EditBands.shared[transpositions ? 1 : 0] ??= new EditBands(transpositions));
  }

  /** The band after a character that equals the word characters marked in `matches`. */
  next(band: number, matches: number): number {
    const slot = (band << BAND_WIDTH) | matches;
    return this.successors[slot] || (this.successors[slot] = this.derive(this.cells[band], matches));
  }

  private derive(cells: number, matches: number): number {
    const costs: number[] = [];
    const swaps: number[] = [];
    for (let i = 0; i < BAND_WIDTH; i++) {
      let cost = costAt(cells, i) + 1 - ((matches >> i) & 1);
      if (i + 1 < BAND_WIDTH) cost = Math.min(cost, costAt(cells, i + 1) + 1);
      if (i > 0) cost = Math.min(cost, costs[i - 1] + 1);
      if (i > 0 && (matches & (1 << (i - 1))) !== 0) cost = Math.min(cost, costAt(cells >> SWAPS, i));
      costs.push(Math.min(cost, TOO_FAR));
      const startsSwap = this.transpositions && (matches & (2 << i)) !== 0;
      swaps.push(startsSwap ? Math.min(costAt(cells, i) + 1, TOO_FAR) : TOO_FAR);
    }
    return this.numberOf(costs, swaps);
  }

  private numberOf(costs: number[], swaps: number[]): number {
    const cells = [...costs, ...swaps].reduce((packed, cost, i) => packed | (cost << (2 * i)), 0);
    const known = this.numbers.get(cells);
    if (known !== undefined) return known;
    const band = this.numbers.size + FIRST_BAND;
    const least = Math.min(...costs);
    this.numbers.set(cells, band);
    this.cells[band] = cells;
    this.leastCost[band] = least;
    for (let i = 0; i < BAND_WIDTH; i++) {
      if (costs[i] === least || swaps[i + 1] === least) this.freeMoves[band] |= 1 << i;
    }
    return band;
  }
}
