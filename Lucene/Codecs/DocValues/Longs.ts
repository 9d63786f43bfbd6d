import { heap } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { ByteReader } from '../../Util/ByteReader';
import { halvesToLong, halvesToNumber, TWO_TO_32 } from '../../Util/LongHalves';
import { packedBytes, unpackAt, widthMask } from '../../Kernels/Packing';
import { BLOCK_SHIFT, BLOCK_SIZE } from './LongsWriter';

const { view } = heap;
const { floor } = Math;

/** Random access, straight from the page cache, to what a `LongsWriter` wrote. */
export class Longs {
  readonly count: number;
  /** The bounds of each block, rounded to doubles. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** The other half of the value that `low` last read. */
  high = 0;
  private readonly positions: Float64Array;
  private readonly scales: Float64Array;
  private readonly steps: Float64Array;
  private readonly widths: Uint8Array;
  private readonly minHalves: Int32Array;
  /** Whether every value is a double exactly. */
  private readonly exact: boolean;

  constructor(
    private readonly file: PagedFile,
    meta: ByteReader,
  ) {
    this.count = meta.readVLong();
    let position = meta.readVLong();
    const table = new ByteReader(meta.readSized(), file.name);
    const blocks = Math.ceil(this.count / BLOCK_SIZE);
    this.min = new Float64Array(blocks);
    this.max = new Float64Array(blocks);
    this.positions = new Float64Array(blocks);
    this.scales = new Float64Array(blocks);
    this.steps = new Float64Array(blocks);
    this.widths = new Uint8Array(blocks);
    this.minHalves = new Int32Array(2 * blocks);
    let exact = true;
    for (let block = 0; block < blocks; block++) {
      this.positions[block] = position;
      position += packedBytes(BLOCK_SIZE, (this.widths[block] = table.readByte()));
      this.scales[block] = table.readVLong();
      this.steps[block] = table.readVLong();
      const minLow = (this.minHalves[2 * block] = table.readZInt());
      this.min[block] = halvesToNumber((this.minHalves[2 * block + 1] = table.readZInt()), minLow);
      const maxLow = table.readZInt();
      this.max[block] = halvesToNumber(table.readZInt(), maxLow);
      exact &&= this.min[block] > -(2 ** 52) && this.max[block] < 2 ** 52;
    }
    this.exact = exact;
  }

  /** How far a value lies above the least of its block, which is not one of whole values. */
  private delta(block: number, index: number): number {
    const width = this.widths[block];
    if (width === 0) return 0;
    const bit = (index & (BLOCK_SIZE - 1)) * width;
    const address = this.file.address(this.positions[block]);
    if (width < 32) return unpackAt(address, bit, (1 << width) - 1) * this.scales[block];
    const high = unpackAt(address + 4, bit, widthMask(width - 32));
    return halvesToNumber(high, view.getInt32(address + (bit >>> 3), true)) * this.scales[block];
  }

  /** The value, rounded to the nearest double. */
  number(index: number): number {
    const block = index >>> BLOCK_SHIFT;
    if (this.exact) return this.min[block] + this.delta(block, index);
    const low = this.low(index);
    return halvesToNumber(this.high, low);
  }

  /** `number` for each of the first `count` indexes. */
  readNumbers(indexes: Int32Array, count: number, target: Float64Array): void {
    for (let i = 0; i < count;) {
      const block = indexes[i] >>> BLOCK_SHIFT;
      const width = this.widths[block];
      if (!this.exact || width >= 32 || width === 0) {
        target[i] = this.number(indexes[i++]);
        continue;
      }
      const address = this.file.address(this.positions[block]);
      const mask = (1 << width) - 1;
      const min = this.min[block];
      const scale = this.scales[block];
      do target[i] = min + unpackAt(address, (indexes[i] & (BLOCK_SIZE - 1)) * width, mask) * scale;
      while (++i < count && indexes[i] >>> BLOCK_SHIFT === block);
    }
  }

  /** A value of a sequence that was written as offsets. */
  offset(index: number): number {
    const block = index >>> BLOCK_SHIFT;
    return this.min[block] + this.delta(block, index) + this.steps[block] * (index & (BLOCK_SIZE - 1));
  }

  /** `offset` for each of `indexes`, which do not decrease. */
  readOffsets(indexes: Int32Array, count: number, target: Float64Array): void {
    for (let i = 0; i < count;) {
      const block = indexes[i] >>> BLOCK_SHIFT;
      const width = this.widths[block];
      if (width >= 32 || width === 0) {
        target[i] = this.offset(indexes[i++]);
        continue;
      }
      const address = this.file.address(this.positions[block]);
      const mask = (1 << width) - 1;
      const min = this.min[block];
      const step = this.steps[block];
      const scale = this.scales[block];
      do {
        const place = indexes[i] & (BLOCK_SIZE - 1);
        target[i] = min + unpackAt(address, place * width, mask) * scale + step * place;
      } while (++i < count && indexes[i] >>> BLOCK_SHIFT === block);
    }
  }

  /** The low half of a value. Sets `high`. */
  low(index: number): number {
    const block = index >>> BLOCK_SHIFT;
    if (this.widths[block] === 64) {
      const address = this.file.address(this.positions[block]) + 8 * (index & (BLOCK_SIZE - 1));
      this.high = view.getInt32(address + 4, true);
      return view.getInt32(address, true);
    }
    const delta = this.delta(block, index);
    const sum = (this.minHalves[2 * block] >>> 0) + (delta >>> 0);
    this.high = (this.minHalves[2 * block + 1] + floor(delta / TWO_TO_32) + (sum >= TWO_TO_32 ? 1 : 0)) | 0;
    return sum | 0;
  }

  long(index: number): bigint {
    const low = this.low(index);
    return halvesToLong(this.high, low);
  }
}
