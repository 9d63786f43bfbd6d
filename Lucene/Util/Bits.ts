/** A read-only sequence of bits, such as the live documents of a segment. */
export interface Bits {
  /** The bit at `index`. */
  get(index: number): boolean;
  /** The number of bits. */
  length(): number;
}

/** Constant bit sequences. */
export namespace Bits {
  /** A sequence in which every bit is set. */
  export class MatchAllBits implements Bits {
    readonly #length: number;

    /** A sequence of `length` bits. */
    constructor(length: number) {
      this.#length = length;
    }

    /** Always true. */
    get(_index: number): boolean {
      return true;
    }

    /** The number of bits. */
    length(): number {
      return this.#length;
    }
  }

  /** A sequence in which no bit is set. */
  export class MatchNoBits implements Bits {
    readonly #length: number;

    /** A sequence of `length` bits. */
    constructor(length: number) {
      this.#length = length;
    }

    /** Always false. */
    get(_index: number): boolean {
      return false;
    }

    /** The number of bits. */
    length(): number {
      return this.#length;
    }
  }
}
