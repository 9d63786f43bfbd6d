let table: Int32Array | null = null;

function remainderOf(byte: number): number {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
}

/** CRC-32 as zlib computes it, for runtimes that have none of their own. */
export function portableCrc32(bytes: Uint8Array, previous = 0): number {
  const remainders = (table ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte)));
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = remainders[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
