// The twin of assembly/lz4.ts.
import { heap } from './Heap';
import type { Lz4Kernels } from './Lz4Kernels';

const { u8, view } = heap;
const { imul, min } = Math;

function slot(table: number, at: number): number {
  return table + ((imul(view.getInt32(at, true) ^ imul(u8[at + 4], 0x1f35a7bd), 0x9e3779b1) >>> 18) << 1);
}

function writeExcess(out: number, length: number): number {
  if (length < 15) return out;
  for (length -= 15; length >= 255; length -= 255) u8[out++] = 255;
  u8[out] = length;
  return out + 1;
}

function writeLiterals(out: number, from: number, count: number, matchCode: number): number {
  u8[out] = (min(count, 15) << 4) | min(matchCode, 15);
  out = writeExcess(out + 1, count);
  for (let i = 0; i < count; i++) u8[out++] = u8[from + i];
  return out;
}

export const plainLz4Kernels: Lz4Kernels = {
  indexDictionary(window, length, table) {
    for (let at = 0; at + 8 <= length; at++) view.setUint16(slot(table, window + at), at, true);
  },

  compress(window, dictionaryLength, length, table, target) {
    const start = window + dictionaryLength;
    const end = start + length;
    let out = target;
    let pending = start;
    for (let at = start; at + 8 <= end;) {
      const entry = slot(table, at);
      let match = window + view.getUint16(entry, true);
      view.setUint16(entry, at - window, true);
      if (view.getInt32(match, true) !== view.getInt32(at, true) || match >= at) {
        at += 1 + ((at - pending) >> 6);
        continue;
      }
      const most = match < start ? min(start - match, end - at) : end - at;
      const floor = match < start ? window : start;
      let size = 4;
      while (size < most && u8[match + size] === u8[at + size]) size++;
      for (; at > pending && match > floor && u8[at - 1] === u8[match - 1]; size++) {
        at--;
        match--;
      }
      out = writeLiterals(out, pending, at - pending, size - 4);
      view.setUint16(out, at - match, true);
      out = writeExcess(out + 2, size - 4);
      pending = at += size;
    }
    return writeLiterals(out, pending, end - pending, 0) - target;
  },

  decompress(source, dictionaryEnd, target, wanted) {
    const end = target + wanted;
    for (let out = target; out < end;) {
      const token = u8[source++];
      let count = token >> 4;
      if (count === 15) for (let more = 255; more === 255; count += more) more = u8[source++];
      for (; count > 0; count--) u8[out++] = u8[source++];
      if (out >= end) return;
      let from = out - view.getUint16(source, true);
      if (from < target) from += dictionaryEnd - target;
      source += 2;
      let size = (token & 15) + 4;
      if (size === 19) for (let more = 255; more === 255; size += more) more = u8[source++];
      for (; size > 0; size--) u8[out++] = u8[from++];
    }
  },
};
