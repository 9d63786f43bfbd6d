import { bitsRequired } from '../Util/BitMath';
import type { ByteWriter } from '../Util/ByteWriter';
import { heap } from './Heap';

const { view } = heap;

/** The width for values whose union of bits is `union`. Up to 25 bits, one 32-bit load at a byte holds any value. */
export function packedWidth(union: number): number {
  const bits = bitsRequired(union);
  return bits <= 25 ? bits : 32;
}

export function packedBytes(count: number, bits: number): number {
  return (count * bits + 7) >> 3;
}

/** Appends `values[from, from + count)` less `base`, with `bits` bits each. */
export function pack(values: Int32Array, from: number, count: number, bits: number, out: ByteWriter, base = 0): void {
  out.reserve(packedBytes(count, bits));
  const bytes = out.bytes;
  let at = out.length;
  let pending = 0;
  let pendingBits = 0;
  for (let i = from; i < from + count; i++) {
    pending |= (values[i] - base) << pendingBits;
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8) {
      bytes[at++] = pending;
      pending >>>= 8;
    }
  }
  if (pendingBits > 0) bytes[at++] = pending;
  out.length = at;
}

/** Value number `index` of those packed at a heap address. */
export function packedValue(address: number, bits: number, index: number): number {
  const bit = index * bits;
  const word = view.getInt32(address + (bit >> 3), true);
  return bits === 32 ? word : (word >> (bit & 7)) & ((1 << bits) - 1);
}

/** The mask for values of 0 to 32 bits. */
export function widthMask(width: number): number {
  return width === 0 ? 0 : (-1 >>> -width) | 0;
}

/** The value that starts `bit` bits past a heap address. */
export function unpackAt(address: number, bit: number, mask: number): number {
  return (view.getInt32(address + (bit >>> 3), true) >> (bit & 7)) & mask;
}
