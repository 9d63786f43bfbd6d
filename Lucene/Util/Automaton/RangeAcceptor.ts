import { BytesRef } from '../BytesRef';
import type { TermAcceptor } from './TermAcceptor';

// A state is `depth << 2 | flags`. The flags tell which bounds the bytes so far have already cleared.
const ABOVE_LOWER = 1;
const BELOW_UPPER = 2;
const INSIDE = ABOVE_LOWER | BELOW_UPPER;

/** Accepts the terms between two bounds in byte order. A null bound is open. */
export class RangeAcceptor implements TermAcceptor {
  private readonly lower: BytesRef;
  private readonly includeLower: boolean;

  constructor(
    lower: BytesRef | null,
    includeLower: boolean,
    private readonly upper: BytesRef | null,
    private readonly includeUpper: boolean,
  ) {
    this.lower = lower ?? new BytesRef();
    this.includeLower = includeLower || lower === null;
  }

  /** The lower bound's next byte, or -1 if every byte clears it. */
  private least(state: number): number {
    const { lower } = this;
    return (state & ABOVE_LOWER) !== 0 || state >> 2 === lower.length ? -1 : lower.bytes[lower.offset + (state >> 2)];
  }

  /** The upper bound's next byte, 256 if every byte clears it, or -1 if it has been reached. */
  private greatest(state: number): number {
    const { upper } = this;
    if (upper === null || (state & BELOW_UPPER) !== 0) return 256;
    return state >> 2 === upper.length ? -1 : upper.bytes[upper.offset + (state >> 2)];
  }

  step(state: number, byte: number): number {
    if (state === INSIDE) return INSIDE;
    const least = this.least(state);
    const greatest = this.greatest(state);
    if (byte < least || byte > greatest) return -1;
    const flags = (byte > least ? ABOVE_LOWER : 0) | (byte < greatest ? BELOW_UPPER : 0);
    return flags === INSIDE ? INSIDE : ((state & ~INSIDE) + 4) | flags;
  }

  isAccept(state: number): boolean {
    if (state === INSIDE) return true;
    const reachesLower = (state & ABOVE_LOWER) !== 0 || (this.includeLower && this.least(state) < 0);
    return reachesLower && (this.includeUpper || this.greatest(state) >= 0);
  }

  nextLiveByte(state: number, byte: number): number {
    const next = Math.max(byte, this.least(state));
    return next < 256 && next <= this.greatest(state) ? next : -1;
  }
}
