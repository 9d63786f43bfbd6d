import { SortedNumericSelector as CoreSortedNumericSelector } from '../../../../Lucene/Search/Sorting/SortedNumericSelector';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { MAX_LONG } from '../../../../Lucene/Util/JavaNumbers';
import type { AtomicReader } from '../../Index/AtomicReader';
import { NumericDocValues, type SortedNumericDocValues } from '../../Index/DocValues';
import { DocValues } from '../../Index/SlowCompositeReaderWrapper';
import { CACHED_KINDS } from '../Cache/FieldCache';
import type { FieldComparator } from './FieldComparator';
import { SortField } from './SortField';

class ChosenNumbers extends NumericDocValues {
  constructor(
    private readonly lists: SortedNumericDocValues,
    private readonly takesLast: boolean,
    private readonly type: SortField.Type,
  ) {
    super();
  }

  get(docID: number): bigint {
    this.lists.setDocument(docID);
    const value = this.lists.count() === 0 ? 0n : this.lists.valueAt(this.takesLast ? this.lists.count() - 1 : 0);
    if (value >= 0n) return value;
    return this.type === SortField.Type.FLOAT
      ? value ^ 0x7fffffffn
      : this.type === SortField.Type.DOUBLE
        ? value ^ MAX_LONG
        : value;
  }
}

/** Picks one of a document's numbers. Modern replacement: `SortedNumericSelector` of `lucene-ts`. */
export class SortedNumericSelector {
  private constructor() {}

  /** The picked numbers, with floats and doubles as their bits. */
  static wrap(
    sortedNumeric: SortedNumericDocValues,
    selector: SortedNumericSelector.Type,
    numericType: SortField.Type,
  ): NumericDocValues {
    return new ChosenNumbers(sortedNumeric, selector === SortedNumericSelector.Type.MAX, numericType);
  }
}

export namespace SortedNumericSelector {
  /** Which number is picked. */
  export const Type: typeof CoreSortedNumericSelector.Type = CoreSortedNumericSelector.Type;

  /** Which number is picked. */
  export type Type = CoreSortedNumericSelector.Type;
}

/** Sorts by the least or greatest of a document's sorted numeric doc values. Modern replacement: `SortedNumericSortField` of `lucene-ts`. */
export class SortedNumericSortField extends SortField {
  private readonly $numericType: SortField.Type;
  private readonly $selector: SortedNumericSelector.Type;

  /** Creates the criterion. */
  constructor(
    field: string,
    type: SortField.Type,
    reverse = false,
    selector: SortedNumericSelector.Type = SortedNumericSelector.Type.MIN,
  ) {
    super(field, SortField.Type.CUSTOM, reverse);
    this.$numericType = type;
    this.$selector = requireNonNull(selector, 'selector must not be null');
  }

  /** Which number is picked. */
  getSelector(): SortedNumericSelector.Type {
    return this.$selector;
  }

  override setMissingValue(missingValue: unknown): void {
    this.missingValue = missingValue;
  }

  override getComparator(numHits: number, _sortPos: number): FieldComparator {
    const { ArrayType } = CACHED_KINDS[this.$numericType.name() as keyof typeof CACHED_KINDS];
    const $load = (reader: AtomicReader): ArrayLike<number | bigint> => {
      const picked = SortedNumericSelector.wrap(
        DocValues.getSortedNumeric(reader, this.getField() as string),
        this.$selector,
        this.$numericType,
      );
      const values = new ArrayType(reader.maxDoc());
      const bits = values.BYTES_PER_ELEMENT === 8 ? new BigInt64Array(values.buffer) : new Int32Array(values.buffer);
      for (let doc = 0; doc < bits.length; doc++)
        bits[doc] = bits instanceof Int32Array ? Number(picked.get(doc)) : picked.get(doc);
      return values;
    };
    return Object.assign(this.$numberComparator(this.$numericType, numHits), { $load });
  }

  override toString(): string {
    return `<sortednumeric: "${this.getField()}">${this.$suffix(this.$numericType)} selector=${this.$selector} type=${this.$numericType}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.$numericType, this.$selector];
  }
}
