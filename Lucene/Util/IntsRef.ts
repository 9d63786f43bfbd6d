import { hashOf, valuesEqual } from './Objects';

/** A slice of an array of integers, such as code points. */
export class IntsRef {
  /** The array that holds the slice. */
  ints: Int32Array;
  /** Where the slice starts in `ints`. */
  offset: number;
  /** The number of integers in the slice. */
  length: number;

  /** An empty slice, over a new array of `capacity` integers. */
  constructor(capacity?: number);
  /** A slice of `ints`. A typed array is shared, not copied. */
  constructor(ints: Int32Array | readonly number[], offset: number, length: number);
  constructor(source: number | Int32Array | readonly number[] = 0, offset = 0, length = 0) {
    if (typeof source === 'number') this.ints = new Int32Array(source);
    else this.ints = ArrayBuffer.isView(source) ? source : Int32Array.from(source);
    this.offset = offset;
    this.length = length;
  }

  /**
   * A view of just the slice.
   * @internal
   */
  view(): Int32Array {
    return this.ints.subarray(this.offset, this.offset + this.length);
  }

  /** Whether `other` is an `IntsRef` with the same integers. */
  equals(other: unknown): boolean {
    return other instanceof IntsRef && valuesEqual(this.view(), other.view());
  }

  /** A hash of the integers. */
  hashCode(): number {
    return hashOf(this.view());
  }

  /** The integers in hexadecimal, such as `[6c 75]`. */
  toString(): string {
    return `[${Array.from(this.view(), (value) => (value >>> 0).toString(16)).join(' ')}]`;
  }
}
