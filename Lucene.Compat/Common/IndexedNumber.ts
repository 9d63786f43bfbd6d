import type { FieldInfo } from '../../Lucene/Codecs/Api/FieldInfo';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { StoredValue } from '../../Lucene/Documents/StoredValue';
import { BytesRef } from '../../Lucene/Util/BytesRef';
import { highHalf, lowHalf } from '../../Lucene/Util/LongHalves';
import { NumericUtils } from '../../Lucene/Util/NumericUtils';
import { NUMBER_32, NUMBER_64 } from './MappedTypes';
import { NumericType } from './NumericType';
import { halvesToPrefixCoded, intToPrefixCoded } from './PrefixCoding';

const STORED_TYPES = [StoredValue.Type.INTEGER, StoredValue.Type.LONG, StoredValue.Type.FLOAT, StoredValue.Type.DOUBLE];

/** A number of an old numeric field in the forms that the index takes. One object serves value after value. */
export class IndexedNumber {
  /** The full-precision term, by which old code looks up and deletes. */
  term = '';
  /** The doc value. */
  sortable: number | bigint = 0;
  readonly point = new BytesRef(8);
  private readonly view = new DataView(this.point.bytes.buffer);
  private stored = new StoredValue(0, StoredValue.Type.INTEGER);

  /** Takes a value that `type.check` has passed. */
  set(type: NumericType, value: number | bigint): void {
    if (type.width() === 32) {
      const sortable =
        type === NumericType.FLOAT ? NumericUtils.floatToSortableInt(value as number) : (value as number);
      this.sortable = sortable;
      this.term = intToPrefixCoded(sortable);
      this.view.setInt32(0, sortable ^ 0x80000000);
      this.point.length = 4;
    } else {
      const sortable = (this.sortable = type === NumericType.LONG ? (value as bigint) : type.sortable(value));
      const high = highHalf(sortable);
      const low = lowHalf(sortable);
      this.term = halvesToPrefixCoded(high, low);
      this.view.setInt32(0, high ^ 0x80000000);
      this.view.setInt32(4, low);
      this.point.length = 8;
    }
    const storedType = STORED_TYPES[type.ordinal()];
    if (this.stored.getType() === storedType) this.stored.value = value;
    else this.stored = new StoredValue(value, storedType);
  }

  storedValue(): StoredValue {
    return this.stored;
  }
}

/** Old Lucene lets one field hold numbers of both widths, but points have one: the first that a field gets. */
export class PointWidths {
  private readonly widths = new Map<string, number>();

  /** `known` tells what the index has for a field. */
  constructor(private readonly known: (field: string) => FieldInfo | null) {}

  /** The flag of `mappedType` for a number of `type`, or 0 if it can only be a term. */
  flagFor(field: string, type: NumericType): number {
    const bytes = type.width() / 8;
    const info = this.known(field);
    if (info !== null) {
      const column = info.getDocValuesType();
      if (column !== DocValuesType.NONE && column !== DocValuesType.SORTED_NUMERIC) return 0;
      if (info.getPointDimensionCount() > 1) return 0;
    }
    // Until a document is added, only this map knows of its earlier values.
    let width = info?.getPointNumBytes() || this.widths.get(field);
    if (width === undefined) this.widths.set(field, (width = bytes));
    return width !== bytes ? 0 : bytes === 4 ? NUMBER_32 : NUMBER_64;
  }
}
