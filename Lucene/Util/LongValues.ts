/** A table of ordinals or other whole numbers within 2^53. */
export abstract class LongValues {
  /** Maps each index to itself. */
  static readonly IDENTITY: LongValues = { get: (index) => index };
  /** Maps each index to 0. */
  static readonly ZEROES: LongValues = { get: () => 0 };

  /** The number at `index`. */
  abstract get(index: number): number;
}
