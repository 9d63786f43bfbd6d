import { compareBytes, grow } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import { LEAF_SIZE, type LeafWriter, type PointShape, splitOf } from './LeafWriter';

const histogram = new Int32Array(256);
/** How many points decide which dimension is the widest. */
const SAMPLE = 128;

/** Points in memory, and how to put them in the order of the tree. All steps are radix passes, so none is quadratic. */
export class PointList {
  readonly size: number;
  private count = 0;
  private docs: Int32Array = new Int32Array(8);
  private readonly values = new ByteWriter();

  constructor(readonly shape: PointShape) {
    this.size = shape.dimensions * shape.width;
  }

  add(doc: number, bytes: Uint8Array, offset: number): void {
    (this.docs = grow(this.docs, this.count + 1))[this.count++] = doc;
    this.values.writeBytes(bytes, offset, this.size);
  }

  writeTo(writer: LeafWriter): void {
    let order: Int32Array = new Int32Array(this.count);
    for (let i = 0; i < order.length; i++) order[i] = i;
    if (this.shape.dimensions === 1) order = this.sort(order);
    else this.divide(order, 0, Math.ceil(this.count / LEAF_SIZE));
    for (let i = 0; i < order.length; i++) writer.add(this.docs[order[i]], this.values.bytes, order[i] * this.size);
  }

  private countBytes(order: Int32Array, from: number, to: number, byte: number): void {
    const { size } = this;
    const { bytes } = this.values;
    histogram.fill(0);
    for (let i = from; i < to; i++) histogram[bytes[order[i] * size + byte]]++;
  }

  private sort(order: Int32Array): Int32Array {
    const { size, count } = this;
    const { bytes } = this.values;
    let other: Int32Array = new Int32Array(count);
    for (let byte = size - 1; byte >= 0; byte--) {
      this.countBytes(order, 0, count, byte);
      if (histogram[bytes[byte]] === count) continue;
      for (let bucket = 255, end = count; bucket >= 0; bucket--) histogram[bucket] = end -= histogram[bucket];
      for (let i = 0; i < count; i++) other[histogram[bytes[order[i] * size + byte]]++] = order[i];
      [order, other] = [other, order];
    }
    return order;
  }

  private divide(order: Int32Array, firstLeaf: number, endLeaf: number): void {
    if (endLeaf - firstLeaf < 2) return;
    const split = splitOf(firstLeaf, endLeaf);
    const from = firstLeaf * LEAF_SIZE;
    const to = Math.min(this.count, endLeaf * LEAF_SIZE);
    this.select(order, from, to, split * LEAF_SIZE, this.splitDimension(order, from, to, endLeaf - firstLeaf));
    this.divide(order, firstLeaf, split);
    this.divide(order, split, endLeaf);
  }

  /** The first byte of the widest dimension. Every third level takes turns instead, so that narrow ones are split too. */
  private splitDimension(order: Int32Array, from: number, to: number, leaves: number): number {
    const { indexed, width } = this.shape;
    const { bytes } = this.values;
    const level = Math.clz32(leaves - 1);
    const stride = Math.ceil((to - from) / SAMPLE);
    let widest = 0;
    let widestSpread = 0;
    for (let dim = 0; dim < indexed * width; dim += width) {
      let min = order[from] * this.size + dim;
      let max = min;
      for (let i = from; i < to; i += stride) {
        const at = order[i] * this.size + dim;
        if (compareBytes(bytes, at, width, bytes, min, width) < 0) min = at;
        else if (compareBytes(bytes, at, width, bytes, max, width) > 0) max = at;
      }
      let spread = 0;
      for (let i = 0; i < width; i++) spread = spread * 256 + bytes[max + i] - bytes[min + i];
      if (spread > 0 && level % 3 === 0 && ((level / 3) % indexed) * width === dim) return dim;
      if (spread > widestSpread) [widest, widestSpread] = [dim, spread];
    }
    return widest;
  }

  /** Rearranges `order[from, to)` so that no point before `pivot` is greater in that dimension than any after it. */
  private select(order: Int32Array, from: number, to: number, pivot: number, dim: number): void {
    const { size } = this;
    const { bytes } = this.values;
    for (let byte = dim; byte < dim + this.shape.width && to - from > 1; byte++) {
      this.countBytes(order, from, to, byte);
      let bucket = 0;
      for (let end = from + histogram[0]; end <= pivot;) end += histogram[++bucket];
      for (let i = from; i < to;) {
        const point = order[i];
        const value = bytes[point * size + byte];
        if (value > bucket) {
          order[i] = order[--to];
          order[to] = point;
        } else if (value < bucket) {
          order[i++] = order[from];
          order[from++] = point;
        } else i++;
      }
    }
  }
}
