const { clz32, imul } = Math;

/** The number of set bits in a 32-bit word. */
export function bitCount(word: number): number {
  word = (word - ((word >>> 1) & 0x55555555)) | 0;
  word = ((word & 0x33333333) + ((word >>> 2) & 0x33333333)) | 0;
  return imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - clz32(word & -word);
}

/** The number of bits that an unsigned 32-bit value needs; 0 for 0. */
export function bitsRequired(value: number): number {
  return 32 - clz32(value);
}
