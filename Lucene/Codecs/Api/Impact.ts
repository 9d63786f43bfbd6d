/** A frequency and a norm that together bound the scores of some documents. */
export class Impact {
  /** Pairs a frequency with a norm. */
  constructor(
    /** How often the term occurs. */
    public freq: number,
    /** The norm, a signed byte. */
    public norm: number,
  ) {}

  /** Whether `other` is the same pair. */
  equals(other: unknown): boolean {
    return other instanceof Impact && other.freq === this.freq && other.norm === this.norm;
  }

  /** A hash of the pair. */
  hashCode(): number {
    return (31 * this.freq + this.norm) | 0;
  }

  /** The pair, such as `{freq=2,norm=7}`. */
  toString(): string {
    return `{freq=${this.freq},norm=${this.norm}}`;
  }
}
