import type { TreePoints } from '../../Codecs/Points/TreePoints';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import type { Halves } from './NumberTypes';

const CHUNK = 128;
const chunk = new Int32Array(CHUNK);

/** A segment's points, one for each document, as a list of the documents in the order of a sort. */
export class PointOrder {
  private readonly packed: Uint8Array;

  /** `sortableOf` gives a document's sortable value; `top` and `bottom` are those between which hits must lie. */
  constructor(
    private readonly points: TreePoints,
    private readonly reverse: boolean,
    private readonly sortableOf: (doc: number) => Halves,
    private readonly top: Halves | null,
    private readonly bottom: Halves | null,
  ) {
    this.packed = new Uint8Array(points.pointBytes);
  }

  /** The number of documents that sort before `value`, and with `orEqual` those that tie with it too. */
  private placeOf([high, low]: Halves, orEqual: boolean): number {
    const { packed, points } = this;
    for (let i = 0; i < packed.length; i++) packed[packed.length - 1 - i] = (i < 4 ? low : high) >> (8 * i);
    packed[0] ^= 0x80;
    return this.reverse ? points.size() - points.rankOf(packed, !orEqual) : points.rankOf(packed, orEqual);
  }

  /**
   * The first `wanted` of `matches` with all that tie with the last, in no order; no other match can be a hit. Null if
   * that takes looking at more than `budget` documents.
   */
  leadingMatches(matches: FixedBitSet, wanted: number, budget: number): number[] | null {
    const { points, reverse, top } = this;
    const { words } = matches;
    const start = top === null ? 0 : this.placeOf(top, false);
    // A match that ties with the last hit of the page before may belong to that page.
    const surelyNew = top === null ? 0 : this.placeOf(top, true);
    let end = this.bottom === null ? points.size() : this.placeOf(this.bottom, true);
    const found: number[] = [];
    for (let place = start; place < end;) {
      if ((wanted > 0 ? place : end) - start > budget) return null;
      const count = Math.min(CHUNK, end - place);
      const from = reverse ? points.size() - place - count : place;
      points.docsOfRanks(from, from + count, chunk, 0);
      for (let i = 0; i < count && place < end; i++, place++) {
        const doc = chunk[reverse ? count - 1 - i : i];
        if ((words[doc >> 5] & (1 << doc)) === 0) continue;
        found.push(doc);
        if (place >= surelyNew && --wanted === 0) end = this.placeOf(this.sortableOf(doc), true);
      }
    }
    return found;
  }
}
