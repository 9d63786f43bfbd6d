import { heap } from '../../Kernels/Heap';
import { bitsRequired } from '../../Util/BitMath';
import type { ByteWriter } from '../../Util/ByteWriter';

const { view } = heap;

/** The width for values up to `max`: at most 25 bits, which one 32-bit load holds at any bit offset, or else 32. */
export function packedWidth(max: number): number {
  const bits = bitsRequired(max);
  return bits > 25 ? 32 : bits;
}

export function packedBytes(count: number, width: number): number {
  return (count * width + 7) >>> 3;
}

/** Appends `count` values less `base`, lowest bit first. */
export function pack(out: ByteWriter, values: Int32Array, count: number, width: number, base: number): void {
  out.reserve(packedBytes(count, width));
  const { bytes } = out;
  let at = out.length;
  let pending = 0;
  let bits = 0;
  for (let i = 0; i < count; i++) {
    pending |= (values[i] - base) << bits;
    for (bits += width; bits >= 8; bits -= 8, pending >>>= 8) bytes[at++] = pending;
  }
  if (bits > 0) bytes[at++] = pending;
  out.length = at;
}

/** The mask for values of 0 to 32 bits. */
export function widthMask(width: number): number {
  return width === 0 ? 0 : (-1 >>> -width) | 0;
}

/** The value that starts `bit` bits past a heap address. */
export function unpackAt(address: number, bit: number, mask: number): number {
  return (view.getInt32(address + (bit >>> 3), true) >> (bit & 7)) & mask;
}
