import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import { intBitsToFloat } from '../../Util/JavaNumbers';
import { halvesToDouble } from '../../Util/LongHalves';
import type { ScoreBatch } from '../Bulk/ScoreBatch';
import { summaryOf } from '../Sorting/BlockSummary';
import type { BatchValues, DoubleValues } from './DoubleValues';

/** Reads the current value of a column as a number. */
export type Decoder = (column: NumericDocValues) => number;

export const readLong: Decoder = (column) => column.numberValue();
export const readFloat: Decoder = (column) => intBitsToFloat(column.lowBits());
export const readDouble: Decoder = (column) => halvesToDouble(column.highBits(), column.lowBits());

const INFINITE_FLOAT_BITS = 0x7f800000;

/** A numeric column as numbers, for use either one document or one batch at a time. */
export class ColumnValues implements DoubleValues, BatchValues {
  readonly maxTimesScore = Infinity;

  constructor(
    private readonly column: NumericDocValues,
    private readonly decode: Decoder,
  ) {}

  get maximum(): number {
    const blocks = this.column.valueBlocks();
    if (blocks === null) return Infinity;
    const { least, greatest } = summaryOf(blocks);
    if (this.decode === readLong) return greatest;
    return this.decode === readFloat && least >= 0 && greatest < INFINITE_FLOAT_BITS
      ? intBitsToFloat(greatest)
      : Infinity;
  }

  advanceExact(doc: number): boolean {
    return this.column.advanceExact(doc);
  }

  doubleValue(): number {
    return this.decode(this.column);
  }

  read({ docs, size }: ScoreBatch, values: Float64Array, missing: number): void {
    const { column, decode } = this;
    if (decode === readLong) return column.readNumbers(docs, size, values, missing);
    for (let i = 0; i < size; i++) values[i] = column.advanceExact(docs[i]) ? decode(column) : missing;
  }
}
