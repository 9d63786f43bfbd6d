import { grow } from '../../../../Lucene/Util/Arrays';
import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import { encodeUtf8 } from '../../../../Lucene/Util/Utf8';

const fround = Math.fround;

/** The classic similarity of two words: one less the edits per unit of the shorter one, prefix included. */
export function similarityOf(edits: number, shorterLength: number): number {
  return fround(1 - fround(edits / shorterLength));
}

/**
 * Writes the row of edit distances to `word` that follows the row at `from` when `unit` is appended, and returns its
 * least entry. The two rows may be the same.
 */
export function extendRow(rows: Int32Array, from: number, to: number, word: Uint16Array, unit: number): number {
  let diagonal = rows[from];
  let left = (rows[to] = diagonal + 1);
  let least = left;
  for (let i = 0; i < word.length; i++) {
    const above = rows[from + i + 1];
    const step = (above < left ? above : left) + 1;
    if (word[i] !== unit) diagonal++;
    left = rows[to + i + 1] = diagonal < step ? diagonal : step;
    if (left < least) least = left;
    diagonal = above;
  }
  return least;
}

/** The UTF-16 units of `text`. */
export function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

// What is kept for each byte of the path.
const UNITS = 0;
const LEAST = 1;
const PENDING = 2;
const PARTIAL = 3;
const FRAME = 4;

/**
 * Accepts the terms that are more similar to a word than a minimum. The number of edits has no fixed bound, so there
 * is no small automaton. A state is instead the depth on the path last stepped along, with a row of edit distances for
 * each; that suits a dictionary walk, which only ever backs up along its own path. One walk at a time may use it.
 */
export class FuzzyAcceptor implements TermAcceptor {
  private readonly prefix: Uint8Array;
  private readonly word: Uint16Array;
  private readonly firstBytes: number[];
  private readonly maxEdits: number;
  private rows: Int32Array;
  private frames: Int32Array = new Int32Array(16 * FRAME);

  /** Neither `prefixText`, which must match exactly, nor `rest` may hold surrogates. */
  constructor(
    private readonly prefixText: string,
    rest: string,
    private readonly minSimilarity: number,
  ) {
    this.prefix = encodeUtf8(prefixText);
    this.word = unitsOf(rest);
    this.firstBytes = [...rest].map((character) => encodeUtf8(character)[0]).sort((a, b) => a - b);
    let edits = 0;
    while (similarityOf(edits + 1, prefixText.length + rest.length) > minSimilarity) edits++;
    this.maxEdits = edits;
    this.rows = new Int32Array(16 * (rest.length + 1));
    for (let i = 0; i <= rest.length; i++) this.rows[i] = i;
  }

  step(state: number, byte: number): number {
    if (state < this.prefix.length) return this.prefix[state] === byte ? state + 1 : -1;
    const at = (state - this.prefix.length) * FRAME;
    if (at + 2 * FRAME > this.frames.length) this.frames = grow(this.frames, at + 2 * FRAME);
    const { frames } = this;
    let units = frames[at + UNITS];
    let least = frames[at + LEAST];
    let pending = frames[at + PENDING];
    let character = byte;
    if (pending > 0) {
      character = (frames[at + PARTIAL] << 6) | (byte & 0x3f);
      pending--;
    } else if (byte >= 0xc0) {
      pending = byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : 1;
      character = byte & (0x3f >> pending);
    }
    if (pending === 0) {
      // A character beyond 16 bits is two units, neither of which the word has.
      if (character > 0xffff) this.append(units++, -1);
      least = this.append(units++, character);
      if (least > this.maxEdits) return -1;
    }
    frames[at + FRAME + UNITS] = units;
    frames[at + FRAME + LEAST] = least;
    frames[at + FRAME + PENDING] = pending;
    frames[at + FRAME + PARTIAL] = character;
    return state + 1;
  }

  private append(units: number, unit: number): number {
    const width = this.word.length + 1;
    if ((units + 2) * width > this.rows.length) this.rows = grow(this.rows, (units + 2) * width);
    return extendRow(this.rows, units * width, (units + 1) * width, this.word, unit);
  }

  isAccept(state: number): boolean {
    const at = (state - this.prefix.length) * FRAME;
    if (at < 0 || this.frames[at + PENDING] > 0) return false;
    const units = this.frames[at + UNITS];
    const { length } = this.word;
    const edits = this.rows[units * (length + 1) + length];
    if (edits > this.maxEdits) return false;
    return similarityOf(edits, this.prefixText.length + (units < length ? units : length)) > this.minSimilarity;
  }

  nextLiveByte(state: number, byte: number): number {
    if (state < this.prefix.length) return byte <= this.prefix[state] ? this.prefix[state] : -1;
    const at = (state - this.prefix.length) * FRAME;
    if (this.frames[at + PENDING] > 0 || this.frames[at + LEAST] < this.maxEdits) {
      while (byte < 256 && this.step(state, byte) < 0) byte++;
      return byte < 256 ? byte : -1;
    }
    // With no edit to spare, only a character of the word can follow.
    for (const first of this.firstBytes) if (first >= byte && this.step(state, first) >= 0) return first;
    return -1;
  }
}
