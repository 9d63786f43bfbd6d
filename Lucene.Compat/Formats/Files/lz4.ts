import type { Input } from './Input';

function readLength(input: Input, length: number): number {
  if (length < 15) return length;
  for (let byte = 255; byte === 255; length += byte) byte = input.readByte();
  return length;
}

function expandBlock(input: Input, target: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end;) {
    const token = input.readByte();
    const literals = readLength(input, token >> 4);
    if (literals > end - at) throw input.file.damage('compressed data is damaged');
    input.readInto(target, at, literals);
    if ((at += literals) === end) return;
    const distance = input.readByte() | (input.readByte() << 8);
    const matchEnd = at + 4 + readLength(input, token & 15);
    if (distance === 0 || distance > at - start || matchEnd > end)
      throw input.file.damage('compressed data is damaged');
    for (; at < matchEnd; at++) target[at] = target[at - distance];
  }
}

/**
 * Expands LZ4 data, which ends by `end`, to `length` bytes, in independent blocks of `blockSize`. The engine's own
 * decoder will not do here: it trusts its input, which checksums have vouched for.
 */
export function expandLz4(input: Input, end: number, length: number, blockSize = length): Uint8Array {
  const most = Math.min(255 * (end - input.position()), 2 ** 31 - 1);
  const bytes = new Uint8Array(input.file.check('the expanded length', length, 0, most));
  for (let start = 0; start < length; start += blockSize) {
    expandBlock(input, bytes, start, Math.min(length, start + blockSize));
  }
  return bytes;
}
