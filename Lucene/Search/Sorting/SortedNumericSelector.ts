import { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';
import { halvesToLong, halvesToNumber } from '../../Util/LongHalves';
import { numberTypeOf, SortField } from './SortField';

/** Picks one of a document's several numbers. */
export class SortedNumericSelector {
  /** A column of the picked values. Floats and doubles are turned from sortable form into their IEEE bits. */
  static wrap(
    sortedNumeric: SortedNumericDocValues,
    selector: SortedNumericSelector.Type,
    numericType: SortField.Type,
  ): NumericDocValues {
    const numbers = numberTypeOf(numericType);
    if (numbers === null) throw new IllegalArgumentException('numericType must be a numeric type');
    const single = numbers.floating ? null : sortedNumeric.singleton();
    return single ?? new PickedNumbers(sortedNumeric, selector === SortedNumericSelector.Type.MAX, numericType);
  }
}

/** The classes nested in `SortedNumericSelector`. */
export namespace SortedNumericSelector {
  /** Which number is picked. */
  export class Type extends JavaEnum {
    /** The least. */
    static readonly MIN: Type = new Type('MIN');
    /** The greatest. */
    static readonly MAX: Type = new Type('MAX');
  }
}

class PickedNumbers extends NumericDocValues {
  private high = 0;
  private low = 0;

  constructor(
    private readonly source: SortedNumericDocValues,
    private readonly last: boolean,
    private readonly type: SortField.Type,
  ) {
    super();
  }

  private pick(): void {
    const { source } = this;
    let low = source.nextLowBits();
    if (this.last) for (let left = source.docValueCount() - 1; left > 0; left--) low = source.nextLowBits();
    const high = source.highBits();
    const negative = high >> 31;
    const double = this.type === SortField.Type.DOUBLE;
    this.high = double ? high ^ (negative >>> 1) : high;
    this.low = double ? low ^ negative : this.type === SortField.Type.FLOAT ? low ^ (negative >>> 1) : low;
  }

  private arriveAt(doc: number): number {
    if (doc !== NO_MORE_DOCS) this.pick();
    return doc;
  }

  docID(): number {
    return this.source.docID();
  }

  nextDoc(): number {
    return this.arriveAt(this.source.nextDoc());
  }

  advance(target: number): number {
    return this.arriveAt(this.source.advance(target));
  }

  advanceExact(target: number): boolean {
    const found = this.source.advanceExact(target);
    if (found) this.pick();
    return found;
  }

  cost(): number {
    return this.source.cost();
  }

  longValue(): bigint {
    return halvesToLong(this.high, this.low);
  }

  override numberValue(): number {
    return halvesToNumber(this.high, this.low);
  }

  override lowBits(): number {
    return this.low;
  }

  override highBits(): number {
    return this.high;
  }
}
