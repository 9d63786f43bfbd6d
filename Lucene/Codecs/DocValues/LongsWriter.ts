import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { grow } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import { isLess, TWO_TO_32 } from '../../Util/LongHalves';
import { pack, packedWidth } from '../../Kernels/Packing';

export const BLOCK_SHIFT = 7;
export const BLOCK_SIZE = 1 << BLOCK_SHIFT;

const deltas = new Float64Array(BLOCK_SIZE);
const narrow = new Int32Array(BLOCK_SIZE);

function commonDivisor(count: number): number {
  let divisor = 0;
  for (let i = 0; i < count && divisor !== 1; i++) {
    for (let other = deltas[i]; other !== 0;) {
      const rest = divisor % other;
      divisor = other;
      other = rest;
    }
  }
  return divisor || 1;
}

/**
 * Writes a sequence of longs for `Longs`, in blocks. Value `i` of a block is `min + scale * packed[i] + step * i`; a
 * block whose range exceeds 2^53 holds its values whole. Only offsets have a step.
 */
export class LongsWriter {
  count = 0;
  private highs: Int32Array = new Int32Array(8);
  private lows: Int32Array = new Int32Array(8);
  private used = 0;
  private readonly table = new ByteWriter();
  private readonly data: ByteWriter;
  private start: number;

  /** Values go straight to `out`, which nobody else may write to meanwhile. `offsets` ascend, and wait in memory. */
  constructor(
    private readonly out: PagedOutput,
    private readonly offsets = false,
  ) {
    this.data = offsets ? new ByteWriter() : out;
    this.start = out.position();
  }

  add(high: number, low: number): void {
    if (this.used === this.lows.length) {
      this.highs = grow(this.highs, 4 * this.used);
      this.lows = grow(this.lows, 4 * this.used);
    }
    this.highs[this.used] = high;
    this.lows[this.used++] = low;
    this.count++;
    if (this.used === BLOCK_SIZE) this.writeBlock();
  }

  addNumber(value: number): void {
    this.add(Math.floor(value / TWO_TO_32) | 0, value | 0);
  }

  private difference(i: number, from: number): number {
    return (this.highs[i] - this.highs[from]) * TWO_TO_32 + ((this.lows[i] >>> 0) - (this.lows[from] >>> 0));
  }

  /** Takes the average slope out of the block, and returns it. */
  private flatten(): number {
    const { highs, lows, used } = this;
    const step = used === 1 ? 0 : Math.round(this.difference(used - 1, 0) / (used - 1));
    for (let i = 1; i < used; i++) {
      const value = highs[i] * TWO_TO_32 + (lows[i] >>> 0) - step * i;
      highs[i] = Math.floor(value / TWO_TO_32);
      lows[i] = value;
    }
    return step;
  }

  private writeBlock(): void {
    const { highs, lows, used, table } = this;
    const step = this.offsets ? this.flatten() : 0;
    let min = 0;
    let max = 0;
    for (let i = 1; i < used; i++) {
      if (isLess(highs[i], lows[i], highs[min], lows[min])) min = i;
      else if (isLess(highs[max], lows[max], highs[i], lows[i])) max = i;
    }
    const range = this.difference(max, min);
    let scale = 1;
    let width = 64;
    if (range <= Number.MAX_SAFE_INTEGER) {
      for (let i = 0; i < used; i++) deltas[i] = this.difference(i, min);
      scale = commonDivisor(used);
      const most = range / scale;
      width = most < TWO_TO_32 ? packedWidth(most) : most < 2 ** 40 ? 40 : most < 2 ** 48 ? 48 : 56;
    }
    this.writeValues(width, scale);
    table.writeByte(width);
    table.writeVLong(scale);
    table.writeVLong(step);
    for (const half of [lows[min], highs[min], lows[max], highs[max]]) table.writeZInt(half);
    this.used = 0;
  }

  private writeValues(width: number, scale: number): void {
    const { data, used } = this;
    if (width <= 32) {
      for (let i = 0; i < used; i++) narrow[i] = deltas[i] / scale;
      return pack(narrow, 0, used, width, data, 0);
    }
    for (let i = 0; i < used; i++) {
      const high = width === 64 ? this.highs[i] : Math.floor(deltas[i] / scale / TWO_TO_32);
      data.writeInt(width === 64 ? this.lows[i] : (deltas[i] / scale) | 0);
      for (let shift = 0; shift < width - 32; shift += 8) data.writeByte(high >> shift);
    }
  }

  /** Completes the sequence, and appends to `meta` what the constructor of `Longs` reads. */
  finish(meta: ByteWriter): void {
    const { out, table } = this;
    if (this.used > 0) this.writeBlock();
    if (this.offsets) {
      this.start = out.position();
      out.writeBytes(this.data.bytes, 0, this.data.length);
    }
    meta.writeVLong(this.count);
    meta.writeVLong(this.start);
    meta.writeSized(table.bytes, 0, table.length);
  }
}
