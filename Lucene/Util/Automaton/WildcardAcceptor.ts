import { encodeCodePoint } from '../Utf8';
import type { TermAcceptor } from './TermAcceptor';
import { codePointsOf, continuationsAfter, nextWellFormedByte } from './Utf8Shape';

/** In a parsed pattern: any one character. */
export const ANY_CHAR = -1;
/** In a parsed pattern: any run of characters. */
export const ANY_STRING = -2;

/** Splits a pattern into code points and wildcards. With `escapes`, a backslash makes the next character literal. */
export function parseWildcard(pattern: string, escapes = true): number[] {
  const codePoints = codePointsOf(pattern);
  const parts: number[] = [];
  for (let i = 0; i < codePoints.length; i++) {
    const c = codePoints[i];
    if (c === 0x5c && escapes && i + 1 < codePoints.length) parts.push(codePoints[++i]);
    else if (c !== 0x2a) parts.push(c === 0x3f ? ANY_CHAR : c);
    else if (parts[parts.length - 1] !== ANY_STRING) parts.push(ANY_STRING);
  }
  return parts;
}

const MAX_POSITIONS = 27;
const PENDING_SHIFT = 28;
const POSITIONS = (1 << PENDING_SHIFT) - 1;
const encoded = new Uint8Array(4);

/**
 * Matches a short wildcard pattern by shift-and, so nothing is determinized. A state holds one bit for each pattern
 * position that is in play (the first inverted, to make 0 the start) and the number of continuation bytes due.
 */
export class WildcardAcceptor implements TermAcceptor {
  /** For each byte, the positions that want just that byte. */
  private readonly literalAt = new Int32Array(256);
  /** For each position, the byte it wants. */
  private readonly literals: number[] = [];
  private anyChar = 0;
  private anyString = 0;

  /** Returns null if the pattern has more positions than a state has bits. */
  static create(parts: readonly number[]): WildcardAcceptor | null {
    const acceptor = new WildcardAcceptor();
    const { literals, literalAt } = acceptor;
    for (const part of parts) {
      if (part === ANY_STRING) {
        acceptor.anyString |= 1 << literals.length;
      } else if (part === ANY_CHAR) {
        acceptor.anyChar |= 1 << (literals.push(-1) - 1);
      } else {
        const length = encodeCodePoint(part, encoded, 0);
        for (let i = 0; i < length; i++) literalAt[encoded[i]] |= 1 << (literals.push(encoded[i]) - 1);
      }
      if (literals.length > MAX_POSITIONS) return null;
    }
    return acceptor;
  }

  step(state: number, byte: number): number {
    const live = (state ^ 1) & POSITIONS;
    let pending = state >> PENDING_SHIFT;
    let next: number;
    if (pending === 0) {
      if (byte >= 0x80 && (pending = continuationsAfter(byte)) < 0) return -1;
      next = ((live & (this.literalAt[byte] | this.anyChar)) << 1) | (live & this.anyString);
    } else {
      if ((byte & 0xc0) !== 0x80) return -1;
      pending--;
      next = ((live & this.literalAt[byte]) << 1) | (live & (this.anyString | (this.anyChar << 1)));
    }
    return next === 0 ? -1 : (next ^ 1) | (pending << PENDING_SHIFT);
  }

  isAccept(state: number): boolean {
    return (state ^ 1) >> this.literals.length === 1 && state <= POSITIONS;
  }

  nextLiveByte(state: number, byte: number): number {
    const live = (state ^ 1) & POSITIONS;
    const pending = state >> PENDING_SHIFT;
    const open = this.anyString | (pending === 0 ? this.anyChar : this.anyChar << 1);
    if ((live & open) !== 0) return nextWellFormedByte(pending, byte);
    // With no `*` passed, only one position is in play.
    const position = 31 - Math.clz32(live);
    return position < this.literals.length && this.literals[position] >= byte ? this.literals[position] : -1;
  }
}
