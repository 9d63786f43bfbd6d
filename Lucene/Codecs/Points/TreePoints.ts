import { heap, reserve } from '../../Kernels/Heap';
import { postingsKernels } from '../../Kernels/PostingsKernels';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { compareBytes, copyBytes } from '../../Util/Arrays';
import type { ByteReader } from '../../Util/ByteReader';
import { PointValues } from '../Api/PointValues';
import { packedBytes, unpackAt, widthMask } from '../../Kernels/Packing';
import { LEAF_SHIFT, LEAF_SIZE, type PointShape, sharedBytes, splitOf } from './LeafWriter';
import { TreeCursor } from './TreeCursor';

const { u8, i32 } = heap;
const { keepAtMost, unpack } = postingsKernels;
const LEAF_DOCS = reserve(4 * LEAF_SIZE + 64) >> 2;

/**
 * The points that a `LeafWriter` wrote. The boxes are in memory and the leaves stay on disk. A point's rank is its
 * place in the order of the tree, which for one dimension is sort order.
 */
export class TreePoints extends PointValues {
  readonly shape: PointShape;
  readonly pointBytes: number;
  readonly leafCount: number;
  /** The two corners of each node. Leaf `i` is node `2i`, and the node that splits before it is `2i - 1`. */
  readonly boxes: Uint8Array;
  private readonly count: number;
  private readonly docCount: number;
  private readonly positions: Float64Array;
  private readonly leastDocs: Int32Array;
  private readonly docBits: Uint8Array;

  constructor(
    private readonly file: PagedFile,
    meta: ByteReader,
  ) {
    super();
    this.shape = { dimensions: meta.readVLong(), indexed: meta.readVLong(), width: meta.readVLong() };
    this.count = meta.readVLong();
    this.docCount = meta.readVLong();
    const { dimensions, width } = this.shape;
    const size = (this.pointBytes = dimensions * width);
    const leaves = (this.leafCount = Math.ceil(this.count / LEAF_SIZE) | 0);
    this.boxes = new Uint8Array(4 * leaves * size);
    this.positions = new Float64Array(leaves);
    this.leastDocs = new Int32Array(leaves);
    this.docBits = new Uint8Array(leaves);
    for (let leaf = 0, position = meta.readVLong(); leaf < leaves; leaf++) {
      const box = this.boxOf(leaf, leaf + 1);
      this.positions[leaf] = position;
      this.leastDocs[leaf] = meta.readVInt();
      position += packedBytes(LEAF_SIZE, (this.docBits[leaf] = meta.readByte()));
      copyBytes(meta.bytes, meta.skip(2 * size), this.boxes, box, 2 * size);
      for (let at = box; at < box + size; at += width)
        position += LEAF_SIZE * (width - sharedBytes(this.boxes, at, at + size, width));
    }
    this.enclose(0, leaves);
  }

  /** Where in `boxes` the lower corner of the node over the leaves `[first, end)` starts. */
  boxOf(first: number, end: number): number {
    return (end - first === 1 ? 2 * first : 2 * splitOf(first, end) - 1) * 2 * this.pointBytes;
  }

  private enclose(first: number, end: number): number {
    const box = this.boxOf(first, end);
    if (end - first === 1) return box;
    const { boxes, pointBytes } = this;
    const { width } = this.shape;
    const left = this.enclose(first, splitOf(first, end));
    const right = this.enclose(splitOf(first, end), end);
    for (let at = 0; at < 2 * pointBytes; at += width) {
      const leftIsLess = compareBytes(boxes, left + at, width, boxes, right + at, width) < 0;
      copyBytes(boxes, (leftIsLess === at < pointBytes ? left : right) + at, boxes, box + at, width);
    }
    return box;
  }

  /** The number of points in the leaves `[first, end)`. */
  sizeOf(first: number, end: number): number {
    return Math.min(this.count, end * LEAF_SIZE) - first * LEAF_SIZE;
  }

  /** Copies the documents of the points `[from, to)` of a leaf to `docs`, from `offset` on. */
  readDocs(leaf: number, from: number, to: number, docs: Int32Array, offset: number): void {
    const bits = this.docBits[leaf];
    const mask = widthMask(bits);
    const least = this.leastDocs[leaf];
    const address = this.file.address(this.positions[leaf]);
    for (let i = from; i < to; i++) docs[offset++] = least + unpackAt(address, i * bits, mask);
  }

