import type { BytesRef } from '../BytesRef';
import { BAND_WIDTH, costAt, EditBands, FIRST_BAND, MAX_BANDS, MAX_EDITS } from './EditBands';
import type { TermAcceptor } from './TermAcceptor';
import { continuationsAfter, nextWellFormedByte } from './Utf8Shape';

// A state is `depth << 16 | matches << 11 | pending << 9 | band`. Band 0 means `depth` bytes into the fixed prefix;
// otherwise `depth` counts characters after it. Inside a character, `pending` continuation bytes are due, and `matches`
// marks the word characters that it may yet turn out to be.
const BAND = MAX_BANDS - 1;
const PENDING_SHIFT = 9;
const MATCHES_SHIFT = 11;
const DEPTH_SHIFT = 16;
const ONE_DEEPER = 1 << DEPTH_SHIFT;
const NONE = -1;

/** Accepts the UTF-8 terms within two edits, or fewer, of a word. Setting it up takes one pass over the word. */
export class LevenshteinAcceptor implements TermAcceptor {
  private readonly bands: EditBands;
  private readonly prefixEnd: number;
  /** The number of characters after the prefix. */
  private readonly length: number;
  /** The first byte of each of them, padded so that the cells at depth `d` look at entries `d` to `d + 4`. */
  private readonly leads: number[] = [NONE, NONE];
  /** Where each of them ends in the word's bytes, padded alike. */
  private readonly ends: number[] = [0, 0];

  /** The first `prefixLength` characters must match exactly. `maxEdits` may be lowered during a walk. */
  constructor(
    private readonly word: BytesRef,
    public maxEdits: number,
    prefixLength: number,
    transpositions: boolean,
  ) {
    this.bands = EditBands.of(transpositions);
    const { bytes } = word;
    const end = word.offset + word.length;
    let prefixEnd = word.offset;
    for (let start = word.offset, count = 0; start < end; count++) {
      let next = start + 1;
      while (next < end && (bytes[next] & 0xc0) === 0x80) next++;
      if (count < prefixLength) {
        prefixEnd = next;
      } else {
        this.leads.push(bytes[start]);
        this.ends.push(next);
      }
      start = next;
    }
    this.prefixEnd = prefixEnd - word.offset;
    this.length = this.leads.length - MAX_EDITS;
    for (let i = 0; i < BAND_WIDTH; i++) this.leads.push(NONE);
  }

  step(state: number, byte: number): number {
    if ((state & BAND) === 0) {
      const seen = state >> DEPTH_SHIFT;
      if (seen < this.prefixEnd) return this.word.bytes[this.word.offset + seen] === byte ? state + ONE_DEEPER : -1;
      state = FIRST_BAND;
    }
    if ((state & (3 << PENDING_SHIFT)) !== 0) return this.stepInsideCharacter(state, byte);
    const { leads } = this;
    const depth = state >> DEPTH_SHIFT;
    const matches =
      (leads[depth] === byte ? 1 : 0) |
      (leads[depth + 1] === byte ? 2 : 0) |
      (leads[depth + 2] === byte ? 4 : 0) |
      (leads[depth + 3] === byte ? 8 : 0) |
      (leads[depth + 4] === byte ? 16 : 0);
    const pending = byte < 0x80 ? 0 : continuationsAfter(byte);
    return pending < 0 ? -1 : this.stateAfter(depth, state & BAND, matches, pending);
  }

  private stepInsideCharacter(state: number, byte: number): number {
    if ((byte & 0xc0) !== 0x80) return -1;
    const depth = state >> DEPTH_SHIFT;
    const pending = (state >> PENDING_SHIFT) & 3;
    let matches = (state >> MATCHES_SHIFT) & 31;
    for (let i = 0; i < BAND_WIDTH; i++) {
      if ((matches & (1 << i)) !== 0 && this.word.bytes[this.ends[depth + i] - pending] !== byte) matches ^= 1 << i;
    }
    return this.stateAfter(depth, state & BAND, matches, pending - 1);
  }

  private stateAfter(depth: number, band: number, matches: number, pending: number): number {
    const next = this.bands.next(band, matches);
    if (this.bands.leastCost[next] > this.maxEdits) return -1;
    if (pending === 0) return ((depth + 1) << DEPTH_SHIFT) | next;
    return (depth << DEPTH_SHIFT) | (matches << MATCHES_SHIFT) | (pending << PENDING_SHIFT) | band;
  }

  /** The distance from the word to the bytes that led to `state`; anything above `MAX_EDITS` means further. */
  private distanceAt(state: number): number {
    if ((state & BAND) === 0) return state >> DEPTH_SHIFT === this.prefixEnd ? this.length : MAX_EDITS + 1;
    const cell = this.length - (state >> DEPTH_SHIFT) + MAX_EDITS;
    if (cell < 0 || cell >= BAND_WIDTH || (state & (3 << PENDING_SHIFT)) !== 0) return MAX_EDITS + 1;
    return costAt(this.bands.cells[state & BAND], cell);
  }

  isAccept(state: number): boolean {
    return this.distanceAt(state) <= this.maxEdits;
  }

  /** The number of edits between the word and `term`, or more than `maxEdits` if it is not accepted. */
  distance(term: BytesRef): number {
    let state = 0;
    for (let i = 0; i < term.length && state >= 0; i++) state = this.step(state, term.bytes[term.offset + i]);
    return state < 0 ? MAX_EDITS + 1 : this.distanceAt(state);
  }

  nextLiveByte(state: number, byte: number): number {
    if ((state & BAND) === 0) {
      const seen = state >> DEPTH_SHIFT;
      if (seen < this.prefixEnd) {
        const wanted = this.word.bytes[this.word.offset + seen];
        return byte <= wanted ? wanted : -1;
      }
      state = FIRST_BAND;
    }
    const pending = (state >> PENDING_SHIFT) & 3;
    const spare = this.maxEdits - this.bands.leastCost[state & BAND];
    if (spare !== 0) return spare > 0 ? nextWellFormedByte(pending, byte) : -1;
    let moves = this.bands.freeMoves[state & BAND];
    if (pending !== 0) moves &= state >> MATCHES_SHIFT;
    let least = 256;
    for (let i = state >> DEPTH_SHIFT; moves !== 0; i++, moves >>= 1) {
      if ((moves & 1) === 0) continue;
      const wanted = pending === 0 ? this.leads[i] : this.word.bytes[this.ends[i] - pending];
      if (wanted >= byte && wanted < least) least = wanted;
    }
    return least < 256 ? least : -1;
  }
}
