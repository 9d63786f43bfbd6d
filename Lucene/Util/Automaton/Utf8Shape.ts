/** The number of continuation bytes that follow a lead byte above 0x7f, or -1 if it cannot start a character. */
export function continuationsAfter(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? -1 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/** The least byte from `byte` on that well-formed UTF-8 allows while `pending` continuation bytes are due, or -1. */
export function nextWellFormedByte(pending: number, byte: number): number {
  if (pending !== 0) return byte > 0xbf ? -1 : byte < 0x80 ? 0x80 : byte;
  return byte < 0x80 ? byte : byte > 0xf4 ? -1 : byte < 0xc2 ? 0xc2 : byte;
}

/** The code points of `text`. Lone surrogates stand for themselves. */
export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i) as number;
    if (codePoint > 0xffff) i++;
    codePoints.push(codePoint);
  }
  return codePoints;
}

/** The number of characters in `length` bytes of UTF-8. */
export function countCodePoints(bytes: Uint8Array, offset: number, length: number): number {
  let count = 0;
  for (let i = offset; i < offset + length; i++) if ((bytes[i] & 0xc0) !== 0x80) count++;
  return count;
}