  /** Copies the points of a leaf to `values`. */
  readValues(leaf: number, values: Uint8Array): void {
    const { boxes, pointBytes } = this;
    const { width } = this.shape;
    const count = this.sizeOf(leaf, leaf + 1);
    const box = this.boxOf(leaf, leaf + 1);
    let position = this.positions[leaf] + packedBytes(count, this.docBits[leaf]);
    for (let dim = 0; dim < pointBytes; dim += width) {
      const shared = sharedBytes(boxes, box + dim, box + pointBytes + dim, width);
      for (let at = dim; at < count * pointBytes; at += pointBytes, position += width - shared) {
        const address = this.file.address(position) - shared;
        for (let i = 0; i < shared; i++) values[at + i] = boxes[box + dim + i];
        for (let i = shared; i < width; i++) values[at + i] = u8[address + i];
      }
    }
  }

  /** The number of one-dimensional points below `value`, or with `orEqual` not above it. */
  rankOf(value: Uint8Array, orEqual: boolean): number {
    const { boxes, pointBytes: width } = this;
    const limit = orEqual ? 1 : 0;
    let leaf = 0;
    for (let end = this.leafCount; leaf < end;) {
      const middle = (leaf + end) >>> 1;
      if (compareBytes(boxes, (4 * middle + 1) * width, width, value, 0, width) < limit) leaf = middle + 1;
      else end = middle;
    }
    if (leaf === this.leafCount) return this.count;
    const box = 4 * leaf * width;
    if (compareBytes(boxes, box, width, value, 0, width) >= limit) return leaf * LEAF_SIZE;
    // The value lies within the leaf's box, so it starts with the shared bytes too.
    const shared = sharedBytes(boxes, box, box + width, width);
    const rest = width - shared;
    let end = this.sizeOf(leaf, leaf + 1);
    const values = this.positions[leaf] + packedBytes(end, this.docBits[leaf]);
    let index = 0;
    while (index < end) {
      const middle = (index + end) >>> 1;
      if (compareBytes(u8, this.file.address(values + middle * rest), rest, value, shared, rest) < limit)
        index = middle + 1;
      else end = middle;
    }
    return leaf * LEAF_SIZE + index;
  }

  /** Copies the documents of the points of ranks `[from, to)` to `docs`, from `offset` on. */
  docsOfRanks(from: number, to: number, docs: Int32Array, offset: number): void {
    for (let leaf = from >>> LEAF_SHIFT; from < to; from = ++leaf * LEAF_SIZE) {
      const base = leaf * LEAF_SIZE;
      const end = Math.min(to, base + LEAF_SIZE);
      this.readDocs(leaf, from - base, end - base, docs, offset);
      offset += end - from;
    }
  }

  /** Sets the bits of the documents of the points of ranks `[from, to)`. */
  markRanks(from: number, to: number, words: Int32Array): void {
    for (let leaf = from >>> LEAF_SHIFT; from < to; from = ++leaf * LEAF_SIZE) {
      const base = leaf * LEAF_SIZE;
      const end = Math.min(to - base, LEAF_SIZE) | 0;
      const bits = this.docBits[leaf];
      const mask = widthMask(bits);
      const least = this.leastDocs[leaf];
      const address = this.file.address(this.positions[leaf]);
      for (let i = (from - base) | 0, bit = (i * bits) | 0; i < end; i++, bit = (bit + bits) | 0) {
        const doc = (least + unpackAt(address, bit, mask)) | 0;
        words[doc >>> 5] |= 1 << doc;
      }
    }
  }

  /** Like `markRanks`, for the documents below `limit` alone. */
  markRanksBelow(from: number, to: number, limit: number, words: Int32Array): void {
    for (let leaf = from >>> LEAF_SHIFT; from < to; from = ++leaf * LEAF_SIZE) {
      const least = this.leastDocs[leaf];
      if (least >= limit) continue;
      const start = from - leaf * LEAF_SIZE;
      const end = Math.min(to - leaf * LEAF_SIZE, LEAF_SIZE) | 0;
      // The kernel adds one to each value.
      unpack(this.file.address(this.positions[leaf]), this.docBits[leaf], end, LEAF_DOCS << 2);
      const kept = keepAtMost((LEAF_DOCS + start) << 2, end - start, limit - least);
      for (let i = 0; i < kept; i++) {
        const doc = least + i32[LEAF_DOCS + start + i] - 1;
        words[doc >>> 5] |= 1 << doc;
      }
    }
  }

  getPointTree(): PointValues.PointTree {
    return new TreeCursor(this, 0, this.leafCount);
  }

  getMinPackedValue(): Uint8Array {
    return this.getPointTree().getMinPackedValue();
  }

  getMaxPackedValue(): Uint8Array {
    return this.getPointTree().getMaxPackedValue();
  }

  getNumDimensions(): number {
    return this.shape.dimensions;
  }

  getNumIndexDimensions(): number {
    return this.shape.indexed;
  }

  getBytesPerDimension(): number {
    return this.shape.width;
  }

  size(): number {
    return this.count;
  }

  getDocCount(): number {
    return this.docCount;
  }
}
