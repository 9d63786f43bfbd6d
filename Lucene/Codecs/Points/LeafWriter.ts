import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { compareBytes, copyBytes } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { FieldInfo } from '../Api/FieldInfo';
import { pack, packedWidth } from '../../Kernels/Packing';

export const LEAF_SHIFT = 9;
export const LEAF_SIZE = 1 << LEAF_SHIFT;

export function sectionOf(field: string): string {
  return `points:${field}`;
}

/** Where the tree divides the leaves `[first, end)`. All but the last are full, so the shape need not be stored. */
export function splitOf(first: number, end: number): number {
  return (first + end + 1) >>> 1;
}

/** The size of a point. */
export interface PointShape {
  readonly dimensions: number;
  readonly indexed: number;
  /** Bytes per dimension. */
  readonly width: number;
}

export function shapeOf(info: FieldInfo): PointShape {
  return {
    dimensions: info.getPointDimensionCount(),
    indexed: info.getPointIndexDimensionCount(),
    width: info.getPointNumBytes(),
  };
}

/** How many bytes the two corners of a box share in the dimension that starts at `min` and `max`. */
export function sharedBytes(box: Uint8Array, min: number, max: number, width: number): number {
  let shared = 0;
  while (shared < width && box[min + shared] === box[max + shared]) shared++;
  return shared;
}

/**
 * Writes points that arrive in the order of the tree. A leaf holds its documents, bit-packed, then each dimension of
 * its points without the bytes that all share. The section lists each leaf's least document, packing and box.
 */
export class LeafWriter {
  private readonly size: number;
  private readonly docs = new Int32Array(LEAF_SIZE);
  private readonly values = new ByteWriter();
  private readonly box: Uint8Array;
  private readonly table = new ByteWriter();
  private readonly start: number;
  private readonly seen: FixedBitSet;
  private used = 0;
  private count = 0;

  constructor(
    private readonly out: PagedOutput,
    private readonly shape: PointShape,
    maxDoc: number,
  ) {
    this.size = shape.dimensions * shape.width;
    this.box = new Uint8Array(2 * this.size);
    this.start = out.position();
    this.seen = new FixedBitSet(maxDoc);
  }

  add(doc: number, bytes: Uint8Array, offset: number): void {
    this.docs[this.used++] = doc;
    this.values.writeBytes(bytes, offset, this.size);
    this.seen.set(doc);
    if (this.used === LEAF_SIZE) this.writeLeaf();
  }

  private writeLeaf(): void {
    const { out, docs, used, box, table, size } = this;
    const { width } = this.shape;
    const values = this.values.bytes;
    let least = docs[0];
    let most = least;
    for (let i = 1; i < used; i++) {
      if (docs[i] < least) least = docs[i];
      else if (docs[i] > most) most = docs[i];
    }
    const docBits = packedWidth(most - least);
    pack(docs, 0, used, docBits, out, least);
    for (let dim = 0; dim < size; dim += width) {
      let min = dim;
      let max = dim + (used - 1) * size;
      // Points of one dimension arrive sorted.
      for (let at = dim; size > width && at < used * size; at += size) {
        if (compareBytes(values, at, width, values, min, width) < 0) min = at;
        if (compareBytes(values, at, width, values, max, width) > 0) max = at;
      }
      copyBytes(values, min, box, dim, width);
      copyBytes(values, max, box, size + dim, width);
      const shared = sharedBytes(box, dim, size + dim, width);
      out.reserve(used * width);
      const { bytes } = out;
      let end = out.length;
      for (let at = dim; at < used * size; at += size)
        for (let i = shared; i < width; i++) bytes[end++] = values[at + i];
      out.length = end;
    }
    table.writeVInt(least);
    table.writeByte(docBits);
    table.writeBytes(box);
    this.count += used;
    this.used = this.values.length = 0;
  }

  finish(field: string): void {
    if (this.used > 0) this.writeLeaf();
    if (this.count === 0) return;
    const { dimensions, indexed, width } = this.shape;
    const meta = new ByteWriter();
    for (const value of [dimensions, indexed, width, this.count, this.seen.cardinality(), this.start])
      meta.writeVLong(value);
    meta.writeBytes(this.table.bytes, 0, this.table.length);
    this.out.writeSection(sectionOf(field), meta);
  }
}
