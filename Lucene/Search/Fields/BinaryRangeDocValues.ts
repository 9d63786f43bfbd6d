import { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import type { BytesRef } from '../../Util/BytesRef';

/** Reads the column of a range doc values field. */
export class BinaryRangeDocValues extends BinaryDocValues {
  readonly #values: BinaryDocValues;
  readonly #packed: Uint8Array;

  /** Wraps a column whose ranges have the given size. */
  constructor(values: BinaryDocValues, numDims: number, numBytesPerDimension: number) {
    super();
    this.#values = values;
    this.#packed = new Uint8Array(2 * numDims * numBytesPerDimension);
  }

  /** The minimum of each dimension and then the maximum of each. The next call overwrites it. */
  getPackedValue(): Uint8Array {
    const { bytes, offset } = this.#values.binaryValue();
    this.#packed.set(bytes.subarray(offset, offset + this.#packed.length));
    return this.#packed;
  }

  binaryValue(): BytesRef {
    return this.#values.binaryValue();
  }

  docID(): number {
    return this.#values.docID();
  }

  nextDoc(): number {
    return this.#values.nextDoc();
  }

  advance(target: number): number {
    return this.#values.advance(target);
  }

  advanceExact(target: number): boolean {
    return this.#values.advanceExact(target);
  }

  cost(): number {
    return this.#values.cost();
  }
}
