import type { ByteWriter } from '../../Util/ByteWriter';
import { freqOfCode, IMPACT_PAIRS } from './PostingsLayout';

const NONE = 256;

/** Gathers the (frequency, norm) pairs that no other pair beats in both: whatever the similarity, one scores highest. */
export class ImpactFrontier {
  /** The best norm seen with each frequency code, as a rank: 0 scores highest. */
  private readonly bestRanks = new Uint16Array(256).fill(NONE);
  private highestCode = 0;

  /** `normFlip` turns a norm into its rank and back, by exclusive or. */
  add(code: number, norm: number, normFlip: number): void {
    const rank = norm ^ normFlip;
    if (rank < this.bestRanks[code]) this.bestRanks[code] = rank;
    if (code > this.highestCode) this.highestCode = code;
  }

  /** Writes one entry of the skip table, and starts afresh. */
  write(out: ByteWriter, normFlip: number): void {
    const codes: number[] = [];
    const ranks: number[] = [];
    for (let code = this.highestCode, best = NONE; code > 0; code--) {
      if (this.bestRanks[code] < best) {
        codes.push(code);
        ranks.push((best = this.bestRanks[code]));
      }
      this.bestRanks[code] = NONE;
    }
    this.highestCode = 0;
    while (codes.length > IMPACT_PAIRS) {
      // Two neighbours become the higher frequency with the better norm. The closest frequencies overstate least.
      const ratio = (i: number): number => freqOfCode(codes[i]) / freqOfCode(codes[i + 1]);
      let closest = 0;
      for (let i = 1; i + 1 < codes.length; i++) if (ratio(i) < ratio(closest)) closest = i;
      codes.splice(closest + 1, 1);
      ranks.splice(closest, 1);
    }
    for (let i = 0; i < IMPACT_PAIRS; i++) {
      out.writeByte(i < codes.length ? codes[i] : 0);
      out.writeByte(i < codes.length ? ranks[i] ^ normFlip : 0);
    }
  }
}
