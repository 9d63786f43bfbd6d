/** Bytes as a term that sorts as they do: 15 bits to a character, then the number of whole bytes in the last one. */
export function bytesAsTerm(bytes: Uint8Array): string {
  let term = '';
  let pending = 0;
  let bits = 0;
  for (const byte of bytes) {
    pending = (pending << 8) | byte;
    if ((bits += 8) < 15) continue;
    term += String.fromCharCode(pending >> (bits -= 15));
    pending &= (1 << bits) - 1;
  }
  if (bits > 0) term += String.fromCharCode(pending << (15 - bits));
  return term + String.fromCharCode(bits === 0 || bits >= 8 ? 1 : 0);
}
