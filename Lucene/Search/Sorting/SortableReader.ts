import type { ValueBlocks } from '../../Codecs/Api/DocValues/DocValuesIterator';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import { halvesToNumber } from '../../Util/LongHalves';
import { summaryOf } from './BlockSummary';
import { type Halves, INTS, LONGS, type NumberType } from './NumberTypes';
import type { SortKeys } from './SortScreen';

function liesWithin(blocks: ValueBlocks, range: readonly [number, number]): boolean {
  const { least, greatest } = summaryOf(blocks);
  return least >= range[0] && greatest <= range[1];
}

/** Reads a column as sortable longs: exactly, one at a time, or rounded to doubles, in batches. */
export class SortableReader implements SortKeys {
  high = 0;
  low = 0;
  readonly missingKey: number;
  readonly blocks: ValueBlocks | null;
  private readonly wide: boolean;
  private readonly flipsNegatives: boolean;
  private doc = -1;

  /** If not `sortable`, the column holds floating-point numbers as their IEEE bits. */
  constructor(
    private readonly column: NumericDocValues,
    type: NumberType<number | bigint>,
    sortable: boolean,
    private readonly missing: Halves,
  ) {
    this.wide = type.bytes === 8;
    this.flipsNegatives = type.floating && !sortable;
    this.missingKey = halvesToNumber(missing[0], missing[1]);
    const storedAs = this.flipsNegatives ? type : this.wide ? LONGS : INTS;
    const blocks = column.valueBlocks();
    this.blocks = blocks !== null && (storedAs === LONGS || liesWithin(blocks, storedAs.plainRange)) ? blocks : null;
  }

  /** Sets `high` and `low` to the value of `doc`. */
  moveTo(doc: number): void {
    if (doc === this.doc) return;
    this.doc = doc;
    const { column } = this;
    if (!column.advanceExact(doc)) {
      this.high = this.missing[0];
      this.low = this.missing[1];
      return;
    }
    const low = column.lowBits();
    const high = this.wide ? column.highBits() : low >> 31;
    const flip = this.flipsNegatives ? high >> 31 : 0;
    this.high = this.wide ? high ^ (flip >>> 1) : high;
    this.low = low ^ (this.wide ? flip : flip >>> 1);
  }

  readKeys(docs: Int32Array, count: number, keys: Float64Array): void {
    if (this.blocks !== null) return this.column.readNumbers(docs, count, keys, this.missingKey);
    for (let i = 0; i < count; i++) {
      this.moveTo(docs[i]);
      keys[i] = halvesToNumber(this.high, this.low);
    }
  }
}
