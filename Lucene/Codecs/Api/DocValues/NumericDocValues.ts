import { DocValuesIterator } from './DocValuesIterator';

/** A column with one long per document. */
export abstract class NumericDocValues extends DocValuesIterator {
  /** The value of the current document. */
  abstract longValue(): bigint;

  /**
   * The value, rounded to the nearest double.
   * @internal
   */
  numberValue(): number {
    return Number(this.longValue());
  }

  /**
   * The low half of the value, signed: Java's `(int)` cast.
   * @internal
   */
  lowBits(): number {
    return Number(BigInt.asIntN(32, BigInt(this.longValue())));
  }

  /**
   * The high half of the value, signed.
   * @internal
   */
  highBits(): number {
    return Number(BigInt(this.longValue()) >> 32n);
  }

  /**
   * Reads `numberValue()`, or else `missing`, for increasing documents, and stays on the last.
   * @internal
   */
  readNumbers(docs: Int32Array, count: number, values: Float64Array, missing: number): void {
    for (let i = 0; i < count; i++) values[i] = this.advanceExact(docs[i]) ? this.numberValue() : missing;
  }
}
